"""Turns an account's charges into debts, each as old as the invoice that first showed it.

A credit mends the charge that it is about, a reissued charge keeps its age, and a dispute holds its
charge wherever that now stands.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal

from billing.composing import keys
from billing.composing.book import Bill, Book
from billing.composing.charged import Charged, Entry
from billing.composing.tax_parts import taxes_borne
from billing.models import Hold, Invoice, InvoiceLine, Payment
from billing.rules.settlement import Debt, Money, RefundTerms, Settlement
from common.db.related import related
from common.money import ZERO, apportion, total


@dataclass
class _Slice:
    """The part of a charge that one invoice carries, and that one invoice first showed."""

    invoice: Invoice
    shown_on: Invoice
    category: str
    amount: Decimal
    is_correction: bool
    hold: Hold | None = None


def settlement_of(
    book: Book,
    day: date,
    *,
    holds: Iterable[Hold] | None = None,
    payments: Iterable[Payment] | None = None,
    telecom_first: bool = False,
    arrange: Callable[[Debt], None] | None = None,
    charged: Charged | None = None,
) -> Settlement:
    """`arrange` may change each debt before it is played. `charged` saves sorting them again."""
    book = replace(book, history=[bill for bill in book.history if bill.invoice.date <= day])
    every_hold = related(book.account, "holds")
    standing = [h for h in every_hold if h.stops_late_charges(day)] if holds is None else [*holds]
    debts, credits = debts_and_credits(book, charged or Charged.of(book), standing)
    if arrange:
        for debt in debts:
            arrange(debt)
    return Settlement(
        debts,
        book.standing_payments(day) if payments is None else payments,
        telecom_first=telecom_first,
        credits=credits,
        refunds=dict(refund_terms(book, day)),
    )


def debts_and_credits(
    book: Book, charged: Charged, standing: list[Hold]
) -> tuple[list[Debt], list[Money]]:
    """Before any payment. The credits are those that mend no charge."""
    slices, credits = _slices(book, charged)
    for hold in sorted(related(book.account, "holds"), key=lambda hold: hold not in standing):
        _hold(book, charged, hold, slices)
    debts = _debts(book, [part for parts in slices.values() for part in parts], standing)
    if book.horizon:
        return book.horizon.fresh_debts() + debts, book.horizon.fresh_money() + credits
    return debts, credits


def charges_lowered(charged: Charged, bill: Bill) -> set[str]:
    if all(entry.amount >= 0 for entry in charged.by_bill[bill]):
        return set()
    return {entry.charge for entry, amount, _ in _sums(charged, bill) if amount < 0}


def _sums(charged: Charged, bill: Bill) -> Iterator[tuple[Entry, Decimal, bool]]:
    """By charge, what one bill adds anew and what it corrects. New calls keep their discount."""
    by_charge = defaultdict(list)
    for entry in charged.by_bill[bill]:
        by_charge[entry.charge].append(entry)
    for charge, own in by_charge.items():
        whole = total(each.amount for each in own)
        new = ZERO
        if keys.family_of(charge) == keys.CALLS:
            new = total(
                e.amount for e in own if not (e.is_discount or keys.mends_earlier(e.line))
            ) + min(total(each.amount for each in own if each.is_discount), ZERO)
        elif keys.family_of(charge) == keys.ACCESS:
            new = total(each.amount for each in own if charged.adds_traffic(each))
        if new > 0:
            yield own[0], whole - new, True
            yield own[0], new, False
        else:
            yield own[0], whole, any(keys.mends_earlier(each.line) for each in own)


def _slices(book: Book, charged: Charged) -> tuple[dict[str, list[_Slice]], list[Money]]:
    slices: dict[str, list[_Slice]] = defaultdict(list)
    unmended, ages = [], _Ages(book, charged.successors)
    for bill in (*book.owed_bills, *book.credit_notes):
        invoice = bill.invoice
        waits = {line.key for line in bill.lines if "is_for_future" in line.figures}
        since = _first_carried(book, bill, waits) if waits and invoice.version else invoice.date
        # A reissued bill may carry a charge's correction beside the charge, which must stand first.
        for entry, amount, is_correction in sorted(
            _sums(charged, bill),
            key=lambda each: -each[1] > total(part.amount for part in slices[each[0].charge]),
        ):
            parts = slices[entry.charge]
            if amount > 0:
                parts += [
                    _Slice(invoice, shown_on, entry.category, part, is_correction)
                    for shown_on, part in ages.split(bill, entry.charge, amount)
                ]
            elif amount and (left := _mend(parts, -amount, entry)):
                given = entry.line.figures.get("date")
                is_future = "is_for_future" in entry.line.figures or (waits and not given)
                on = date.fromisoformat(given) if given else invoice.date
                on, only_from = (since, since) if is_future else (on, date.min)
                unmended.append((entry, Money(invoice, left, on, only_from)))
    for entry, money in unmended:
        # A reissue may put a credit before its charge: one that stood already, or is billed again.
        day = entry.bill.invoice.date
        stood = [x for x in slices[entry.charge] if x.shown_on.date < day]
        money.amount = _mend(stood, money.amount, entry)
    return slices, [money for _, money in unmended if money.amount]


def _first_carried(book: Book, bill: Bill, line_keys: set[str]) -> date:
    """A reissued credit keeps its age, as a charge does."""
    versions = (b for b in book.history if b.invoice.sequence == bill.invoice.sequence)
    return min(b.invoice.date for b in versions if any(x.key in line_keys for x in b.lines))


def _mend(parts: list[_Slice], amount: Decimal, entry: Entry) -> Decimal:
    """Takes a credit off the charge's slices, and returns what is left of it."""
    named = entry.bill.invoice.credits_id
    if not named and keys.family_of(entry.charge) == keys.CALLS:
        # A new price falls on the calls of each bill alike.
        used = min(amount, total(each.amount for each in parts))
        for each, share in zip(parts, apportion(used, [p.amount for p in parts]), strict=False):
            each.amount -= share
        return amount - used

    def turn(part: _Slice) -> tuple[bool, bool, date]:
        """The invoice that it names first; otherwise what had been shown last when it was given."""
        shown = part.shown_on.date
        return bool(named) and named in _ids(part), shown <= entry.bill.invoice.date, shown

    for each in sorted(parts, key=turn)[::-1]:
        taken = min(amount, each.amount)
        each.amount, amount = each.amount - taken, amount - taken
    return amount


