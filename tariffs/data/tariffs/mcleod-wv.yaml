# docs/tariffs.md describes this format. A rule is [value, section, reading].
tariff:
  code: mcleod-wv
  carrier: McLeodUSA
  legal_name: McLeodUSA Telecommunications Services, LLC
  number: W.V. P.S.C. Tariff No. 1
  state: WV
  time_zone: America/New_York
  address: "4001 Rodney Parham Road\nLittle Rock, AR 72212"
  phone: (800) 347-1991
  commission: Public Service Commission of West Virginia, Customer Assistance, 201 Brooks Street, P.O. Box 812, Charleston, WV 25323
effective_date: 2023-01-19

rules:
  change_symbols: [N I D C O, Symbols]
  call_rounding: [up, 3.4.8, "A call is rounded once, surcharges included."]
  negotiated_rates: [below_filed, 3.5]
  due_days: [30, 2.8.2]
  monthly_charges: [arrears, 2.8.1, Only toll is mentioned; monthly charges follow it.]
  late_charge: [once, 2.9.1]
  late_charge_percent: [1.5, 2.9.1]
  late_charge_after_days: [35, 2.9.1, "30 days from receipt, which is five days after the bill's date."]
  reach_back_days: [90, 2.10.1, "For late usage, counted from the bill that would carry it."]
  outage_credit: [hourly, 2.3]
  outage_minimum_minutes: [1441, 2.3, The outage must exceed 24 hours.]
  commitment: [monthly, 2.5]
  commitment_name: [Minimum monthly fee shortfall, 2.5]
  commitment_counts: [everything, 2.5, All usage and recurring charges count.]
  commitment_prorated: [yes, 2.5, The tariff is silent on part months.]
  termination: [months_remaining, 2.5, Only whole months count.]
  plan_change: [same_or_greater, 2.5]
  deposit_months: [1.5, 2.7.2, "The scan's (12) is a garbled 1½."]
  deposit_months_residential: [1, 2.7.2]
  deposit_counts_usage_only: [yes, 2.7.2]
  deposit_instalments_residential: [3, 2.7.4]
  deposit_notice_days: [12, 2.7.3]
  deposit_interest_after_days: [30, 2.7.2]
  deposit_request_bills_residential: [12, 2.7.7]
  deposit_refund_bills_residential: [24, 2.7.7]
  deposit_refund_bills: [36, 2.7.7]
  abnormal_toll_percent: [25, 2.7.3(A)]
  abnormal_toll_amount: [20, 2.7.3(A)]
  abnormal_toll_months: [6, 2.7.3(A)]
  disputed_bill_days: [45, 2.11.3(B)]
  complaint_status_days: [30, 2.10.2]
  notice_phone: [(800) 593-1177, 2.11.1]

plans:
  mcleod-switched: {name: Commercial Switched, section: 4.2}
  mcleod-dedicated: {name: Commercial Dedicated, section: 4.2}
  mcleod-payphone-operator:
    name: Operator Services for Payphone Providers
    section: 5.1
    rules: &closed
      grandfathered: [yes, 5.0]
  mcleod-operator: {name: Operator Services, section: 5.1, rules: *closed}
  mcleod-2001-switched:
    name: Business Rate Plan 2001, Switched
    section: 5.2
    rules: &plan-2001
      grandfathered: [yes, 5.0, "§5.2 speaks of new customers, but stands among the grandfathered services."]
      terms: [0 18 36 60, 5.2]
  mcleod-2001-dedicated: {name: "Business Rate Plan 2001, Dedicated", section: 5.2, rules: *plan-2001}
  mcleod-conference:
    name: Conference Calling
    section: 5.3
    rules:
      grandfathered: [yes, 5.0]
      terms: [0 18 36 60, 5.3]
  mcleod-long-distance: {name: Long Distance Interexchange, section: 5.4, rules: *closed}
  mcleod-residential-2: {name: Residential Interexchange II, section: 5.7, rules: *closed}

rate_periods:
  - {schedule: operator, period: day, weekdays: [mon, tue, wed, thu, fri], start_time: "08:00", end_time: "17:00", section: 5.1}
  # Printed as 5:01 PM, which would leave a minute in no period.
  - {schedule: operator, period: evening, weekdays: [sun, mon, tue, wed, thu, fri], start_time: "17:00", end_time: "23:00", section: 5.1}
  - {schedule: operator, period: night, weekdays: &all-week [mon, tue, wed, thu, fri, sat, sun], start_time: "00:00", end_time: "08:00", section: 5.1}
  - {schedule: operator, period: night, weekdays: *all-week, start_time: "23:00", end_time: "00:00", section: 5.1}
  - {schedule: operator, period: night, weekdays: [sat], start_time: "08:00", end_time: "23:00", section: 5.1}
  - {schedule: operator, period: night, weekdays: [sun], start_time: "08:00", end_time: "17:00", section: 5.1}
  - {schedule: peak, period: peak, weekdays: [mon, tue, wed, thu, fri], start_time: "08:00", end_time: "17:00", holiday_period: off-peak, section: 5.4}
  - {schedule: peak, period: off-peak, weekdays: *all-week, start_time: "00:00", end_time: "08:00", section: 5.4}
  - {schedule: peak, period: off-peak, weekdays: *all-week, start_time: "17:00", end_time: "00:00", section: 5.4}
  - {schedule: peak, period: off-peak, weekdays: [sat, sun], start_time: "08:00", end_time: "17:00", section: 5.4}

