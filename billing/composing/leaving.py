"""What leaving, or changing plan, would cost. Nothing is stored here."""

from dataclasses import dataclass, field
from datetime import date, timedelta
from decimal import Decimal

from accounts.contract_terms import Terms, current_term
from accounts.models import Contract
from billing.composing.book import Book
from billing.composing.commitments import annual_progress
from billing.composing.lines import unbilled_part
from billing.composing.recurring import WAIVED, monthly_lines, monthly_scope, uses
from billing.models import LineKind
from billing.rules.under_utilization import Commitment, keeps_term, under_utilization
from common.errors import Refusal
from common.money import ZERO, dollars, percent_of, plain, round_cents, total
from common.periods import ONE_DAY, Period, add_months, cycle_containing, whole_months
from tariffs.filed.filing import Offer
from tariffs.models import CustomerClass, Fee, Waiver


@dataclass(frozen=True)
class Item:
    description: str
    workings: str
    amount: Decimal
    citation: str


@dataclass
class Quote:
    offer: Offer
    items: list[Item] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    # Billed ahead for days that will not be used; the final bill gives it back.
    advance_credit: Decimal = ZERO
    keeps_term: bool = False

    @property
    def charge(self) -> Decimal:
        return total(item.amount for item in self.items)

    @property
    def net(self) -> Decimal:
        return self.charge - self.advance_credit

    def add(self, description: str, workings: str, amount: Decimal, citation: str) -> None:
        if amount:
            self.items.append(Item(description, workings, amount, citation))


def quote_leaving(book: Book, *, end: date, notice_date: date, waiver_code: str = "") -> Quote:
    """`end` is the first day without service."""
    contract, offer = book.contract(end - ONE_DAY), book.offer(end - ONE_DAY)
    quote = Quote(offer, advance_credit=_advance_credit(book, end))
    waiver = _waiver(book, offer, waiver_code, end, notice_date) if waiver_code else None
    if (end - notice_date).days < (days := offer.get("cancellation_notice_days", 0)):
        quote.notes.append(
            f"The customer owes {days} days' notice ({offer.cite('cancellation_notice_days')}), "
            f"which would run through {notice_date + timedelta(days=days) - ONE_DAY}."
        )
    if waiver:
        quote.notes.append(f"Waived: {waiver.name} ({waiver.citation}).")
    add_termination(quote, book, contract, end, waiver)
    if not (waiver or contract.term_months):
        _add_minimum_service(quote, book, end)
    return quote


def add_termination(
    quote: Quote, book: Book, contract: Contract, end: date, waiver: Waiver | None = None
) -> None:
    offer, last = quote.offer, max(end - ONE_DAY, contract.start_date)
    term = current_term(contract, offer, last)
    if term is None or term.end <= end or contract.master_id:
        quote.notes.append("No term of this account's own is left to run.")
        return
    months, citation = whole_months(Period(end, term.end)), offer.cite("termination")
    if not waiver:
        _add_commitment(quote, book, contract, end, term)
        if offer.get("termination_adds_monthly_charges"):
            for use in uses(book, Period.through(last, last), Fee.Timing.MONTHLY):
                amount = round_cents(use.price * months)
                quote.add(
                    f"{use.name}, to the end of the term",
                    f"{months} × {dollars(use.price)}",
                    amount,
                    citation,
                )
    if offer.get("termination_recovers_waivers") and not (waiver and waiver.spares_waived_charges):
        waived = -total(
            line.amount
            for bill in book.live_bills
            if bill.invoice.end_date > term.start
            for line in bill.lines
            if f":{WAIVED}-" in line.key
        )
        quote.add(
            "Charges waived during the term", "", waived, offer.cite("termination_recovers_waivers")
        )
    if term.start > contract.term_start_date:
        _cap_renewed_term(quote, book, end)


def _add_commitment(quote: Quote, book: Book, contract: Contract, end: date, term: Period) -> None:
    offer = quote.offer
    method, citation = offer.get("termination"), offer.cite("termination")
    if method == "months_remaining":
        months, monthly = whole_months(Period(end, term.end)), contract.commitment or ZERO
        quote.add(
            "Monthly commitment for the rest of the term",
            f"{months} × {dollars(monthly)}",
            monthly * months,
            citation,
        )
        return
    year = annual_progress(book, contract, max(end - ONE_DAY, contract.start_date))
    if method is None or year is None:
        return
    if year.required is None:
        quote.notes.append(f"No annual commitment exists yet: it is {year.basis}.")
        return
    percent = offer.get("termination_percent", Decimal(100))
    share = "" if percent == 100 else f"{plain(percent)}% of "
    # A year that runs to its last day has its own shortfall, on the bill.
    if end < year.period.end and (
        method == "unmet_commitment" or offer.get("termination_counts_current_year")
    ):
        workings = (
            f"{share}{dollars(year.unmet)}: {dollars(year.required)} less {dollars(year.used)} used"
        )
        quote.add(
            "This year's unmet commitment", workings, percent_of(year.unmet, percent), citation
        )
    years, annual = (
        whole_months(Period(year.period.end, term.end)) // 12,
        contract.commitment or year.required,
    )
    quote.add(
        "Commitment of the later years",
        f"{share}{years} × {dollars(annual)}",
        percent_of(annual * years, percent),
        citation,
    )


