"""What leaving, or changing plan, would cost. Nothing is stored here."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date, timedelta
from decimal import Decimal
from itertools import pairwise

from accounts.contract_terms import Terms, current_term, raises_commitment
from accounts.models import Contract
from accounts.orders import work_owed
from billing.composing.book import Book
from billing.composing.commitments import (
    annual_progress,
    contract_year,
    monthly_shortfalls,
    prorated_commitment,
    used_in_year,
)
from billing.composing.discounts import discount_lines
from billing.composing.earlier_system import billed_in_advance
from billing.composing.lines import unbilled_part
from billing.composing.one_time import order_lines
from billing.composing.recurring import (
    WAIVED,
    monthly_lines,
    monthly_scope,
    per_bill_lines,
    per_call_lines,
    uses,
)
from billing.models import LineKind
from billing.rules.under_utilization import Commitment, under_utilization
from common.db.related import related
from common.errors import Refusal
from common.money import ZERO, dollars, from_cents, percent_of, plain, round_cents, total
from common.periods import ONE_DAY, Period, add_months, cycle_containing, whole_months
from tariffs.filed.filing import Offer
from tariffs.models import CustomerClass, Fee, Waiver

ESTIMATE = (
    "This is an estimate. The bill works it out again from the calls and dates known by then."
)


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
    # The bill works the charges out again, from the calls and dates known by then.
    is_estimate: bool = True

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
    offer = book.offer(end - ONE_DAY)
    if end <= book.account.service_period.start:
        quote = _quote_cancelled_order(book, offer)
    else:
        waiver = check_waiver(book, offer, waiver_code, end, notice_date) if waiver_code else None
        quote = leaving_charge(book, end, waiver)
        if (end - notice_date).days < (days := offer.get("cancellation_notice_days", 0)):
            quote.notes.append(
                f"The customer owes {days} days' notice ({offer.cite('cancellation_notice_days')}"
                f"), which would run through {notice_date + timedelta(days=days) - ONE_DAY}."
            )
    if end < (book.account.moved_in_date or date.min):
        note = "Service ended before our billing began, so nothing is billed for it here."
        return Quote(offer, notes=[note])
    quote.advance_credit = _advance_credit(book, end)
    quote.notes.append(ESTIMATE)
    return quote


def _quote_cancelled_order(book: Book, offer: Offer) -> Quote:
    quote = Quote(offer)
    if offer.get("cancelled_order_owes_installation"):
        for work in work_owed(book.account, book.setting.filings):
            if work.order.installs:
                citation = offer.cite("cancelled_order_owes_installation")
                quote.add(work.fee.name, work.note, round_cents(work.amount), citation)
    quote.notes.append(
        "Service has not begun, so this cancels the order. Add any costs that it has caused as a "
        "one-time charge."
    )
    return quote


def leaving_charge(book: Book, end: date, waiver: Waiver | None, *, is_cut: bool = False) -> Quote:
    """`is_cut` says that we disconnect the account."""
    contract, offer = book.contract(end - ONE_DAY), book.offer(end - ONE_DAY)
    if is_cut and not offer.get("termination_follows_disconnection"):
        return Quote(offer)
    quote = _dearest_termination(book, contract, end, waiver)
    if not (waiver or is_cut or contract.term_months):
        _add_minimum_service(quote, book, end)
    return quote


def _dearest_termination(book: Book, contract: Contract, end: date, waiver: Waiver | None) -> Quote:
    """Signing again makes leaving no cheaper than it was under a term that would still run."""
    quotes = []
    for each in [contract, *(old for old, term in resigned_terms(book, end) if end < term.end)]:
        quotes.append(Quote(book.setting.filings.offer(each.plan_id, end - ONE_DAY)))
        add_termination(quotes[-1], book, each, end, waiver)
        if each is not contract:
            quotes[-1].notes.append(f"This is what the term of {each.term_start_date} still costs.")
    quote = max(quotes, key=lambda each: each.charge)
    if waiver:
        quote.notes.insert(0, f"Waived: {waiver.name} ({waiver.citation}).")
    return quote


def resigned_terms(book: Book, before: date) -> list[tuple[Contract, Period]]:
    """The last contract of each term that was signed anew, at no charge, before that day."""
    found: list[tuple[Contract, Period]] = []
    for old, new in pairwise(book.contracts):
        day, offer = new.start_date, book.setting.filings.offer(old.plan_id, new.start_date)
        term = current_term(old, offer, day - ONE_DAY)
        if day >= before or new.agreement == old.agreement or not term or term.end <= day:
            continue
        method = offer.get("plan_change")
        has_moved = book.setting.filings.plans[new.plan_id].tariff_id != offer.tariff.pk
        if new.waiver or has_moved or not _is_free(method, old, term, terms_in(book, new), day):
            found = []
        elif method == "covers_remaining_term" and not old.master_id:
            found.append((old, term))
    return found


def terms_in(book: Book, contract: Contract) -> Terms:
    plan = book.setting.filings.plans[contract.plan_id]
    return Terms(plan.code, contract.term_months, contract.commitment)


def add_termination(
    quote: Quote, book: Book, contract: Contract, end: date, waiver: Waiver | None = None
) -> None:
    offer, last = quote.offer, max(end - ONE_DAY, contract.start_date)
    term = current_term(contract, offer, last)
    if term is None or term.end <= end or contract.master_id:
        quote.notes.append("No term of this account's own is left to run.")
        return
    if not waiver:
        _add_commitment(quote, book, contract, end, term)
        if offer.get("termination_adds_monthly_charges"):
            for use in uses(book, Period.through(last, last), Fee.Timing.MONTHLY):
                add_months_left(quote, use.name, use.price, Period(end, term.end))
    if offer.get("termination_recovers_waivers") and not (waiver and waiver.spares_waived_charges):
        quote.add(
            "Charges waived during the term",
            "",
            _waived(book, Period(term.start, end)),
            offer.cite("termination_recovers_waivers"),
        )
    if term.start > contract.term_start_date:
        cap_renewed_term(quote, book, end)


def add_months_left(quote: Quote, name: str, price: Decimal, rest: Period) -> None:
    months = whole_months(rest)
    quote.add(
        f"{name}, to the end of the term",
        f"{months} × {dollars(price)}",
        round_cents(price * months),
        quote.offer.cite("termination"),
    )


def _waived(book: Book, days: Period) -> Decimal:
    if not related(book.account, "enrolments"):
        return ZERO
    lines = [x for x in order_lines(book) if date.fromisoformat(x.figures["date"]) in days]
    for period, cycle in book.earlier_periods + book.periods_through(days.end):
        if served := period & days:
            lines += monthly_lines(book, served, cycle) + per_call_lines(book, served, "")
            lines += per_bill_lines(book, served)
    return -total(line.amount for line in lines if f":{WAIVED}-" in line.key)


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


def cap_renewed_term(quote: Quote, book: Book, end: date) -> None:
    account = book.account
    rule = book.setting.filings.state_rule(quote.offer.tariff.state, "renewed_term_cap_bills", end)
    if rule and account.customer_class == CustomerClass.BUSINESS:
        periods = [each for each in book.periods() if each[1].end <= end][-rule.value :]
        # An earlier system's calls are unknown, so its cycles serve only for want of ours.
        periods = periods or book.earlier_periods[-1:]
        charges = total(_charges_of(book, *each) for each in periods)
        cap = max(round_cents(charges / max(len(periods), 1)), ZERO)
        workings = f"at most {dollars(cap)}, the mean of the last {len(periods)} whole cycles"
        quote.add("Limit on a renewed term", workings, min(cap - quote.charge, ZERO), rule.citation)


def _charges_of(book: Book, period: Period, cycle: Period) -> Decimal:
    lines = [
        *(x for x in order_lines(book) if date.fromisoformat(x.figures["date"]) in period),
        *(*monthly_lines(book, period, cycle), *per_bill_lines(book, period)),
        *(*per_call_lines(book, period, ""), *discount_lines(book, period, "")),
        *monthly_shortfalls(book, period, cycle, ""),
    ]
    calls = from_cents(sum(usage.cents for usage in book.usage if usage.day in period))
    return calls + total(line.amount for line in lines)


def _add_minimum_service(quote: Quote, book: Book, end: date) -> None:
    start = book.account.service_period.start
    months = quote.offer.get("minimum_service_months", 0)
    if end >= add_months(start, months):
        return
    served: dict[str, Decimal] = defaultdict(lambda: ZERO)
    for period, cycle in book.earlier_periods + book.periods_through(end):
        for line in monthly_lines(book, period & Period(start, end), cycle):
            if line.kind == LineKind.RECURRING:
                served[line.key.partition("|")[2].partition(":")[0]] += line.amount
    from_start = {
        use.subject for use in uses(book, Period.through(start, start), Fee.Timing.MONTHLY)
    }
    days = max(30 * months - (end - start).days, 0)
    for use in uses(book, Period(end - ONE_DAY, end), Fee.Timing.MONTHLY):
        amount, workings = round_cents(use.price * days / 30), f"{dollars(use.price)} × {days}/30"
        if use.subject in from_start:
            whole = round_cents(use.price * months)
            amount = max(whole - served[use.subject], ZERO)
            workings = f"{dollars(whole)} less {dollars(served[use.subject])} for the days served"
        quote.add(
            f"{use.name}, for the rest of the minimum period",
            workings,
            amount,
            quote.offer.cite("minimum_service_months"),
        )


def recorded_waiver(offer: Offer, code: str) -> Waiver | None:
    """One that was granted stands, though a later revision drops it."""
    filed = (each for each in offer.filing.waivers if each.code == code)
    return next(filed, Waiver(revision=offer.revision, code=code, name=code)) if code else None


def check_waiver(book: Book, offer: Offer, code: str, end: date, notice_date: date) -> Waiver:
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
    elif code in offer.get("good_standing_waivers", ()) and not _in_good_standing(
        book, end, notice_date
    ):
        problem = "the account is suspended or past due"
    if problem:
        raise Refusal(f"This waiver does not apply: {problem} ({waiver.citation}).", field="waiver")
    return waiver


def _in_good_standing(book: Book, end: date, notice_date: date) -> bool:
    last = end - ONE_DAY
    is_suspended = any(last in each for each in book.suspensions)
    return not (is_suspended or book.present_standing(notice_date).past_due(notice_date))


def _advance_credit(book: Book, end: date) -> Decimal:
    """What was billed for the days from `end` on."""
    start = book.account.billed_until_date
    cycle = cycle_containing(start, book.account.cycle_day)
    owed, scopes = [], set()
    for period, its_cycle in book.periods((Period(start, cycle.end), cycle)):
        if period.end > end:
            owed += monthly_lines(book, period & Period(period.start, end), its_cycle)
            scopes.add(monthly_scope(period))
    unbilled = unbilled_part(book, owed, scopes, billed_elsewhere=billed_in_advance(book))
    return max(-total(line.amount for line in unbilled), ZERO)


def contract_before(book: Book, day: date) -> Contract | None:
    """The one that a change on that day ends. A change on the first day mends the order."""
    return book.contract(day - ONE_DAY) if day > book.account.service_period.start else None


def quote_change(
    book: Book,
    *,
    terms: Terms,
    new: Offer,
    day: date,
    is_growing: bool = False,
    waiver_code: str = "",
    notice_date: date | None = None,
) -> Quote:
    if (contract := contract_before(book, day)) is None:
        return Quote(new, notes=["Service has not begun under the old terms, so this is free."])
    old = book.setting.filings.offer(contract.plan_id, day)
    if new.plan != old.plan and new.tariff == old.tariff:
        term = current_term(contract, old, day)
        _check_conversion(book, contract, term, terms, new, day, is_growing)
    waiver = check_waiver(book, old, waiver_code, day, notice_date or day) if waiver_code else None
    quote = change_charge(book, contract, terms, new, day, waiver)
    if new.tariff != old.tariff:
        quote.notes += _notes_on_moving(book, terms, new, day)
    quote.notes.append(
        "The present term goes on." if quote.keeps_term else f"A new agreement starts on {day}."
    )
    quote.notes.append(ESTIMATE)
    return quote


def _notes_on_moving(book: Book, terms: Terms, new: Offer, day: date) -> list[str]:
    fees = new.fees(in_term=bool(terms.term_months), customer_class=book.account.customer_class)
    return [
        f"The account moves to {new.tariff}, with its balance and history.",
        *(
            f"That tariff has no {each}, so its charge ends. Order what takes its place."
            for each in related(book.account, "services")
            if day < each.period.end and each.fee_code not in fees
        ),
    ]


def change_charge(
    book: Book, contract: Contract, terms: Terms, new: Offer, day: date, waiver: Waiver | None
) -> Quote:
    old = book.setting.filings.offer(contract.plan_id, day)
    quote, term = Quote(old), current_term(contract, old, day)
    if term is None or contract.master_id:
        quote.notes.append("No term of this account's own is running, so leaving it is free.")
        return quote
    method, citation = old.get("plan_change"), old.cite("plan_change")
    if method == "under_utilization" and new.plan == old.plan:
        quote.keeps_term = raises_commitment(contract, terms, new, day)
        if waiver:
            quote.notes.append(f"Waived: {waiver.name} ({waiver.citation}).")
        else:
            _add_under_utilization(quote, book, contract, terms, day, term)
    elif new.tariff != old.tariff or not _is_free(method, contract, term, terms, day):
        quote = _dearest_termination(book, contract, day, waiver)
    if not (quote.items or waiver):
        quote.notes.append(f"Leaving the present terms costs nothing ({citation or old.tariff}).")
    return quote


def _add_under_utilization(
    quote: Quote, book: Book, contract: Contract, terms: Terms, day: date, term: Period
) -> None:
    rows = [each for each in book.contracts if each.agreement == contract.agreement]
    year = contract_year(contract, day)
    amount, workings = under_utilization(
        Commitment(contract.commitment or ZERO, contract.term_months // 12),
        Commitment(terms.commitment or ZERO, terms.term_months // 12),
        used=used_in_year(book, quote.offer, year, day),
        later_years=whole_months(Period(year.end, term.end)) // 12,
        required=prorated_commitment([each for each in rows if each.start_date < day], year)[0],
    )
    quote.add("Under-utilization charge", workings, amount, quote.offer.cite("plan_change"))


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
