# docs/tariffs.md describes this format. A rule is [value, section, reading].
tariff:
  code: mcleod-mn
  kind: access
  carrier: McLeodUSA
  legal_name: McLeodUSA Telecommunications Services, L.L.C. d/b/a PAETEC Business Services
  number: Minnesota P.U.C. No. 9
  state: MN
  time_zone: America/Chicago
  commission: Minnesota Public Utilities Commission
effective_date: 2021-07-01

rules:
  change_symbols: [N I R C D, Symbols]
  call_rounding: [nearest, 2.8.1, "Minutes are rounded up once an office, and each line to the nearest cent."]
  negotiated_rates: [any, 2.1.8]
  cancellation_notice_days: [30, 2.6.4]
  due_days: [30, 2.6.2(A)]
  monthly_charges: [advance, 2.6.2(B)]
  late_charge: [compounded_daily, 2.6.2(E)]
  late_charge_percent: [0.059, 2.6.2(E), "A day; the state rule daily_interest_cap_percent may lower it."]
  late_charge_after_days: [30, 2.6.2(E)]
  overpayment_free_days: [30, 2.6.7]
  outage_credit: [nearest_day, 2.7.1(C), "On facility charges, for each 24 hours or more than half of that."]
  outage_minimum_minutes: [1440, 2.7.1(C)]
  advance_payment_months: [2, 2.5.1]
  acceleration_discount_percent: [0, 2.6.3(G)]
  acceleration_grounds: [nonpayment violation, 2.6.3(G)]
  default_piu: [50, 2.3.3(A)]
  piu_reported_as: [interstate, 2.3.3(A)]
  separate_pius: [terminating toll_free, 2.3.3(A), "Where none is reported, the general PIU applies."]
  piu_report_months: [1 4 7 10, 2.3.3(E)]
  piu_report_last_day: [21, 2.3.3(E), 20 days after the first.]
  piu_update_waits_a_month: [yes, 2.3.3(E)]
  facility_piu_is_developed: [yes, 2.3.3(F)]
  audit_days: [30, 2.3.3(G)]
  audit_interval_months: [12, 2.3.3(G)]
  audit_lapse_defaults_piu: [yes, 2.3.3(G)]
  pvu_report_months: [1 7, 2.3.4(E)]
  pvu_report_last_day: [16, 2.3.4(E), 15 days after the first.]
  pvu_information_days: [15, 2.3.4(C)(4)]
  pvu_is_capped: [yes, 2.3.4(C)(5)]
  circuit_minimum_months: [1, 3.2.5]
  order_acceptance_days: [30, 3.2.4(A)]
  move_percent: [50, 3.2.6(2)(a)]
  deposit_months: [2, 2.5.2(A)]
  deposit_interest_after_days: [0, 2.5.2(D)]
  dispute_days: [95, 2.6.2(G), "90 days, from five days after the bill is sent."]
  dispute_hold_days: [90, 2.6.2(H)]
  notice_by_email: [yes, 2.6.3(A)]

plans:
  mcleod-mn-access: {name: Minnesota Switched Access, section: 2.8.1}

# A row with no rate is "Note 1": the federal tariff prices it.
access_rates:
  - {name: Carrier common line, rate: 0.0113, section: 5.2, direction: originating, toll_free: no, routes: [direct, tandem]}
  - {name: Interconnection, rate: 0.013443, section: 6.5(C), direction: originating, toll_free: no, routes: [direct, tandem]}
  - {name: End office switching, rate: 0.02526, section: 6.5(D), direction: originating, toll_free: no, routes: [direct, tandem]}
  - {name: Tandem switched termination, rate: 0.00336, section: 6.5(A), direction: originating, toll_free: no, routes: [tandem]}
  - {name: Tandem functionality, rate: 0.01779, section: 6.5(E), direction: originating, toll_free: no, routes: [transit]}
  - {name: Tandem switched facility, rate: 0.00522, unit: minute_mile, section: 6.5(B), direction: originating, toll_free: no, routes: [tandem, transit]}
  - {name: Originating toll-free access, section: 6.5, direction: originating, toll_free: yes}
  - {name: Carrier common line, rate: 0, section: 5.2, direction: terminating}
  - {name: Terminating access, section: 6.6, direction: terminating}
  - {name: VoIP access, traffic: voip, section: 2.3.4(B)}
  # With no area, an office is in Qwest's.
  - {name: Toll-free query, unit: query, rate: 0.003500, section: 6.8, last_date: 2022-06-30}
  - {name: Toll-free query, unit: query, rate: 0.004248, section: 6.8, last_date: 2022-06-30, area: embarq}
  - {name: Toll-free query, unit: query, rate: 0.004248, section: 6.8, last_date: 2022-06-30, area: citizens}
  - {name: Toll-free query, unit: query, rate: 0.001850, section: 6.8, first_date: 2022-07-01, last_date: 2023-06-30}
  - {name: Toll-free query, unit: query, rate: 0.002224, section: 6.8, first_date: 2022-07-01, last_date: 2023-06-30, area: embarq}
  - {name: Toll-free query, unit: query, rate: 0.002224, section: 6.8, first_date: 2022-07-01, last_date: 2023-06-30, area: citizens}
  - {name: Toll-free query, unit: query, rate: 0.0002, section: 6.8, first_date: 2023-07-01}
  - {name: Local termination, traffic: local, rate: 0.02509, section: 6.9(A), direction: terminating, routes: [direct]}
  - {name: Local termination, traffic: local, rate: 0.03367, section: 6.9(B), direction: terminating, routes: [tandem]}

