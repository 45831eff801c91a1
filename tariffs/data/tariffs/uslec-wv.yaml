# docs/tariffs.md describes this format. A rule is [value, section, reading].
tariff:
  code: uslec-wv
  kind: access
  carrier: US LEC
  legal_name: US LEC Communications Inc.
  number: West Virginia Access Tariff
  state: WV
  time_zone: America/New_York
  address: "6801 Morrison Boulevard\nCharlotte, NC 28211"
  commission: Public Service Commission of West Virginia, 201 Brooks Street, Charleston, WV 25301
effective_date: 2018-08-02

rules:
  change_symbols: [N I D C O, Symbols]
  call_rounding: [nearest, 3.6, "The tariff is silent: minutes are rounded up once an office, and each line to the nearest cent."]
  negotiated_rates: [any, 3.7]
  due_days: [5, 2.5.2(B), "On receipt, which is five days after the bill's date."]
  monthly_charges: [advance, 2.5.2(B)]
  late_charge: [once, 2.5.2(E)]
  late_charge_percent: [1.5, 2.5.2(E)]
  late_charge_after_days: [28, 2.5.2(E)]
  late_charge_skips_local_tax: [yes, 2.5.2(E)]
  reach_back_months: [24, 2.5.2(H)]
  outage_credit: [whole_days, 2.6.1]
  outage_minimum_minutes: [1440, 2.6.1]
  advance_payment_months: [1, 2.5.3]
  advance_payment_adds_one_time: [yes, 2.5.3]
  acceleration_discount_percent: [6, 2.5.5(F), "Compounded monthly, with the first charge due in a month."]
  acceleration_grounds: [nonpayment violation, 2.5.5(F)]
  cancellation_cap_adds_installation: [yes, 2.5.6(A), "No minimum period is filed, so the cap is the installation charges."]
  toll_free_takes_terminating_rates: [yes, 3.6]
  default_piu: [50, 3.8]
  default_piu_is_measured: [yes, 3.8, "The share of the cycle's placed seconds; 50% if there are none."]
  piu_reported_as: [intrastate, 3.8]
  piu_report_months: [1 4 7 10, 3.8]
  piu_report_last_day: [20, 3.8]
  audit_days: [30, 3.8]
  audit_interval_months: [12, 3.8]
  pvu_report_months: [1 7, 2.3.3(E)]
  pvu_report_last_day: [16, 2.3.3(E), 15 days after the first.]
  pvu_information_days: [15, 2.3.3(C)(4)]
  deposit_months: [2, 2.5.4(A)]
  deposit_interest_after_days: [91, 2.5.4(D)]
  deposit_longest_months: [24, 2.5.4(D), Credit is satisfactory when nothing is past due.]
  dispute_days: [50, 2.5.2(F), "45 days, from five days after the bill is sent."]
  spares_eve_of_days_off: [yes, 2.5.5(A), The tariff lists no holidays; the state's are used.]

plans:
  uslec-wv-access: {name: West Virginia Switched Access, section: 3.6}

access_rates:
  - {name: Common transport or tandem switching, rate: 0.001118, section: 6.1, direction: originating, routes: [direct]}
  - {name: Transport interconnection, rate: 0, section: 6.1, direction: originating, routes: [direct]}
  - {name: Local transport facility, rate: 0.00003, section: 6.1, direction: originating, routes: [direct]}
  - {name: Local transport termination, rate: 0, section: 6.1, direction: originating, routes: [direct]}
  - {name: End user access, rate: 0.023192, section: 6.1, direction: originating, routes: [direct]}
  - {name: Local switching, rate: 0.014801, section: 6.1, direction: originating, routes: [direct]}
  - {name: Line termination, rate: 0, section: 6.1, direction: originating, routes: [direct]}
  - {name: Information surcharge, rate: 0, section: 6.1, direction: originating, routes: [direct]}
  - {name: "Local transport, direct connect", rate: 0.001574, section: 6.1, direction: terminating, routes: [direct], tandem_owner: third_party}
  - {name: "Local transport, direct connect", rate: 0.000693, section: 6.1, direction: terminating, routes: [direct], tandem_owner: own}
  - {name: End user access, rate: 0, section: 6.1, direction: terminating, routes: [direct]}
  - {name: "Switched access, direct connect", rate: 0, section: 6.1, direction: terminating, routes: [direct]}

  - {name: Transport interconnection, rate: 0, section: 6.2, direction: originating, routes: [tandem]}
  - {name: Local transport facility, rate: 0, unit: minute_mile, section: 6.2, direction: originating, routes: [tandem]}
  - {name: Local transport termination, rate: 0.007250, section: 6.2, direction: originating, routes: [tandem]}
  - {name: End user access, rate: 0.023192, section: 6.2, direction: originating, routes: [tandem]}
  - {name: Local switching, rate: 0.014801, section: 6.2, direction: originating, routes: [tandem]}
  - {name: Line termination, rate: 0, section: 6.2, direction: originating, routes: [tandem]}
  - {name: Information surcharge, rate: 0, section: 6.2, direction: originating, routes: [tandem]}
  - {name: Local transport, rate: 0.001724, section: 6.2, direction: terminating, routes: [tandem], tandem_owner: third_party}
  - {name: Local transport, rate: 0, section: 6.2, direction: terminating, routes: [tandem], tandem_owner: own}
  - {name: Switched access, rate: 0.000040, section: 6.2, direction: terminating, routes: [tandem], tandem_owner: third_party}
  - {name: Switched access, rate: 0, section: 6.2, direction: terminating, routes: [tandem], tandem_owner: own}
  - {name: End user access, rate: 0, section: 6.2, direction: terminating, routes: [tandem]}

  - {name: "Switched access, direct connect", traffic: voip, rate: 0.0024060, section: 2.3.3(B), routes: [direct]}
  - {name: "Local transport, direct connect", traffic: voip, rate: 0.0015740, section: 2.3.3(B), routes: [direct]}
  - {name: Switched access, traffic: voip, rate: 0.0064680, section: 2.3.3(B), routes: [tandem]}
  - {name: Local transport, traffic: voip, rate: 0.0040620, section: 2.3.3(B), routes: [tandem]}

  - {name: 800 database query, unit: query, rate: 0.015089, section: 6.3, vertical_features: no,
     review_note: &capped "Above the later federal cap of $0.0002 (47 CFR 51.911); not confirmed."}
  - {name: 800 database query, unit: query, rate: 0.015416, section: 6.3, vertical_features: yes, review_note: *capped}
  - {name: Network blocking, unit: blocked, rate: 0.008, section: 6.6}

fees:
  - {code: port-ds0, name: DS0 port, amount: 38.00, section: 6.1, timing: monthly}
  - {code: port-ds1, name: DS1 port, amount: 300.00, section: 6.1, timing: monthly}
  - {code: entrance-ds1, name: DS1 entrance facility, amount: 190.00, section: 6.1, timing: monthly, installation_code: entrance-ds1-install}
  - {code: entrance-ds1-install, name: DS1 entrance facility installation, amount: 355.00, additional_amount: 220.00, section: 6.1}
  - {code: entrance-ds3, name: DS3 entrance facility, amount: 3130.00, section: 6.1, timing: monthly, installation_code: entrance-ds3-install}
  - {code: entrance-ds3-install, name: DS3 entrance facility installation, amount: 1800.00, section: 6.1}
  - {code: transport-ds1, name: DS1 direct trunked transport, amount: 80.00, section: 6.1, timing: monthly, mileage_code: transport-ds1-miles}
  - {code: transport-ds1-miles, name: DS1 transport miles, amount: 22.00, section: 6.1, timing: monthly, basis: miles}
  - {code: transport-ds3, name: DS3 direct trunked transport, amount: 900.00, section: 6.1, timing: monthly, mileage_code: transport-ds3-miles}
  - {code: transport-ds3-miles, name: DS3 transport miles, amount: 180.00, section: 6.1, timing: monthly, basis: miles}
  - {code: multiplexing, name: Multiplexing arrangement, amount: 0, section: 6.1, timing: monthly, installation_code: multiplexing-install,
     review_note: "The scan shows two amounts under three headings; they are read as first and additional, with no monthly rate."}
  - {code: multiplexing-install, name: Multiplexing installation, amount: 430.00, additional_amount: 210.00, section: 6.1}
  - {code: trunk-connection, name: Switched access connection, amount: 25.00, section: 6.1, basis: trunks}
  - {code: trunk-activation, name: Trunk activation, amount: 249.00, block_size: 24, section: 6.7, basis: trunks}
  - {code: trunk-install, name: Trunk or signaling connection installation, amount: 220.00, additional_amount: 220.00, section: 6.8, basis: trunks}
  - {code: service-order, name: Access order charge, amount: 105.00, section: 6.5}
  - {code: date-change, name: Date change, amount: 38.54, section: 6.9}
  - {code: design-change, name: Design change, amount: 38.54, section: 6.9}
  - {code: expedite, name: Expedite charge, amount: 175.00, section: 6.10}
  - {code: order-cancellation, name: Cancelled order, section: 2.5.6(A)}
  - {code: maintenance-visit, name: Maintenance visit for a fault that was not ours, section: 2.1.5}
  - {code: non-routine-installation, name: Non-routine installation or maintenance, section: 2.1.6}
  - {code: special-construction, name: Special construction, section: 2.5.6(B)}
  - {code: bna-setup, name: Billing name and address set-up, amount: 150.00, section: 6.4}
  - {code: bna-request, name: "Billing name and address, per number", amount: 0.25, section: 6.4}
  - {code: bill-copy-page, name: "Bill copy, per page", amount: 0.25, section: 5.4.2}
  - {code: bill-copy-pdf-page, name: "Bill copy by e-mail, per page", amount: 0.25, section: 5.4.2}
  - {code: bill-copy-disc, name: Bill copy or call detail on CD-ROM, amount: 65.00, section: 5.4.2}
  - {code: bill-copy-record, name: "Bill copy by data transmission, per record", amount: 0.0010, section: 5.4.2}
  - {code: returned-check, name: Returned check charge, amount: 20.00, section: 2.5.2(I)}

grounds:
  - {code: nonpayment, name: "An unpaid bill", section: 2.5.5(A), notice_days: 5}
  - {code: violation, name: "A breach of other material terms", section: 2.5.5(B), notice_days: 10}
  - {code: casualty, name: "Facilities condemned or destroyed", section: 2.5.5(C), notice_days: 0}
  - {code: government, name: "A government prohibition, or a breach of the law", section: 2.5.5(D)}
  - {code: fraud, name: "Fraudulent use", section: 2.5.5(E)}
