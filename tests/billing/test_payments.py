import pytest

from accounts.operations.services import order_work
from billing.models import Draft, Payment, TaxRate
from billing.operations import drafts, payments
from billing.operations.payment_files import import_payments
from billing.queries.audit import check_books
from billing.queries.balances import balance_of
from billing.queries.books import debt_of
from common.errors import Refusal
from common.periods import Period
from reports.queries.catalogue import REPORTS
from tests.builders import D, bill, command, day, open_account, pay, revise, spend, sums, table

pytestmark = pytest.mark.django_db


def owing_200(plan="deltacom-horizon-1", **columns):
    account = open_account(plan, **columns)
    spend(account, "200.00", "2026-03-10")
    return account, bill("2026-04-01")[0]


def late_fees(*dates):
    return [sums(*bill(date)).get("late_fee") for date in dates]


@pytest.mark.parametrize(
    ("plan", "columns", "fees"),
    [
        ("deltacom-horizon-1", {}, ["3.00", None, None]),
        ("mcleod-switched", {}, [None, "3.00", None]),
        ("snet-hvc2-mac", {"commitment": 600, "term_months": 24}, [None, "3.00", "3.00"]),
    ],
)
def test_each_tariffs_late_charge_on_an_unpaid_200(plan, columns, fees):
    owing_200(plan, **columns)
    assert late_fees("2026-05-01", "2026-06-01", "2026-07-01") == fees


@pytest.mark.parametrize(
    ("paid", "on", "fee"),
    [(200, "2026-04-26", None), (200, "2026-04-27", "3.00"), (120, "2026-04-10", "1.20")],
)
def test_the_late_charge_is_on_what_the_due_date_left_unpaid(paid, on, fee):
    pay(owing_200()[0], paid, on)
    assert late_fees("2026-05-01") == [fee]


def test_a_payment_entered_late_but_made_in_time_takes_the_charge_back():
    account, _ = owing_200()
    bill("2026-05-01")
    pay(account, 200, "2026-04-20")
    (invoice,) = bill("2026-06-01")
    assert (sums(invoice), invoice.payments, invoice.balance) == ({"credit": "-3.00"}, 200, 0)


def test_part_payments_go_to_telecom_charges_first():
    account = open_account()
    order_work(
        account=account, fee_code="third-party-vendor", day=day("2026-03-05"), unit_price=D(50)
    )
    spend(account, "30.00", "2026-04-10")
    (first,), (second,) = bill("2026-04-01"), bill("2026-05-01")
    pay(account, 40, "2026-05-02")
    assert (debt_of(first).unpaid, debt_of(second).unpaid) == (40, 0)


def test_an_overpayment_pays_the_next_bill_or_is_refunded():
    account, _ = owing_200()
    pay(account, 260, "2026-04-05")
    with pytest.raises(Refusal, match=r"only \$60.00 in credit"):
        payments.refund(account=account, amount=D(61), day=day("2026-04-06"))
    payments.refund(account=account, amount=D(10), day=day("2026-04-06"))
    spend(account, "20.00", "2026-04-10")
    (invoice,) = bill("2026-05-01")
    assert (invoice.balance, debt_of(invoice).unpaid) == (-30, 0)


@pytest.mark.parametrize(
    ("plan", "fee"),
    [("deltacom-horizon-1", "20.00"), ("snet-plan-a", "15.00"), ("mcleod-switched", None)],
)
def test_a_returned_check_is_undone_and_costs_the_filed_fee(plan, fee):
    account, invoice = owing_200(plan)
    payment = pay(account, 200, "2026-04-10")
    payments.return_payment(payment=payment, day=day("2026-04-15"))
    with pytest.raises(Refusal, match="only once"):
        payments.return_payment(payment=payment, day=day("2026-04-15"))
    assert (debt_of(invoice).unpaid, sums(*bill("2026-05-01")).get("one_time")) == (200, fee)