holidays:
  section: 5.4
  names: [New Year's Day, Martin Luther King Jr. Day, Washington's Birthday, Memorial Day, Independence Day,
          Labor Day, Columbus Day, Veterans Day, Thanksgiving Day, Christmas Day]

rate_tables:
  - {plans: [mcleod-switched], call_types: [outbound], section: 4.2.1, initial_seconds: 6, increment_seconds: 6,
     columns: [initial_rate], rows: [[0.219]]}
  - {plans: [mcleod-switched], call_types: [toll_free], section: 4.2.2, initial_seconds: 30, increment_seconds: 6,
     columns: [initial_rate], rows: [[0.219]]}
  - {plans: [mcleod-dedicated], call_types: [outbound], section: 4.2.3, initial_seconds: 6, increment_seconds: 6,
     columns: [initial_rate], rows: [[0.119]]}
  - {plans: [mcleod-dedicated], call_types: [toll_free], section: 4.2.4, initial_seconds: 30, increment_seconds: 6,
     columns: [initial_rate], rows: [[0.119]]}
  - {plans: [mcleod-switched, mcleod-dedicated], call_types: [card], section: 4.2.5, initial_seconds: 30, increment_seconds: 6,
     columns: [initial_rate], rows: [[0.17]]}

  - plans: [mcleod-payphone-operator]
    call_types: [operator]
    section: 5.1
    minimum_seconds: 180
    schedule: operator
    columns: [period, min_miles, max_miles, initial_rate, additional_rate]
    rows:
      - [day, 0, 10, 0.2400, 0.1600]
      - [day, 11, 22, 0.3000, 0.2300]
      - [day, 23, 55, 0.3600, 0.2750]
      - [day, 56, 124, 0.4000, 0.3350]
      - [day, 125, any, 0.4300, 0.3800]
      - [evening, 0, 10, 0.1600, 0.1400]
      - [evening, 11, 22, 0.2100, 0.1500]
      - [evening, 23, 55, 0.2500, 0.1930]
      - [evening, 56, 124, 0.2900, 0.2380]
      - [evening, 125, any, 0.3200, 0.2630]
      - [night, 0, 10, 0.1300, 0.1100]
      - [night, 11, 22, 0.1400, 0.1300]
      - [night, 23, 55, 0.1800, 0.1350]
      - [night, 56, 124, 0.2100, 0.1700]
      - [night, 125, any, 0.2300, 0.1900]
  - plans: [mcleod-operator, mcleod-switched, mcleod-dedicated, mcleod-2001-switched, mcleod-2001-dedicated, mcleod-long-distance, mcleod-residential-2]
    call_types: [operator]
    section: 5.1
    schedule: operator
    columns: [period, min_miles, max_miles, initial_rate, additional_rate]
    rows:
      - [day, 0, 10, 0.2400, 0.1800]
      - [day, 11, 22, 0.3000, 0.2500]
      - [day, 23, 55, 0.3600, 0.3200]
      - [day, 56, 124, 0.4000, 0.3700]
      - [day, 125, any, 0.4300, 0.4100]
      - [evening, 0, 10, 0.1600, 0.1600]
      - [evening, 11, 22, 0.2100, 0.1700]
      - [evening, 23, 55, 0.2500, 0.2300]
      - [evening, 56, 124, 0.2900, 0.2600]
      - [evening, 125, any, 0.3200, 0.3000]
      - [night, 0, 10, 0.1300, 0.1200]
      - [night, 11, 22, 0.1400, 0.1400]
      - [night, 23, 55, 0.1800, 0.1600]  # None is filed beyond 55 miles.

  - {plans: [mcleod-2001-switched], call_types: [outbound, toll_free], section: 5.2, initial_seconds: 6, increment_seconds: 6,
     ceiling: 0.1700, columns: [initial_rate], rows: [[0.1700]]}
  - {plans: [mcleod-2001-dedicated], call_types: [outbound, toll_free], section: 5.2, initial_seconds: 6, increment_seconds: 6,
     ceiling: 0.1190, columns: [initial_rate], rows: [[0.1190]]}
  - plans: &plans-2001 [mcleod-2001-switched, mcleod-2001-dedicated]
    call_types: [card]
    section: 5.2
    initial_seconds: 6
    increment_seconds: 6
    ceiling: 0.3000
    columns: [bundled, term_months, initial_rate]
    rows:
      - [no, 0, 0.2200]
      - [no, 18, 0.2000]
      - [no, 36, 0.1900]
      - [no, 60, 0.1800]
      - [yes, 0, 0.2200]
      - [yes, 18, 0.1900]
      - [yes, 36, 0.1800]
      - [yes, 60, 0.1700]
  - plans: [mcleod-conference, mcleod-2001-switched, mcleod-2001-dedicated]
    call_types: [conference]
    section: 5.3
    ceiling: 0.4000
    columns: [bundled, term_months, initial_rate]
    rows:
      - [no, 0, 0.4000]
      - [no, 18, 0.3900]
      - [no, 36, 0.3900]
      - [no, 60, 0.3900]
      - [yes, 0, 0.4000]
      - [yes, 18, 0.3600]
      - [yes, 36, 0.3600]
      - [yes, 60, 0.3600]
  # These plans may have any term. One that §5.3 has no column for pays the no-term rate.
  - plans: [mcleod-switched, mcleod-dedicated, mcleod-long-distance, mcleod-residential-2]
    call_types: [conference]
    section: 5.3
    ceiling: 0.4000
    columns: [bundled, term_months, initial_rate]
    rows:
      - [any, any, 0.4000]
      - [no, 18, 0.3900]
      - [no, 36, 0.3900]
      - [no, 60, 0.3900]
      - [yes, 18, 0.3600]
      - [yes, 36, 0.3600]
      - [yes, 60, 0.3600]

  - {plans: [mcleod-long-distance], call_types: [outbound], section: 5.4, schedule: peak,
     columns: [period, initial_rate], rows: [[peak, 0.1800], [off-peak, 0.1800]]}
  - {plans: [mcleod-long-distance], call_types: [toll_free], section: 5.5, schedule: peak,
     columns: [period, initial_rate], rows: [[peak, 0.1800], [off-peak, 0.1800]]}
  - {plans: [mcleod-long-distance], call_types: [card], section: 5.6, schedule: peak,
     columns: [period, initial_rate], rows: [[peak, 0.1800], [off-peak, 0.1800]]}

  - {plans: [mcleod-residential-2], call_types: [outbound], section: 5.7,
     columns: [tier_from, initial_rate], rows: [[0, 0.1500], [25, 0.1350], [50, 0.1200]]}
  - {plans: [mcleod-residential-2], call_types: [toll_free], section: 5.7,
     columns: [initial_rate], rows: [[0.2200]]}
  - {plans: [mcleod-residential-2], call_types: [card], section: 5.7,
     columns: [tier_from, initial_rate], rows: [[0, 0.1500], [25, 0.1350], [50, 0.1200]]}

