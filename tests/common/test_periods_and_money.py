from fractions import Fraction

import pytest

from common.money import dollars, round_cents
from common.periods import Period, cycle_containing, cycles_touching, month_shares, whole_months
from tests.builders import D, day


def period(start, end):
    return Period(day(start), day(end))


def test_cycle_day_31_turns_on_each_months_last_day():
    cycles = cycles_touching(period("2026-01-31", "2026-05-01"), 31)
    assert [str(cycle.start) for cycle in cycles] == [
        "2026-01-31",
        "2026-02-28",
        "2026-03-31",
        "2026-04-30",
    ]


@pytest.mark.parametrize(
    ("monthly", "start", "end", "amount"),
    [
        ("17.46", "2026-03-17", "2026-04-01", "8.73"),
        ("30", "2026-11-02", "2026-12-01", "29.00"),
        ("30", "2026-02-01", "2026-03-01", "30.00"),
        ("30", "2026-03-02", "2026-04-01", "30.00"),
    ],
)
def test_a_part_month_is_days_over_thirty(monthly, start, end, amount):
    (share,) = month_shares([period(start, end)], cycle_containing(day(start), 1))
    assert round_cents(Fraction(monthly) * share) == D(amount)


@pytest.mark.parametrize("month", ["2026-02", "2026-03", "2026-04"])
def test_the_parts_of_a_whole_cycle_make_exactly_one_month(month):
    cycle = cycle_containing(day(f"{month}-01"), 1)
    assert sum(month_shares(cycle.split_at([day(f"{month}-15")]), cycle)) == 1


def test_only_whole_months_remain():
    assert whole_months(period("2026-01-15", "2026-04-14")) == 2
    assert whole_months(period("2026-01-15", "2026-04-15")) == 3


def test_half_a_cent_rounds_away_from_zero():
    assert [round_cents(D(text)) for text in ("0.125", "-0.125", "0.124")] == [
        D("0.13"),
        D("-0.13"),
        D("0.12"),
    ]


def test_dollars_keep_a_rates_places():
    assert [dollars(D(text)) for text in ("1500", "0.0145800", "-3.1")] == [
        "$1,500.00",
        "$0.01458",
        "-$3.10",
    ]
