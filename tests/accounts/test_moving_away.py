"""A customer of McLeodUSA in West Virginia moves to a made-up tariff in Minnesota."""

import pytest
from django.utils import timezone

from accounts.contract_terms import Terms
from accounts.models import Account
from accounts.operations.details import change_details
from accounts.operations.moves import take_up_moves
from accounts.operations.services import assign_number
from billing.documents.invoice_pdf import invoice_pdf
from billing.models import InvoiceLine
from billing.operations import changes
from billing.operations.deposits import take_deposit
from billing.queries.books import book_with_usage
from billing.queries.deposits import DepositStanding
from billing.queries.invoices import calls_on
from common.errors import Refusal
from disputes.queries.work_queue import work_queue
from tariffs.models import StateRule
from tariffs.operations.revisions import publish
from tests.builders import pdf_text
from tests.histories import scenes as s
from tests.histories.conftest import with_books_proved  # noqa: F401
from tests.histories.scenes import day, usd
from tests.tariffs.test_yaml import SMALL, load

pytestmark = pytest.mark.usefixtures("in_april")
DULUTH = {"address": "2 Example Road", "city": "Duluth", "state": "MN", "zip": "55802"}
CHARLESTON = {"address": "3 Example Lane", "city": "Charleston", "state": "WV", "zip": "25301"}
IN_MINNESOTA = {"from": "2185550100", "to": "6125550100"}


def file_tariff(plan, state, zone):
    """10 cents a minute, and $9.95 a month in advance."""
    text = SMALL.replace("2026-05-01", "2026-01-01").replace("basic", plan)
    text = text.replace("code: example", f"code: {plan}").replace("WV", state)
    publish(revision=load(text.replace("America/New_York", zone)).draft, now=timezone.now())


@pytest.fixture(autouse=True)
def states(db):
    file_tariff("north", "MN", "America/Chicago")
    s.tax(6, name="WV tax")
    s.tax(10, name="MN tax", state="MN")
    s.tax(0, name="WV 911", per_line=usd(3))
    s.tax(0, name="MN 911", state="MN", per_line=usd(1))


def move(account, on, plan="north", address=DULUTH):
    changes.change_plan(account=account, terms=Terms(plan), day=day(on), address=address)


def taxes(account):
    lines = InvoiceLine.objects.filter(invoice__account=account, kind="tax")
    sums = {name: sum(x.amount for x in lines if x.description == name) for name in map(str, lines)}
    return {name: str(amount) for name, amount in sums.items() if amount}


def listed(account):
    account = Account.objects.get(pk=account.pk)
    return account.tariff.code, account.city, account.time_zone


@pytest.mark.parametrize("keyed", ["before the calls", "after the calls", "after the bill"])
def test_each_charge_is_priced_and_taxed_where_the_service_was_whenever_the_move_is_keyed(keyed):
    account = s.customer(s.MCLEOD, "2026-02-01", numbers="3045550100")
    if keyed == "before the calls":
        move(account, "2026-02-16")
    s.load_calls(
        s.call(account, "2026-02-10", 6000),
        s.call(account, "2026-02-20", 6000, **IN_MINNESOTA),
        # With no numbers, it is within whichever state the account is in.
        s.call(account, "2026-02-21", 6000, type="outbound", to="", **{"from": ""}),
    )
    if keyed == "after the calls":
        move(account, "2026-02-16")
    s.bill_and_pay(account, "2026-03-01")
    if keyed == "after the bill":
        move(account, "2026-02-16")
    s.bill(account, "2026-04-01")
    # $21.90 in West Virginia. Then $20 of calls, 13/30 of $9.95, and March's and April's.
    assert taxes(account) == {"WV tax": "1.31", "MN tax": "4.43", "MN 911": "2.00"}
    assert s.charged(account) == usd("21.90") + usd("44.21") + usd("7.74")


@pytest.mark.parametrize("is_keyed_late", [False, True])
@pytest.mark.parametrize(
    ("old", "new", "address", "in_february"),
    [("east", "north", DULUTH, 2), ("north", "east", CHARLESTON, 1)],
)
def test_each_call_at_the_seam_is_billed_once(old, new, address, in_february, is_keyed_late):
    """March 1 begins at 05:00 UTC in the east, and an hour later in Minnesota."""
    file_tariff("east", "WV", "America/New_York")
    account = s.customer(old, "2026-02-01", **(CHARLESTON if old == "east" else DULUTH))
    if not is_keyed_late:
        move(account, "2026-03-01", new, address)
    bare = {"type": "outbound", "from": "", "to": ""}
    s.load_calls(
        *(
            s.call(account, "", 60, answered_at=f"2026-03-01T0{hour}:30:00Z", **bare)
            for hour in (4, 5, 6)
        )
    )
    if is_keyed_late:
        move(account, "2026-03-01", new, address)
    bills = [s.bill(account, on) for on in ("2026-03-01", "2026-04-01")]
    counts = [in_february, 3 - in_february]
    assert [calls_on(each).count() for each in bills] == counts
    assert [each.lines.get(kind="usage").amount * 10 for each in bills] == counts
    assert ("02/28/26 11:30:00 PM" if old == "east" else "02/28/26 10:30:00 PM") in pdf_text(
        invoice_pdf(bills[0])
    )


