"""The six laws of the books, and the cut-off rules, over random histories on all five tariffs.

A failure names its seeds: `FUZZ_SEEDS=17 bin/test tests/laws` replays that history alone.
"""

import pytest

from tests.fuzzing import fuzz_seeds
from tests.laws.debits import DEBITS
from tests.laws.lives import Life
from tests.laws.office import PER_LINE, USF
from tests.laws.steps import CUT_OFF
from tests.laws.twins import Twins
from tests.laws.world import BOOKS, FAST_PATH, USUAL_HISTORIES, judge, play

pytestmark = pytest.mark.django_db


@pytest.fixture(scope="module")
def twins(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock():
        return play(Twins, fuzz_seeds(USUAL_HISTORIES))


@pytest.fixture(scope="module")
def lives(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock():
        return play(Life, fuzz_seeds(USUAL_HISTORIES))


def test_law_1_the_same_facts_come_to_the_same_total_however_they_are_keyed(twins):
    keying = ["keyed out of order", "keyed into billed days", "late file", "reissued"]
    judge(
        twins,
        "law 1",
        reaching=["change of plan", "closing", "rate", "payment", *keying],
        rarely=["number", "circuit", "route", "late charges compared", "calls beyond reach"],
    )


def test_law_1_holds_for_moving_in_deposits_filings_surcharges_and_trunk_groups(twins):
    judge(
        twins,
        "law 1",
        reaching=["moved in", "open item", "plan fees", "dated into a closed month"],
        rarely=[
            *("move to another tariff", "deposit", "deposit applied", "filing corrected"),
            *("trunk group", PER_LINE, USF),
        ],
    )


def test_law_1_a_slip_that_is_undone_leaves_no_trace(twins):
    judge(
        twins,
        "law 1",
        reaching=["run voided", "start corrected", "undone after its day"],
        rarely=[
            *("payment corrected", "write-off undone", "trunk group corrected"),
            *("reopened after the final bill", "disconnection undone"),
        ],
    )


def test_law_2_a_credit_mends_the_charge_that_it_is_about(lives):
    judge(
        lives,
        "law 2",
        reaching=["law 2", "credit", "credit that names no charge", "dispute upheld", "rerated"],
        rarely=["rerated after a credit", "filing corrected"],
    )


def test_law_2_a_credit_on_any_line_is_given_once_and_raises_no_other_charge(twins):
    judge(twins, "law 2", reaching=["any line credited"])


def test_law_3_a_dispute_follows_its_charge_and_a_reissue_keeps_its_age(lives):
    judge(
        lives,
        "law 3",
        reaching=["law 3", "reissued in dispute", "dispute decided after closing"],
        rarely=["rerated in dispute", "dispute denied"],
    )


def test_law_4_payments_go_where_the_customer_would_put_them(lives):
    judge(
        lives,
        "law 4",
        reaching=["law 4", "payment by name", "payment keyed late", "bounce", "late charge"],
        rarely=["refund bounced", "write-off recovered"],
    )


def test_law_4_holds_for_open_items_deposits_and_slips_that_are_undone(lives):
    judge(
        lives,
        "law 4",
        reaching=["moved in", "payment corrected", "write-off undone", "run voided"],
        rarely=["deposit applied", "dated into a closed month"],
    )


def test_law_5_closing_ends_service_and_not_the_books(lives):
    judge(
        lives,
        "law 5",
        reaching=["law 5", "late charge after closing", "supplementary invoice"],
        rarely=["late file after closing", "federal rate after closing"],
    )


def test_law_6_what_is_withdrawn_moved_or_set_aside_leaves_no_trace(twins):
    judge(
        twins,
        "law 6",
        reaching=["closing withdrawn", "change withdrawn", "set aside"],
        rarely=["closing moved", "change moved", "release withdrawn", "order cancelled"],
    )


def test_law_6_a_closing_set_for_later_stops_no_collection(lives):
    judge(lives, "law 6", reaching=["notice before a closing"])


def test_no_history_cuts_early_or_for_more_than_the_customer_rightly_owes(lives):
    collection = ["notice drafted", "notice", "notice refused", "cut", "cut refused"]
    judge(
        lives,
        CUT_OFF,
        reaching=[*collection, "reissued", "credit", "rerated"],
        rarely=["refund bounced", "cut before a closing", "cut tried with a debit on its way"],
    )


def test_no_debit_takes_what_is_disputed_or_more_than_is_owed(lives):
    judge(lives, DEBITS, reaching=["debit"], rarely=["debit beside a dispute", "debit lessened"])


def test_the_settled_point_bills_what_the_full_replay_does(twins, lives):
    for histories in (twins, lives):
        judge(histories, FAST_PATH, reaching=["replayed", "replayed a correction"])


def test_the_books_agree_and_a_second_run_bills_nothing_after_any_history(twins, lives):
    judge(twins, BOOKS, reaching=["reissued", "rate", "any line credited"])
    judge(lives, BOOKS, reaching=["reissued", "bounce", "credit"])
