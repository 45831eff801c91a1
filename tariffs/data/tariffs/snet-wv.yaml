# docs/tariffs.md describes this format. A rule is [value, section, reading].
tariff:
  code: snet-wv
  carrier: SNET
  legal_name: SNET America, Inc. d/b/a AT&T Long Distance East
  number: P.S.C. W.Va. Tariff No. 1
  state: WV
  time_zone: America/New_York
  commission: Public Service Commission of West Virginia, 201 Brooks Street, P.O. Box 812, Charleston, WV 25323
effective_date: 2014-07-01

rules:
  change_symbols: [C I D C O, Symbols, "It has no symbol for what is new, which is marked as a change."]
  call_rounding: [nearest, 3.5, The tariff is silent; half a cent rounds up.]
  negotiated_rates: [below_filed, 5.4, Only to match a competitor's offer; §2.9 bars any other.]
  due_days: [30, 2.10, The tariff is silent.]
  monthly_charges: [arrears, 2.6, No advance payments are taken.]
  late_charge: [each_bill, 4.2]
  late_charge_percent: [1.5, 4.2]
  late_charge_after_days: [30, 4.2, A balance is past due after the due date.]
  outage_credit: [initial_period, 2.16]
  promotion_days: [90, 5.1]
  good_standing_waivers: [satisfaction-guarantee, 5.3, Good standing is service not suspended and nothing past due.]
  deposit_months: [0, 2.5]
  dispute_days: [65, 2.10, "60 days from receipt, which is five days after the bill's date."]

plans:
  snet-plan-a:
    name: Plan A
    section: 3.6
    rules:
      terms: [0, 3.6]
      commitment: [monthly, 3.6.2(A)]
      commitment_name: [Minimum usage charge, 3.6.2(A)]
      commitment_amount: [22.50, 3.6.2(A)]
      commitment_counts: [outbound toll_free, 3.6.2(A)]
      commitment_prorated: [yes, 3.6.2(A), The tariff is silent on part months.]
  snet-hvc2-mmc:
    name: High Volume Calling II, monthly commitment
    section: 3.8
    rules:
      terms: [0, 3.8.2]
      commitment: [monthly, 2.19.4(B)]
      commitment_name: [Minimum monthly commitment shortfall, 3.8.2]
      commitment_levels: [50 200 500 1000 2500 5000 10000 15000 20000, 3.8.7(A)]
      commitment_counts: [outbound toll_free, 3.8.3]
      commitment_prorated: [no, 2.19.3]
      commitment_grace_bills: [2, 3.8.4]
      commitment_pools: [yes, 3.8.3]
  snet-hvc2-mac:
    name: High Volume Calling II, annual commitment
    section: 3.8
    rules:
      terms: [0 12 24 36, 3.8.7(B)]
      minimum_term_months: [12, 3.8]
      commitment: [annual, 2.19.4(A)]
      commitment_name: [Minimum annual commitment shortfall, 3.8.2]
      commitment_levels: [600 2400 6000 12000 30000 60000 120000 180000 240000, 3.8.7(B)]
      commitment_counts: [outbound toll_free, 3.8.3]
      commitment_pools: [yes, 3.8.3]
      termination: [later_years, 3.8.9]
      termination_percent: [50, 3.8.9(B)]
      termination_counts_current_year: [no, 3.8.9(B), The words charge only the additional years.]
      plan_change: [under_utilization, 2.19.2]

rate_periods:
  - {schedule: time-of-day, period: day, weekdays: [mon, tue, wed, thu, fri], start_time: "08:00", end_time: "17:00", holiday_period: evening, section: 3.2}
  - {schedule: time-of-day, period: evening, weekdays: [sun, mon, tue, wed, thu, fri], start_time: "17:00", end_time: "23:00", section: 3.2}
  - {schedule: time-of-day, period: night, weekdays: &all-week [mon, tue, wed, thu, fri, sat, sun], start_time: "00:00", end_time: "08:00", section: 3.2}
  - {schedule: time-of-day, period: night, weekdays: *all-week, start_time: "23:00", end_time: "00:00", section: 3.2}
  - {schedule: time-of-day, period: night, weekdays: [sat], start_time: "08:00", end_time: "23:00", section: 3.2}
  - {schedule: time-of-day, period: night, weekdays: [sun], start_time: "08:00", end_time: "17:00", section: 3.2}

holidays:
  section: 1
  names: [New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving Day, Christmas Day]

rate_tables:
  - plans: [snet-plan-a]
    call_types: [outbound]
    section: 3.6.2(B)
    schedule: time-of-day
    columns: [period, initial_rate, additional_rate]
    rows: &plan-a
      - [day, 0.4700, 0.3800]
      - [evening, 0.3400, 0.2630]
      - [night, 0.2500, 0.1900]
  - plans: [snet-plan-a]
    call_types: [toll_free]
    section: 3.6.4
    schedule: time-of-day
    columns: [period, initial_rate, additional_rate]
    rows: *plan-a
  - plans: [snet-hvc2-mmc]
    call_types: [outbound, toll_free]
    section: 3.8.7(A)
    initial_seconds: 18
    increment_seconds: 6
    basis: period
    columns: [commitment, initial_rate, additional_rate]
    rows:
      - [50, 0.0437, 0.01458]
      - [200, 0.0432, 0.01440]
      - [500, 0.0428, 0.01428]
      - [1000, 0.0427, 0.01422]
      - [2500, 0.0419, 0.01398]
      - [5000, 0.0410, 0.01368]
      - [10000, 0.0401, 0.01338]
      - [15000, 0.0401, 0.01338]
      - [20000, 0.0396, 0.01320]
  - plans: [snet-hvc2-mac]
    call_types: [outbound, toll_free]
    section: 3.8.7(B)
    initial_seconds: 18
    increment_seconds: 1
    basis: period
    columns: [term_months, commitment, initial_rate, additional_rate, section]
    rows:
      - [12, 600, 0.0354, 0.00197, 3.8.7(B)]
      - [12, 2400, 0.0348, 0.00193, 3.8.7(B)]
      - [12, 6000, 0.0342, 0.00190, 3.8.7(B)]
      - [12, 12000, 0.0324, 0.00180, 3.8.7(B)]
      - [12, 30000, 0.0306, 0.00170, 3.8.7(B)]
      - [12, 60000, 0.0288, 0.00160, 3.8.7(B)]
      - [12, 120000, 0.0270, 0.00150, 3.8.7(B)]
      - [12, 180000, 0.0258, 0.00143, 3.8.7(B)]
      - [12, 240000, 0.0252, 0.00140, 3.8.7(B)]
      - [24, 600, 0.0336, 0.00187, 3.8.7(B)]
      - [24, 2400, 0.0330, 0.00183, 3.8.7(B)]
      - [24, 6000, 0.0324, 0.00180, 3.8.7(B)]
      - [24, 12000, 0.0306, 0.00170, 3.8.7(B)]
      - [24, 30000, 0.0288, 0.00160, 3.8.7(B)]
      - [24, 60000, 0.0270, 0.00150, 3.8.7(B)]
      - [24, 120000, 0.0252, 0.00140, 3.8.7(B)]
      - [24, 180000, 0.0240, 0.00133, 3.8.7(B)]
      - [24, 240000, 0.0234, 0.00130, 3.8.7(B)]
      - [36, 600, 0.0330, 0.00183, 3.8.7(B)]
      - [36, 2400, 0.0312, 0.00173, 3.8.7(B)]
      - [36, 6000, 0.0306, 0.00170, 3.8.7(B)]
      - [36, 12000, 0.0288, 0.00160, 3.8.7(B)]
      - [36, 30000, 0.0270, 0.00150, 3.8.7(B)]
      - [36, 60000, 0.0252, 0.00140, 3.8.7(B)]
      - [36, 120000, 0.0234, 0.00130, 3.8.7(B)]
      - [36, 180000, 0.0222, 0.00123, 3.8.7(B)]
      - [36, 240000, 0.0216, 0.00120, 3.8.7(B)]
      - [0, 600, 0.0790, 0.0044, 3.8.10]
      - [0, 2400, 0.0760, 0.0042, 3.8.10]
      - [0, 6000, 0.0754, 0.0042, 3.8.10]
      - [0, 12000, 0.0716, 0.0040, 3.8.10]
      - [0, 30000, 0.0679, 0.0038, 3.8.10]
      - [0, 60000, 0.0614, 0.0034, 3.8.10]
      - [0, 120000, 0.0576, 0.0032, 3.8.10]
      - [0, 180000, 0.0542, 0.0030, 3.8.10]
      - [0, 240000, 0.0538, 0.0030, 3.8.10]

call_charges:
  - {code: directory, name: Directory assistance, amount: 0.75, section: 4.1, call_types: [directory], trigger: call, replaces_minutes: yes}

fees:
  - {code: toll-free, name: Toll-free service, amount: 5.00, section: 3.6.4, timing: monthly, basis: any_toll_free, waivable: yes, plans: &a [snet-plan-a]}
  - {code: routing-1-3, name: "Enhanced routing, 1 to 3 plans", amount: 0.00, section: 3.6.5(E), timing: monthly, installation_code: routing-install, grandfathered: yes, plans: *a}
  - {code: routing-4-12, name: "Enhanced routing, 4 to 12 plans", amount: 50.00, section: 3.6.5(E), timing: monthly, installation_code: routing-install, grandfathered: yes, plans: *a}
  - {code: routing-13-99, name: "Enhanced routing, 13 to 99 plans", amount: 50.00, section: 3.6.5(E), timing: monthly, installation_code: routing-install, grandfathered: yes, plans: *a,
     review_note: "The band is printed as 3-99, which overlaps the two before it."}
  - {code: routing-install, name: Enhanced routing installation, amount: 100.00, section: 3.6.5(E), grandfathered: yes, plans: *a}
  - {code: routing-change, name: Enhanced routing change, amount: 50.00, section: 3.6.5(E), grandfathered: yes, plans: *a}
  - {code: command-routing-activation, name: Command routing activation, amount: 50.00, section: 3.6.5(E), plans: *a}
  - {code: fraud-loss, name: Revenue lost to fraudulent use, section: 2.13.8}
  - {code: returned-check, name: Returned check charge, amount: 15.00, section: 4.3}

waivers:
  - {code: affiliate-service, name: Replaced by an affiliate's IP or wireless service, section: 3.8.9(D)}
  - {code: satisfaction-guarantee, name: Satisfaction guarantee, section: 5.3, within_days: 90}

grounds:
  - {code: nonpayment, name: "An unpaid bill", section: 2.13.5, notice_days: 5, in_working_days: yes}
  - {code: law, name: "A breach of telephone law", section: 2.13.1, notice_days: 5}
  - {code: other-use, name: "Use other than that applied for", section: 2.13.2, notice_days: 5}
  - {code: access, name: "Access to our equipment refused", section: 2.13.3, notice_days: 5}
  - {code: violation, name: "A breach of the Commission's or the tariff's rules", section: 2.13.4, notice_days: 5, in_working_days: yes}
  - {code: harm, name: "Use that harms our equipment or others' service", section: 2.13.6}
  - {code: tampering, name: "Tampering with our equipment", section: 2.13.7}
  - {code: fraud, name: "Unauthorized or fraudulent use", section: 2.13.8}
  - {code: application, name: "No proper application for service", section: 2.13.9, notice_days: 5}
  - {code: contract, name: "A breach of the contract other than nonpayment", section: 2.13.10, notice_days: 5}
  - {code: government, name: "A government order", section: 2.13.11, notice_days: 5}
