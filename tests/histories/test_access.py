"""Carriers' minutes, factors and queries."""

from accounts.operations.carriers import report_factor
from tests.histories.scenes import (
    MINNESOTA,
    NEW_YORK,
    TOLL_FREE,
    US_LEC,
    access_record,
    bill,
    bill_and_pay,
    carrier,
    carry,
    charged,
    day,
    federal_rate,
    load_calls,
    may_be_refused,
    usd,
)

UNPLACED = {"from": ""}


def report_piu(account, percent, on):
    report_factor(account=account, kind="piu", percent=percent, received_date=day(on))


def test_a_minnesota_piu_reported_out_of_season_does_not_apply_next_month():
    """Minnesota §2.3.3(E) takes updates quarterly, so March keeps its 20% interstate.
    8,000 minutes: 90.40 + 107.54 + 202.08 + 26.88 + 501.12 = $928.02."""
    account = carrier(MINNESOTA, "2026-01-01", piu=20)
    bill(account, "2026-02-01")
    with may_be_refused():
        report_piu(account, 90, "2026-02-10")
    bill(account, "2026-03-01")
    carry(account, "2026-03-10", **UNPLACED)
    bill(account, "2026-04-01")
    assert charged(account) == usd("928.02")


def test_a_minnesota_piu_reported_in_april_applies_from_mays_bill_date():
    """Minnesota §2.3.3(E). The cycle starts on the 15th. April 20 keeps 20% interstate, $928.02;
    May 20 takes 90%, and its 1,000 minutes are $116.00."""
    account = carrier(MINNESOTA, "2026-03-15", piu=20, cycle_day=15)
    report_piu(account, 90, "2026-04-10")
    carry(account, "2026-04-20", **UNPLACED)
    carry(account, "2026-05-20", **UNPLACED)
    bill_and_pay(account, "2026-04-15", "2026-06-15")
    assert charged(account) == usd("1044.02")


def test_every_toll_free_query_is_charged_whether_or_not_the_call_is_answered():
    """US LEC §3.5, §6.3. (700 + 300) × 0.015089 = $15.09. These minutes are rated at zero."""
    account = carrier(US_LEC, "2026-03-01", piu=0)
    dialled = {"to": TOLL_FREE, "tandem_owner": "own"}
    rang = {"answered_at": "", "started_at": "2026-03-10 12:00:00"}
    answered = [access_record(account, "2026-03-10", 1, **dialled) for _ in range(700)]
    unanswered = [access_record(account, "2026-03-10", 0, **dialled, **rang) for _ in range(300)]
    load_calls(*answered, *unanswered)
    bill(account, "2026-04-01")
    assert charged(account) == usd("15.09")


def test_a_late_federal_rate_reaches_back_no_more_than_24_months():
    """US LEC §2.5.2(H). A bill of April 20, 2026 reaches April 20, 2024.
    The minutes of April 2 are lost; those of April 25 are 2,000 × 0.005 = $10."""
    account = carrier(US_LEC, "2024-04-01")
    carry(account, "2024-04-02", to=NEW_YORK)
    carry(account, "2024-04-25", 2000, to=NEW_YORK)
    bill(account, "2024-05-01")
    bill(account, "2026-03-01")
    federal_rate(account, "0.005")
    bill(account, "2026-04-20")
    assert charged(account) == usd("10.00")


def test_two_legs_of_one_call_are_billed_to_their_two_carriers():
    """US LEC §6.2. Originating: 72.50 + 231.92 + 148.01 = $452.43.
    Terminating through another's tandem: 17.24 + 0.40 = $17.64."""
    first = carrier(US_LEC, "2026-03-01")
    second = carrier(US_LEC, "2026-03-01")
    leg = access_record(first, "2026-03-10")
    other = {"account": second.number, "direction": "terminating", "tandem_owner": "third_party"}
    load_calls(leg, leg | other)
    bill(first, "2026-04-01")
    bill(second, "2026-04-01")
    assert charged(first) == usd("452.43")
    assert charged(second) == usd("17.64")
