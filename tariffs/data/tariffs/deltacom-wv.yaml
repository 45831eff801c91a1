# docs/tariffs.md describes this format. A rule is [value, section, reading].
tariff:
  code: deltacom-wv
  carrier: DeltaCom
  legal_name: DeltaCom, LLC
  number: West Virginia Tariff No. 2
  state: WV
  time_zone: America/New_York
  address: "4001 Rodney Parham Road\nLittle Rock, AR 72212"
  commission: Public Service Commission of West Virginia, 201 Brooks Street, P.O. Box 812, Charleston, WV 25323
effective_date: 2023-01-19

rules:
  change_symbols: [N I D C O, Symbols]
  call_rounding: [up, 3.2, "A call is rounded once, surcharges included."]
  negotiated_rates: [any, 2.22]
  price_list_calls_bear_payphone: [yes, 2.25]
  completion_services: [call_completion, 4.4.2]
  starts_at_first_use: [yes, 2.8.2(F), "For a new order that is marked as awaiting it."]
  cancelled_order_owes_installation: [yes, 2.15.1]
  number_features: [routing-package time-of-day-routing day-of-week-routing holiday-routing origination-routing toll-free-blocking percent-allocation call-completion route-advance menu-routing ani-delivery, 3.7]
  dedicated_features: [route-advance route-advance-install route-advance-change dnis-install dnis-change ani-delivery ani-change, 3.7.3–3.7.5]
  terms: [0 12 24 36, 4]
  renewal_months: [12, 2.13]
  renewal_notice_days: [30, 2.13]
  cancellation_notice_days: [30, 2.15.6]
  minimum_service_months: [1, 2.1]
  due_days: [25, 2.8.1(D)]
  monthly_charges: [advance, 2.8.2(A)]
  late_charge: [once, 2.8.2(G)]
  late_charge_percent: [1.5, 2.8.2(G)]
  late_charge_after_days: [25, 2.8.2(G)]
  outage_credit: [hourly, 2.11]
  outage_minimum_minutes: [120, 2.11.4]
  outage_credit_is_for_future_service: [yes, 2.11.6]
  association_discount_percent: [3, 4.10, "Taken on toll usage, not on surcharges or on directory or operator calls."]
  promotion_days_a_year: [120, 5.1, The unit is missing; days are meant.]
  draft_days: [14, 2.8.1(F)]
  draft_notice_working_days: [10, 2.8.1(F)]
  card_fee_classes: [business, 2.8.1(G)]
  low_usage_minutes: [400, 7.3, "Billed minutes, in whole cycles only."]
  low_usage_charge: [12.59, 7.3]
  commitment: [annual_from_usage, 2.12]
  commitment_name: [Annual usage commitment shortfall, 2.12]
  commitment_counts: [outbound toll_free card, 2.12]
  commitment_base_month: [3, 2.12]
  commitment_base_percent: [50, 2.12]
  termination: [unmet_commitment, 2.15.2(A)]
  termination_adds_monthly_charges: [yes, 2.15.2(A), Only whole months count.]
  termination_recovers_waivers: [yes, 2.15.2(B)]
  termination_follows_disconnection: [yes, 2.15.4(B)]
  plan_change: [covers_remaining_term, 2.15.2, The tariff is silent; a new term that covers the old one is not leaving.]
  deposit_months: [0, 2.9.1]
  dispute_days: [60, 2.8.2(C)]
  suspension_days: [10, 2.15.4(C)]