def _ids(part: _Slice) -> tuple[int, int]:
    return part.invoice.pk, part.shown_on.pk


class _Ages:
    """What cancelled invoices showed of each charge, for the bills that replace them."""

    def __init__(self, book: Book, successors: Mapping[str, str]) -> None:
        by_id = {bill.invoice.pk: bill for bill in book.history}
        self.splits: dict[tuple[Bill, str], list[tuple[Invoice, Decimal]]] = {}
        if not any(bill.invoice.cancels_id for bill in book.history):
            return
        # A charge may come back on any bill of the run that replaces its invoice.
        reissues = {b.invoice.date for b in book.history if b.invoice.version and not b.is_forecast}
        vacant: dict[str, list[tuple[Invoice, Decimal]]] = defaultdict(list)
        awaited: set[int | None] = set()
        last_run = date.min
        for bill in book.history:
            if not awaited and (bill.invoice.cancels_id or bill.invoice.date != last_run):
                # What that run did not bring back is new if it is ever billed again.
                vacant.clear()
            if cancelled := bill.invoice.cancels_id and by_id[bill.invoice.cancels_id]:
                awaited.add(cancelled.invoice.sequence)
                for (owner, charge), split in self.splits.items():
                    if owner is cancelled:
                        vacant[charge][:0] = split
            elif not (bill.invoice.is_credit_note or bill.is_forecast):
                awaited.discard(bill.invoice.sequence)
                last_run = bill.invoice.date
                pool = vacant if bill.invoice.date in reissues else defaultdict(list)
                for entry, amount, _ in _sums(Charged([bill], successors), bill):
                    if amount > 0:
                        taken = _take(pool[entry.charge], amount, bill.invoice)
                        self.splits.setdefault((bill, entry.charge), []).extend(taken)

    def split(self, bill: Bill, charge: str, amount: Decimal) -> list[tuple[Invoice, Decimal]]:
        return _take(self.splits.get((bill, charge), []), amount, bill.invoice)


def _take(
    pool: list[tuple[Invoice, Decimal]], amount: Decimal, otherwise: Invoice
) -> list[tuple[Invoice, Decimal]]:
    taken = []
    while pool and amount:
        invoice, most = pool.pop(0)
        taken.append((invoice, min(most, amount)))
        if most > amount:
            pool.insert(0, (invoice, most - amount))
        amount -= taken[-1][1]
    return [*taken, (otherwise, amount)] if amount else taken