call_charges:
  - {code: directory, name: Directory assistance, amount: 1.99, section: 4.2.6, call_types: [directory], trigger: request, most_requests: 2, replaces_minutes: yes}
  - {code: card, name: "Calling card, customer dialed", amount: 0.80, section: 5.1, call_types: [operator], trigger: service, plans: &operators [mcleod-payphone-operator, mcleod-operator, mcleod-switched, mcleod-dedicated, mcleod-2001-switched, mcleod-2001-dedicated, mcleod-long-distance, mcleod-residential-2]}
  - {code: card_operator_must_dial, name: "Calling card, operator must dial", amount: 0.80, section: 5.1, call_types: [operator], trigger: service, plans: *operators}
  - {code: card_operator_dialed, name: "Calling card, operator dialed", amount: 2.15, section: 5.1, call_types: [operator], trigger: service, plans: *operators}
  - {code: collect, name: Collect, amount: 2.15, section: 5.1, call_types: [operator], trigger: service, plans: *operators}
  - {code: third_number, name: Third number, amount: 2.25, section: 5.1, call_types: [operator], trigger: service, plans: *operators}
  - {code: person_to_person, name: Person to person, amount: 4.00, section: 5.1, call_types: [operator], trigger: service, plans: *operators}
  - {code: operator_dialed, name: Operator dialed, amount: 1.00, section: 5.1, call_types: [operator], trigger: service, plans: *operators}
  - {code: busy_line_verification, name: Busy line verification, amount: 2.00, section: 5.1, call_types: [operator], trigger: service, replaces_minutes: yes, plans: *operators}
  - {code: busy_line_interrupt, name: Busy line interrupt, amount: 4.00, section: 5.1, call_types: [operator], trigger: service, replaces_minutes: yes, plans: *operators}
  - {code: payphone, name: Payphone surcharge, amount: 0.25, section: 5.1, call_types: [operator, directory], trigger: payphone, plans: [mcleod-payphone-operator, mcleod-operator]}
  - {code: operator_payphone, name: Payphone surcharge, amount: 0.25, section: 5.1, call_types: [operator], trigger: payphone,
     plans: [mcleod-switched, mcleod-dedicated, mcleod-2001-switched, mcleod-2001-dedicated, mcleod-long-distance, mcleod-residential-2]}
  - {code: payphone, name: Payphone surcharge, amount: 0.26, section: 5.2, call_types: [card, toll_free], trigger: payphone, plans: *plans-2001}
  - {code: card_surcharge, name: Calling card surcharge, amount: 0.80, section: 5.6, call_types: [card], trigger: call, plans: [mcleod-long-distance]}
  - {code: card_surcharge, name: Calling card surcharge, amount: 0.75, section: 5.7, call_types: [card], trigger: call, plans: [mcleod-residential-2]}