plans:
  deltacom-aspect-d:
    name: Aspect Option D
    section: 3.5
    rules:
      conversion_first_days: [90, 3.5.1(A)]
      conversion_last_months: [6, 3.5.1(B)]
      low_usage_minutes: [0, 3.5, "Aspect has no minimum; §3.5 wins over §7.3."]
  deltacom-horizon-1: {name: HorizonLD Switched Option 1, section: 3.9}
  deltacom-horizon-2: {name: HorizonLD Switched Option 2, section: 3.10}
  deltacom-horizon-3: {name: HorizonLD Dedicated Option 3, section: 3.11, rules: {dedicated: [yes, 3.11]}}
  deltacom-horizon-4: {name: HorizonLD Dedicated Option 4, section: 3.12, rules: {dedicated: [yes, 3.12]}}
  deltacom-horizon-5: {name: HorizonLD Dedicated Option 5, section: 3.13, rules: {dedicated: [yes, 3.13]}}
  deltacom-rewards:
    name: LD Rewards
    section: 3.15
    rules:
      minimum_term_months: [12, 3.15]
      association_discount_percent: [0, 3.15]
      commitment: [monthly, 3.15]
      commitment_name: [Volume Level Shortfall Amount, 3.15]
      commitment_levels: [10 15 25 50, 4.11]
      commitment_counts: [outbound toll_free, 3.15]
      commitment_is_domestic: [yes, 3.15]
      commitment_prorated: [yes, 2.8.2(B)]
      commitment_outlasts_term: [yes, 8.8]
      termination: [months_remaining, 3.15, Only whole months count.]
      plan_change: [free, 3.15]
  deltacom-unison-4:
    name: Unison Select Switched Option 4
    section: 6.3
    rules: &closed
      grandfathered: [yes, 6]
  deltacom-connections-1: {name: Business Connections Option 1, section: 6.4, rules: *closed}
  deltacom-connections-2: {name: Business Connections Option 2, section: 6.5, rules: *closed}
  deltacom-connections-3: {name: Business Connections Option 3, section: 6.6, rules: *closed}
  deltacom-enterprise-2: {name: EnterpriseLD Switched Option 2, section: 6.7, rules: *closed}
  deltacom-enterprise-4: {name: EnterpriseLD Dedicated Option 4, section: 6.8, rules: {grandfathered: [yes, 6], dedicated: [yes, 6.8]}}

