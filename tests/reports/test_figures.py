import pytest
from django.utils import timezone

from accounts.operations import services
from billing.models import LedgerEntry
from billing.operations import credit_notes, deposits
from billing.operations.ledger import post
from reports.operations.ledger_codes import set_ledger_code
from reports.queries.journal_summary import import_file_rows
from tariffs.operations.revisions import publish
from tests.histories import scenes as s
from tests.histories.scenes import day, usd
from tests.reports.scenes import every_report, month, rows, through, totals
from tests.tariffs.test_yaml import SMALL, load

pytestmark = pytest.mark.django_db


def billed_ahead():
    """DeltaCom §8.2.4, §8.3.2: $910.34 and $26.20 a month, billed ahead (§2.8.2(A))."""
    numbers = f"{s.TOLL_FREE};8005550101"
    account = s.customer(s.HORIZON, "2026-01-25", cycle_day=25, toll_free_numbers=numbers)
    services.start_service(
        account=account,
        fee_code="menu-routing",
        number=s.TOLL_FREE,
        start_date=day("2026-01-25"),
        is_new_order=False,
    )
    return account, s.bill(account, "2026-02-25")


def test_at_februarys_end_24_of_28_days_billed_ahead_are_not_yet_earned():
    _, invoice = billed_ahead()
    ahead = invoice.lines.filter(description__contains="Mar 24")
    assert sum(line.amount for line in ahead) == usd("936.54")
    assert totals("unearned", "2026-02")["Unearned"] == usd("802.75")
    assert totals("unearned", through("2026-03-24", "2026-03-24"))["Unearned"] == 0
    # January 25 to 31 is 7 of its cycle's 31 days.
    assert totals("unearned", "2026-01")["Unbilled monthly charges"] == usd("211.48")


def test_what_is_unearned_follows_a_credit_a_cancellation_and_a_reissue():
    account, invoice = billed_ahead()
    credit_notes.cancel_invoice(invoice=invoice, reason="Wrong", day=day("2026-02-26"))
    cancelled = totals("unearned", "2026-02")
    assert cancelled["Unearned"] == 0
    assert cancelled["Unbilled monthly charges"] == usd("936.54") + usd("133.79")
    line = s.bill(account, "2026-02-27").lines.filter(amount=usd("910.34")).last()
    assert totals("unearned", "2026-02")["Unearned"] == usd("802.75")
    s.credit_line(line, "210.34", "2026-02-28")
    assert totals("unearned", "2026-02")["Unearned"] == 600 + usd("22.46")


def test_days_billed_ahead_and_no_longer_owed_are_taken_off_what_is_unbilled():
    account = s.customer(s.HORIZON, "2026-03-01", toll_free_numbers=s.TOLL_FREE)
    s.bill(account, "2026-04-01")
    assert totals("unearned", "2026-04")["Unbilled monthly charges"] == 0
    s.close(account, "2026-04-15")
    # DeltaCom §8.2.4: half of the number's $26.20.
    assert totals("unearned", "2026-04")["Unbilled monthly charges"] == usd("-13.10")
    s.bill(account, "2026-05-01")
    assert totals("unearned", "2026-04")["Unbilled monthly charges"] == usd("-13.10")
    assert totals("unearned", "2026-05")["Unbilled monthly charges"] == 0


def test_a_line_added_after_its_month_was_billed_ahead_is_unbilled_for_its_own_days():
    text = SMALL.replace("9.95", "6").replace("each_account", "each_line")
    publish(revision=load(text).draft, now=timezone.now())
    account = s.customer("basic", "2026-05-01", numbers="3045550101 3045550102")
    s.bill(account, "2026-06-01")
    services.assign_number(
        account=account, number="3045550103", start_date=day("2026-06-16"), is_new_order=False
    )
    assert totals("unearned", "2026-06")["Unbilled monthly charges"] == 3


def test_dates_in_the_wrong_order_are_refused(admin_client):
    answer = admin_client.get("/api/v1/reports/cash/?first_date=2026-03-01&last_date=2026-02-28")
    assert (answer.status_code, "before the first" in answer.text) == (400, True)


def test_calls_and_access_are_unbilled_until_an_invoice_is_posted():
    account, carrier = s.customer(s.HORIZON, "2026-02-01"), s.carrier(s.MINNESOTA, "2026-03-01")
    for amount, on in ((200, "2026-02-10"), (30, "2026-03-31"), (7, "2026-04-01")):
        s.spend(account, amount, on)
    s.carry(carrier, "2026-03-10")
    first = s.bill(account, "2026-03-01")
    for each in (account, carrier):
        s.bill(each, "2026-04-01")

    march = totals("unearned", "2026-03")
    assert (march["Unbilled calls"], march["Unbilled access"]) == (30, usd("1160.03"))
    assert totals("unearned", through("2026-03-01", "2026-03-09"))["Unbilled access"] == 0
    credit_notes.cancel_invoice(invoice=first, reason="Wrong", day=day("2026-04-05"))
    april = totals("unearned", "2026-04")
    assert (april["Unbilled calls"], april["Unbilled access"]) == (207, 0)


