"""Keeps an overcharge that a credit note gave back from being given back again by a correction.

The correction is billed in full, and a line beside it takes off what was given already.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from zoneinfo import ZoneInfo

from billing.composing import keys
from billing.composing.book import Bill, Book, Usage
from billing.composing.charged import Charged, Entry
from billing.composing.lines import copy_line
from billing.models import InvoiceLine, LineKind
from common.money import ZERO, apportion, dollars, from_cents, round_cents, total
from common.periods import Period

# What an unspecified complaint about an invoice may have been about.
PRICED_FAMILIES = (keys.CALLS, keys.ACCESS, keys.MONTHLY, keys.ONCE, keys.LEAVING)


@dataclass
class Claim:
    """An amount that was credited, or disputed, once a certain invoice had been issued."""

    after_number: int
    charge: str
    amount: Decimal
    # The same before its discount.
    gross: Decimal
    # By reference, the cents of each call that it is for.
    calls: dict[str, int] = field(default_factory=dict)
    # Other charges, if it named none.
    others: Collection[str] = ()


def claims_of(book: Book, charged: Charged) -> Iterator[Claim]:
    for note in book.credit_notes:
        for line in note.lines:
            if line.kind != LineKind.TAX and line.amount:
                yield Claim(
                    note.invoice.number,
                    charged.charge_of(line),
                    -line.amount,
                    Decimal(line.figures.get("gross", -line.amount)),
                    line.figures.get("calls", {}),
                    line.figures.get("others", ()),
                )


def _usage_of(book: Book, charge: str) -> list[Usage]:
    start = keys.day_of(charge)
    assert start
    end = next((each.start for each, _ in book.periods() if each.start > start), date.max)
    seen = book.live_bills[-1].invoice.window if book.live_bills else None
    return [
        each
        for each in book.usage
        if start <= each.day < min(end, seen.end if seen else start)
        and keys.calls_key(start, each.basis.call_type, each.basis.jurisdiction) == charge
    ]


def _seen_batch(bills: Iterable[Bill]) -> int:
    return max((bill.invoice.window.through_batch for bill in bills), default=0)


class Falls:
    """By how much corrections have lowered each charge, and what each claim takes of that."""

    def __init__(self, book: Book, charged: Charged) -> None:
        self.book, self.charged = book, charged
        self.taken: dict[str, Decimal] = defaultdict(lambda: ZERO)
        self._then: dict[int, tuple[Charged, int]] = {}

    def _as_of(self, number: int) -> tuple[Charged, int]:
        """The charges as they stood then, and the last batch of calls that had been billed."""
        if number not in self._then:
            history = [b for b in self.book.history if not b.invoice.is_after(number)]
            bills = [b for b in history if not b.invoice.is_credit_note]
            # A bill that awaited its replacement still showed what the customer knew.
            latest = {bill.invoice.sequence or 0: bill for bill in bills}
            # But a supplement that a later run did not replace is gone: its charges may have moved.
            gone = {
                b.invoice.cancels_id for b in history[: history.index(bills[-1]) if bills else 0]
            }
            shown = [latest[n] for n in sorted(latest)]
            shown = [b for b in shown if b.invoice.period or b.invoice.pk not in gone - {None}]
            then = Charged(shown, self.charged.successors)
            self._then[number] = then, _seen_batch(bills)
        return self._then[number]

    def fall(self, charge: str, claim: Claim) -> Decimal:
        """Before discounts on calls; negative if the charge has risen."""
        then, batch = self._as_of(claim.after_number)
        if keys.family_of(charge) == keys.CALLS:
            seen = _seen_batch(self.book.live_bills)
            corrections = (
                each.cents
                for each in _usage_of(self.book, charge)
                if each.is_correction and batch < each.batch <= seen
            )
            return -from_cents(sum(corrections))

        def level(charged: Charged) -> Decimal:
            entries = charged.by_charge.get(charge, ())
            return total(e.amount for e in entries if _is_price(e, charge == claim.charge))

        return level(then) - level(self.charged)

    def share(self, claim: Claim) -> Iterator[tuple[str, Decimal]]:
        """What of the claim the falls have met, by charge. Ask for the latest claim first."""
        left = claim.gross
        if claim.calls:
            now = sum(self.book.repriced_calls.get(ref, was) for ref, was in claim.calls.items())
            fallen = from_cents(sum(claim.calls.values()) - now)
            is_whole = claim.gross >= from_cents(sum(claim.calls.values()))
            # Calls that were wholly credited stay free, though their price rises.
            if met := fallen if is_whole else min(max(fallen, ZERO), left):
                self.taken[claim.charge] += met
                yield claim.charge, round_cents(met * claim.amount / claim.gross)
            return
        for charge in dict.fromkeys([claim.charge, *claim.others]):
            room = max(self.fall(charge, claim) - self.taken[charge], ZERO)
            is_calls = keys.family_of(charge) == keys.CALLS
            # Only a fall in calls is measured before its discount.
            scale = claim.amount / claim.gross if not is_calls else Decimal(1)
            if met := min(room, round_cents(left * scale)):
                self.taken[charge] += met
                left -= met / scale
                yield charge, round_cents(met * claim.amount / claim.gross) if is_calls else met


def _is_price(entry: Entry, is_own: bool) -> bool:
    line = entry.line
    is_credit = entry.bill.invoice.is_credit_note or "mends" in line.figures
    # Days given back on another charge are no sign that a complaint was about that one.
    is_other_days = not is_own and "changed_days" in line.figures
    return not (is_credit or is_other_days or keys.family_of(line.key) == keys.GIVEN)


def given_lines(book: Book) -> list[InvoiceLine]:
    """All that is owed under the family GIVEN."""
    charged = Charged.of(book)
    claims, falls = list(claims_of(book, charged)), Falls(book, charged)
    met: dict[str, Decimal] = defaultdict(lambda: ZERO)
    credited: dict[str, Decimal] = defaultdict(lambda: ZERO)
    notes = defaultdict(set)
    for claim in reversed(claims):
        credited[claim.charge] += claim.amount
        notes[claim.charge].add(claim.after_number)
        for charge, amount in falls.share(claim):
            met[charge] += amount
            notes[charge].add(claim.after_number)
    samples = {charged.charge_of(x): x for bill in book.history[::-1] for x in bill.lines[::-1]}
    lines = []
    for charge in dict.fromkeys([*credited, *met]):
        entries = charged.by_charge[charge]
        rest = total(e.amount for e in entries if keys.family_of(e.line.key) != keys.GIVEN)
        # Whatever else has changed, no more is given back than the charge comes to.
        amount = max(met[charge], min(-rest, credited[charge])) if rest < 0 else met[charge]
        if amount := max(amount, -max(rest, ZERO)):
            labels = ", ".join(f"{number:06}" for number in sorted(notes[charge]))
            lines.append(_line(samples[charge], charge, amount, labels))
    return lines


def beside_corrections(book: Book, bill: Bill, lines: list[InvoiceLine]) -> Iterator[InvoiceLine]:
    """As much of each line as this bill takes off its charge, while other bills await reissue.

    On a later bill it would be a new debt. The rest is known only once all are back.
    """
    charged = Charged.of(book)
    for line in lines:
        charge = charged.charge_of(line)
        lowered = -total(each.amount for each in charged.by_bill[bill] if each.charge == charge)
        if 0 < line.amount <= lowered:
            yield line
        elif 0 < lowered < line.amount:
            workings = f"{line.workings}; {dollars(lowered)} of it is on this invoice"
            yield copy_line(line, amount=lowered, workings=workings)


def _line(sample: InvoiceLine, charge: str, amount: Decimal, labels: str) -> InvoiceLine:
    return copy_line(
        sample,
        kind=LineKind.CREDIT,
        key=f"{keys.GIVEN}|{charge}",
        amount=amount,
        description=f"Already credited: {sample.description}",
        workings=f"Credit note {labels} covers {dollars(abs(amount))} of the correction",
        figures={},
    )


def credited_usage(book: Book, days: Period, call_types: Collection[str]) -> Decimal:
    """What credit notes gave back of those days' calls, and no later price has taken off too."""
    if not book.credit_notes:
        return ZERO
    charged, amount = Charged.of(book), ZERO
    falls, zone = Falls(book, charged), ZoneInfo(book.places.on(days.start).zone)
    for claim in reversed(list(claims_of(book, charged))):
        met = total(part for _, part in falls.share(claim))
        kind = claim.charge.partition("|")[2].partition("-")[0]
        if keys.family_of(claim.charge) != keys.CALLS or kind not in call_types:
            continue
        left = claim.gross - met * claim.gross / claim.amount
        weights = [
            (datetime.fromtimestamp(int(reference.split("-")[1]), zone).date(), cents)
            for reference, cents in claim.calls.items()
        ] or [(each.day, each.cents) for each in _usage_of(book, claim.charge)]
        inside = sum(cents for day, cents in weights if day in days)
        outside = sum(cents for _, cents in weights) - inside
        amount += apportion(round_cents(left), [Decimal(outside), Decimal(inside)])[1]
    return amount