# No rate varies by time, so the periods and holidays of §3.2 price nothing.
# The term columns already hold the term discount.
rate_tables:
  - {plans: [deltacom-aspect-d], call_types: [outbound, toll_free], section: 4.1.1, initial_seconds: 18, increment_seconds: 6,
     columns: [term_months, initial_rate, section], rows: [[0, 0.1450, 8.1.1], [12, 0.1380, 4.1.1], [24, 0.1350, 4.1.1], [36, 0.1310, 4.1.1]]}
  - {plans: [deltacom-aspect-d], call_types: [card], section: 4.1.2, initial_seconds: 18, increment_seconds: 6,
     columns: [term_months, initial_rate], rows: [[0, 0.2280], [12, 0.2160], [24, 0.2120], [36, 0.2050]]}
  - {plans: [deltacom-horizon-1], call_types: [outbound, toll_free], section: 4.5.1, initial_seconds: 18, increment_seconds: 6,
     columns: [term_months, initial_rate, section], rows: [[0, 0.0840, 8.3.1], [12, 0.0800, 4.5.1], [24, 0.0760, 4.5.1], [36, 0.0730, 4.5.1]]}
  - {plans: [deltacom-horizon-1], call_types: [card], section: 4.5.3, initial_seconds: 18, increment_seconds: 6,
     columns: [term_months, initial_rate], rows: [[0, 0.2000], [12, 0.1900], [24, 0.1820], [36, 0.1740]]}
  - {plans: [deltacom-horizon-2], call_types: [outbound, toll_free], section: 4.6.1, initial_seconds: 18, increment_seconds: 6,
     columns: [term_months, initial_rate, section], rows: [[0, 0.0840, 8.4.1], [12, 0.0760, 4.6.1], [24, 0.0730, 4.6.1], [36, 0.0680, 4.6.1]]}
  - {plans: [deltacom-horizon-2], call_types: [card], section: 4.6.3, initial_seconds: 18, increment_seconds: 6,
     columns: [term_months, initial_rate], rows: [[0, 0.2000], [12, 0.1800], [24, 0.1740], [36, 0.1620]]}
  - {plans: [deltacom-horizon-3], call_types: [outbound, toll_free], section: 4.7.1, initial_seconds: 18, increment_seconds: 6,
     columns: [term_months, initial_rate, section], rows: [[0, 0.095, 8.5.1], [12, 0.095, 4.7.1], [24, 0.093, 4.7.1], [36, 0.091, 4.7.1]]}
  - {plans: [deltacom-horizon-4], call_types: [outbound, toll_free], section: 4.8.1, initial_seconds: 18, increment_seconds: 6,
     columns: [term_months, initial_rate, section], rows: [[0, 0.095, 8.6.1], [12, 0.081, 4.8.1], [24, 0.076, 4.8.1], [36, 0.072, 4.8.1]]}
  - {plans: [deltacom-horizon-5], call_types: [outbound, toll_free], section: 4.9.1, initial_seconds: 18, increment_seconds: 6,
     columns: [term_months, initial_rate, section], rows: [[0, 0.095, 8.7.1], [12, 0.075, 4.9.1], [24, 0.072, 4.9.1], [36, 0.069, 4.9.1]]}
  - {plans: [deltacom-unison-4], call_types: [outbound, toll_free], section: 6.3.1(A), initial_seconds: 18, increment_seconds: 6,
     columns: [term_months, initial_rate, section], rows: [[0, 0.110, 8.11.1(A)], [12, 0.0924, 6.3.1(A)], [24, 0.0880, 6.3.1(A)], [36, 0.0836, 6.3.1(A)]]}
  - {plans: [deltacom-unison-4], call_types: [card], section: 6.3.1(C), initial_seconds: 18, increment_seconds: 6,
     columns: [term_months, initial_rate], rows: [[0, 0.2900], [12, 0.2436], [24, 0.2320], [36, 0.2204]]}
  - {plans: [deltacom-connections-1], call_types: [outbound, toll_free], section: 6.4.1(A), initial_seconds: 18, increment_seconds: 6,
     columns: [term_months, initial_rate, section], rows: [[0, 0.0950, 8.12.1(A)], [12, 0.0950, 6.4.1(A)], [24, 0.0922, 6.4.1(A)], [36, 0.0884, 6.4.1(A)]]}
  - {plans: [deltacom-connections-1], call_types: [card], section: 6.4.1(C), initial_seconds: 18, increment_seconds: 6,
     columns: [term_months, initial_rate], rows: [[0, 0.2200], [12, 0.2200], [24, 0.2134], [36, 0.2046]]}
  - {plans: [deltacom-connections-2], call_types: [outbound, toll_free], section: 6.5.1(A), initial_seconds: 18, increment_seconds: 6,
     columns: [term_months, initial_rate, section], rows: [[0, 0.0950, 8.13.1(A)], [12, 0.0827, 6.5.1(A)], [24, 0.0789, 6.5.1(A)], [36, 0.0751, 6.5.1(A)]]}
  - {plans: [deltacom-connections-2], call_types: [card], section: 6.5.1(C), initial_seconds: 18, increment_seconds: 6,
     columns: [term_months, initial_rate], rows: [[0, 0.2200], [12, 0.1848], [24, 0.1760], [36, 0.1672]]}
  - {plans: [deltacom-connections-3], call_types: [outbound, toll_free], section: 6.6.1(A), initial_seconds: 18, increment_seconds: 6,
     columns: [term_months, initial_rate, section], rows: [[0, 0.0950, 8.14.1(A)], [12, 0.0770, 6.6.1(A)], [24, 0.0741, 6.6.1(A)], [36, 0.0684, 6.6.1(A)]]}
  - {plans: [deltacom-connections-3], call_types: [card], section: 6.6.1(C), initial_seconds: 18, increment_seconds: 6,
     columns: [term_months, initial_rate], rows: [[0, 0.2200], [12, 0.1782], [24, 0.1716], [36, 0.1584]]}
  - {plans: [deltacom-enterprise-2], call_types: [outbound, toll_free], section: 6.7.1(A), initial_seconds: 18, increment_seconds: 6,
     columns: [term_months, initial_rate, section], rows: [[0, 0.0800, 8.15.1(A)], [12, 0.0720, 6.7.1(A)], [24, 0.0696, 6.7.1(A)], [36, 0.0648, 6.7.1(A)]]}
  - {plans: [deltacom-enterprise-2], call_types: [card], section: 6.7.1(C), initial_seconds: 18, increment_seconds: 6,
     columns: [term_months, initial_rate], rows: [[0, 0.1900], [12, 0.1710], [24, 0.1653], [36, 0.1539]]}
  - {plans: [deltacom-enterprise-4], call_types: [outbound, toll_free], section: 6.8.1, initial_seconds: 18, increment_seconds: 6,
     columns: [term_months, initial_rate, section], rows: [[0, 0.0901, 8.16.1], [12, 0.0766, 6.8.1], [24, 0.0721, 6.8.1], [36, 0.0676, 6.8.1]]}
  - plans: [deltacom-rewards]
    call_types: [outbound, toll_free]
    jurisdiction: intrastate
    section: 4.11
    initial_seconds: 18
    increment_seconds: 6
    columns: [term_months, commitment, initial_rate, section]
    rows:
      - [any, 10, 0.065, 4.11]
      - [any, 15, 0.060, 4.11]
      - [any, 25, 0.055, 4.11]
      - [any, 50, 0.049, 4.11]
      - [0, 10, 0.065, 8.8]
      - [0, 15, 0.060, 8.8]
      - [0, 25, 0.055, 8.8]
      - [0, 50, 0.049, 8.8]
  - {plans: [deltacom-rewards], call_types: [card], jurisdiction: intrastate, section: 4.11, initial_seconds: 18, increment_seconds: 6,
     columns: [term_months, initial_rate, section], rows: [[any, 0.129, 4.11], [0, 0.129, 8.8]]}
  - plans: [deltacom-rewards]
    call_types: [outbound, toll_free]
    jurisdiction: interstate
    section: 4.11
    initial_seconds: 18
    increment_seconds: 6
    columns: [term_months, commitment, initial_rate, section]
    rows:
      - [any, 10, 0.055, 4.11]
      - [any, 15, 0.050, 4.11]
      - [any, 25, 0.045, 4.11]
      - [any, 50, 0.039, 4.11]
      - [0, 10, 0.055, 8.8]
      - [0, 15, 0.050, 8.8]
      - [0, 25, 0.045, 8.8]
      - [0, 50, 0.039, 8.8]
  - {plans: [deltacom-rewards], call_types: [card], jurisdiction: interstate, section: 4.11, initial_seconds: 18, increment_seconds: 6,
     columns: [term_months, initial_rate, section], rows: [[any, 0.129, 4.11], [0, 0.129, 8.8]]}

