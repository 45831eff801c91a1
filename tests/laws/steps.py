"""What a customer and the office may do, each told to the product and to the model.

To add a kind, write a function under `@step`. It returns False if it does not apply today.
"""

from copy import deepcopy
from datetime import date
from decimal import Decimal

from accounts.operations.services import order_work
from billing.models import InvoiceLine, Payment
from billing.operations import credit_notes, deposits
from billing.operations.payment_slips import correct_payment, undo_write_off
from common.errors import Refusal
from disputes.operations import service
from tests.autopay.banking import authorize
from tests.histories import scenes
from tests.laws import office
from tests.laws.facts import TAKE_DEPOSITS, UNPRICED_WORK
from tests.laws.owed import LATE, SERVICE, UNREGULATED, Charge, Dispute, Money
from tests.laws.world import days, live_invoices

STEPS = {}
CUT_OFF = "the cut-off rules"
LEAST_TO_COLLECT = 5
# The weekday holidays of February to August 2026: W. Va. Code §2-2-1; Minn. Stat. §645.44.
HOLIDAYS = {date(2026, 2, 16), date(2026, 5, 25), date(2026, 6, 19), date(2026, 7, 3)}
PRIMARY_ELECTION = date(2026, 5, 12)
UNREGULATED_WORK = ("third-party-vendor", "equipment")


def step(weight):
    def register(function):
        STEPS[function] = weight
        return function

    return register


def part_of(life, amount):
    return round(Decimal(amount) * life.random.choice([10, 10, 7, 5, 3]) / 10, 2)


def line_of(life, charge):
    """Where the charge stands now, unless its invoice awaits a replacement."""
    lines = InvoiceLine.objects.filter(
        invoice__account=life.account, invoice__cancellation=None, key=life.keys[charge]
    )
    return lines.exclude(invoice__kind="credit_note").filter(invoice__sequence=charge.bill).first()


def open_charges(life):
    charges = [x for x in life.keys if x.left() > 1 and not life.cancelled]
    return [x for x in charges if not (x.dispute and x.dispute.is_open)]


@step(6)
def pay(life):
    """All that is owed, the last bill or part of it; by name or not; perhaps keyed late."""
    random, owed = life.random, life.owed
    shown = [x for x in owed.charges if x.shown and x.kind != LATE]
    if not shown:
        return False
    bill = random.choice([shown[-1], random.choice(shown)]).bill
    amount = sum(x.with_tax(x.left()) for x in owed.charges if x.bill == bill)
    amount = random.choice([amount, amount, part_of(life, amount), life.balance()])
    day = life.today - days(random.choice([0, 0, 0, 3, 12, 25]))
    if (amount := round(Decimal(amount), 2)) < 1:
        return False
    options = {}
    if life.chance(0.4) and bill in life.plain_bills:
        invoice = life.plain_bills[bill]
        reference = f"Invoice {invoice.label}, part {chr(ord('A') + len(life.checks))}"
        options = random.choice([{"invoice": invoice}, {"reference": reference}])
        life.reached.add("payment by name")
    take_payment(life, Money(day, amount, bill if options else None), **options)
    life.reached.update(["payment keyed late"] if day < life.today else [])


def take_payment(life, money, **options):
    life.note(f"pay ${money.amount} on {money.day}" + f", for bill {money.bill}" * bool(options))
    life.checks[money] = scenes.pay(life.account, money.amount, str(money.day), **options)
    life.owed.money.append(money)
    if office.is_closed(money.day, on=life.today):
        life.reached.add("dated into a closed month")


@step(2)
def correct(life):
    """The last payment was for another amount, or of another day. No refund came out of it."""
    money = life.owed.money
    check = next((x for x in money[::-1] if x.amount < 0 or x in life.checks), None)
    if check not in life.checks or check.bounced:
        return False
    amount = life.random.choice([round(check.amount / 3, 2), check.amount + 45])
    day = check.day - days(life.random.choice([0, 0, 10]))
    life.note(f"the ${check.amount} of {check.day} was ${amount} of {day}")
    correct_payment(payment=life.checks[check], reason="Slip", amount=amount, day=day)
    life.checks[check] = Payment.objects.get(corrects=life.checks[check])
    check.amount, check.day = amount, day
    money.append(money.pop(money.index(check)))
    life.reached.add("payment corrected")


@step(1)
def write_off_in_error(life):
    """A payment recovers some of it before it is undone."""
    if scenes.balance(life.account) < 1:
        return False
    life.note(f"write-off of ${scenes.write_off(life.account, str(life.today))}, in error")
    write_off = life.account.payments.get(kind=Payment.Kind.WRITE_OFF)
    take_payment(life, Money(life.today, Decimal(life.random.randint(5, 60))))
    undo_write_off(write_off=write_off, reason="Wrong account")
    life.reached.add("write-off undone")


def start_debits(life):
    life.note("bank debits start")
    authorize(life.account, str(life.today))
    life.is_debited = True