def test_a_new_number_is_the_accounts_from_midnight_in_its_new_zone():
    account = s.customer(s.MCLEOD, "2026-02-01")
    move(account, "2026-05-01")
    assign_number(account=account, number="2185550100", start_date=day("2026-05-01"))
    calls = (
        s.call(None, "", 60, answered_at=f"2026-05-01T0{hour}:30:00Z", **IN_MINNESOTA)
        for hour in (4, 5)
    )
    result = s.load_calls(*calls)
    assert (result.held, result.rated, result.amount) == (1, 1, usd("0.10"))


def test_the_same_fee_billed_ahead_changes_its_taxes_with_the_move_and_back_with_its_withdrawal():
    file_tariff("east", "WV", "America/New_York")
    account, stayed = s.customer("east", "2026-02-01"), s.customer("east", "2026-02-01")
    s.bill_and_pay(account, "2026-03-01")
    move(account, "2026-03-01")
    s.bill_and_pay(account, "2026-04-01")
    assert taxes(account) == {"WV tax": "0.60", "MN tax": "2.00"}
    changes.withdraw_change(contract=account.contracts.last())
    s.bill(account, "2026-05-01")
    s.bill_and_pay(stayed, "2026-03-01", "2026-05-01")
    assert (taxes(account), s.charged(account)) == (taxes(stayed), s.charged(stayed))
    assert listed(account) == ("east", "Charleston", "America/New_York")


def test_late_calls_and_credits_of_the_old_state_keep_its_tax():
    account = s.customer(s.MCLEOD, "2026-01-01")
    s.talk(account, 100, "2026-01-10")
    january = s.bill(account, "2026-02-01")
    s.pay_up(account, "2026-02-01")
    move(account, "2026-02-01")
    s.talk(account, 200, "2026-01-20")
    s.credit_line(january.lines.get(kind="usage"), "10.00", "2026-02-10")
    assert s.bill(account, "2026-03-01").previous_balance == january.balance
    # 6% of $65.70 less $10, and 10% of each month's $9.95.
    assert taxes(account) == {"WV tax": "3.34", "MN tax": "2.00"}


def test_a_deposit_earns_each_states_interest_for_its_own_days():
    for state, percent in (("WV", "3.65"), ("MN", "7.3")):
        rule = {"key": "deposit_interest_percent", "effective_date": day("2026-01-01")}
        StateRule.objects.create(state=state, text=percent, citation="Sample", **rule)
    account = s.customer(s.MCLEOD, "2026-01-01")
    take_deposit(account=account, amount=usd(100), day=day("2026-01-01"), monthly_estimate=usd(500))
    move(account, "2026-01-31")
    # 30 days at a cent, and 10 at two.
    assert DepositStanding(book_with_usage(account), day("2026-02-10")).interest_owed() == usd(
        "0.5"
    )


def test_a_move_set_for_later_is_listed_on_its_day(signed_in):
    account, within = s.customer(s.MCLEOD, "2026-01-01"), s.customer(s.MCLEOD, "2026-01-01")
    client, url = signed_in("CSR"), f"/api/v1/accounts/{account.number}/"
    asked = {"plan": "north", "date": "2026-05-01"}
    assert "new service address" in client.post(f"{url}change-plan/", asked).text
    assert client.post(f"{url}change-plan/", asked | DULUTH).status_code == 200
    s.change_plan(within, "2026-06-01", s.HORIZON)
    assert "at 2 Example Road, Duluth" in client.get(account.get_absolute_url()).text
    changes.move_change(contract=account.contracts.last(), day=day("2026-06-01"))
    change_details(account=account, city="Elkins")

    assert take_up_moves(today=day("2026-05-31")) == 0
    assert listed(account) == ("mcleod-wv", "Elkins", "America/New_York")
    assert listed(within)[0] == "mcleod-wv"
    assert [take_up_moves(today=day("2026-06-01")) for _ in range(2)] == [2, 0]
    assert listed(account) == ("north", "Duluth", "America/Chicago")
    assert listed(within)[0] == "deltacom-wv"
    places = client.get(url).json()["service_addresses"]
    assert [(x["start_date"], x["city"]) for x in places] == [
        (None, "Elkins"),
        ("2026-06-01", "Duluth"),
    ]


def test_a_closing_sets_a_later_move_aside_and_no_change_is_left_in_the_wrong_state():
    account = s.customer(s.MCLEOD, "2026-01-01")
    s.change_plan(account, "2026-08-01", s.HORIZON)
    with pytest.raises(Refusal, match="2026-08-01 is for WV"):
        move(account, "2026-06-01")
    with pytest.raises(Refusal, match="same state and time zone"):
        move(account, "2026-06-01", s.PLAN_A, CHARLESTON)
    move(account, "2026-09-01")
    s.close(account, "2026-04-30")
    assert take_up_moves(today=day("2026-09-01")) == 0
    changes.withdraw_closing(account=account)
    take_up_moves(today=day("2026-09-01"))
    assert listed(account)[1] == "Duluth"


def test_the_task_for_a_missing_interest_rate_names_the_state_of_its_days():
    account = s.customer(s.MCLEOD, "2026-01-01")
    take_deposit(account=account, amount=usd(100), day=day("2026-01-01"), monthly_estimate=usd(100))
    move(account, "2026-03-01")
    titles = [task.title for task in work_queue(day("2026-04-10"))]
    assert titles == ["Enter WV's deposit interest rate from Jan 1, 2026"]
