from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import date, timedelta
from decimal import Decimal
from typing import IO

from django.contrib.auth.models import User
from django.db import transaction

from accounts.operations.locking import lock_account
from accounts.places import local_time
from billing.composing import keys
from billing.composing.book import Bill, Book
from billing.composing.charged import Charged
from billing.composing.debts import held_charges, live_entries
from billing.composing.given import PRICED_FAMILIES, Claim, Falls, claims_of
from billing.composing.loading import load_book, load_repriced_calls, load_usage
from billing.composing.tax_parts import taxes_borne
from billing.documents.letters import write_letter
from billing.models import Invoice, InvoiceLine
from billing.operations.credit_notes import credit_line, creditable, issue_credits, net_of_discount
from billing.queries.invoices import calls_on
from billing.queries.reissues import refuse_until_reissued
from billing.rules.reach_back import earliest_reachable
from common.errors import Refusal
from common.money import ZERO, dollars, from_cents, round_cents, total
from common.periods import ONE_DAY
from disputes.models import Dispute, DisputeNote
from disputes.operations.notices import withdraw_settled
from rating.models import Call, PriceBasis
from rating.queries import latest_batch, prices_now
from rating.store.pricing_again import surcharge_of
from tariffs.filed.filing import Offer
from webhooks.models import Event
from webhooks.outbox import announce

LARGEST_ATTACHMENT_BYTES = 20 * 2**20


@transaction.atomic
def open_dispute(
    *,
    invoice: Invoice,
    reason: str,
    day: date,
    amount: Decimal | None = None,
    line: InvoiceLine | None = None,
    calls: Sequence[str] = (),
    late_reason: str = "",
    user: User | None = None,
) -> Dispute:
    """On the whole invoice, one line, or some calls. `amount` is before tax; empty means all."""
    book = load_book(lock_account(invoice.account))
    bill = next((each for each in book.owed_bills if each.invoice.pk == invoice.pk), None)
    if bill is None or day < invoice.date:
        raise Refusal(f"{invoice} is a credit note, is cancelled, or was not yet issued.")
    offer = book.offer(invoice.date)
    _check_window(book, invoice, offer, day, late_reason, user)
    charged = Charged.of(book)
    if calls:
        lines, nets = _claim_on_calls(book, charged, bill, calls, amount)
    else:
        lines, nets = _claim(book, charged, bill, line, amount)
    hold_days, protected_days = offer.get("dispute_hold_days"), offer.get("disputed_bill_days")
    hold = book.account.holds.create(
        invoice=invoice,
        lines={str(pk): net for pk, net in nets.items()},
        after_number=book.history[-1].invoice.number,
        parts=_with_taxes(bill, nets),
        end_date=hold_days and day + timedelta(hold_days) + ONE_DAY,
        collectable_date=protected_days and invoice.date + timedelta(protected_days),
    )
    dispute = book.account.disputes.create(
        invoice=invoice,
        amount=total(lines.values()),
        names_charge=bool(line or calls),
        lines={str(pk): part for pk, part in lines.items()},
        calls=list(calls),
        reason=reason,
        opened_date=day,
        late_reason=late_reason,
        opened_by=user,
        hold=hold,
    )
    withdraw_settled([book.account.pk], today=day)
    return _announced(dispute)


def _announced(dispute: Dispute) -> Dispute:
    news = {
        "id": dispute.pk,
        "account": dispute.account.number,
        "invoice": dispute.invoice.number,
        "status": dispute.status,
        "amount": round_cents(dispute.amount),
    }
    announce(Event.DISPUTE_CHANGED, [news])
    return dispute


def _check_window(
    book: Book, invoice: Invoice, offer: Offer, day: date, late_reason: str, user: User | None
) -> None:
    if (days := offer.get("dispute_days")) is not None:
        is_late, citation = (
            day > book.rendered_date(invoice) + timedelta(days),
            offer.cite("dispute_days"),
        )
    else:
        is_late, citation = (
            invoice.date < (earliest_reachable(offer, day) or date.min),
            offer.cite("reach_back_days"),
        )
    if is_late and not (late_reason and user and user.has_perm("disputes.change_dispute")):
        raise Refusal(
            f"The time to dispute this bill is over ({citation}). A supervisor may take it, "
            "with a reason.",
            field="late_reason",
        )


Amounts = dict[int, Decimal]