@step(1)
def leave_deposit(life):
    if life.deposit or life.tariff not in TAKE_DEPOSITS or not is_in_service(life):
        return False
    life.deposit = amount = Decimal(life.random.randint(30, 400))
    life.note(f"deposit of ${amount}")
    same = {"account": life.account, "day": life.today}
    deposits.take_deposit(amount=amount, monthly_estimate=amount, **same)


@step(1)
def bounce(life, check=None):
    checks = [each for each in life.checks if not each.bounced]
    if not checks or (check and check.bounced):
        return False
    check = check or checks[-1]
    life.note(f"the ${check.amount} bounces")
    scenes.bounce(life.checks[check], str(life.today))
    check.bounced = life.today
    if fee := life.owed.clauses.returned_check:
        life.owed.charges.append(
            Charge(SERVICE, Decimal(fee), cause=f"{check.amount:,.2f} of {check.day}")
        )
    life.reached.add("bounce")


@step(1)
def overpay_and_be_refunded(life):
    if life.cancelled or any(x.amount < 0 and x.day == life.today for x in life.owed.money):
        return False
    spare = Decimal(life.random.randint(30, 300))
    check = Money(life.today, max(scenes.balance(life.account), 0) + spare)
    take_payment(life, check)
    life.note(f"refund ${spare}")
    scenes.refund(life.account, spare, str(life.today))
    life.owed.money.append(Money(life.today, -spare))

    def bounce_it(life):
        if bounce(life, check) is not False:
            life.reached.add("refund bounced")

    if life.chance(0.8):
        life.later(life.random.randint(2, 20), bounce_it)


@step(2)
def credit(life):
    if not (charges := open_charges(life)):
        return False
    charge = life.random.choice(charges)
    # Staff see the line less what notes and bills have given back; a fall may be on its way.
    amount = part_of(life, charge.left() - Decimal("0.05"))
    life.note(f"credit ${amount} of bill {charge.bill}'s ${charge.price}")
    scenes.credit_line(line_of(life, charge), amount, str(life.today))
    charge.credits.append([life.moment(), amount])
    life.reached.add("credit")


@step(1)
def goodwill(life):
    """A credit that names no charge."""
    amount = Decimal(life.random.randint(5, 25))
    life.note(f"goodwill of ${amount}")
    scenes.adjust(life.account, -amount, str(life.today))
    life.owed.money.append(Money(life.today, amount))
    life.goodwill += amount
    life.reached.add("credit that names no charge")


@step(3)
def rerate(life):
    """A lower contract rate for one billed day's calls, inside McLeodUSA's 90 days."""
    charges = [x for x, (day, _) in life.talk.items() if x.shown and life.today - day < days(85)]
    if not charges:
        return False
    charge = life.random.choice(charges[-2:])
    day, minutes = life.talk[charge]
    now = charge.price - sum(amount for _, amount in charge.falls)
    rate = Decimal(life.random.choice(["0.07", "0.05", "0.02"]))
    if rate * minutes >= now:
        return False
    life.note(f"rerate bill {charge.bill}'s ${charge.price} to ${rate * minutes}")
    scenes.contract_rate(life.account, rate, str(day), until=str(day), today=str(life.today))
    charge.falls.append([life.NOT_BILLED, now - rate * minutes])
    life.reached.add("rerated")
    life.reached.update(["rerated after a credit"] if charge.credits else [])
    life.reached.update(["rerated in dispute"] if charge in life.cases else [])


@step(4)
def dispute(life):
    clauses = life.owed.clauses
    charges = [x for x in open_charges(life) if life.today <= x.shown + days(clauses.dispute_days)]
    if not (charges := [each for each in charges if not each.dispute]):
        return False
    charge = life.random.choice(charges)
    line, amount = line_of(life, charge), part_of(life, charge.left() - Decimal("0.05"))
    life.note(f"dispute ${amount} of bill {charge.bill}'s ${charge.price}")
    life.cases[charge] = scenes.dispute(line.invoice, str(life.today), amount, line=line)
    end = life.today + days(clauses.hold_days + 1)
    charge.dispute = Dispute(
        amount, life.moment(), end, line.invoice.date + days(clauses.safe_days)
    )
    life.reached.add("dispute")
    if life.chance(0.4):
        life.later(life.random.randint(1, 10), lambda life: reissue(life, charge.bill))
    if life.chance(0.8):
        life.later(life.random.randint(5, 70), decide)


@step(1)
def decide(life):
    if not life.cases or life.cancelled:
        return False
    charge = next(iter(life.cases))
    case, dispute = life.cases.pop(charge), charge.dispute
    amount = life.random.choice([0, dispute.amount, part_of(life, dispute.amount)])
    life.note(f"decide: ${amount} of bill {charge.bill}'s ${dispute.amount} is credited")
    scenes.decide(case, amount, str(life.today))
    charge.credits.append([dispute.moment, amount])
    dispute.amount, dispute.is_open = dispute.amount - amount, False
    dispute.end = min(dispute.end, life.today)
    life.reached.add("dispute upheld" if amount else "dispute denied")
    life.reached.update(["credit"] if amount else [])
    life.reached.update(["dispute decided after closing"] if life.is_closed else [])


