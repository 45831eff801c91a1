"""What may happen in an account's life, whenever it is keyed.

To add a kind of fact, write a function under `@draws` that yields `Fact`s for a history.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from accounts.contract_terms import Terms
from accounts.operations import carriers, services
from billing.operations import changes, deposits
from common.periods import Period
from rating.operations.trunk_groups import save_trunk_group
from tests.conversion.moving import open_item
from tests.histories import scenes
from tests.laws.world import RETAIL, days

# The first of each tariff's may be closed to new orders, so no change leads to it.
PLANS = {
    "McLeodUSA": [
        Terms("mcleod-residential-2"),
        Terms(scenes.MCLEOD),
        Terms(scenes.MCLEOD, 12, Decimal(40)),
        Terms(scenes.MCLEOD, 24, Decimal(100)),
        Terms("mcleod-dedicated"),
    ],
    "SNET": [
        Terms(scenes.PLAN_A),
        Terms(scenes.PLAN_A),
        Terms(scenes.MMC, 0, Decimal(50)),
        Terms(scenes.MMC, 0, Decimal(200)),
        Terms(scenes.MAC, 12, Decimal(600)),
        Terms(scenes.MAC, 24, Decimal(600)),
        Terms(scenes.MAC, 24, Decimal(2400)),
    ],
    "DeltaCom": [
        Terms(scenes.ASPECT, 12),
        Terms(scenes.HORIZON, 12, association=True),
        Terms(scenes.HORIZON, 24),
        Terms("deltacom-rewards", 12, Decimal(25)),
        Terms("deltacom-horizon-2"),
        Terms("deltacom-horizon-2", long_distance_only=True),
    ],
    "Minnesota": [Terms(scenes.MINNESOTA), Terms(scenes.MINNESOTA, 12)],
    "US LEC": [Terms(scenes.US_LEC), Terms(scenes.US_LEC, 12)],
}
UNPRICED_WORK = {
    "McLeodUSA": "third-party-vendor",
    "SNET": "fraud-loss",
    "DeltaCom": "equipment",
    "Minnesota": "expedite",
    "US LEC": "special-construction",
}
# McLeodUSA §2.7.2, Minnesota §2.5.2, US LEC §2.5.4
TAKE_DEPOSITS = ("McLeodUSA", "Minnesota", "US LEC")
DRAWS = []


@dataclass(eq=False)
class Fact:
    kind: str
    day: date
    words: str
    # Keys it for one twin. What it returns is kept in `twin.results`.
    key: Callable
    # The facts that it speaks of, which must be keyed first.
    after: list = field(default_factory=list)
    # Calls and payments cannot be known before they happen.
    is_foreseeable: bool = True
    terms: Terms | None = None
    amount: Decimal | None = None

    def __str__(self):
        return f"{self.kind} of {self.day} {self.words}"


def draws(function):
    DRAWS.append(function)
    return function


def calls_fact(history, day):
    random = history.random
    lengths = [random.choice([0, 7, 61, 900, 9000, 30_000, 60_000]) for _ in range(3)]
    columns = {}
    if history.is_carrier:
        columns = {"route": random.choice(["tandem", "direct"])}
        # By tandem, US LEC §6.2 would need to know whose.
        terminating = {"direction": "terminating", "route": "direct"}
        columns |= random.choice([{}, {}, {"from": ""}, terminating])
    elif history.chance(0.2):
        columns = {"to": scenes.NEW_YORK}

    def key(twin):
        for seconds in filter(None, lengths):
            if history.is_carrier:
                row = scenes.access_record(twin.account, day, **columns) | {"seconds": seconds * 5}
            else:
                row = scenes.call(twin.account, day, seconds, **columns)
            history.calls.append(row)
            history.unserved_calls += history.is_in_doubt(twin, day)

    return Fact("calls", day, f"{lengths} {columns or ''}", key, is_foreseeable=False)


def change_fact(day, terms):
    def key(twin):
        changes.change_plan(account=twin.account, terms=terms, day=day)

    return Fact("change of plan", day, words_of(terms), key, terms=terms)


def words_of(terms):
    return " ".join(str(name if x is True else x) for name, x in vars(terms).items() if x)


def number_fact(day, prefix):
    def key(twin):
        number = twin.number(prefix)
        return services.assign_number(account=twin.account, number=number, start_date=day)

    return Fact("number", day, prefix, key)


def work_fact(history, day, tariff):
    fee, price = UNPRICED_WORK[tariff], Decimal(history.random.randint(20, 300))

    def key(twin):
        services.order_work(account=twin.account, fee_code=fee, day=day, unit_price=price)

    after = [history.move] if tariff != history.tariff else []
    return Fact("work", day, f"${price}", key, after)


def closing_fact(last_day):
    return Fact("closing", last_day, "", lambda twin: scenes.close(twin.account, str(last_day)))


def end_fact(history, begun):
    """Of a number or a service."""
    last = begun.day + days(history.random.choice([3, 20, 45, 70]))

    def key(twin):
        services.end_item(item=twin.results[begun], last_date=last)

    if last < history.last_fact_day and history.chance(0.5):
        yield Fact("end", last, f"of the {begun}", key, [begun])


@draws
def calls(history):
    for _ in range(history.random.randint(2, 6)):
        yield calls_fact(history, history.some_day())


@draws
def changes_of_plan(history):
    for _ in range(0 if history.is_carrier else history.random.choice([0, 1, 1, 2])):
        if day := history.free_day():
            yield change_fact(day, history.random.choice(PLANS[history.tariff][1:]))


@draws
def move_to_another_tariff(history):
    if history.is_carrier or not history.chance(0.25) or not (day := history.free_day()):
        return
    if day > max((each.day for each in history.facts if each.terms), default=day - days(1)):
        others = [each for each in RETAIL if each != history.tariff]
        history.later_tariff = history.random.choice(others)
        history.move = change_fact(day, history.random.choice(PLANS[history.later_tariff][1:]))
        history.move.kind = "move to another tariff"
        yield history.move


@draws
def association(history):
    day = history.chance(0.3) and history.free_day()
    if day and history.tariff_on(day) == "DeltaCom":
        joins = history.chance(0.7)

        def key(twin):
            changes.change_options(account=twin.account, day=day, association=joins)

        # The other options are carried over from the terms that it is made on.
        yield Fact("association", day, str(joins), key, history.changes_through(day))


@draws
def negotiated_rate(history):
    if history.chance(0.4):
        day, rate = history.some_day(), Decimal(history.random.randint(1, 3)) / 100
        period = Period(day, day + days(history.random.choice([10, 40, 400])))
        call_type = "access" if history.is_carrier else "outbound"
        is_checked = history.chance(0.2)

        def key(twin):
            same = {"account": twin.account, "period": period, "today": history.today}
            changes.negotiate_rate(call_type=call_type, rate=rate, reference="Contract", **same)
            assert not is_checked or changes.rerate(**same).changed == 0

        # A rate is agreed for the plan of its first day.
        yield Fact("rate", day, f"${rate} until {period.end}", key, history.changes_through(day))


@draws
def toll_free_number(history):
    if not history.is_carrier and history.chance(0.4):
        yield (number := number_fact(history.some_day(), "888"))
        yield from end_fact(history, number)


@draws
def line(history):
    """Its calls name no account, so they are held until the number is keyed."""
    if not history.is_carrier and history.chance(0.25):
        first, day = sorted([history.some_day(), history.some_day()])

        def key(twin):
            history.calls.append(scenes.call(None, day, 9000, **{"from": twin.number("304")}))

        yield number_fact(first, "304")
        yield Fact("calls", day, "from that line", key, is_foreseeable=False)


@draws
def another_line(history):
    if not history.is_carrier and history.chance(0.3):
        yield (number := number_fact(history.some_day(), "540"))
        yield from end_fact(history, number)


@draws
def suspension(history):
    day = history.some_day()
    restored = day + days(history.random.randint(1, 40))
    if not history.is_carrier and restored <= history.last_fact_day and history.chance(0.25):

        def suspend(twin):
            scenes.suspend(twin.account, str(day), "fraud")

        def restore(twin):
            scenes.restore(twin.account, str(restored))

        yield (cut := Fact("suspension", day, "", suspend, is_foreseeable=False))
        yield Fact("restoration", restored, "", restore, [cut], is_foreseeable=False)


@draws
def outage(history):
    day = history.some_day()
    ended = day + days(2)
    is_deltacom = history.tariff == history.tariff_on(ended) == "DeltaCom"
    if is_deltacom and ended <= history.last_fact_day and history.chance(0.4):

        def key(twin):
            # It is refused if a promotion has waived the charge.
            with scenes.may_be_refused():
                scenes.credit_outage(twin.account, f"{day} 08:00", f"{ended} 08:00")

        yield Fact("outage", ended, "", key, is_foreseeable=False)


@draws
def promotion(history):
    day = history.some_day()
    if not history.is_carrier and history.tariff_on(day) == history.tariff and history.chance(0.2):

        def key(twin):
            scenes.waive(twin.account, "toll-free", str(day), str(day + days(50)))

        yield Fact("promotion", day, "", key)


@draws
def circuit(history):
    if history.is_carrier and history.chance(0.7):
        day, fee = history.some_day(), history.random.choice(["entrance-ds1", "transport-ds1"])

        def key(twin):
            return scenes.order_circuit(twin.account, fee, str(day))

        yield (ordered := Fact("circuit", day, fee, key))
        yield from end_fact(history, ordered)


@draws
def route(history):
    if history.is_carrier and history.chance(0.5):
        day = history.some_day()
        moved = history.random.choice([{"wire_center_v": 5560}, {"billing_percent": Decimal(40)}])

        def key(twin):
            carriers.set_interconnection(account=twin.account, start_date=day, **moved)

        yield Fact("route", day, str(moved), key)


@draws
def factor(history):
    day = date(2026, history.random.choice([1, 4]), 10)
    if history.is_carrier and history.start < day <= history.last_fact_day and history.chance(0.5):
        kind, percent = (
            history.random.choice(["piu", "facility_piu"]),
            history.random.randint(0, 90),
        )
        kind = kind if history.tariff == "Minnesota" else "piu"

        def key(twin):
            carriers.report_factor(
                account=twin.account, kind=kind, percent=percent, received_date=day
            )

        yield Fact("factor", day, f"{kind} {percent}", key, is_foreseeable=False)


@draws
def work(history):
    if history.chance(0.3):
        day = history.some_day()
        yield work_fact(history, day, history.tariff_on(day))


def trunk_of(twin, column):
    return {column: f"TG{twin.serial}" if column == "trunk_group" else str(twin.serial % 9999 + 1)}


def map_trunk(twin, day, column, route):
    its = {"account": twin.account.number, "office": "EO1", "route": route, "start": day}
    save_trunk_group(**its, **trunk_of(twin, column))


@draws
def trunk_group(history):
    """Its records name no account, so they are held until it is mapped."""
    if history.is_carrier and history.chance(0.4):
        first, day = sorted([history.some_day(), history.some_day()])
        column = history.random.choice(["trunk_group", "cic"])

        def key(twin):
            unnamed = dict.fromkeys(("office", "route"), "") | trunk_of(twin, column)
            row = scenes.access_record(twin.account, day, 3000, **unnamed)
            history.calls.append(row | {"account": ""})

        yield Fact("trunk group", first, column, lambda t: map_trunk(t, first, column, "tandem"))
        yield Fact("calls", day, f"by {column}", key, is_foreseeable=False)


@draws
def open_items(history):
    """They are loaded on the first day, or later."""
    if history.billing_start:
        amount, dated = history.random.randint(20, 400), history.billing_start - days(20)
        columns = history.random.choice([{}, {}, {"late_charged": "yes"}, {"unregulated": "yes"}])

        def key(twin):
            open_item(twin.account, amount, str(dated), **columns)

        yield Fact("open item", history.first_day, f"${amount} {columns}", key)


@draws
def deposit(history):
    day, amount = history.some_day(), Decimal(history.random.randint(30, 400))
    is_taken = history.tariff == history.tariff_on(day) and history.tariff in TAKE_DEPOSITS
    if is_taken and not history.billing_start and history.chance(0.35):

        def key(twin):
            same = {"account": twin.account, "day": day}
            deposits.take_deposit(amount=amount, monthly_estimate=amount, **same)

        yield Fact("deposit", day, f"${amount}", key, is_foreseeable=False)


@draws
def payments(history):
    for _ in range(history.random.randint(0, 2)):
        yield from _payment(history)


def _payment(history):
    day = date(2026, 2, 1) + days(history.random.randrange(90))
    amount = Decimal(history.random.randint(100, 30_000)) / 100

    def pay(twin):
        return scenes.pay(twin.account, amount, str(day))

    def bounce(twin):
        scenes.bounce(twin.results[paid], str(day + days(6)))

    yield (paid := Fact("payment", day, f"${amount}", pay, is_foreseeable=False, amount=amount))
    if history.chance(0.25):
        yield Fact("bounce", day + days(6), "", bounce, [paid], is_foreseeable=False)
