"""What is keyed for a later day and never happens. None of it may leave a trace in the total.

To add a kind, write a generator under `@wavers`. It runs up to its `yield` on one day, and on from
there on a later one: mostly before `day`, the day that it was to take effect, but sometimes after.
"""

from accounts.operations import services
from billing.operations import changes
from disputes.operations.undoing import undo_disconnection
from tests.histories import scenes
from tests.laws import facts
from tests.laws.world import days

WAVERINGS = []


def wavers(function):
    WAVERINGS.append(function)
    return function


# Twice, so that it is often withdrawn after its final bill.
@wavers
@wavers
def closing_withdrawn_or_moved(history, twin, day):
    if history.closing in twin.results:
        return
    history.key(twin, facts.closing_fact(day), "for now")
    yield
    if history.closing in twin.results:
        history.reached.add("closing moved")
    elif history.closing and history.chance(0.5):
        history.key(twin, history.closing, "instead")
        history.reached.add("closing moved")
    else:
        history.note("closing withdrawn")
        changes.withdraw_closing(account=twin.account, day=history.today)
        history.reached.add("closing withdrawn")
        if twin.account.invoices.filter(kind="final", undoing=None).exists():
            history.reached.add("reopened after the final bill")


@wavers
def disconnection_undone(history, twin, day):
    # A disconnected account takes none of these, whatever their day.
    is_barred = any(each.kind in ("suspension", "deposit", "closing") for each in history.facts)
    if history.is_carrier or is_barred:
        return
    history.note(f"disconnected on {day}, for now")
    scenes.disconnect(twin.account, str(day), "fraud")
    yield
    history.note("disconnection undone")
    undo_disconnection(account=twin.account, reason="Wrong account", day=history.today)
    history.reached.add("disconnection undone")


# Twice, since it has the most ways to go wrong.
@wavers
@wavers
def change_withdrawn_or_moved(history, twin, day):
    if history.is_carrier or history.is_past_closing(twin, day):
        return
    meant = next((x for x in history.facts if x.terms and x not in twin.results), None)
    terms = meant.terms if meant else history.random.choice(facts.PLANS[history.tariff][1:])
    history.key(twin, facts.change_fact(day, terms), "for now")
    yield
    contract = twin.account.contracts.filter(start_date=day).exclude(end_date=day).first()
    if contract is None:
        history.reached.add("set aside")
    elif meant and meant not in twin.results and history.may_key(twin, meant):
        history.note(f"change moved to {meant.day}")
        twin.results[meant] = changes.move_change(contract=contract, day=meant.day)
        history.reached.add("change moved")
    else:
        history.note("change withdrawn")
        changes.withdraw_change(contract=contract)
        history.reached.add("change withdrawn")


@wavers
def release_withdrawn(history, twin, day):
    if history.is_carrier or history.is_past_closing(twin, day + days(1)):
        return
    number = twin.account.numbers.get(number=twin.number("800"))
    history.note(f"first number released after {day}, for now")
    services.end_item(item=number, last_date=day)
    yield
    if not history.is_past_closing(twin, day + days(1)):
        history.note("release withdrawn")
        services.keep_item(item=number)
        history.reached.add("release withdrawn")


@wavers
def number_withdrawn(history, twin, day):
    if history.is_carrier or history.is_past_closing(twin, day):
        return
    number = history.key(twin, facts.number_fact(day, "877"), "for now")
    yield
    if not history.is_past_closing(twin, day):
        history.note("number withdrawn")
        services.end_item(item=number, last_date=day - days(1))
        history.reached.add("number withdrawn")


@wavers
def service_withdrawn(history, twin, day):
    if not history.is_carrier or history.is_past_closing(twin, day):
        return
    history.note(f"entrance facility from {day}, for now")
    service = scenes.has_service(twin.account, "entrance-ds1", str(day))
    yield
    if not history.is_past_closing(twin, day):
        history.note("entrance facility withdrawn")
        services.end_item(item=service, last_date=day - days(1))
        history.reached.add("service withdrawn")


def set_aside(history):
    """Something to be keyed before the closing, and dated after it."""
    day = max(history.closing.day, history.start) + days(history.random.randint(1, 40))
    choices = [facts.work_fact(history, day, history.tariff)]
    if not history.is_carrier:
        terms = history.random.choice(facts.PLANS[history.tariff][1:])
        choices += [facts.change_fact(day, terms), facts.number_fact(day, "866")]
    history.taken_days.add(day)
    return history.random.choice(choices)