@step(2)
def reissue(life, bill=None):
    """The next run issues the replacement."""
    invoices = [x for x in live_invoices(life.account) if life.today - x.date <= days(90)]
    if not (invoices := [each for each in invoices if bill in (None, each.sequence)]):
        return False
    invoice = life.random.choice(invoices)
    life.note(f"cancel bill {invoice.sequence}")
    credit_notes.cancel_invoice(invoice=invoice, reason="Wrong address", day=life.today)
    life.cancelled.add(invoice.sequence)
    life.owed.revived += sum(amount for on, amount in life.owed.taken_back if on == invoice.date)
    life.reached.add("reissued")
    if any(each.bill == invoice.sequence for each in life.cases):
        life.reached.add("reissued in dispute")


@step(1)
def close(life):
    """Today, or on a later day."""
    if life.last_day_served < date.max:
        return False
    life.last_day_served = life.today + days(life.random.choice([0, 0, 20, 70]))
    life.note(f"close after {life.last_day_served}")
    scenes.close(life.account, str(life.last_day_served), notice=str(life.today))


def order(life, day):
    fee, price = UNPRICED_WORK[life.tariff], Decimal(life.random.randint(40, 400))
    life.note(f"{fee} of {day}, ${price}")
    work = order_work(account=life.account, fee_code=fee, day=day, unit_price=price)
    kind = UNREGULATED if fee in UNREGULATED_WORK else SERVICE
    life.add_charge(Charge(kind, price, is_taxed=True), f"once|order-{work.pk}", day)


def collectable(life, kinds, before=None):
    """Late charges that a credit has undone are as good as taken back."""
    owed = deepcopy(life.owed)
    owed.take_back_late_charges(life.today)
    return owed.past_due(life.today, kinds, before=before, to_collect=True)


def is_in_service(life):
    return life.today <= life.last_day_served


@step(5)
def give_notice(life):
    if not is_in_service(life):
        return False
    due, margin = collectable(life, [SERVICE]), life.margin()
    standing = life.account.notices.filter(status="sent").first()
    if standing:
        return try_to_cut(life)
    try:
        notice = scenes.send_notice(life.account, str(life.today))
    except Refusal:
        life.note(f"no notice; ${due:.2f} may be collected")
        is_right = due < LEAST_TO_COLLECT + margin or life.cancelled
        laws = [CUT_OFF, *["law 6"] * (life.last_day_served < date.max)]
        life.expect(is_right, laws, f"No notice, though ${due:.2f} is past due")
        life.reached.update(["notice refused"] if life.balance() > LEAST_TO_COLLECT else [])
        return None
    life.note(f"notice for ${notice.amount}")
    most = collectable(life, [SERVICE, LATE])
    least = 0 if life.cancelled else due
    life.expect(
        due >= LEAST_TO_COLLECT - margin and least - margin <= notice.amount <= most + margin,
        [CUT_OFF],
        f"A notice for ${notice.amount}: ${due:.2f} of service is due, ${most:.2f} in all",
    )
    life.notice_day = life.today
    life.reached.add("notice")
    life.reached.update(["notice before a closing"] if life.last_day_served < date.max else [])
    if not life.is_debited and life.chance(0.2):
        start_debits(life)
    life.later(life.random.randint(1, 12), try_to_cut)
    life.later(life.random.randint(11, 25), try_to_cut)


def try_to_cut(life):
    today = life.today
    if not life.notice_day:
        return False
    is_final = life.chance(0.3)
    try:
        (scenes.disconnect if is_final else scenes.suspend)(life.account, str(today))
    except Refusal:
        life.note("no cut")
        life.reached.add("cut refused")
        return None
    life.note("disconnect" if is_final else "suspend and restore")
    due = collectable(life, [SERVICE], before=life.notice_day)
    is_residential = life.is_residential and life.tariff == "DeltaCom"
    notice_days = 10 if is_residential else life.owed.clauses.notice_days
    is_day_off = today in HOLIDAYS or (today == PRIMARY_ELECTION and life.owed.is_west_virginia)
    last_weekday = 4 if life.owed.is_west_virginia else 3
    for holds, words in (
        (due >= LEAST_TO_COLLECT - life.margin(), f"for ${due:.2f}"),
        (today > life.notice_day + days(notice_days), "within the notice period"),
        (today.weekday() <= last_weekday and not is_day_off, "on a barred day"),
        (is_in_service(life), "after closing"),
        (not life.debits_sent, "with a debit on its way"),
    ):
        life.expect(holds, [CUT_OFF], f"Cut off {words}")
    life.reached.add("cut")
    life.reached.update(["cut before a closing"] if life.last_day_served < date.max else [])
    life.notice_day = None
    if is_final:
        life.last_day_served = today
    else:
        service.restore(account=life.account, day=today, waive_fee=True)