def test_a_card_fee_is_in_the_revenue_report_the_journal_and_the_days_cash():
    account = s.customer(s.HORIZON, "2026-02-01")
    s.spend(account, 200, "2026-02-10")
    s.bill(account, "2026-03-01")
    paid = s.pay(account, 150, "2026-03-05", method="card", card_fee=usd(5))
    s.pay(account, 50, "2026-03-05")
    s.bounce(paid, "2026-03-09")
    early = through("2026-03-01", "2026-03-08")

    earned = sum(row[6] - row[5] for row in rows("journal", early) if row[4].startswith("4"))
    assert totals("revenue", early)["Total"] == earned == 205
    assert totals("revenue", "2026-03")["Total"] == 200
    assert rows("cash", "2026-03") == [
        [day("2026-03-05"), "Card", "", 155, 0, 155],
        [day("2026-03-05"), "Check", "", 50, 0, 50],
        [day("2026-03-09"), "Card", "", 0, 155, -155],
    ]


def test_the_journal_summary_has_the_companys_codes_and_each_tax_apart():
    s.tax(5)
    s.tax(2, name="City tax", city="Charleston")
    account = s.customer(s.HORIZON, "2026-02-01")
    s.spend(account, 200, "2026-02-10")
    s.credit_line(s.line_of(s.bill(account, "2026-03-01"), 200), 100, "2026-03-02")
    s.pay(account, 50, "2026-03-05")
    set_ledger_code(ledger_account="2100", code="22000", name="Taxes")
    set_ledger_code(ledger_account="2100", tax_name="City tax", code="22150", name="City")

    assert rows("journal-summary", "2026-03") == [
        ["1000", "Cash", "Cash", 50, 0],
        ["1100", "Accounts receivable", "Accounts receivable", 57, 0],
        ["22150", "City", "City tax, Charleston WV", 0, 2],
        ["22000", "Taxes", "Sales tax, WV", 0, 5],
        ["4000", "Toll revenue", "Toll revenue", 0, 200],
        ["4900", "Credits and allowances", "Credits and allowances", 100, 0],
    ]
    assert list(import_file_rows(month("2026-03")))[2] == [
        *("20260301-20260331", "03/31/2026", "Accounts receivable", 57, ""),
        *("Accounts receivable", "Billing customers", "1100"),
    ]
    assert [row[:5] for row in rows("tax", "2026-03")] == [
        ["City tax", "Charleston WV", "Sample", 100, 2],
        ["Sales tax", "WV", "Sample", 100, 5],
    ]
    balances = rows("trial-balance", through("2026-03-02", "2026-03-31"))
    assert balances[1] == ["1100", "Accounts receivable", 214, 0, 157, 57, 0]


def test_a_ledger_account_that_no_report_knows_is_shown_by_its_code():
    entry = LedgerEntry(date=day("2026-03-05"), account=s.customer(s.HORIZON, "2026-03-01"))
    post([(entry, {"9999": usd(7), "2100": usd(-10), "1000": usd(3)})])
    found = every_report("2026-03")
    assert found["trial-balance"][-1] == ["9999", "9999", 0, 7, 0, 7, 0]
    assert [row[2:] for row in found["journal-summary"][1:]] == [
        ["Taxes payable", 0, 10],
        ["9999", 7, 0],
    ]
    assert found["cash"][0][1:] == ["Corrections and other", "", 3, 0, 3]


def test_form_499_sorts_revenue_by_line_jurisdiction_and_quarter():
    s.price_list()
    account, carrier = s.customer(s.MCLEOD, "2026-02-01"), s.carrier(s.MINNESOTA, "2026-03-01")
    s.talk(account, 100, "2026-02-10")
    s.talk(account, 100, "2026-02-10", to=s.NEW_YORK)
    s.talk(account, 10, "2026-03-10", to="011442055501000")
    s.talk(account, 10, "2026-03-11", type="card")
    s.carry(carrier, "2026-03-10")
    s.bill_and_pay(account, "2026-03-01")
    card_calls = s.bill(account, "2026-04-01").lines.get(key__contains="|card-").amount
    s.bill(carrier, "2026-04-01")
    s.write_off(carrier, "2026-07-01")

    access, toll = usd("1160.03"), usd("21.90")
    assert [
        [row[1], *row[3:]] for row in rows("form-499", through("2026-01-01", "2026-12-31"))
    ] == [
        ["304.1", "Intrastate", 0, access, 0, 0, access],
        ["413", "Intrastate", 0, card_calls, 0, 0, card_calls],
        ["414.1", "International", 0, 5, 0, 0, 5],
        ["414.1", "Interstate", 10, 0, 0, 0, 10],
        ["414.1", "Intrastate", toll, 0, 0, 0, toll],
        ["421", "Not split", 0, 0, -access, 0, -access],
    ]


def test_deposits_are_shown_with_the_interest_owed_or_with_the_rate_that_is_missing():
    """Minn. Stat. §325E.02: 0.2% in 2022. $10,000 for 90 days earns $4.93."""
    carrier = s.carrier(s.MINNESOTA, "2022-01-01")
    deposits.take_deposit(
        account=carrier, amount=usd(10_000), day=day("2022-01-01"), monthly_estimate=usd(5000)
    )
    assert rows("deposits", "2022-03")[0][2:] == ["", 10_000, usd("4.93"), 0, usd("10004.93")]
    assert "no rate is entered for Jan 1, 2023" in rows("deposits", "2023-01")[0][2]
    deposits.return_deposit(account=carrier, day=day("2022-04-01"), early=True, by_check=True)
    assert totals("deposits", "2022-03")["Interest owed"] == usd("4.93")
    assert rows("deposits", "2022-04") == []
    assert rows("cash", "2022-04")[0][1:] == ["Customer deposits", "", 0, 10_000, -10_000]
