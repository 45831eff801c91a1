"""One call's access may come both in EMI and in the switch's own file."""

import pytest

from accounts.models import FactorReport
from common.errors import Refusal
from rating.models import Call
from rating.operations.held import release_held_calls, write_off_held_calls
from rating.operations.trunk_groups import save_trunk_group
from rating.queries import held_by_reason
from tests.histories.scenes import (
    MCLEOD,
    MINNESOTA,
    TOLL_FREE,
    US_LEC,
    call,
    carrier,
    customer,
    load_calls,
)
from tests.rating.switch_files import emi, load, metaswitch, metaswitch_call, ribbon
from tests.rating.test_further_records import give, rated

pytestmark = pytest.mark.django_db


def load_emi(*lines):
    """Its noon is the switches' 17:00 UTC."""
    return load(*lines, zone="America/Chicago")


@pytest.mark.parametrize("is_mapped_first", [True, False])
@pytest.mark.parametrize("is_emi_first", [True, False])
def test_a_call_in_both_files_is_billed_to_its_carrier_once(is_emi_first, is_mapped_first):
    access = carrier(US_LEC, "2026-03-01")
    files = [lambda: load(metaswitch(metaswitch_call())), lambda: load_emi(emi(group="0007"))]
    if is_mapped_first:
        give("7", access)
    files[is_emi_first]()
    files[not is_emi_first]()
    give("7", access)
    # Metaswitch's record runs from the seizure, ten seconds before the answer.
    assert rated() == [(access.pk, 60 if is_emi_first else 70)]
    (cause,) = held_by_reason()
    assert cause["reason"].endswith(f"the {'emi' if is_emi_first else 'metaswitch'} format")


def test_other_parties_and_other_calls_are_billed_beside_the_one_that_is_held():
    out, came = carrier(US_LEC, "2026-03-01"), carrier(US_LEC, "2026-03-01")
    give("1001", out), give("OUT", out), give("IN", came)
    load_emi(emi())
    later = {7: "17:01:07.0"}
    load(ribbon(1, came="IN", left="OUT"), ribbon(2, left="OUT"), ribbon(3, left="OUT", more=later))
    assert rated() == [(out.pk, 60)] * 3 + [(came.pk, 60)]
    (cause,) = held_by_reason()
    assert release_held_calls(reason=cause["reason"])["rated"] == 1
    corrected = save_trunk_group(
        trunk_group="1001", account=out.number, office="EO1", route="direct"
    )
    assert (corrected.moved, rated()) == (1, [(out.pk, 60)] * 4 + [(came.pk, 60)])


def test_a_new_accounts_toll_free_number_takes_its_call_though_the_carriers_twin_was_dropped():
    access = carrier(US_LEC, "2026-03-01")
    give("7", access)
    load_emi(emi(group="0007", kind="110105"))
    assert load(metaswitch(metaswitch_call().replace("6815550100", TOLL_FREE))).held == 1
    write_off_held_calls(reason=held_by_reason()[0]["reason"], why="It is in EMI")
    owner = customer(MCLEOD, "2026-03-01", toll_free_numbers=TOLL_FREE)
    assert rated() == [(access.pk, 60), (owner.pk, 60)]


def test_a_new_accounts_toll_free_number_takes_its_held_and_free_calls_from_its_first_day():
    customer(MCLEOD, "2026-03-01", numbers="3045550100")
    stranger = {"from": "3045550199"}
    rows = [call(None, on, 60, to=TOLL_FREE) for on in ("2026-03-04", "2026-03-10")]
    load_calls(*rows, call(None, "2026-03-10", 90, to=f"1{TOLL_FREE}", **stranger))
    owner = customer(MCLEOD, "2026-03-05", toll_free_numbers=TOLL_FREE)
    assert (rated(), Call.objects.count()) == ([(owner.pk, 60), (owner.pk, 90)], 3)


def test_the_account_file_gives_separate_factors_where_the_tariff_takes_them():
    columns = {"PIU": 10, "Terminating PIU": "70%", "Toll-free PIU": 40}
    carrier(MINNESOTA, "2026-03-01", **columns)
    factors = dict(FactorReport.objects.values_list("kind", "percent"))
    assert factors == {"piu": 10, "terminating_piu": 70, "toll_free_piu": 40}
    with pytest.raises(Refusal, match=r"Line 2, terminating_piu: .* one PIU covers all usage"):
        carrier(US_LEC, "2026-03-01", **columns)
