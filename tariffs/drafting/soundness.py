"""What must be true of a revision before it is published."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import combinations, pairwise

from common.money import dollars
from tariffs.filed.filing import Filing, Offer
from tariffs.filed.rules import REQUIRED_RULES, RULES_NEEDED_BY
from tariffs.models import Plan, Rate, RateTable
from tariffs.models.usage import MINUTES_A_DAY, WEEKDAYS

NO_PLAN = "The tariff needs at least one plan."


def faults(filing: Filing, plans: Iterable[Plan]) -> list[str]:
    found = [*_schedule_faults(filing), *_repeats(filing)]
    for table in filing.tables:
        found += [f"{table}: {fault}" for fault in rate_faults(table, table.rates.all(), filing)]
    plans = list(plans)
    if not plans:
        found.append(NO_PLAN)
    found += [rule_fault(plan, key) for plan in plans for key in lacking_rules(filing.offer(plan))]
    codes = {"", *(fee.code for fee in filing.fees)}
    found += [
        f"{fee}: there is no fee with the code {code}."
        for fee in filing.fees
        for code in (fee.installation_code, fee.mileage_code)
        if code not in codes
    ]
    return found + [
        f"{one} has two rates for the same traffic and dates."
        for one, other in combinations(filing.access_rates, 2)
        if one.traffic == other.traffic and one.clashes_with(other)
    ]


def rule_fault(plan: Plan, key: str) -> str:
    return f"{plan} needs the rule {key}."


def lacking_rules(offer: Offer) -> list[str]:
    needed = [*REQUIRED_RULES, *(k for key in offer.rules for k in RULES_NEEDED_BY.get(key, ()))]
    if offer.get("commitment", "none") != "none":
        needed += ["commitment_name", "commitment_counts"]
    if offer.filing.access_rates:
        needed.append("default_piu")
    if offer.get("commitment") == "annual_from_usage":
        needed.append("commitment_base_month")
    if offer.get("termination") == "later_years":
        needed.append("termination_percent")
    return [key for key in dict.fromkeys(needed) if key not in offer.rules]


def _schedule_faults(filing: Filing) -> Iterator[str]:
    for schedule in sorted({window.schedule for window in filing.windows}):
        uses = Counter(
            minute
            for window in filing.windows
            if window.schedule == schedule
            for minute in window.minutes_of_week()
        )
        for minute in range(7 * MINUTES_A_DAY):
            if uses[minute] != 1:
                day, rest = divmod(minute, MINUTES_A_DAY)
                yield (
                    f"The rate periods “{schedule}” {'overlap' if uses[minute] else 'have a gap'} "
                    f"on {WEEKDAYS[day].title()} at {rest // 60:02}:{rest % 60:02}."
                )
                break


def _repeats(filing: Filing) -> Iterator[str]:
    uses = Counter(
        [(f"{t.jurisdiction} {c} table", t.plan_id) for t in filing.tables for c in t.call_types]
        + [
            (f"{x.code} charge on {c}", x.plan_id)
            for x in filing.call_charges
            for c in x.call_types
        ]
        + [(f"{f.code} fee", (f.plan_id, f.in_term, f.customer_class)) for f in filing.fees]
    )
    yield from (f"A plan has the {what} twice." for (what, _), count in uses.items() if count > 1)


def rate_faults(table: RateTable, cells: Iterable[Rate], filing: Filing) -> Iterator[str]:
    periods = filing.periods(table.schedule)
    if table.schedule and not periods:
        yield f"there are no rate periods called “{table.schedule}”."
    columns: dict[tuple[object, ...], list[Rate]] = defaultdict(list)
    for rate in cells:
        columns[
            rate.term_months, rate.commitment, rate.bundled, rate.period, rate.tier_from
        ].append(rate)
        if rate.max_miles is not None and rate.max_miles < (rate.min_miles or 0):
            yield f"the band from {rate.min_miles} miles ends before it starts."
        if rate.period and rate.period not in periods:
            yield f"“{rate.period}” is not one of its rate periods."
        if table.basis == table.Basis.PERIOD and rate.additional_rate is None:
            yield "a rate per initial period needs its additional rate."
        highest = max(rate.initial_rate, rate.later_rate)
        if table.ceiling is not None and highest > table.ceiling:
            yield f"{dollars(highest)} is over the ceiling of {dollars(table.ceiling)}."
    if not columns:
        yield "it has no rates."
    for rates in columns.values():
        bands = sorted(rates, key=lambda rate: rate.min_miles or 0)
        if bands[0].min_miles:
            yield f"no band covers 0 to {bands[0].min_miles - 1} miles."
        for lower, upper in pairwise(bands):
            if lower.max_miles is None or (upper.min_miles or 0) <= lower.max_miles:
                yield "two rates apply to the same calls."
            elif upper.min_miles != lower.max_miles + 1:
                yield f"the bands have a gap after {lower.max_miles} miles."
