# `from` is the first date that any shipped tariff needs, not the date of the law.
WV:
  from: 2014-07-01
  # W. Va. Code §2-2-1. Staff add special elections in the admin.
  holidays: [New Year's Day, Martin Luther King Jr. Day, Presidents' Day, Memorial Day, West Virginia Day,
             Independence Day, Labor Day, Columbus Day, Election Day, Veterans Day, Thanksgiving Day,
             Day After Thanksgiving, Christmas Day]
  other_holidays:
    Primary Election Day: [2024-05-14, 2026-05-12, 2028-05-09, 2030-05-14, 2032-05-11, 2034-05-09, 2036-05-13]
  rules:
    - {key: telecom_paid_first, text: yes, citation: 150 CSR 6-2.1.a, confirmed: yes}
    - {key: returned_check_cap, text: 25, citation: W. Va. Code §61-3-39e, confirmed: yes}
    - {key: renewed_term_cap_bills, text: 4, citation: W. Va. Code §24-2E-2, confirmed: yes}
    - {key: deposit_months_residential, text: 1, citation: W. Va. Code §24-3-8, confirmed: yes}
    - {key: unclaimed_deposit_months, text: 12, citation: W. Va. Code §36-8-2, confirmed: yes}
    - {key: deposit_interest_percent, text: "", citation: As the Commission sets it, confirmed: no}
    - {key: minimum_notice_days, text: "", citation: 150 CSR 6, confirmed: no}
MN:
  from: 2021-07-01
  # Minn. Stat. §645.44. The library knows Indigenous Peoples Day by its federal name.
  holidays: [New Year's Day, Martin Luther King Jr. Day, Washington's and Lincoln's Birthday, Memorial Day,
             Juneteenth National Independence Day, Independence Day, Labor Day, Columbus Day, Veterans Day,
             Thanksgiving Day, Christmas Day]
  rules:
    - {key: returned_check_cap, text: 30, citation: Minn. Stat. §604.113, confirmed: no}
    - {key: daily_interest_cap_percent, text: "", citation: "McLeodUSA Minnesota P.U.C. No. 9 §2.6.2(E)(b)", confirmed: no}
    - {key: pvu_cap, text: "", citation: "FCC 11-161, paragraph 963", confirmed: no}
    - {key: deposit_interest_percent, text: 0.2, effective_date: 2022-01-01, citation: &deposits Minn. Stat. §325E.02, confirmed: yes}
    # The rate is set each December; later years are for staff to enter.
    - {key: deposit_interest_percent, text: "", effective_date: 2023-01-01, citation: *deposits, confirmed: no}
    - {key: deposit_interest_above, text: 20, citation: *deposits, confirmed: yes}
    - {key: deposit_interest_every_months, text: 12, citation: *deposits, confirmed: yes}
    - {key: deposit_refund_days, text: 45, citation: *deposits, confirmed: yes}
    - {key: barred_days, text: fri sat sun holiday, citation: Minn. R. ch. 7810, confirmed: no}
    - {key: minimum_notice_open_days, text: 5, citation: Minn. R. ch. 7810, confirmed: no}
    - {key: carrier_cut_needs_order, text: yes, citation: "Minn. Stat. §237.12, §237.74", confirmed: no}
