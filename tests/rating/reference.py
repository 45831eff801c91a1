"""A naive pricer that walks a call second by second. Its figures are typed from the tariffs."""

import math
from datetime import datetime
from fractions import Fraction as F
from zoneinfo import ZoneInfo

EASTERN = ZoneInfo("America/New_York")
PLAN_A = {"day": ("0.47", "0.38"), "evening": ("0.34", "0.263"), "night": ("0.25", "0.19")}
# The 23 to 55 mile band of the payphone providers' table.
OPERATOR = {"day": ("0.36", "0.275"), "evening": ("0.25", "0.193"), "night": ("0.18", "0.135")}


def is_snet_holiday(at):
    return (
        (at.month, at.day) in ((1, 1), (7, 4), (12, 25))
        or (at.month == 5 and at.weekday() == 0 and at.day > 24)
        or (at.month == 9 and at.weekday() == 0 and at.day <= 7)
        or (at.month == 11 and at.weekday() == 3 and 22 <= at.day <= 28)
    )


def period(second, holidays):
    at = datetime.fromtimestamp(second, EASTERN)
    if at.weekday() < 5 and 8 <= at.hour < 17:
        return "evening" if holidays and is_snet_holiday(at) else "day"
    return "evening" if at.weekday() != 5 and 17 <= at.hour < 23 else "night"


def walk(start, billed, rates, holidays):
    counts = {}
    for n in range(billed):
        rate = rates[period(start + n, holidays)][n >= 60]
        counts[rate] = counts.get(rate, 0) + 1
    return sum(F(rate) * count / 60 for rate, count in counts.items())


def billed(seconds, first, step):
    while first < seconds:
        first += step
    return first


def cents(plan, start, seconds):
    if plan == "snet-plan-a":
        return math.floor(walk(start, billed(seconds, 60, 60), PLAN_A, True) * 100 + F(1, 2))
    if plan == "mcleod-payphone-operator":
        return math.ceil((walk(start, billed(seconds, 180, 60), OPERATOR, False) + F("2.15")) * 100)
    if plan == "snet-hvc2-mmc":
        steps = (billed(seconds, 18, 6) - 18) // 6
        return math.floor((F("0.0437") + steps * F("0.01458")) * 100 + F(1, 2))
    assert plan == "deltacom-horizon-1"
    return math.ceil(billed(seconds, 18, 6) * F("0.084") / 60 * 100)