def test_west_virginia_caps_the_returned_check_fee():
    revise(
        "deltacom-wv",
        "2026-01-01",
        lambda d: d.fee_set.filter(code="returned-check").update(amount=40),
    )
    account, _ = owing_200()
    payments.return_payment(payment=pay(account, 200, "2026-04-10"), day=day("2026-04-15"))
    assert account.charges.get().amount == 25


def test_a_write_off_clears_the_debt():
    account, _ = owing_200()
    with pytest.raises(Refusal, match="owes only"):
        payments.write_off(account=account, amount=D(201), day=day("2026-09-01"), reason="Gone")
    entry = payments.write_off(
        account=account, amount=D(200), day=day("2026-09-01"), reason="Gone"
    ).entry
    assert dict(entry.postings.values_list("ledger_account", "amount")) == {
        "1100": -200,
        "6000": 200,
    }


def test_a_payment_file_posts_once_and_all_or_none(tmp_path):
    account, _ = owing_200()
    good = {"account": "a1", "date": "4/5/2026", "amount": "$1,200.50", "reference": "17"}
    with pytest.raises(Refusal, match="Line 3, account: There is no account A9"):
        import_payments(file=table([good, good | {"account": "A9"}]), name="p.csv")
    assert not Payment.objects.exists()
    (tmp_path / "p.csv").write_bytes(table([good]).getvalue())
    command("import_payments", tmp_path / "p.csv")
    assert "skipped: 1" in command("import_payments", tmp_path / "p.csv")
    assert (balance_of(account), check_books()) == (D("-1000.50"), [])


def test_a_draft_is_due_within_14_days_and_its_card_fee_stays_off_the_invoice():
    account, _ = owing_200()
    drafts.authorise_drafts(
        account=account, method="card", last_digits="0000", day=day("2026-03-01")
    )
    for _ in range(2):
        command("run_daily", "--date", "2026-04-02")
    draft = Draft.objects.get()
    assert (draft.amount, str(draft.latest_date)) == (200, "2026-04-14")
    drafts.collect_draft(draft=draft, day=day("2026-04-10"), card_fee=D(4))
    assert (sums(*bill("2026-05-01")), balance_of(account)) == ({}, 0)


def test_no_card_fee_is_taken_from_a_residence():
    account, _ = owing_200(**{"class": "residential"})
    with pytest.raises(Refusal, match="no card fee"):
        pay(account, 200, "2026-04-10", method="card", card_fee=D(4))


@pytest.mark.parametrize(
    ("notice", "stops"), [("2026-04-16", "2026-04-01"), ("2026-04-17", "2026-05-01")]
)
def test_stopping_drafts_takes_ten_working_days(notice, stops):
    account = open_account("deltacom-horizon-1")
    drafts.authorise_drafts(
        account=account, method="bank", last_digits="0000", day=day("2026-03-01")
    )
    assert str(drafts.cancel_drafts(account=account, notice_date=day(notice)).end_date) == stops


def test_the_four_reports():
    TaxRate.objects.create(
        name="State",
        level="state",
        state="WV",
        percent=5,
        citation="Sample",
        start_date="2026-01-01",
    )
    account, _ = owing_200()
    pay(account, 10, "2026-04-05")
    bill("2026-05-01")
    rows = {
        key: each.rows_for(Period(day("2026-04-01"), day("2026-05-28")))
        for key, each in REPORTS.items()
    }
    assert rows["aging"] == [["A1", "Example Customer", 0, 3, 200, 0, 0, 0, 203]]
    assert [(row[1], row[2], row[-1]) for row in rows["revenue"]] == [
        ("HorizonLD Switched Option 1", 200, 203)
    ]
    assert rows["tax"] == [["State", "WV", "Sample", 200, 10, 0, 0, 0]]
    assert REPORTS["journal"].totals(rows["journal"])[-2:] == [223, 223]
