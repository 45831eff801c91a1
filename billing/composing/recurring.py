"""Monthly, per-bill and per-call fees, with what promotions waive of them."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from fractions import Fraction

from accounts.circuits import service_fees
from accounts.factors import change_dates, facility_piu
from accounts.features import numbers_of
from accounts.models import Account
from billing.composing import keys
from billing.composing.book import Bill, Book
from billing.composing.lines import new_line, with_days
from billing.models import Category, InvoiceLine, LineKind
from common.db.related import related
from common.money import dollars, plain, round_cents, total
from common.periods import Period, month_shares
from common.phone import display_number
from tariffs.filed.filing import Offer
from tariffs.models import CallType, Fee, Promotion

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
    # The toll-free number or the service whose charge it is.
    owner: str = ""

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
    """What is charged for on those days."""
    return _joined(
        [
            use
            for part, contract, offer in book.stretches(period)
            for days in part.split_at(change_dates(book.account) if book.is_carrier else ())
            for use in uses_under(book, days, offer, days.start in contract.term, timing)
        ]
    )


def uses_under(book: Book, days: Period, offer: Offer, in_term: bool, timing: str) -> list[Use]:
    account = book.account
    fees = offer.fees(in_term=in_term, customer_class=account.customer_class)
    found, featured = [], defaultdict(list)
    for service in related(account, "services"):
        if not service.period & days:
            continue
        numbers = numbers_of(account, service, offer)
        for fee, count in service_fees(account, service, fees, days.start):
            if fee.timing == timing:
                name = f"{fee.name} {service.circuit or display_number(service.number)}".strip()
                subject, own_days = f"service-{service.pk}-{fee.code}", service.period & days
                owner = numbers[0] if numbers else f"service-{service.pk}"
                percent = billed_percent(book, fee, days.start)
                found.append(Use(subject, name, fee, offer, count, own_days, percent, owner))
                for number in numbers:
                    featured[number].append(service.period)
    toll_free = [number for number in related(account, "numbers") if number.is_toll_free]
    for fee in fees.values():
        if fee.timing != timing or fee.basis == ORDERED or _is_waived(book, fee, days.start):
            continue
        whole = Use(fee.code, fee.name, fee, offer, Decimal(1), days, owner=fee.code)
        if fee.basis == Fee.Basis.EACH_TOLL_FREE:
            # A number's feature is charged in place of its own rate.
            found += [
                replace(
                    whole,
                    subject=f"{fee.code}-{each.number}",
                    name=f"{fee.name} {display_number(each.number)}",
                    days=own_days,
                    owner=each.number,
                )
                for each in toll_free
                for own_days in (each.period & days).without(featured[each.number])
            ]
        elif fee.basis == Fee.Basis.EACH_ACCOUNT:
            found.append(whole)
        elif fee.basis == Fee.Basis.EACH_LINE:
            found += _by_the_line(account, whole)
        elif fee.basis == Fee.Basis.ANY_TOLL_FREE:
            found += [replace(whole, days=each.period & days) for each in toll_free]
        elif fee.basis == Fee.Basis.PAPER_DETAIL and _has_paper_detail(book, fee, days.start):
            found.append(whole)
    return [use for use in found if use.days]


def _by_the_line(account: Account, whole: Use) -> Iterator[Use]:
    """One use for each run of days with the same number of lines."""
    lines = [each.period for each in related(account, "numbers") if not each.is_toll_free]
    for days in whole.days.split_at(day for each in lines for day in (each.start, each.end)):
        if count := sum(days.start in each for each in lines):
            yield replace(whole, days=days, quantity=Decimal(count))


def _issued_for(book: Book, day: date) -> Bill | None:
    return next((b for b in book.live_bills if b.invoice.pk and day in b.invoice.period), None)


def _is_waived(book: Book, fee: Fee, day: date) -> bool:
    """The account's mark has no date, so a billed period keeps the one that its bill went by."""
    if not fee.waivable:
        return False
    bill = _issued_for(book, day)
    if bill is None:
        return book.account.waivable_fees_waived
    if bill.invoice.fees_waived is None:
        return not _carries(bill, fee)
    return bill.invoice.fees_waived


