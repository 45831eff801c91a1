"""Finds where a history can be cut, so that a short book tells all that a whole one would.

Each test here names one way in which older records could still bear on later ones. If any fails,
there is no cut at that bill. That costs time, and never a cent.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from billing.composing import keys
from billing.composing.book import Bill, Book
from billing.composing.charged import Charged
from billing.composing.commitments import ANNUAL
from billing.composing.debts import charges_lowered, debts_and_credits, held_charges, refund_terms
from billing.composing.endings import ending_days
from billing.composing.facts import notes_among
from billing.composing.given import claims_of
from billing.composing.horizon import Horizon, OldDebt, Outcome
from billing.composing.late_charges import last_day_of, subject_of, withhold_for_good
from billing.composing.outages import days_out
from billing.composing.punctuality import outcomes_of
from billing.models import Category, Invoice, Payment
from billing.rules.settlement import Debt, Settlement
from common.db.related import related
from common.money import ZERO, total
from common.periods import ONE_DAY, Period, add_months, whole_months

# The latest bill, whose period late calls may still join, and the one that billed it in advance.
BILLS_KEPT = 2
# How many bills further back a cut is tried, if there can be none there.
SECOND_TRIES = 2


@dataclass
class _Cut:
    book: Book
    first: Invoice
    older: list[Bill]
    kept: list[Bill]

    @property
    def day(self) -> date:
        return self.first.date

    @property
    def older_payments(self) -> list[Payment]:
        return [each for each in self.book.payments if each.date < self.day]


def find_horizon(book: Book, charged: Charged) -> Horizon | None:
    """The latest that is sound. The book's last bill must have put all differences right."""
    if book.account.end_date or book.awaits_reissue:
        return None
    for bill in book.live_bills[1 : 1 - BILLS_KEPT][::-1][: 1 + SECOND_TRIES]:
        place = book.history.index(bill)
        cut = _Cut(book, bill.invoice, book.history[:place], book.history[place:])
        if all(_bills_part(cut)) and all(_facts_part(cut)) and all(_charges_part(cut, charged)):
            played = _played(cut, charged)
            if played and all(_money_parts(cut, charged, played)):
                return _horizon(cut, played)
    return book.horizon


def _bills_part(cut: _Cut) -> Iterator[bool]:
    first, older = cut.first, [bill.invoice for bill in cut.older]
    # An ordinary month, billed in time, so that its date is also its late charge's.
    yield first.period == first.cycle and first.end_date <= cut.day < add_months(first.end_date, 1)
    # While a bill's mail is held, its due date moves.
    yield not any(each.run_id in cut.book.setting.held_runs for each in older)
    yield all((cut.day - each.date).days > 1 for each in (*older, *cut.book.backed_out))
    yield all(
        each.cycle_end_date <= first.start_date and each.sequence < (first.sequence or 0)
        for each in older
        if each.sequence
    )
    for each in (bill.invoice for bill in cut.kept):
        is_early_format = each.fees_waived is None
        yield each.date >= cut.day and not (each.version or each.cancels_id or is_early_format)
    days = (keys.day_of(line.key) for bill in cut.older for line in bill.lines)
    yield all(day < first.end_date for day in days if day)


def _facts_part(cut: _Cut) -> Iterator[bool]:
    book, period = cut.book, cut.first.period
    # The charge for an ending, and the count of grace bills, look back over older periods.
    yield all(day <= period.end for day in ending_days(book))
    for contract in book.contracts:
        grace = book.offer(period.end).get("commitment_grace_bills", 0)
        is_past = whole_months(Period(contract.start_date, period.end)) > grace
        yield not grace or is_past or contract.start_date >= period.start
    # Calls that came too late to bill are known as such only by the bill that saw them.
    if any(book.offer(each.start_date).get("commitment") in ANNUAL for each in book.contracts):
        yield not any("usage" in x.figures and not x.key for b in cut.older for x in b.lines)
    if outages := related(book.account, "outages"):
        older, kept = (
            {x.key for bill in part for x in bill.lines} for part in (cut.older, cut.kept)
        )
        for outage in outages:
            days, key = (
                days_out(book, outage.started_at, outage.ended_at),
                _key_of(outage.credit_id),
            )
            if days.end <= period.start:
                yield key not in kept and outage.credit.date < cut.day
            else:
                yield days.start >= period.start and key not in older
    paid = {each.pk for each in cut.older_payments}
    yield all((x.pk in paid) == (x.reverses_id in paid) for x in book.payments if x.reverses_id)


def _key_of(charge_id: int) -> str:
    return f"{keys.ONCE}|charge-{charge_id}"


def _charges_part(cut: _Cut, charged: Charged) -> Iterator[bool]:
    """A later bill may add to an older charge, but not lower it, nor share a claim on it."""
    book = cut.book
    older, kept = (
        {entry.charge for bill in part for entry in charged.by_bill[bill]}
        for part in (cut.older, cut.kept)
    )
    yield not any(charges_lowered(charged, bill) & older for bill in cut.kept)
    for claim in claims_of(book, charged):
        is_kept = Invoice.is_later(claim.after_number, cut.first.number)
        yield (older if is_kept else kept).isdisjoint([claim.charge, *claim.others])
        yield is_kept or not _may_set_commitment(book, claim.charge)
    kept_ids = {bill.invoice.pk for bill in cut.kept}
    for hold in related(book.account, "holds"):
        is_kept = hold.invoice_id in kept_ids
        yield is_kept or not hold.stops_collection(cut.day)
        yield (older if is_kept else kept).isdisjoint(held_charges(book, charged, hold))