fees:
  - {code: toll-free, name: Toll-free service, amount: 4.95, section: 4.2.2, timing: monthly, basis: any_toll_free, plans: [mcleod-switched]}
  - {code: toll-free, name: Toll-free number, amount: 10.00, section: 5.5, timing: monthly, basis: each_toll_free, plans: [mcleod-long-distance]}
  - {code: area-code-blocking, name: Area code blocking, amount: 110.00, section: 5.5, plans: [mcleod-long-distance]}
  - {code: bill-copy, name: Bill copy, amount: 10.00, section: 4.1.3, customer_class: business}
  - {code: bill-copy, name: Bill copy, amount: 5.00, section: 4.1.3, customer_class: residential}
  - {code: conference-rebroadcast, name: "Conference digital rebroadcast, per minute", amount: 0.40, section: 5.3,
     plans: &conferencing [mcleod-conference, mcleod-2001-switched, mcleod-2001-dedicated, mcleod-switched, mcleod-dedicated, mcleod-long-distance, mcleod-residential-2]}
  - {code: conference-polling, name: "Conference polling, per minute and leg", amount: 0.35, section: 5.3, plans: *conferencing}
  - {code: conference-questions, name: "Conference electronic Q&A, per minute and port", amount: 0.20, section: 5.3, plans: *conferencing}
  - {code: conference-notification, name: "Conference participant notification, per person", amount: 2.00, section: 5.3, plans: *conferencing}
  - {code: conference-taping, name: "Conference taping, per tape", amount: 20.00, section: 5.3, plans: *conferencing}
  - {code: conference-transcription, name: "Conference transcription, per hour", amount: 125.00, section: 5.3, plans: *conferencing}
  - {code: unauthorized-use, name: Costs of investigating unauthorized use, section: 2.2.3}
  - {code: facility-repair, name: Repair of damaged facilities, section: 2.4.3, regulated: no}
  - {code: order-cancellation, name: Costs of a cancelled order, section: 2.12.1}
  - {code: order-deferment, name: Costs of a deferred start, section: 2.12.2}
  - {code: non-routine-installation, name: Non-routine installation, section: 2.14}
  - {code: third-party-vendor, name: Third-party vendor charge, section: 4.1.2, regulated: no}

waivers:
  - {code: with-cause, name: The customer leaves with cause, section: 2.5}

grounds:
  - {code: nonpayment, name: "An unpaid bill", section: 2.11.3(A), notice_days: 5}
  - {code: deposit, name: "An unpaid deposit", section: 2.11.3(A), notice_days: 12}
  - {code: hazard, name: "A hazard on the premises", section: 2.11.2(A)}
  - {code: harm, name: "Use that harms our equipment or others' service", section: 2.11.2(B)}
  - {code: tampering, name: "Tampering with our equipment", section: 2.11.2(C)}
  - {code: fraud, name: "Unauthorized, unlawful or fraudulent use", section: 2.11.2(D)}
  - {code: violation, name: "A breach of the tariff or the law", section: 2.11.2(E), notice_days: 5}
  - {code: conditions, name: "Conditions of service not met", section: 2.11.2(F), notice_days: 5}
  - {code: access, name: "Access to our equipment refused", section: 2.11.2(G), notice_days: 5}
  - {code: previous-occupant, name: "A previous occupant's debt", section: 2.11.4(A), never_sufficient: yes}
  - {code: merchandise, name: "Unpaid equipment, wiring or merchandise", section: 2.11.4(B), never_sufficient: yes}
  - {code: unregulated, name: "Unpaid advertising or other unregulated charges", section: 2.11.4(C), never_sufficient: yes}
  - {code: premium-calls, name: "Disputed 900, 960 or 976 calls", section: 2.11.4(D), never_sufficient: yes}