def held_charges(book: Book, charged: Charged, hold: Hold) -> dict[str, Decimal]:
    """By charge, what the hold covers, with the taxes that those charges bear now."""
    bill = next((each for each in book.history if each.invoice.pk == hold.invoice_id), None)
    amounts: dict[str, Decimal] = defaultdict(lambda: ZERO)
    held: list[tuple[Bill, InvoiceLine, Decimal]] = []
    if bill is None:
        return amounts
    for line in bill.lines:
        if amount := Decimal(hold.lines.get(str(line.pk), 0)):
            charge = charged.charge_of(line)
            # What a correction has taken off the charge bears no tax any more.
            taxed = max(min(amount, charged.net(charge) - amounts[charge]), ZERO)
            amounts[charge] += amount
            held += [
                (e.bill, e.line, taxed) for e in live_entries(charged, charge, bill.invoice)[:1]
            ]
    for levy, amount in taxes_borne(held).items():
        amounts[levy.charge] += amount
    return amounts


def live_entries(charged: Charged, charge: str, invoice: Invoice) -> list[Entry]:
    """The lines that now carry a charge of that invoice: its own or its replacement's first."""
    entries = [e for e in charged.by_charge.get(charge, ()) if e.amount > 0 and not e.is_discount]
    return sorted(
        entries,
        key=lambda each: (
            bool(each.line.key) and keys.charge_key(each.line) in charged.successors,
            each.bill.invoice.sequence != invoice.sequence,
        ),
    )


def _hold(book: Book, charged: Charged, hold: Hold, slices: dict[str, list[_Slice]]) -> None:
    for charge, amount in held_charges(book, charged, hold).items():
        disputed = next(b.invoice for b in book.history if b.invoice.pk == hold.invoice_id)
        free = [each for each in slices[charge] if each.hold is None]
        for each in sorted(free, key=lambda each: each.shown_on.sequence != disputed.sequence):
            # What a later correction adds to a disputed charge is in dispute too.
            is_later = each.shown_on.is_after(hold.after_number or disputed.number)
            is_added = (
                each.is_correction and is_later and hold.stops_late_charges(each.shown_on.date)
            )
            taken = each.amount if is_added else min(amount, each.amount)
            amount -= 0 if is_added else taken
            each.amount -= taken
            slices[charge].append(replace(each, amount=taken, hold=hold))


def _debts(book: Book, slices: list[_Slice], standing: list[Hold]) -> list[Debt]:
    debts: dict[tuple[int, int, date], Debt] = {}

    def debt_for(invoice: Invoice, shown_on: Invoice, until: date) -> Debt:
        if (key := (id(invoice), id(shown_on), until)) not in debts:
            versions = book.versions(invoice)
            moved = (book.due_date(v) for v in versions if book.due_date(v) > v.due_date)
            # The days to pay a bill begin only when its mail is released.
            due = date.max if book.is_unseen(shown_on) else max([book.due_date(shown_on), *moved])
            debts[key] = Debt(invoice, due, {}, withheld_until=until, versions=versions)
            debts[key].first_invoice = None if shown_on is invoice else shown_on
        return debts[key]

    for bill in book.history:
        if not bill.invoice.is_credit_note:
            debt_for(bill.invoice, bill.invoice, date.min)
    for each in filter(lambda each: each.amount, slices):
        is_held = each.hold in standing
        until = date.min if is_held or not each.hold else each.hold.end_date or date.min
        debt = debt_for(each.invoice, each.shown_on, until)
        for amounts in (debt.parts, debt.held)[: 1 + is_held]:
            amounts[each.category] = amounts.get(each.category, ZERO) + each.amount
    return sorted(debts.values(), key=lambda debt: debt.shown_on.sequence or 0)


def refund_terms(book: Book, day: date) -> Iterator[tuple[int, RefundTerms]]:
    """A refund of money that bounces is due from the bounce; any other, with the next bill."""
    payments: dict[int | None, Payment] = {each.pk: each for each in book.payments}
    bounces = [each for each in payments.values() if each.reverses_id and each.date <= day]
    for refund in payments.values():
        if refund.kind in (Payment.Kind.REFUND, Payment.Kind.RECOVERY):
            bounced = min(
                (b.date for b in bounces if payments[b.reverses_id].date <= refund.date <= b.date),
                default=None,
            )
            bills = (b.invoice for b in book.history if not b.is_forecast)
            shown = next(
                (i for i in bills if not i.is_credit_note and i.date >= (bounced or refund.date)),
                None,
            )
            due = bounced or (book.due_date(shown) if shown else date.max)
            yield refund.pk, RefundTerms(due, shown)