def _cap_renewed_term(quote: Quote, book: Book, end: date) -> None:
    account = book.account
    rule = book.setting.filings.state_rule(account.tariff.state, "renewed_term_cap_bills", end)
    if rule and account.customer_class == CustomerClass.BUSINESS:
        bills = book.live_bills[-rule.value :]
        left_out = (LineKind.TAX, LineKind.LATE_FEE, LineKind.TERMINATION)
        charges = total(
            x.amount for bill in bills for x in bill.lines if x.taxed_as not in left_out
        )
        cap = max(round_cents(charges / max(len(bills), 1)), ZERO)
        workings = f"at most {dollars(cap)}, the mean of the last {len(bills)} bills"
        quote.add("Limit on a renewed term", workings, min(cap - quote.charge, ZERO), rule.citation)


def _add_minimum_service(quote: Quote, book: Book, end: date) -> None:
    start = book.account.start_date
    rest = Period(end, add_months(start, quote.offer.get("minimum_service_months", 0)))
    days = min(
        rest.days, max(30 * quote.offer.get("minimum_service_months", 0) - (end - start).days, 0)
    )
    for use in uses(book, Period(end - ONE_DAY, end), Fee.Timing.MONTHLY):
        quote.add(
            f"{use.name}, for the rest of the minimum period",
            f"{dollars(use.price)} × {days}/30",
            round_cents(use.price * days / 30),
            quote.offer.cite("minimum_service_months"),
        )


def _waiver(book: Book, offer: Offer, code: str, end: date, notice_date: date) -> Waiver:
    waiver = next((each for each in offer.filing.waivers if each.code == code), None)
    if waiver is None:
        raise Refusal(f"{offer.tariff} has no such waiver.", field="waiver")
    problem = None
    if waiver.must_be_reserved and code not in book.account.reserved_waivers:
        problem = "the customer did not reserve it before installation"
    elif waiver.notice_days and (end - notice_date).days < waiver.notice_days:
        problem = f"it needs {waiver.notice_days} days' written notice"
    elif waiver.within_days and (end - book.account.start_date).days > waiver.within_days:
        problem = f"it holds only for the first {waiver.within_days} days"
    if problem:
        raise Refusal(f"This waiver does not apply: {problem} ({waiver.citation}).", field="waiver")
    return waiver


def _advance_credit(book: Book, end: date) -> Decimal:
    start = book.account.billed_until_date
    cycle = cycle_containing(start, book.account.cycle_day)
    used = Period(start, min(end, cycle.end))
    owed = monthly_lines(book, used, cycle)
    differences = unbilled_part(book, owed, {monthly_scope(used)})
    return max(-total(line.amount for line in differences), ZERO)


def quote_change(
    book: Book, *, terms: Terms, new: Offer, day: date, is_growing: bool = False
) -> Quote:
    contract = book.contract(day)
    old = book.setting.filings.offer(contract.plan_id, day)
    quote = Quote(old)
    term = current_term(contract, old, day)
    if new.plan != old.plan:
        _check_conversion(book, contract, term, terms, new, day, is_growing)
    if term is None or contract.master_id:
        quote.notes.append("No term of this account's own is running, so the change is free.")
        return quote
    method, citation = old.get("plan_change"), old.cite("plan_change")
    if method == "under_utilization" and new.plan == old.plan:
        year = annual_progress(book, contract, day)
        assert year
        before = Commitment(contract.commitment or ZERO, contract.term_months // 12)
        after = Commitment(terms.commitment or ZERO, terms.term_months // 12)
        later_years = whole_months(Period(year.period.end, term.end)) // 12
        amount, workings = under_utilization(before, after, used=year.used, later_years=later_years)
        quote.add("Under-utilization charge", workings, amount, citation)
        quote.keeps_term = keeps_term(before, after)
    elif not _is_free(method, contract, term, terms, day):
        add_termination(quote, book, contract, day)
    if not quote.items:
        quote.notes.append(f"This change costs nothing ({citation or old.tariff}).")
    quote.notes.append(
        "The present term goes on." if quote.keeps_term else f"A new agreement starts on {day}."
    )
    return quote


def _is_free(method: str | None, contract: Contract, term: Period, terms: Terms, day: date) -> bool:
    if method == "same_or_greater":
        keeps_amount = (terms.commitment or ZERO) >= (contract.commitment or ZERO)
        return keeps_amount and terms.term_months >= contract.term_months
    if method == "covers_remaining_term":
        return add_months(day, terms.term_months) >= term.end
    # A free change into no term at all would be a way round the termination charge.
    return method == "free" and terms.term_months > 0


def _check_conversion(
    book: Book,
    contract: Contract,
    term: Period | None,
    terms: Terms,
    new: Offer,
    day: date,
    is_growing: bool,
) -> None:
    first_days = new.get("conversion_first_days")
    if first_days is None:
        return
    citation = new.cite("conversion_first_days", "conversion_last_months")
    if cycle_containing(day, book.account.cycle_day).start != day:
        raise Refusal(
            f"A move to {new.plan} starts with a billing cycle ({citation}).", field="date"
        )
    if term is None or add_months(day, new.get("conversion_last_months")) >= term.end:
        return
    if not (
        terms.term_months >= contract.term_months
        and (is_growing or (day - term.start).days <= first_days)
    ):
        raise Refusal(
            f"A customer in term may move to {new.plan} only near the term's end, or with a "
            "term as "
            f"long, in its first {first_days} days or when growing by half ({citation}).",
            field="plan",
        )
