"""What is keyed wrongly for the messy twin, and put right later. None of it may leave a trace.

To add a kind, write a generator under `@slips`. Each `yield` names the day on which it goes on.
"""

from datetime import date
from decimal import Decimal

from billing.models import Payment
from billing.operations.payment_slips import correct_payment, undo_write_off
from billing.operations.starting import move_start
from tests.histories import scenes
from tests.laws import facts
from tests.laws.world import days

SLIPS = []
LAST_MENDING = date(2026, 6, 20)


def slips(function):
    SLIPS.append(function)
    return function


def mending_day(history):
    return min(history.today + days(history.random.randint(1, 45)), LAST_MENDING)


@slips
def payment_corrected(history, twin):
    payments = [each for each in history.facts if each.kind == "payment"]
    if not (payments and history.chance(0.4)):
        return
    paid = payments[0]
    yield twin.schedule.pop(paid)
    dated = paid.day - days(history.random.choice([0, 0, 20]))
    amount = paid.amount * history.random.choice([10, 2]) + history.random.choice([0, 9])
    history.note(f"the {paid} is keyed as ${amount} of {dated}")
    wrong = scenes.pay(twin.account, amount, str(dated))
    yield mending_day(history)
    history.note("and that payment is corrected")
    correct_payment(payment=wrong, reason="Slip", amount=paid.amount, day=paid.day)
    twin.results[paid] = Payment.objects.get(corrects=wrong)
    history.reached.add("payment corrected")


@slips
def write_off_undone(history, twin):
    if not history.chance(0.25):
        return
    yield history.day_between(date(2026, 2, 2), date(2026, 5, 31))
    if scenes.balance(twin.account) <= Decimal(0):
        return
    history.note(f"write-off of ${scenes.write_off(twin.account, str(history.today))}")
    write_off = twin.account.payments.get(kind=Payment.Kind.WRITE_OFF)
    yield mending_day(history)
    history.note("write-off undone")
    undo_write_off(write_off=write_off, reason="Wrong account")
    history.reached.add("write-off undone")


@slips
def start_corrected(history, twin):
    if history.keyed_start == history.start:
        return
    yield history.start_corrected_on
    history.note(f"start moved from {history.keyed_start}")
    move_start(account=twin.account, start_date=history.start, reason="Slip")
    twin.account.refresh_from_db()
    history.reached.add("start corrected")


@slips
def trunk_group_corrected(history, twin):
    mapping = next((each for each in history.facts if each.kind == "trunk group"), None)
    if not (mapping and history.chance(0.4)):
        return
    yield max(twin.schedule.pop(mapping), history.start_corrected_on + days(1))
    history.note(f"{mapping}, as direct")
    facts.map_trunk(twin, mapping.day, mapping.words, "direct")
    yield mending_day(history)
    history.key(twin, mapping, "corrected")
    history.reached.add("trunk group corrected")