def _may_set_commitment(book: Book, charge: str) -> bool:
    """Whether a credit of it may lower a commitment that one month's calls set."""
    day = keys.day_of(charge) if keys.family_of(charge) == keys.CALLS else None
    for contract in book.contracts if day else ():
        offer = book.setting.filings.offer(contract.plan_id, contract.start_date)
        if month := offer.get("commitment_base_month"):
            start = contract.term_start_date
            if day and day in Period(add_months(start, month - 2), add_months(start, month)):
                return True
    return False


def _played(
    cut: _Cut, charged: Charged, *, telecom_first: bool = False, for_one_charge: bool = False
) -> Settlement | None:
    """Up to the horizon. None if a later bill has money that counts from before it."""
    book = cut.book
    standing = [each for each in related(book.account, "holds") if each.end_date is None]
    debts, credits = debts_and_credits(book, charged, standing)
    kept = {id(bill.invoice) for bill in cut.kept}
    if any((id(money.source) in kept) == (money.day < cut.day) for money in credits):
        return None
    for debt in debts if for_one_charge else ():
        withhold_for_good(book, debt)
    settlement = Settlement(
        debts,
        book.standing_payments(date.max),
        telecom_first=telecom_first,
        credits=credits,
        refunds=dict(refund_terms(book, date.max)),
    )
    return settlement.through(cut.day - ONE_DAY)


def _money_parts(cut: _Cut, charged: Charged, played: Settlement) -> Iterator[bool]:
    """What is unpaid at the horizon must not depend on which order of paying is asked about."""
    book, unpaid = cut.book, [debt for debt in played.items if debt.unpaid]
    yield not any(debt.unpaid or debt.shown_on.date >= cut.day for debt in played.refunded)
    yield all(debt.first_invoice for debt in played.refunded)
    if not unpaid:
        return
    if any(x.withheld_until > date.min for x in played.items) and any(
        debt.paid_by for debt in played.items
    ):
        yield _leaves_the_same(_played(cut, charged, for_one_charge=True), played)
    yield not any(each.kind == Payment.Kind.WRITE_OFF for each in cut.older_payments)
    yield all(len(debt.versions) == 1 and not debt.first_invoice for debt in unpaid)
    if cut.older_payments and any(Category.UNREGULATED in debt.parts for debt in played.items):
        yield _leaves_the_same(_played(cut, charged, telecom_first=True), played)
    late = {subject_of(x) for b in cut.older for x in b.lines if keys.scope_of(x) == keys.LATE}
    for debt in unpaid:
        if _is_running(cut, debt):
            last = last_day_of(book, debt)
            yield str(debt.invoice.number) not in late
            yield all(day <= last for day, _, _ in debt.reductions)


def _leaves_the_same(other: Settlement | None, played: Settlement) -> bool:
    return other is not None and [x.parts for x in other.items] == [x.parts for x in played.items]


def _is_running(cut: _Cut, debt: Debt) -> bool:
    book, number = cut.book, debt.invoice.number
    if book.horizon and book.horizon.has_settled_late_charge(str(number)):
        return False
    method = book.offer(debt.invoice.date).get("late_charge")
    return method == "compounded_daily" or (method == "once" and last_day_of(book, debt) >= cut.day)


def _unpaid(played: Settlement) -> list[OldDebt]:
    return [
        OldDebt(
            debt.invoice,
            debt.due_date,
            {k: v for k, v in debt.parts.items() if v},
            debt.withheld_until,
        )
        for debt in played.items
        if debt.unpaid
    ]


def _judged(cut: _Cut, played: Settlement) -> Iterator[Outcome]:
    unpaid = {debt.invoice.pk for debt in played.items if debt.unpaid}
    for invoice, outcome in outcomes_of(cut.book, played.items):
        if invoice.date < cut.day and (outcome.due_date < cut.day or invoice.pk not in unpaid):
            yield outcome


def _horizon(cut: _Cut, played: Settlement) -> Horizon:
    book, was = cut.book, cut.book.horizon
    live = [bill for bill in book.live_bills if bill in cut.older]
    once = {x.key for bill in live for x in bill.lines if keys.scope_of(x) == keys.ONCE}
    once.update(
        _key_of(each.credit_id)
        for each in related(book.account, "outages")
        if days_out(book, each.started_at, each.ended_at).end <= cut.first.start_date
    )
    invoices = *(bill.invoice for bill in cut.older), *book.backed_out
    outcomes, outcomes_from = [], cut.day
    if related(book.account, "deposit_entries"):
        outcomes = [*(was.outcomes if was else ()), *_judged(cut, played)]
        outcomes_from = was.outcomes_from if was else date.min
    return Horizon(
        outcomes=outcomes,
        outcomes_from=outcomes_from,
        day=cut.day,
        start=cut.first.start_date,
        open_from=cut.first.end_date,
        first_number=cut.first.number,
        balance=(was.balance if was else ZERO)
        + total(each.new_charges for each in invoices)
        + total(each.effect for each in cut.older_payments),
        last_charges=live[-1].invoice.new_charges,
        last_paid=max([was.last_paid if was else date.min, *(x.date for x in cut.older_payments)]),
        debts=_unpaid(played),
        spare=played.spare,
        running=frozenset(
            debt.invoice.number for debt in played.items if debt.unpaid and _is_running(cut, debt)
        ),
        once=frozenset(once) | (was.once if was else frozenset()),
        notes=[*(was.notes if was else ()), *notes_among(cut.older)],
    )
