import csv
import io
from datetime import UTC, datetime

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from rating.pipeline.price_check import price_file
from rating.queries import all_calls
from rating.store.pricing_again import explain_call
from tariffs.models import RateCenter
from tests.builders import CASES, D, call, command, load_calls, open_account, table
from tests.rating import reference

pytestmark = pytest.mark.django_db


def priced(*rows):
    return [row for block in price_file(table(rows), name="f") for row in block.to_dicts()]


def quoted(plan, **columns):
    (row,) = priced(call(plan=plan, **columns))
    return row["amount"] or row["reason"]


def test_price_calls_matches_every_case():
    with (CASES / "calls.csv").open() as file:
        expected = {row["call_id"]: row["expected"] for row in csv.DictReader(file)}
    rows = list(csv.DictReader(io.StringIO(command("price_calls", CASES / "calls.csv"))))
    assert {row["call_id"]: row["amount"] or row["status"] for row in rows} == expected
    assert all(
        "§" in row["citation"] if row["status"] == "rated" else row["reason"] for row in rows
    )


def epoch(text):
    return int(datetime.fromisoformat(text).replace(tzinfo=reference.EASTERN).timestamp())


# Both clock changes, holidays, a leap day and a year's end.
DAYS = ["2026-03-07", "2026-03-08", "2026-10-31", "2026-11-01", "2026-11-26", "2026-05-25"]
DAYS += ["2026-07-03", "2026-12-31", "2028-02-29", "2026-09-07"]
EDGES = [epoch(f"{each} {hour:02}:00") for each in DAYS for hour in (0, 1, 3, 8, 17, 23)]
CALLS = st.tuples(
    st.sampled_from(
        ["snet-plan-a", "mcleod-payphone-operator", "snet-hvc2-mmc", "deltacom-horizon-1"]
    ),
    st.builds(int.__add__, st.sampled_from(EDGES), st.integers(-400, 100))
    | st.integers(epoch("2024-01-01"), epoch("2030-01-01")),
    st.integers(1, 500) | st.integers(1, 40_000),
)


@settings(max_examples=40)
@given(st.lists(CALLS, min_size=8, max_size=20))
@example(
    [
        ("snet-plan-a", epoch("2026-03-07 22:00"), 90_000),
        ("snet-plan-a", epoch("2026-10-31 22:00"), 90_000),
    ]
)
def test_the_engine_agrees_with_a_second_by_second_walk(calls):
    extra = {
        "mcleod-payphone-operator": {"type": "operator", "operator": "collect", "miles": 30},
        "snet-hvc2-mmc": {"commitment": 50},
    }
    rows = priced(
        *(
            call(
                datetime.fromtimestamp(start, UTC).isoformat(),
                seconds,
                plan=plan,
                **extra.get(plan, {}),
            )
            for plan, start, seconds in calls
        )
    )
    assert [D(row["amount"]) * 100 for row in rows] == [reference.cents(*each) for each in calls]


@pytest.mark.parametrize(
    ("plan", "columns", "answer"),
    [
        ("mcleod-conference", {"type": "conference", "seconds": 61}, "0.80"),
        ("mcleod-conference", {"type": "conference", "term_months": 18, "bundled": "yes"}, "0.36"),
        ("mcleod-2001-switched", {"type": "conference", "term_months": 60}, "0.39"),
        ("mcleod-switched", {"to": "3045551212", "requests": 3}, "3.98"),
        (
            "mcleod-operator",
            {"type": "operator", "miles": 5, "operator": "Collect + operator dialed"},
            "3.39",
        ),
        ("mcleod-operator", {"type": "operator", "operator": "busy_line_interrupt"}, "4.00"),
        ("mcleod-long-distance", {"type": "card", "seconds": 61}, "1.16"),
        ("deltacom-horizon-1", {"operator": "call_completion"}, "0.59"),
        ("deltacom-rewards", {"to": "2125550100", "commitment": 50, "seconds": 600}, "0.39"),
        ("snet-plan-a", {"seconds": "60.1"}, "0.85"),
        ("snet-plan-a", {"to": "911"}, "0.00"),
        ("snet-plan-a", {"to": "8005550100", "type": "outbound"}, "0.00"),
        ("snet-plan-a", {"to": "2125550100"}, "Plan A has no price for an interstate call"),
        ("snet-plan-a", {"to": "011442079460000"}, "Plan A has no price for an international call"),
        ("snet-plan-a", {"type": "card"}, "Plan A has no rate for calling card calls"),
        ("mcleod-switched", {"at": "2023-01-18"}, "The tariff was not in force on that day"),
        ("gold", {}, "Line 2: plan “gold” is not a known plan"),
    ],
)
def test_calls_that_the_cases_leave_out(plan, columns, answer):
    assert quoted(plan, **columns) == answer


def test_miles_come_from_v_and_h_when_not_given():
    columns = {"type": "operator", "operator": "card", "seconds": 120}
    assert "distance is unknown" in quoted("mcleod-operator", **columns)
    RateCenter.objects.create(npa_nxx="304555", v=6152, h=2174)
    RateCenter.objects.create(npa_nxx="681555", v=6212, h=2299)
    assert quoted("mcleod-operator", **columns) == "1.48"  # 44 miles: 0.36 + 0.32 + 0.80


def test_a_stored_call_explains_each_periods_seconds_and_rate():
    open_account("snet-plan-a")
    load_calls(call("2026-03-02 16:59:30", 61))
    why = explain_call(all_calls().get())
    assert [(step.label, step.arithmetic) for step in why.steps] == [
        ("Initial time, day", "30 s at $0.47 a minute"),
        ("Initial time, evening", "30 s at $0.34 a minute"),
        ("Additional time, evening", "60 s at $0.263 a minute"),
    ]
    assert (why.billed_seconds, why.unrounded, why.amount) == (120, D("0.668"), D("0.67"))
    assert why.citation == "SNET P.S.C. W.Va. Tariff No. 1 §3.6.2(B)"