def _room(book: Book, charged: Charged, bill: Bill) -> Amounts:
    """By line and before its discount, what is neither credited nor in dispute already."""
    held: dict[str, Decimal] = defaultdict(lambda: ZERO)
    for other in book.account.disputes.filter(status=Dispute.Status.OPEN).select_related("hold"):
        for charge, amount in held_charges(book, charged, other.hold).items():
            held[charge] += amount
    room, left = {}, {charge: charged.net(charge) - held[charge] for charge in charged.by_charge}
    for line in bill.lines:
        if most := creditable(book, line):
            charge, net = charged.charge_of(line), net_of_discount(charged, line, most)
            free = max(min(net, left[charge]), ZERO)
            left[charge] -= free
            is_whole = not held[charge] and net - free <= Decimal("0.01")
            room[line.pk] = most if is_whole else round_cents(most * free / net)
    return room


def _within(amount: Decimal | None, room: Mapping[int, Decimal]) -> Amounts:
    most = total(room.values())
    if most <= 0 or (amount or most) > most:
        raise Refusal(
            f"Before tax, only {dollars(max(most, ZERO))} of this is left to dispute.",
            field="amount",
        )
    return _spread(amount or most, room)


def _claim(
    book: Book, charged: Charged, bill: Bill, line: InvoiceLine | None, amount: Decimal | None
) -> tuple[Amounts, Amounts]:
    """By line: what is disputed, and the same after discounts. An invoice's amount is net."""
    room, lines = _room(book, charged, bill), {each.pk: each for each in bill.lines}
    if line:
        gross = _within(amount, {line.pk: room.get(line.pk, ZERO)})
        return gross, {pk: net_of_discount(charged, lines[pk], part) for pk, part in gross.items()}
    nets, left = {}, {charge: charged.net(charge) for charge in charged.by_charge}
    for pk, most in room.items():
        charge = charged.charge_of(lines[pk])
        nets[pk] = min(net_of_discount(charged, lines[pk], most), left[charge])
        left[charge] -= nets[pk]
    nets = _within(amount, nets)
    return nets, nets


def _claim_on_calls(
    book: Book, charged: Charged, bill: Bill, references: Sequence[str], amount: Decimal | None
) -> tuple[Amounts, Amounts]:
    calls = _calls(bill.invoice, references)
    taken = book.account.disputes.filter(calls__overlap=references).exclude(
        status=Dispute.Status.DENIED
    )
    if len(calls) != len(set(references)) or taken.exists():
        raise Refusal(
            "One of those calls is not on this invoice, or was disputed before.", field="calls"
        )
    room, lines = _room(book, charged, bill), {each.pk: each for each in bill.lines}
    gross: Amounts = defaultdict(lambda: ZERO)
    surcharges: Amounts = defaultdict(lambda: ZERO)
    for call, basis in calls:
        own = [x for x in bill.lines if x.pk in room and x.key == _key_of(book, call, basis)]
        own.sort(key=lambda line: line.citation != basis.citation)
        price = from_cents(call.current_cents or 0)
        for pk, part in _spread(price, {x.pk: room[x.pk] - gross[x.pk] for x in own}).items():
            gross[pk] += part
            surcharges[pk] += surcharge_of(basis, book.setting.filings) * part / price
    chosen = _within(amount, gross)
    return chosen, {
        pk: net_of_discount(charged, lines[pk], part, surcharges[pk] * part / gross[pk])
        for pk, part in chosen.items()
    }


def _calls(invoice: Invoice, references: Sequence[str]) -> list[tuple[Call, PriceBasis]]:
    chosen = [call for call in calls_on(invoice) if call.reference in references]
    bases = PriceBasis.objects.in_bulk({call.current_basis for call in chosen})
    return [(call, bases[call.current_basis]) for call in chosen]


def _key_of(book: Book, call: Call, basis: PriceBasis) -> str:
    day = local_time(book.account, call.answered_at).date()
    starts = [period.start for period, _ in book.periods()]
    start = max((each for each in starts if each <= day), default=starts[0])
    return keys.calls_key(start, basis.call_type, basis.jurisdiction)


def _spread(amount: Decimal, room: Mapping[int, Decimal]) -> dict[int, Decimal]:
    parts = {}
    for pk, most in room.items():
        if part := min(amount, most):
            parts[pk], amount = part, amount - part
    return parts


def _with_taxes(bill: Bill, amounts: Mapping[int, Decimal]) -> dict[str, Decimal]:
    parts: dict[str, Decimal] = defaultdict(lambda: ZERO)
    held = [(bill, line, amounts[line.pk]) for line in bill.lines if amounts.get(line.pk)]
    for _, line, amount in held:
        parts[line.category] += amount
    for levy, amount in taxes_borne(held).items():
        parts[levy.category] += amount
    return {category: round_cents(amount) for category, amount in parts.items()}


def add_note(
    *,
    dispute: Dispute,
    text: str,
    file: IO[bytes] | None = None,
    file_name: str = "",
    user: User | None = None,
) -> DisputeNote:
    content = file.read(LARGEST_ATTACHMENT_BYTES + 1) if file else b""
    if len(content) > LARGEST_ATTACHMENT_BYTES:
        raise Refusal("An attachment may be at most 20 MB.", field="file")
    return dispute.notes.create(text=text, file_name=file_name, content=content, created_by=user)


