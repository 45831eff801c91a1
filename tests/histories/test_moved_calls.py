"""A call is whoever had its number's when it was made. 1,000 minutes are $84 (DeltaCom §8.3.1)."""

from accounts.operations.services import assign_number, end_item, keep_item
from billing.operations.archiving import archive_billed_month
from billing.operations.backing_out import back_out_import
from billing.operations.changes import withdraw_closing
from billing.operations.repricing import follow_number
from billing.operations.starting import move_start
from billing.queries.audit import check_books
from billing.queries.invoices import calls_on
from rating.models import Call, UsageTotal
from rating.operations.archiving import restore_month
from rating.operations.importing import import_file
from rating.operations.sources import save_source
from rating.queries import all_calls, find_call, latest_batch, prices_now
from tests.histories.scenes import (
    HORIZON,
    TOLL_FREE,
    bill,
    bill_and_pay,
    call,
    charged,
    close,
    contract_rate,
    customer,
    day,
    dispute_last_call,
    is_refused,
    load_calls,
    table,
    talk,
    uphold,
    usd,
)

LINE = "3045550100"


def two_customers():
    return customer(HORIZON, "2025-03-01", numbers=LINE), customer(HORIZON, "2025-03-01")


def hand_over(old, new):
    end_item(item=old.numbers.get(), last_date=day("2025-03-15"))
    assign_number(account=new, number=LINE, start_date=day("2025-03-16"), is_new_order=False)


def test_a_billed_call_is_credited_to_one_account_and_billed_late_to_the_other(tmp_path):
    old, new = two_customers()
    rows = [call(None, on, 60_000) for on in ("2025-03-15", "2025-03-16")]
    load_calls(*rows, call(old, "2025-03-20", 6000))
    first = bill(old, "2025-04-01")
    bill(new, "2025-04-01")
    hand_over(old, new)
    invoice = bill(old, "2025-05-01")
    assert invoice.lines.get(amount=-84).workings == "1 of them turned out not to be this account's"
    bill(new, "2025-05-01")
    assert charged(new) == usd("84.00")
    # The first invoice still lists what it charged for, and the call that named its account stays.
    assert [each.amount for each in calls_on(first)] == [84, 84, usd("8.40")]
    assert Call.objects.filter(account_id=old.pk).count() == 2
    assert load_calls(*rows).duplicates == 2
    path = tmp_path / "march.csv.gz"
    archive_billed_month(month=day("2025-03-01"), path=path, today=day("2026-10-01"))
    assert (Call.with_moved.count(), check_books()) == (0, [])
    restore_month(path=path)
    assert (Call.with_moved.count(), Call.objects.count()) == (4, 3)


def test_a_call_whose_number_nobody_had_is_held_and_comes_back_with_the_number():
    old, _ = two_customers()
    result = talk(None, 1000, "2025-03-20")
    bill_and_pay(old, "2025-04-01")
    for _ in range(2):
        end_item(item=old.numbers.get(), last_date=day("2025-03-15"))
        result.refresh_from_db()
        assert (result.rated, result.held, result.amount) == (0, 1, 0)
        keep_item(item=old.numbers.get())
    bill_and_pay(old, "2025-05-01")
    assert charged(old) == usd("84.00")


def test_a_moved_call_leaves_its_old_contract_rate_behind_and_can_be_backed_out():
    old, new = two_customers()
    result = talk(None, 1000, "2025-03-20")
    contract_rate(old, "0.05", "2025-03-01", today="2025-03-25")
    hand_over(old, new)
    assert (all_calls().get().amount, check_books()) == (84, [])
    assert back_out_import(call_import=result, why="Wrong file").calls == 1
    assert (Call.with_moved.count(), UsageTotal.objects.count()) == (0, 0)


def test_a_call_that_was_credited_is_not_credited_again_when_it_moves():
    old, new = two_customers()
    talk(None, 1000, "2025-03-20")
    result = talk(None, 100, "2025-03-10")
    invoice = bill(old, "2025-04-01")
    case = dispute_last_call(invoice, "2025-04-05")
    uphold(case, "2025-04-06")
    hand_over(old, new)
    (reference,) = case.calls
    assert prices_now([reference], latest_batch()) == {reference: 0}
    assert find_call(reference).status == "moved"
    assert is_refused(back_out_import, call_import=result, why="Billed")
    bill(old, "2025-05-01")
    late = sum(x.amount for each in old.invoices.all() for x in each.lines.filter(kind="late_fee"))
    assert charged(old) - late == usd("8.40")
    end_item(item=new.numbers.get(), last_date=day("2025-03-16"))
    assign_number(account=old, number=LINE, start_date=day("2025-03-17"), is_new_order=False)
    assert prices_now([reference], latest_batch()) == {reference: 8400}


def test_a_toll_free_number_dated_back_takes_its_held_and_its_free_calls():
    """One caller is our customer, at a payphone: 84 + 3.00 (§2.25). The other is a stranger."""
    _, owner = two_customers()
    switch = save_source(code="pbx", name="PBX", timezone="UTC", dial_out_prefixes=["9"])
    rows = [
        call(None, "2025-03-20", 60_000, to=f"91{TOLL_FREE}", payphone="yes"),
        call(None, "2025-03-20", 60_000, to=TOLL_FREE, **{"from": "3045550199"}),
    ]
    result = import_file(file=table(rows), name="calls.csv", source=switch)
    assert (result.not_billable, result.held) == (1, 1)
    assign_number(account=owner, number=TOLL_FREE, start_date=day("2025-03-16"))
    result.refresh_from_db()
    assert (result.rated, result.amount) == (2, usd("171.00"))
    assert set(Call.objects.values_list("account_id", flat=True)) == {owner.pk}


def test_calls_held_for_want_of_service_are_rated_when_the_account_turns_out_to_have_had_it():
    account = customer(HORIZON, "2025-03-10")
    close(account, "2025-03-20")
    assert load_calls(*(call(account, on, 60_000) for on in ("2025-03-05", "2025-03-25"))).held == 2
    withdraw_closing(account=account)
    move_start(account=account, start_date=day("2025-03-01"))
    bill(account, "2025-04-01")
    assert charged(account) == usd("168.00")


def test_a_number_with_no_calls_costs_one_query(django_assert_num_queries):
    old, _ = two_customers()
    talk(old, 1, "2025-03-20")
    with django_assert_num_queries(1):
        follow_number(old, TOLL_FREE, day("2025-03-01"))
