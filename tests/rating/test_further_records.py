"""Each party to a switch's row is billed once, in whatever order staff enter them."""

from itertools import permutations

import pytest

from accounts.models import TrunkGroup
from accounts.operations.services import assign_number
from billing.queries.audit import check_books
from rating.models import Call, CallImport
from rating.operations.held import write_off_held_calls
from rating.operations.trunk_groups import remove_trunk_group, save_trunk_group
from rating.queries import held_by_reason
from tests.histories.scenes import (
    MCLEOD,
    TOLL_FREE,
    US_LEC,
    bill_and_pay,
    carrier,
    charged,
    customer,
    day,
    usd,
)
from tests.rating.switch_files import load, metaswitch, metaswitch_call, ribbon

pytestmark = pytest.mark.django_db


def give(group, account):
    return save_trunk_group(
        trunk_group=group,
        account=account.number if account else "",
        office="EO1",
        route="tandem",
        tandem_owner="third_party",
        start=day("2026-03-01"),
    )


def rated():
    assert all(each.rows == each.accounted_for for each in CallImport.objects.all())
    assert check_books() == []
    return sorted(Call.objects.filter(status="rated").values_list("account_id", "seconds"))


@pytest.mark.parametrize("order", list(permutations(["IN", "OUT"])))
def test_the_second_carrier_of_a_row_is_billed_when_its_group_is_mapped(order):
    """US LEC §6.2: 10,000 minutes are $452.43 originating, and $17.64 terminating."""
    carriers = {group: carrier(US_LEC, "2026-03-01") for group in order}
    row = ribbon(came="IN", left="OUT", more={14: 60_000_000})
    load(row)
    give(order[0], carriers[order[0]])
    bill_and_pay(carriers[order[0]], "2026-04-01")
    give(order[1], carriers[order[1]])
    # Held and rated again, neither record makes the other anew.
    for group, account in carriers.items():
        remove_trunk_group(entry=TrunkGroup.objects.get(trunk_group=group))
        give(group, account)
        bill_and_pay(account, "2026-05-01")
    assert [charged(carriers[each]) for each in ("OUT", "IN")] == [usd("452.43"), usd("17.64")]
    assert (load(row).duplicates, len(rated()), Call.objects.count()) == (2, 2, 2)


@pytest.mark.parametrize("is_number_first", [True, False])
def test_a_carrier_and_a_toll_free_customer_are_both_billed_whichever_came_late(is_number_first):
    access, owner = carrier(US_LEC, "2026-03-01"), customer(MCLEOD, "2026-03-01")
    steps = [
        lambda: give("7", access),
        lambda: assign_number(account=owner, number=TOLL_FREE, start_date=day("2026-03-01")),
    ]
    file = metaswitch(metaswitch_call().replace("6815550100", TOLL_FREE))
    steps[is_number_first]()
    load(file)
    steps[not is_number_first]()
    assert (give("7", access).moved, load(file).duplicates) == (0, 2)
    assert rated() == [(access.pk, 70), (owner.pk, 60)]


def test_time_from_seizure_is_billed_for_an_unanswered_call_on_a_group_mapped_later():
    access = carrier(US_LEC, "2026-03-01")
    load(metaswitch(metaswitch_call(1, flags='connected="false"', seconds=20), metaswitch_call(2)))
    (cause,) = held_by_reason()
    write_off_held_calls(reason=cause["reason"], why="A test")
    give("7", access)
    assert rated() == [(access.pk, 30)]


def test_calls_that_came_in_on_a_group_wrongly_marked_free_are_billed_to_its_carrier():
    access = carrier(US_LEC, "2026-03-01")
    give("7", None)
    assert load(metaswitch(metaswitch_call(side="OrigParty"))).not_billable == 1
    assert (give("7", access).moved, rated()) == (1, [(access.pk, 60)])


def test_the_caller_pays_from_the_answer_when_the_group_turns_out_to_be_our_own():
    access = carrier(US_LEC, "2026-03-01")
    caller = customer(MCLEOD, "2026-03-01", numbers="3045550100")
    give("7", access)
    load(file := metaswitch(metaswitch_call()))
    give("7", None)
    assert (load(file).duplicates, rated()) == (1, [(caller.pk, 60)])