@transaction.atomic
def resolve_dispute(*, dispute: Dispute, credit: Decimal, finding: str, day: date) -> Dispute:
    """`credit` is before tax: all of the amount upholds it, and none denies it.

    Late charges follow by themselves: the next bill takes back, or adds, the difference.
    """
    account = lock_account(dispute.account)
    dispute.refresh_from_db()
    if dispute.status != Dispute.Status.OPEN or day < dispute.opened_date:
        raise Refusal(
            f"This dispute is {dispute.get_status_display().lower()}, and was opened on "
            f"{dispute.opened_date}."
        )
    if credit > dispute.amount:
        raise Refusal(f"Only {dollars(dispute.amount)} was disputed.", field="credit")
    dispute.status, dispute.finding, dispute.resolved_date = Dispute.Status.DENIED, finding, day
    if credit:
        dispute.status = (
            Dispute.Status.UPHELD if credit == dispute.amount else Dispute.Status.PARTLY_UPHELD
        )
        amounts = _spread(credit, {int(pk): Decimal(part) for pk, part in dispute.lines.items()})
        dispute.credit_note = _credit(load_book(account), dispute, amounts, day)
        dispute.hold.lines = {
            pk: round_cents(
                Decimal(net) * (1 - amounts.get(int(pk), ZERO) / Decimal(dispute.lines[pk]))
            )
            for pk, net in dispute.hold.lines.items()
        }
    hold = dispute.hold
    hold.end_date = min(day, hold.end_date or day)
    # Only what is still owed of it stays protected from collection.
    hold.parts = {
        part: str(round_cents(Decimal(held) * (1 - credit / dispute.amount)))
        for part, held in hold.parts.items()
    }
    hold.save()
    credited = -dispute.credit_note.new_charges if dispute.credit_note else ZERO
    dispute.letter = write_letter(
        account, "Your dispute", "dispute_outcome", day, dispute=dispute, credited=credited
    )
    dispute.save()
    return _announced(dispute)


def _credit(book: Book, dispute: Dispute, amounts: Amounts, day: date) -> Invoice | None:
    """Credits the charges where they now stand, less what corrections have given back meanwhile."""
    refuse_until_reissued(book)
    load_usage([book], {book.account.pk: date.min}, latest_batch())
    bill = next(each for each in book.history if each.invoice.pk == dispute.invoice_id)
    charged, calls = Charged.of(book), _calls(dispute.invoice, dispute.calls)
    seen = book.live_bills[-1].invoice.window.through_batch if book.live_bills else 0
    load_repriced_calls([book], seen)
    book.repriced_calls |= prices_now(dispute.calls, seen)
    others = [] if dispute.names_charge else _priced_charges(charged, bill)
    falls, credited = Falls(book, charged), list(claims_of(book, charged))
    for earlier in reversed(credited):
        list(falls.share(earlier))
    lines, left = [], {charge: charged.net(charge) for charge in charged.by_charge}
    for line in (each for each in bill.lines if each.pk in amounts):
        charge, gross = charged.charge_of(line), amounts[line.pk]
        share = Decimal(dispute.hold.lines[str(line.pk)]) / Decimal(dispute.lines[str(line.pk)])
        net = round_cents(gross * share)
        if not dispute.names_charge and (kept := charged.kept_share(charge)):
            gross = round_cents(net / kept)
        prices = {
            call.reference: call.current_cents or 0
            for call, basis in calls
            if _key_of(book, call, basis) == charge
        }
        since = dispute.hold.after_number or bill.invoice.number
        claim = Claim(since, charge, net, gross, prices, others)
        due = net - total(part for _, part in falls.share(claim)) if net else ZERO
        entries = live_entries(charged, charge, bill.invoice)
        if entries and (due := min(due, left[charge])) > 0:
            left[charge] -= due
            figures: dict[str, object] = {"others": others} if others else {}
            if prices:
                figures["calls"] = {r: book.repriced_calls.get(r, was) for r, was in prices.items()}
            carrier = line if any(e.line is line for e in entries) else entries[0].line
            lines.append(credit_line(carrier, due, gross=round_cents(gross * due / net), **figures))
    if not lines:
        return None
    invoice = next(b.invoice for b in book.owed_bills if lines[0].credits in b.lines)
    return issue_credits(book, invoice, lines, str(dispute), max(day, invoice.date))


def _priced_charges(charged: Charged, bill: Bill) -> list[str]:
    lines = (x for x in bill.lines if x.amount > 0 and keys.family_of(x.key) in PRICED_FAMILIES)
    return list(dict.fromkeys(map(charged.charge_of, lines)))