call_charges:
  - {code: directory, name: Directory assistance, amount: 1.99, section: 4.4.1, call_types: [directory], trigger: call, replaces_minutes: yes}
  - {code: call_completion, name: Directory call completion, amount: 0.50, section: 4.4.2, call_types: [directory, outbound], trigger: service}
  - {code: payphone, name: Payphone surcharge, amount: 3.00, section: 2.25, call_types: [outbound, toll_free, card, directory], trigger: payphone}
  - {code: payphone, name: No surcharge on the travel card, amount: 0, section: 4.11, call_types: [card], trigger: payphone, plans: [deltacom-rewards]}

fees:
  - {code: toll-free, name: Toll-free number, amount: 17.46, section: 4.1.3, timing: monthly, basis: each_toll_free, in_term: yes, plans: [deltacom-aspect-d]}
  - {code: toll-free, name: Toll-free number, amount: 26.20, section: 8.1.2, timing: monthly, basis: each_toll_free, in_term: no, plans: [deltacom-aspect-d]}
  - {code: toll-free, name: Toll-free number, amount: 17.46, section: 4.5.4, timing: monthly, basis: each_toll_free, in_term: yes, plans: [deltacom-horizon-1]}
  - {code: toll-free, name: Toll-free number, amount: 26.20, section: 8.3.2, timing: monthly, basis: each_toll_free, in_term: no, plans: [deltacom-horizon-1]}
  - {code: toll-free, name: Toll-free number, amount: 17.46, section: 4.6.4, timing: monthly, basis: each_toll_free, in_term: yes, plans: [deltacom-horizon-2]}
  - {code: toll-free, name: Toll-free number, amount: 26.20, section: 8.4.2, timing: monthly, basis: each_toll_free, in_term: no, plans: [deltacom-horizon-2]}
  - {code: toll-free, name: Toll-free number, amount: 17.46, section: 4.7.2, timing: monthly, basis: each_toll_free, in_term: yes, plans: [deltacom-horizon-3]}
  - {code: toll-free, name: Toll-free number, amount: 26.20, section: 8.5.2, timing: monthly, basis: each_toll_free, in_term: no, plans: [deltacom-horizon-3]}
  - {code: toll-free, name: Toll-free number, amount: 17.46, section: 4.8.2, timing: monthly, basis: each_toll_free, in_term: yes, plans: [deltacom-horizon-4]}
  - {code: toll-free, name: Toll-free number, amount: 26.20, section: 8.6.2, timing: monthly, basis: each_toll_free, in_term: no, plans: [deltacom-horizon-4]}
  - {code: toll-free, name: Toll-free number, amount: 17.46, section: 4.9.2, timing: monthly, basis: each_toll_free, in_term: yes, plans: [deltacom-horizon-5]}
  - {code: toll-free, name: Toll-free number, amount: 26.20, section: 8.7.2, timing: monthly, basis: each_toll_free, in_term: no, plans: [deltacom-horizon-5]}
  - {code: toll-free, name: Toll-free number, amount: 17.46, section: 6.3.1(D), timing: monthly, basis: each_toll_free, in_term: yes, plans: [deltacom-unison-4]}
  - {code: toll-free, name: Toll-free number, amount: 26.20, section: 8.11.1(B), timing: monthly, basis: each_toll_free, in_term: no, plans: [deltacom-unison-4]}
  - {code: toll-free, name: Toll-free number, amount: 17.46, section: 6.4.1, timing: monthly, basis: each_toll_free, in_term: yes, plans: [deltacom-connections-1]}
  - {code: toll-free, name: Toll-free number, amount: 26.20, section: 8.12.1(B), timing: monthly, basis: each_toll_free, in_term: no, plans: [deltacom-connections-1]}
  - {code: toll-free, name: Toll-free number, amount: 17.46, section: 6.5.1, timing: monthly, basis: each_toll_free, in_term: yes, plans: [deltacom-connections-2]}
  - {code: toll-free, name: Toll-free number, amount: 26.20, section: 8.13.1(B), timing: monthly, basis: each_toll_free, in_term: no, plans: [deltacom-connections-2]}
  - {code: toll-free, name: Toll-free number, amount: 17.46, section: 6.6.1, timing: monthly, basis: each_toll_free, in_term: yes, plans: [deltacom-connections-3]}
  - {code: toll-free, name: Toll-free number, amount: 26.20, section: 8.14.1(B), timing: monthly, basis: each_toll_free, in_term: no, plans: [deltacom-connections-3]}
  - {code: toll-free, name: Toll-free number, amount: 17.46, section: 6.7.1, timing: monthly, basis: each_toll_free, in_term: yes, plans: [deltacom-enterprise-2]}
  - {code: toll-free, name: Toll-free number, amount: 26.20, section: 8.15.1(B), timing: monthly, basis: each_toll_free, in_term: no, plans: [deltacom-enterprise-2]}
  - {code: toll-free, name: Toll-free number, amount: 17.46, section: 6.8.1, timing: monthly, basis: each_toll_free, in_term: yes, plans: [deltacom-enterprise-4]}
  - {code: toll-free, name: Toll-free number, amount: 26.20, section: 8.16.1, timing: monthly, basis: each_toll_free, in_term: no, plans: [deltacom-enterprise-4]}
  - {code: toll-free, name: Toll-free number, amount: 17.46, section: 4.11, timing: monthly, basis: each_toll_free, in_term: yes, plans: [deltacom-rewards]}
  - {code: toll-free, name: Toll-free number, amount: 26.20, section: 8.8, timing: monthly, basis: each_toll_free, in_term: no, plans: [deltacom-rewards]}

  - {code: pin-package, name: Customized PIN package, amount: 127.44, section: 4.1.3, timing: monthly, in_term: yes, plans: [deltacom-aspect-d]}
  - {code: pin-package, name: Customized PIN package, amount: 191.17, section: 8.1.2, timing: monthly, in_term: no, plans: [deltacom-aspect-d]}
  - {code: autodialer, name: "Autodialer, per access line", amount: 9.55, section: 4.1.3, timing: monthly, in_term: yes, plans: [deltacom-aspect-d]}
  - {code: autodialer, name: "Autodialer, per access line", amount: 14.35, section: 8.1.2, timing: monthly, in_term: no, plans: [deltacom-aspect-d]}
  - {code: directory-listing, name: Toll-free directory listing, amount: 0.00, section: 4.2.1, timing: monthly, installation_code: directory-listing-install}
  - {code: directory-listing-install, name: Toll-free directory listing installation, amount: 0.00, section: 4.2.1}
  - {code: routing-package, name: Enhanced toll-free routing package, amount: 151.72, section: 4.3.1, timing: monthly, in_term: yes, installation_code: routing-install}
  - {code: routing-package, name: Enhanced toll-free routing package, amount: 227.60, section: 8.2.1, timing: monthly, in_term: no, installation_code: routing-install}
  - {code: time-of-day-routing, name: Time of day routing, amount: 60.61, section: 4.3.1, timing: monthly, in_term: yes, installation_code: routing-install}
  - {code: time-of-day-routing, name: Time of day routing, amount: 91.06, section: 8.2.1, timing: monthly, in_term: no, installation_code: routing-install}
  - {code: day-of-week-routing, name: Day of week routing, amount: 60.61, section: 4.3.1, timing: monthly, in_term: yes, installation_code: routing-install}
  - {code: day-of-week-routing, name: Day of week routing, amount: 91.06, section: 8.2.1, timing: monthly, in_term: no, installation_code: routing-install}
  - {code: holiday-routing, name: Holiday routing, amount: 60.61, section: 4.3.1, timing: monthly, in_term: yes, installation_code: routing-install}
  - {code: holiday-routing, name: Holiday routing, amount: 91.06, section: 8.2.1, timing: monthly, in_term: no, installation_code: routing-install}
  - {code: origination-routing, name: Point of origination routing, amount: 60.61, section: 4.3.1, timing: monthly, in_term: yes, installation_code: routing-install}
  - {code: origination-routing, name: Point of origination routing, amount: 91.06, section: 8.2.1, timing: monthly, in_term: no, installation_code: routing-install}
  - {code: toll-free-blocking, name: Toll-free blocking, amount: 60.61, section: 4.3.1, timing: monthly, in_term: yes, installation_code: routing-install}
  - {code: toll-free-blocking, name: Toll-free blocking, amount: 91.06, section: 8.2.1, timing: monthly, in_term: no, installation_code: routing-install}
  - {code: percent-allocation, name: Percent allocation, amount: 60.61, section: 4.3.1, timing: monthly, in_term: yes, installation_code: routing-install}
  - {code: percent-allocation, name: Percent allocation, amount: 91.06, section: 8.2.1, timing: monthly, in_term: no, installation_code: routing-install}
  - {code: routing-install, name: Enhanced routing installation, amount: 50.00, section: 4.3.1}
  - {code: routing-change, name: Enhanced routing change, amount: 25.00, section: 4.3.1}
  - {code: call-completion, name: Toll-free with call completion, amount: 75.88, section: 4.3.2, timing: monthly, in_term: yes, installation_code: call-completion-install}
  - {code: call-completion, name: Toll-free with call completion, amount: 113.81, section: 8.2.2, timing: monthly, in_term: no, installation_code: call-completion-install}
  - {code: call-completion-install, name: Call completion installation, amount: 100.00, section: 4.3.2}
  - {code: custom-announcement, name: Customized announcement, amount: 100.00, section: 4.3.2}
  - {code: call-completion-change, name: Call completion change, amount: 25.00, section: 4.3.2}
  - {code: route-advance, name: Toll-free with route advance, amount: 30.35, section: 4.3.3, timing: monthly, in_term: yes, installation_code: route-advance-install}
  - {code: route-advance, name: Toll-free with route advance, amount: 45.53, section: 8.2.3, timing: monthly, in_term: no, installation_code: route-advance-install}
  - {code: route-advance-install, name: Route advance installation, amount: 50.00, section: 4.3.3}
  - {code: route-advance-change, name: Route advance change, amount: 25.00, section: 4.3.3}
  - {code: dnis-install, name: DNIS delivery installation, amount: 100.00, section: 4.3.4}
  - {code: dnis-change, name: DNIS delivery change, amount: 425.00, section: 4.3.4, review_note: Loaded as printed; it looks like a misprint of $25.00.}
  - {code: ani-delivery, name: "Real-time ANI, per call delivered", amount: 0.01, section: 4.3.5, timing: per_call}
  - {code: ani-change, name: Real-time ANI change, amount: 25.00, section: 4.3.5}
  - {code: menu-routing, name: Menu-prompted routing, amount: 606.91, section: 4.3.6, timing: monthly, in_term: yes, installation_code: menu-routing-install}
  - {code: menu-routing, name: Menu-prompted routing, amount: 910.34, section: 8.2.4, timing: monthly, in_term: no, installation_code: menu-routing-install}
  - {code: menu-routing-install, name: Menu-prompted routing installation, amount: 500.00, section: 4.3.6}
  - {code: menu-routing-change, name: Menu-prompted routing change, amount: 4200.00, section: 4.3.6, review_note: Loaded as printed; it looks like a misprint of $200.00.}

  - {code: 800-referral, name: 800 referral, amount: 30.35, section: 6.1.1, timing: monthly, in_term: yes, installation_code: 800-referral-install, grandfathered: yes}
  - {code: 800-referral, name: 800 referral, amount: 45.53, section: 8.9.1, timing: monthly, in_term: no, installation_code: 800-referral-install, grandfathered: yes}
  - {code: 800-referral-install, name: 800 referral installation or change, amount: 35.00, section: 6.1.1}
  - {code: 800-area-blocking, name: 800 area blocking, amount: 30.35, section: 6.1.2, timing: monthly, in_term: yes, installation_code: 800-area-blocking-install, grandfathered: yes}
  - {code: 800-area-blocking, name: 800 area blocking, amount: 45.53, section: 8.9.2, timing: monthly, in_term: no, installation_code: 800-area-blocking-install, grandfathered: yes}
  - {code: 800-area-blocking-install, name: 800 area blocking installation or change, amount: 35.00, section: 6.1.2}
  - {code: 800-dnis, name: 800 DNIS, amount: 54.62, section: 6.1.3, timing: monthly, in_term: yes, installation_code: 800-dnis-install, grandfathered: yes}
  - {code: 800-dnis, name: 800 DNIS, amount: 81.91, section: 8.9.3, timing: monthly, in_term: no, installation_code: 800-dnis-install, grandfathered: yes}
  - {code: 800-dnis-install, name: 800 DNIS installation or change, amount: 35.00, section: 6.1.3}
  - {code: 800-time-of-day, name: 800 time of day routing, amount: 54.62, section: 6.1.4, timing: monthly, in_term: yes, installation_code: 800-time-of-day-install, grandfathered: yes}
  - {code: 800-time-of-day, name: 800 time of day routing, amount: 81.91, section: 8.9.4, timing: monthly, in_term: no, installation_code: 800-time-of-day-install, grandfathered: yes}
  - {code: 800-time-of-day-install, name: 800 time of day routing installation or change, amount: 35.00, section: 6.1.4}
  - {code: 800-day-of-week, name: 800 day of week routing, amount: 54.62, section: 6.1.5, timing: monthly, in_term: yes, installation_code: 800-day-of-week-install, grandfathered: yes}
  - {code: 800-day-of-week, name: 800 day of week routing, amount: 81.91, section: 8.9.5, timing: monthly, in_term: no, installation_code: 800-day-of-week-install, grandfathered: yes}
  - {code: 800-day-of-week-install, name: 800 day of week routing installation or change, amount: 35.00, section: 6.1.5}
  - {code: 800-command-routing, name: 800 command routing, amount: 75.88, section: 6.1.6, timing: monthly, in_term: yes, installation_code: 800-command-routing-install, grandfathered: yes}
  - {code: 800-command-routing, name: 800 command routing, amount: 113.81, section: 8.9.6, timing: monthly, in_term: no, installation_code: 800-command-routing-install, grandfathered: yes}
  - {code: 800-command-routing-install, name: 800 command routing installation or change, amount: 35.00, section: 6.1.6}
  - {code: 800-ani, name: 800 real-time ANI, amount: 288.29, section: 6.1.7, timing: monthly, in_term: yes, installation_code: 800-ani-install, grandfathered: yes}
  - {code: 800-ani, name: 800 real-time ANI, amount: 432.42, section: 8.9.7, timing: monthly, in_term: no, installation_code: 800-ani-install, grandfathered: yes}
  - {code: 800-ani-install, name: 800 real-time ANI installation or change, amount: 250.00, section: 6.1.7}
  - {code: 800-route-advance, name: 800 route advance, amount: 0.00, section: 6.1.8, timing: monthly, in_term: yes, installation_code: 800-route-advance-install, grandfathered: yes}
  - {code: 800-route-advance, name: 800 route advance, amount: 0.00, section: 8.9.8, timing: monthly, in_term: no, installation_code: 800-route-advance-install, grandfathered: yes}
  - {code: 800-route-advance-install, name: 800 route advance installation or change, amount: 0.00, section: 6.1.8}
  - {code: 800-percent-allocation, name: 800 percent allocation, amount: 0.00, section: 6.1.9, timing: monthly, in_term: yes, installation_code: 800-percent-allocation-install, grandfathered: yes}
  - {code: 800-percent-allocation, name: 800 percent allocation, amount: 0.00, section: 8.9.9, timing: monthly, in_term: no, installation_code: 800-percent-allocation-install, grandfathered: yes}
  - {code: 800-percent-allocation-install, name: 800 percent allocation installation or change, amount: 0.00, section: 6.1.9}
  - {code: vertical-features, name: Local carrier's charges for vertical features, section: 6.1.10}
  - {code: resp-org, name: "Resp. Org. service, per number", amount: 3.18, section: 6.2, timing: monthly, in_term: yes, installation_code: resp-org-install, grandfathered: yes}
  - {code: resp-org, name: "Resp. Org. service, per number", amount: 4.76, section: 8.10, timing: monthly, in_term: no, installation_code: resp-org-install, grandfathered: yes}
  - {code: resp-org-install, name: Resp. Org. set-up, amount: 50.00, section: 6.2}
  - {code: resp-org-change, name: Change to an 800 record, amount: 25.00, section: 6.2}
  - {code: resp-org-database, name: SMS/800 database charges, section: 6.2}

  - {code: paper-detail, name: Account detail fee, amount: 8.35, section: 2.8.2(H), timing: per_bill, basis: paper_detail}
  - {code: service-order, name: Service order charge, amount: 10.00, section: 7.1}
  - {code: special-handling, name: Special bill handling, amount: 25.00, section: 7.2}
  - {code: special-handling-costs, name: Labor and materials for special bill handling, section: 7.2}
  - {code: reconnection, name: Reconnection fee, amount: 50.00, section: 2.17.1}
  - {code: returned-check, name: Returned check charge, amount: 20.00, section: 2.26}
  - {code: bill-copy, name: Duplicate bill, section: 2.8.2(K)}
  - {code: equipment, name: Equipment not returned, section: 2.3.5, regulated: no}
  - {code: unauthorized-use, name: Costs of unauthorized use, section: 2.4.2}
  - {code: collection-costs, name: Costs of collection, section: 2.8.2(I), regulated: no}
  - {code: move-costs, name: Costs of a move or change, section: 2.10.1}
  - {code: order-cancellation, name: Costs of a cancelled order, section: 2.15.1}
  - {code: dedicated-access-costs, name: Dedicated access costs and incentives repaid on leaving, section: 2.15.2(A)}
  - {code: number-reservation, name: Toll-free number reservation, section: 2.16.3}
  - {code: special-service, name: Special service, section: 2.21}

waivers:
  - {code: business-closed, name: The whole business closes, section: 2.15.2(C)(1), notice_days: 60, must_be_reserved: yes, spares_waived_charges: no}
  - {code: liquidation, name: Insolvency and liquidation, section: 2.15.2(C)(2), notice_days: 60, must_be_reserved: yes, spares_waived_charges: no}
  - {code: location-closed, name: A location closes for economic reasons, section: 2.15.2(C)(3), notice_days: 60, must_be_reserved: yes, spares_waived_charges: no}
  - {code: location-moved, name: A location moves beyond our service, section: 2.15.2(C)(4), notice_days: 60, must_be_reserved: yes, spares_waived_charges: no}
  - {code: acquired, name: The customer is acquired, section: 2.15.2(C)(5), notice_days: 60, must_be_reserved: yes, spares_waived_charges: no}
  - {code: with-cause, name: A fault in service was not cured, section: 2.15.3, notice_days: 30}

grounds:
  - {code: nonpayment, name: "A past-due regulated balance", section: 2.15.4(A)(1), notice_days: 5, residential_notice_days: 10}
  - {code: credit-limit, name: "The credit limit is exceeded", section: 2.15.4(A)(2), notice_days: 5, residential_notice_days: 10}
  - {code: beyond-control, name: "Conditions beyond our control", section: 2.15.4(A)(3), notice_days: 5, residential_notice_days: 10}
  - {code: violation, name: "A breach of the tariff or agreement other than nonpayment", section: 2.15.4(A)(4), notice_days: 5, residential_notice_days: 10}
  - {code: law, name: "A breach of the law", section: 2.15.4(A)(5), notice_days: 5, residential_notice_days: 10}
  - {code: government, name: "A court's or commission's order", section: 2.15.4(A)(6), notice_days: 5, residential_notice_days: 10}
  - {code: abuse, name: "Obscene or abusive language", section: 2.15.4(A)(7), notice_days: 5, residential_notice_days: 10}
  - {code: fraud, name: "Fraud or abuse", section: 2.15.4(B)(1)}
  - {code: false-information, name: "Billing information refused or false", section: 2.15.4(B)(2)}
  - {code: security-refused, name: "Security for payment refused", section: 2.15.4(B)(3)}
  - {code: local-cancelled, name: "The local provider is cancelling service", section: 2.15.4(B)(4)}
  - {code: usage, name: "Usage far beyond the customer's history", section: 2.15.4(B)(5)}
  - {code: abandonment, name: "The service is abandoned", section: 2.15.4(B)(6)}
  - {code: harm, name: "Use that impairs others' service", section: 2.15.4(B)(7)}
  - {code: unlawful-use, name: "To prevent unlawful use", section: 2.15.4(B)(8)}
  - {code: previous-occupant, name: "A previous customer's debt", section: 2.14.1(A), never_sufficient: yes}
  - {code: other-class, name: "Another entity's debt for another class of service", section: 2.14.1(B), never_sufficient: yes}
  - {code: unregulated, name: "Unpaid directory advertising", section: 2.14.1(C), never_sufficient: yes}