fees:
  - {code: entrance-voice, name: Voice grade entrance facility, amount: 54.03, section: 6.2(A), timing: monthly, apportioned: yes, installation_code: entrance-voice-install}
  - {code: entrance-ds1, name: DS1 entrance facility, amount: 92.18, section: 6.2(B), timing: monthly, apportioned: yes, installation_code: entrance-ds1-install}
  - {code: transport-voice, name: Voice grade direct trunked transport, amount: 24.17, section: 6.3(A), timing: monthly, apportioned: yes, mileage_code: transport-voice-miles}
  - {code: transport-voice-miles, name: Voice grade transport miles, amount: 2.41, section: 6.3(B), timing: monthly, apportioned: yes, basis: miles}
  - {code: transport-ds1, name: DS1 direct trunked transport, amount: 58.68, section: 6.3(A), timing: monthly, apportioned: yes, mileage_code: transport-ds1-miles}
  - {code: transport-ds1-miles, name: DS1 transport miles, amount: 7.41, section: 6.3(B), timing: monthly, apportioned: yes, basis: miles}
  - {code: multiplexing, name: DS1 to voice multiplexing, amount: 149.93, section: 6.4, timing: monthly, apportioned: yes}
  - {code: entrance-voice-install, name: Voice grade entrance facility installation, amount: 161.00, section: 6.1(A), apportioned: yes}
  - {code: entrance-ds1-install, name: DS1 entrance facility installation, amount: 181.00, section: 6.1(A), apportioned: yes}
  - {code: trunk-install, name: Trunk installation, amount: 31.76, section: 6.1(B), apportioned: yes, basis: trunks}
  - {code: trunk-activation, name: Trunk activation, amount: 249.00, block_size: 24, section: 6.1(C), apportioned: yes, basis: trunks}
  - {code: service-order, name: Access order charge, amount: 50.00, section: 6.1(D), apportioned: yes}
  - {code: date-change, name: Service date change, amount: 100.00, section: 6.1(E), apportioned: yes}
  - {code: design-change, name: Design change, amount: 100.00, section: 6.1(F), apportioned: yes}
  - {code: expedite, name: Expedited installation, section: 3.2.2}
  - {code: order-cancellation, name: Cancelled order, section: 3.2.4(B), apportioned: yes}
  - {code: bna-setup, name: Billing name and address set-up, amount: 200.00, section: 6.10(A)}
  - {code: bna-paper, name: Billing name and address paper report, amount: 65.00, section: 6.10(A)}
  - {code: bna-paper-record, name: "Billing name and address, per record on paper", amount: 0.10, section: 6.10(A)}
  - {code: bna-tape, name: Billing name and address tape report, amount: 80.00, section: 6.10(A)}
  - {code: bna-tape-record, name: "Billing name and address, per record on tape", amount: 0.01, section: 6.10(A)}
  - {code: bna-programming, name: "Billing name and address programming, per hour", amount: 70.00, section: 6.10(A)}
  - {code: bill-copy, name: Bill copy, amount: 20.00, section: 6.10(B)}
  - {code: bill-copy-page, name: "Bill copy on paper, per page", amount: 0.04, section: 6.10(B)}
  - {code: bill-copy-tape, name: Bill copy on a reel or cartridge, amount: 40.00, section: 6.10(B)}
  - {code: presubscription, name: "Presubscription change, per line or trunk", amount: 5.00, section: 6.10(C)}
  - {code: wholesale-order, name: Wholesale service order, section: 6.10(D), review_note: "The filed rates are illegible, so none is loaded."}
  - {code: returned-check, name: Returned check charge, amount: 50.00, section: 2.6.2(F), review_note: "Minn. Stat. §604.113 may cap this at $30; not confirmed."}

grounds:
  - {code: nonpayment, name: "An unpaid bill", section: 2.6.3(A), notice_days: 10}
  - {code: violation, name: "A breach of other material terms", section: 2.6.3(B), notice_days: 0}
  - {code: casualty, name: "Facilities condemned or destroyed", section: 2.6.3(C), notice_days: 0}
  - {code: insolvency, name: "Insolvency or bankruptcy", section: 2.6.3(D)}
  - {code: government, name: "A government prohibition, or a breach of the law", section: 2.6.3(E)}
  - {code: fraud, name: "Fraudulent use", section: 2.6.3(F)}
