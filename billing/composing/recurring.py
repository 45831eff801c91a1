"""Monthly, per-bill and per-call fees, with what promotions waive of them."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from fractions import Fraction

from accounts.circuits import service_fees
from accounts.factors import facility_piu
from billing.composing.book import Book
from billing.composing.lines import new_line
from billing.models import Category, InvoiceLine, LineKind
from common.db.related import related
from common.money import dollars, plain, round_cents
from common.periods import Period, month_shares
from common.phone import display_number
from tariffs.filed.filing import Offer
from tariffs.models import CallType, Fee

WAIVED = "waived"
ORDERED = Fee.Basis.ORDERED.value


@dataclass(frozen=True)
class Use:
    """One fee for one subject over some days."""

    subject: str
    name: str
    fee: Fee
    offer: Offer
    quantity: Decimal
    days: Period
    # Where only the intrastate share is billed.
    percent: Decimal = Decimal(100)

    @property
    def price(self) -> Decimal:
        return (self.fee.amount or Decimal(0)) * self.quantity * self.percent / 100


def billed_percent(book: Book, fee: Fee, day: date) -> Decimal:
    return (
        100 - facility_piu(book.account, book.offer(day), day) if fee.apportioned else Decimal(100)
    )


def share_words(percent: Decimal) -> str:
    return "" if percent == 100 else f" × {plain(percent)}% intrastate"


def uses(book: Book, period: Period, timing: str) -> list[Use]:
    account = book.account
    toll_free = [number for number in related(account, "numbers") if number.is_toll_free]
    found = []
    for part, contract, offer in book.stretches(period):
        fees = offer.fees(
            in_term=part.start in contract.term, customer_class=account.customer_class
        )
        for service in related(account, "services"):
            found += [
                Use(
                    f"service-{service.pk}-{fee.code}",
                    f"{fee.name} {service.circuit}".strip(),
                    fee,
                    offer,
                    count,
                    service.period & part,
                    billed_percent(book, fee, part.start),
                )
                for fee, count in service_fees(account, service, fees, part.start)
                if fee.timing == timing
            ]
        for fee in fees.values():
            if (
                fee.timing != timing
                or fee.basis == ORDERED
                or (fee.waivable and account.waivable_fees_waived)
            ):
                continue
            whole = Use(fee.code, fee.name, fee, offer, Decimal(1), part)
            if fee.basis == Fee.Basis.EACH_TOLL_FREE:
                found += [
                    replace(
                        whole,
                        subject=f"{fee.code}-{each.number}",
                        name=f"{fee.name} {display_number(each.number)}",
                        days=each.period & part,
                    )
                    for each in toll_free
                ]
            elif fee.basis == Fee.Basis.ANY_TOLL_FREE:
                found += [replace(whole, days=each.period & part) for each in toll_free]
            elif fee.basis == Fee.Basis.PAPER_DETAIL and account.paper_detail:
                found.append(whole)
    return _joined([use for use in found if use.days])


def _joined(found: list[Use]) -> list[Use]:
    """Joins a subject's days that touch or overlap, where the price is the same."""
    joined: list[Use] = []
    for use in sorted(found, key=lambda use: (use.subject, use.days)):
        last = joined[-1] if joined else None
        if (
            last
            and (last.subject, last.price) == (use.subject, use.price)
            and use.days.start <= last.days.end
        ):
            joined[-1] = replace(
                last, days=Period(last.days.start, max(last.days.end, use.days.end))
            )
        else:
            joined.append(use)
    return joined


def monthly_scope(period: Period) -> str:
    return f"monthly:{period.start}"


def monthly_lines(book: Book, period: Period, cycle: Period) -> list[InvoiceLine]:
    by_subject = defaultdict(list)
    for use in uses(book, period, Fee.Timing.MONTHLY):
        by_subject[use.subject].append(use)
    lines: list[InvoiceLine] = []
    for subject_uses in by_subject.values():
        shares = month_shares([use.days for use in subject_uses], cycle)
        for use, share in zip(subject_uses, shares, strict=True):
            each = dollars(use.fee.amount or Decimal(0))
            workings = f"{each} a month" if use.quantity == 1 else f"{plain(use.quantity)} × {each}"
            workings += share_words(use.percent)
            workings += "" if share == 1 else f" × {share * 30}/30"
            key = f"{monthly_scope(period)}|{use.subject}:{use.days.start}"
            lines += _with_waivers(book, use, Fraction(use.price) * share, workings, key)
    return lines


def per_bill_lines(book: Book, period: Period) -> list[InvoiceLine]:
    lines: list[InvoiceLine] = []
    for use in uses(book, Period(period.last, period.end) & period, Fee.Timing.PER_BILL):
        use = replace(use, days=period)
        lines += _with_waivers(
            book, use, Fraction(use.price), "", f"bill:{period.start}|{use.subject}"
        )
    return lines


def per_call_lines(book: Book, period: Period, scope: str) -> list[InvoiceLine]:
    lines: list[InvoiceLine] = []
    for use in uses(book, period, Fee.Timing.PER_CALL):
        calls = sum(
            usage.calls
            for usage in book.usage
            if usage.day in use.days and usage.basis.call_type == CallType.TOLL_FREE
        )
        each = use.fee.amount or Decimal(0)
        key = f"{scope}|{use.subject}:{use.days.start}"
        lines += _with_waivers(
            book, use, Fraction(each * calls), f"{calls:,} × {dollars(each)}", key
        )
    return lines


def _with_waivers(
    book: Book, use: Use, exact: Fraction, workings: str, key: str
) -> list[InvoiceLine]:
    line = fee_line(
        LineKind.RECURRING,
        f"{use.name}, {use.days}",
        round_cents(exact),
        use.fee,
        use.offer,
        workings,
        key,
    )
    return [line, *waivers(book, line, use.fee, use.days)]


def fee_line(
    kind: str, description: str, amount: Decimal, fee: Fee, offer: Offer, workings: str, key: str
) -> InvoiceLine:
    return new_line(
        kind,
        description,
        amount,
        offer,
        fee.citation,
        workings=workings,
        key=key,
        revision_id=fee.revision_id,
        category=Category.TELECOM if fee.regulated else Category.UNREGULATED,
    )


def waivers(book: Book, line: InvoiceLine, fee: Fee, days: Period) -> Iterator[InvoiceLine]:
    left = line.amount
    for enrolment in related(book.account, "enrolments"):
        promotion = enrolment.promotion
        covered = days & promotion.period & Period.between(enrolment.start_date, None)
        if fee.code in promotion.fee_codes and covered:
            share = Fraction(promotion.percent) / 100 * Fraction(covered.days, days.days)
            amount = min(round_cents(Fraction(line.amount) * share), left)
            left -= amount
            part = "" if covered == days else f", for {covered.days} of {days.days} days"
            yield new_line(
                LineKind.DISCOUNT,
                f"{promotion.name}: {line.description}",
                -amount,
                book.offer(days.start),
                book.account.tariff.cite(promotion.section),
                workings=f"{plain(promotion.percent)}% of {dollars(line.amount)}{part}",
                key=f"{line.key}:{WAIVED}-{promotion.pk}",
                category=line.category,
                taxed_as=line.taxed_as,
            )
