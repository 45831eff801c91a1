import pytest

from billing.composing.loading import load_book
from billing.operations import deposits
from billing.operations.changes import close_account
from billing.queries.audit import check_books
from billing.queries.balances import balance_of
from billing.queries.deposits import DepositStanding
from common.errors import Refusal
from common.periods import add_months
from disputes.queries.work_queue import work_queue
from tariffs.models import StateRule
from tests.builders import D, bill, command, day, open_account, pay, pdf_text, spend

pytestmark = pytest.mark.django_db


def take(account, amount, on="2026-03-01", monthly=400):
    return deposits.take_deposit(
        account=account, amount=D(amount), day=day(on), monthly_estimate=D(monthly)
    )


def set_interest(percent, state="WV"):
    StateRule.objects.create(
        state=state, key="deposit_interest_percent", text=percent, effective_date="2026-01-01"
    )


def entries(account):
    return [(entry.kind, str(entry.amount)) for entry in account.deposit_entries.all()]


def tasks(on):
    return [(str(task.due_date), task.title) for task in work_queue(day(on))]


@pytest.mark.parametrize(
    ("plan", "customer_class", "cap"),
    [
        *(("mcleod-switched", "residential", 400), ("mcleod-switched", "business", 600)),
        *(("mcleod-mn-access", "carrier", 800), ("uslec-wv-access", "carrier", 800)),
    ],
)
def test_the_cap_at_400_a_month(plan, customer_class, cap):
    account = open_account(plan, **{"class": customer_class})
    entry = take(account, cap)
    with pytest.raises(Refusal, match=rf"at most \${cap}.00"):
        take(account, "0.01")
    assert f"deposit of ${cap}.00 on March 1, 2026" in pdf_text(entry.receipt.content)
    assert "Duplicate receipt" in pdf_text(
        deposits.duplicate_receipt(entry=entry, day=day("2026-04-01")).content
    )
    assert (balance_of(account), check_books()) == (0, [])


@pytest.mark.parametrize(
    ("plan", "section"), [("snet-plan-a", "§2.5"), ("deltacom-horizon-1", "§2.9.1")]
)
def test_snet_and_deltacom_take_none(plan, section):
    with pytest.raises(Refusal, match=f"takes no deposits .*{section}"):
        take(open_account(plan), 10)


def test_a_missing_rate_raises_a_task_and_the_interest_follows_once_it_is_entered():
    account = open_account()
    take(account, 600)
    deposits.return_deposit(account=account, day=day("2026-09-17"), early=True)
    assert tasks("2026-09-18") == [
        ("2026-09-18", "Enter WV's deposit interest rate from Mar 1, 2026")
    ]
    set_interest(4)
    for _ in range(2):
        command("run_daily", "--date", "2026-10-01")
    assert entries(account) == [
        ("received", "600.00"),
        ("applied", "600.00"),
        ("interest", "13.15"),
    ]
    assert (balance_of(account), check_books()) == (D("-613.15"), [])


def test_mcleod_pays_no_interest_under_thirty_days():
    set_interest(4)
    account = open_account()
    take(account, 600)
    deposits.return_deposit(account=account, day=day("2026-03-30"), early=True, by_check=True)
    assert entries(account)[1:] == [("refunded", "600.00")]


def test_a_residence_may_ask_after_12_prompt_payments_and_gets_it_after_24():
    set_interest(0)
    account = open_account(**{"class": "residential"})
    take(account, 100)
    for month in range(1, 25):
        command("run_billing", "--date", add_months(day("2026-03-01"), month))
    with pytest.raises(Refusal, match="after 12 prompt payments in a row; there are 11"):
        deposits.return_deposit(account=account, day=day("2027-03-31"))
    assert DepositStanding(load_book(account), day("2027-04-01")).prompt_bills == 12
    command("run_daily", "--date", "2028-03-31")
    assert len(entries(account)) == 1
    command("run_daily", "--date", "2028-04-01")
    assert entries(account)[-1] == ("applied", "100.00")


def test_a_late_payment_starts_the_run_again():
    account = open_account()
    take(account, 100)
    spend(account, "10.00", "2026-04-10")
    for on in ("2026-04-01", "2026-05-01", "2026-06-01"):
        bill(on)
    pay(account, 10, "2026-06-02")
    assert DepositStanding(load_book(account), day("2026-07-05")).prompt_bills == 1


def test_us_lec_holds_two_years_at_most_and_minnesota_pays_interest_yearly():
    set_interest(1), set_interest(2, "MN")
    us_lec = open_account("uslec-wv-access", **{"class": "carrier"})
    minnesota = open_account("mcleod-mn-access", account="A2", **{"class": "carrier"})
    take(us_lec, 365), take(minnesota, 500)
    command("run_daily", "--date", "2027-03-01")
    assert (len(entries(us_lec)), entries(minnesota)[1:]) == (1, [("interest", "10.00")])
    command("run_daily", "--date", "2028-03-01")
    assert entries(us_lec)[1:] == [("applied", "365.00"), ("interest", "7.31")]


def test_the_deposit_pays_the_final_bill_and_minnesota_refunds_the_rest_in_45_days():
    set_interest(0, "MN")
    account = open_account("mcleod-mn-access", **{"class": "carrier"})
    take(account, 500)
    account.charges.create(date="2026-03-05", kind="one_time", amount=120)
    close_account(account=account, last_date=day("2026-03-31"), notice_date=day("2026-03-01"))
    (final,) = bill("2026-04-01")
    assert (final.payments, final.balance) == (500, -380)
    assert [due for due, _ in tasks("2026-04-02")] == ["2026-05-15"]


def test_an_unclaimed_refund_goes_to_the_state_a_year_after_it_was_payable():
    account = open_account()
    take(account, 100)
    refund = deposits.return_deposit(
        account=account, day=day("2026-03-10"), early=True, by_check=True
    )
    unclaimed = deposits.follow_refund(entry=refund, outcome="unclaimed", day=day("2026-07-01"))
    assert [due for due, _ in tasks("2026-07-02")] == ["2027-03-10"]
    with pytest.raises(Refusal, match="until 2027-03-10"):
        deposits.follow_refund(entry=unclaimed, outcome="escheated", day=day("2027-03-09"))
    deposits.follow_refund(entry=unclaimed, outcome="escheated", day=day("2027-03-10"))
    assert (tasks("2027-03-11"), check_books()) == ([], [])


@pytest.mark.parametrize(("usage", "is_abnormal"), [("76.00", False), ("80.00", True)])
def test_more_may_be_demanded_after_abnormal_toll(usage, is_abnormal):
    account = open_account(start="2026-01-01", **{"class": "residential"})
    take(account, 30, "2026-01-01")
    for month, amount in ((5, "60.00"), (6, "60.00"), (7, "60.00"), (8, usage)):
        spend(account, amount, f"2026-0{month}-10")
    bill("2026-09-01")
    options = {"account": account, "amount": D(31), "day": day("2026-09-02"), "instalments": 3}
    if not is_abnormal:
        with pytest.raises(Refusal, match="only after abnormal toll"):
            deposits.demand_deposit(**options)
        return
    letter = pdf_text(deposits.demand_deposit(**options).letter.content)
    assert "$10.33 by September 14, 2026 $10.33 by October 14, 2026 $10.34 by November 14" in letter