def _has_paper_detail(book: Book, fee: Fee, day: date) -> bool:
    bill = _issued_for(book, day)
    return _carries(bill, fee) if bill else book.account.paper_detail


def _carries(bill: Bill, fee: Fee) -> bool:
    return any(line.key.partition("|")[2].partition(":")[0] == fee.code for line in bill.lines)


def _joined(found: list[Use]) -> list[Use]:
    """Joins a subject's days that touch or overlap, where the price is the same."""
    joined: list[Use] = []
    for use in sorted(found, key=lambda use: (use.subject, use.days)):
        last = joined[-1] if joined else None
        if (
            last
            and (last.subject, last.price) == (use.subject, use.price)
            and use.days.start <= last.days.end
            and use.offer.tariff.serves_the_same(last.offer.tariff)
        ):
            joined[-1] = replace(
                last, days=Period(last.days.start, max(last.days.end, use.days.end))
            )
        else:
            joined.append(use)
    return joined


def monthly_scope(period: Period) -> str:
    return f"{keys.MONTHLY}:{period.start}"


def monthly_lines(book: Book, period: Period, cycle: Period) -> list[InvoiceLine]:
    return lines_for(book, uses(book, period, Fee.Timing.MONTHLY), period, cycle)


def lines_for(book: Book, monthly: list[Use], period: Period, cycle: Period) -> list[InvoiceLine]:
    by_subject = defaultdict(list)
    for use in monthly:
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
    days = period & book.account.service_period
    for use in uses(book, Period(days.last, days.end) & days, Fee.Timing.PER_BILL):
        key = f"{keys.PER_BILL}:{period.start}|{use.subject}"
        lines += _with_waivers(book, replace(use, days=days), Fraction(use.price), "", key)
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
    if book.account.has_moved and (place := book.places.on(use.days.last)).start > date.min:
        # The same fee at a new address bears other taxes, so what was billed ahead comes back.
        key += f":at-{place.id}"
    line = fee_line(
        LineKind.RECURRING,
        f"{use.name}, {use.days}",
        round_cents(exact),
        use.fee,
        use.offer,
        workings,
        key,
    )
    if use.fee.timing == Fee.Timing.MONTHLY:
        line.figures = with_days(use.name, use.days)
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


def _is_promoted(promotion: Promotion, fee: Fee) -> bool:
    return fee.code in promotion.fee_codes and promotion.tariff_id == fee.revision.tariff_id


def waivers(book: Book, line: InvoiceLine, fee: Fee, days: Period) -> Iterator[InvoiceLine]:
    left = line.amount
    for enrolment in related(book.account, "enrolments"):
        promotion = enrolment.promotion
        covered = days & promotion.period & Period.between(enrolment.start_date, None)
        if _is_promoted(promotion, fee) and covered:
            share = Fraction(promotion.percent) / 100 * Fraction(covered.days, days.days)
            amount = min(round_cents(Fraction(line.amount) * share), left)
            left -= amount
            part = "" if covered == days else f", for {covered.days} of {days.days} days"
            yield new_line(
                LineKind.DISCOUNT,
                f"{promotion.name}: {line.description}",
                -amount,
                book.offer(days.start),
                fee.revision.tariff.cite(promotion.section),
                workings=f"{plain(promotion.percent)}% of {dollars(line.amount)}{part}",
                key=f"{line.key}:{WAIVED}-{promotion.pk}",
                category=line.category,
                taxed_as=line.taxed_as,
                figures=with_days(f"{promotion.name}: {line.figures['name']}", days)
                if line.figures
                else {},
            )


def waived_percent(book: Book, fee: Fee, day: date) -> Decimal:
    percents = (
        each.promotion.percent
        for each in related(book.account, "enrolments")
        if _is_promoted(each.promotion, fee)
        and day in each.promotion.period
        and day >= each.start_date
    )
    return min(total(percents), Decimal(100))
