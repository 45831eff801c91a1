"""Changes to a contract that may cost money or reprice calls."""

from dataclasses import replace
from datetime import date
from decimal import Decimal

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone

from accounts.contract_terms import Terms, check_terms
from accounts.forms import OPTIONS
from accounts.models import Account, Contract, NegotiatedRate
from accounts.operations import contracts, moves, service_dates
from accounts.operations.locking import lock_account, lock_accounts
from accounts.operations.services import charge_orders_within, charge_service_order
from accounts.orders import work_owed
from accounts.queries import contract_on, offer_on
from billing.composing import leaving
from billing.composing.book import Book
from billing.composing.leaving import Quote
from billing.composing.loading import load_book
from billing.composing.recurring import billed_percent, waived_percent
from billing.models import LineKind, Undoing
from billing.operations.rate_corrections import note_rerated
from billing.operations.reopening import reopen, take_up_calls
from billing.operations.repricing import reprice_after_change, reprice_from
from billing.operations.starting import note_first_use
from billing.queries.books import book_with_usage
from billing.rules.reach_back import earliest_reachable, refuse_beyond_reach
from common.db.related import related
from common.errors import Refusal
from common.money import ZERO, dollars, percent_of
from common.periods import ONE_DAY, Period, long_date
from rating.operations.rerating import Rerating, rerate_calls
from rating.queries import last_usage_day, refuse_if_archived
from rating.store.writing import locked_store
from tariffs.filed.filing import Offer
from tariffs.models import Fee


def quote_leaving(
    *, account: Account, last_date: date, notice_date: date, waiver: str = ""
) -> Quote:
    """Closes the account and undoes that again, so that the quote is what closing would give."""
    with transaction.atomic():
        quote = close_account(
            account=account, last_date=last_date, notice_date=notice_date, waiver=waiver
        )
        transaction.set_rollback(True)
    return quote


def close_account(
    *, account: Account, last_date: date, notice_date: date, waiver: str = ""
) -> Quote:
    """Replaces any other closing. The next bill run after the last day issues the final invoice.

    Before service starts, it cancels the order. Before a disconnection, it takes that one's place.
    """
    # Putting a closing off may give the account calls, and the store's lock comes first.
    is_closing = Account.objects.filter(pk=account.pk, end_date__isnull=False).exists()
    with locked_store() if is_closing else transaction.atomic():
        account = lock_account(account)
        former_end = account.end_date
        quote = _close(account, last_date, notice_date, waiver)
        if is_closing and former_end and former_end <= last_date:
            take_up_calls(account, former_end)
    return quote


def _close(account: Account, last_date: date, notice_date: date, waiver: str) -> Quote:
    end = last_date + ONE_DAY
    if (cut := _disconnection_date(account)) and last_date >= cut:
        raise Refusal(
            f"We disconnected this account on {cut}. To close it on that day or a later one, "
            "first undo the disconnection.",
            field="last_date",
        )
    if account.end_date:
        service_dates.resume_service(account=account)
    if account.awaits_first_use:
        note_first_use(account)
    book = book_with_usage(account)
    if pooled := _open_pool(book, end):
        numbers = ", ".join(contract.account.number for contract in pooled)
        raise Refusal(f"First close its sub-accounts, or change their plans: {numbers}.")
    if (used := last_usage_day(account.pk)) and used > last_date:
        raise Refusal(f"The account has calls through {used}.", field="last_date")
    quote = leaving.quote_leaving(book, end=end, notice_date=notice_date, waiver_code=waiver)
    if limit := _limit_passed(book, end):
        quote.notes.append(f"{limit} What they took for later days counts toward any charge here.")
    service_dates.end_service(account=account, end_date=end, waiver=waiver, known_date=notice_date)
    return quote


def _disconnection_date(account: Account) -> date | None:
    """It stays on record when an earlier closing takes its place."""
    if account.closed_for_cause:
        return account.last_service_date
    return account.service_actions.filter(kind="disconnect").values_list("date", flat=True).last()


def _limit_passed(book: Book, day: date) -> str:
    """Says so if the day is before any that the next bill could put right."""
    last = max((bill.invoice.date for bill in book.live_bills), default=day)
    offer = book.offer(last)
    floor = min(earliest_reachable(offer, last) or day, book.account.billed_until_date)
    if day >= floor:
        return ""
    citation = offer.cite("reach_back_days", "reach_back_months")
    return f"Bills for the days before {floor} can no longer be put right ({citation})."


def withdraw_closing(
    *, account: Account, day: date | None = None, reason: str = "", user: User | None = None
) -> Account:
    """The customer stays. Whatever the closing set aside goes on, and its charges fall away."""
    with locked_store():
        account = lock_account(account)
        if account.closed_for_cause:
            raise Refusal(
                "A disconnected customer is served anew, on a new account. If it was keyed in "
                "error, undo the disconnection."
            )
        if cut := _disconnection_date(account):
            _end_with_disconnection(account, cut, reason, user)
        else:
            day = day or timezone.localdate()
            reopen(account, kind=Undoing.Kind.CLOSING, day=day, reason=reason, user=user)
    return account


def _end_with_disconnection(account: Account, cut: date, reason: str, user: User | None) -> None:
    former_end = account.service_period.end
    service_dates.end_service(account=account, end_date=cut + ONE_DAY, for_cause=True)
    take_up_calls(account, former_end)
    account.undoings.create(
        kind=Undoing.Kind.CLOSING,
        summary=f"Service was to end on {former_end - ONE_DAY}; we disconnected it on {cut}",
        reason=reason,
        created_by=user,
    )


@transaction.atomic
def close_for_cause(*, account: Account, end_date: date) -> None:
    """Ends the service of an account that we have disconnected. Only `disputes` may call this."""
    account = lock_account(account)
    if pooled := _open_pool(load_book(account), end_date):
        raise Refusal(
            f"First move its sub-account {pooled[0].account.number} to a plan of its own."
        )
    service_dates.end_service(account=account, end_date=end_date, for_cause=True)


def quote_change(
    *,
    account: Account,
    terms: Terms,
    day: date,
    is_growing: bool = False,
    waiver: str = "",
    notice_date: date | None = None,
    address: moves.Address | None = None,
) -> Quote:
    book = book_with_usage(account)
    return _change(book, terms, day, is_growing, waiver, notice_date, address)[0]


def change_plan(
    *,
    account: Account,
    terms: Terms,
    day: date,
    is_growing: bool = False,
    waiver: str = "",
    notice_date: date | None = None,
    address: moves.Address | None = None,
    today: date | None = None,
) -> Quote:
    """Sub-accounts follow their master, and calls from that day on are repriced.

    A plan of another state or time zone needs the new service `address`.
    """
    today = today or timezone.localdate()
    # The store's lock comes before any account's, everywhere.
    with locked_store():
        locked = _lock_with_pool(account)
        account = locked[account.pk]
        if account.awaits_first_use:
            note_first_use(account)
        book = book_with_usage(account)
        quote, offer = _change(book, terms, day, is_growing, waiver, notice_date, address)
        contract = contracts.replace_contract(
            account=account,
            terms=terms,
            offer=offer,
            day=day,
            term_of=leaving.contract_before(book, day) if quote.keeps_term else None,
            waiver=waiver,
            address=address,
        )
        moves.list_as_of(account, today)
        charge_service_order(account, day, "Change of plan", needs_start=True)
        if offer.tariff != book.offer(day).tariff:
            charge_orders_within(account, contract.period)
        reprice_after_change(account, day)
        for member in _open_pool(book, day):
            if member.period & contract.period:
                _follow(locked[member.account_id], contract, offer, max(day, member.start_date))
                moves.list_as_of(locked[member.account_id], today)
    return quote


def withdraw_change(*, contract: Contract, reason: str = "", user: User | None = None) -> Contract:
    """The terms before it go on, and are returned. Its charges are never billed, or come back."""
    with locked_store():
        locked = _lock_with_pool(contract.account)
        contract = Contract.objects.get(pk=contract.pk)
        account, day = locked[contract.account_id], contract.start_date
        former = contracts.withdraw_contract(contract=contract)
        account.undoings.create(
            kind=Undoing.Kind.CHANGE, summary=str(contract), reason=reason, created_by=user
        )
        today = timezone.localdate()
        moves.list_as_of(account, today)
        reprice_after_change(account, day)
        days = Period(day, former.period.end)
        if former.plan.tariff_id != contract.plan.tariff_id:
            charge_orders_within(account, days)
        for member in Contract.objects.filter(master=account, plan=contract.plan_id):
            if member.period & days and member.term_start_date == contract.term_start_date:
                offer = offer_on(account, day)
                if not offer.get("commitment_pools"):
                    raise Refusal(f"{member.account.number} pools its usage under this change.")
                _follow(locked[member.account_id], former, offer, max(day, member.start_date))
                moves.list_as_of(locked[member.account_id], today)
    return former


def move_change(*, contract: Contract, day: date, user: User | None = None) -> Contract:
    """The same change, from another day."""
    with locked_store():
        contract = Contract.objects.get(pk=contract.pk)
        account, terms = contract.account, contracts.terms_of(contract)
        former = withdraw_change(contract=contract, reason=f"Moved to {day}", user=user)
        if contract.master and contract.master_id != former.master_id:
            return join_master(account=account, master=contract.master, day=day)
        if (contract.agreement, contract.commitment) == (former.agreement, former.commitment):
            options = {name: getattr(terms, name) for name in OPTIONS}
            return change_options(account=account, day=day, **options)
        change_plan(
            account=account,
            terms=terms,
            day=day,
            is_growing=True,
            waiver=contract.waiver,
            notice_date=date.min,
            address=moves.address_of(contract),
        )
        return contract_on(Account.objects.get(pk=account.pk), day)


def _lock_with_pool(account: Account) -> dict[int, Account]:
    pooled = account.pooled_contracts.values_list("account", flat=True)
    return {each.pk: each for each in lock_accounts([account.pk, *pooled])}


def change_options(*, account: Account, day: date, **options: bool) -> Contract:
    """Bundling, association membership and the like. The term goes on."""
    with locked_store():
        account = lock_account(account)
        old = contracts.changeable_contract(account, day)
        terms = replace(contracts.terms_of(old), **options)  # type: ignore[arg-type]
        contract = contracts.replace_contract(
            account=account, terms=terms, offer=offer_on(account, day), day=day, term_of=old
        )
        reprice_from(account, day)
    return contract


def join_master(*, account: Account, master: Account, day: date) -> Contract:
    with locked_store():
        locked = {each.pk: each for each in lock_accounts([account.pk, master.pk])}
        account, master = locked[account.pk], locked[master.pk]
        head, offer = contracts.changeable_contract(master, day), offer_on(master, day)
        book = book_with_usage(account)
        if not offer.get("commitment_pools"):
            raise Refusal(f"{offer.plan} does not pool usage.", field="master")
        if (
            master == account
            or head.master_id
            or _open_pool(book, day)
            or offer.tariff != book.offer(day).tariff
        ):
            raise Refusal(
                "A master is another account of the same tariff, and pools do not nest.",
                field="master",
            )
        if day in book.contract(day).term and not book.contract(day).master_id:
            raise Refusal("This account has a term of its own. Change its plan first.")
        return _follow(account, head, offer, day)


def negotiate_rate(
    *,
    account: Account,
    call_type: str,
    rate: Decimal,
    period: Period,
    reference: str,
    today: date,
    direction: str = "",
) -> NegotiatedRate:
    with locked_store():
        account = lock_account(account)
        _check_reach(account, period.start, today)
        negotiated = contracts.record_negotiated_rate(
            account=account,
            call_type=call_type,
            rate=rate,
            period=period,
            reference=reference,
            direction=direction,
        )
        reprice_from(account, period.start)
    return negotiated


def rerate(*, account: Account, period: Period, today: date) -> Rerating:
    """Prices the period as tariff and contract now stand. The next bill has the difference."""
    if not period:
        raise Refusal("The period ends before it starts.", field="last_date")
    _check_reach(Account.objects.get(pk=account.pk), period.start, today)
    with locked_store():
        note_rerated(account, period)
        return rerate_calls(account=account, period=period)


def charge_quote(account: Account, quote: Quote, day: date, *, is_estimate: bool = False) -> None:
    for item in quote.items:
        account.charges.create(
            date=day,
            kind=LineKind.TERMINATION,
            taxed_as=LineKind.TERMINATION,
            revision=quote.offer.revision,
            is_estimate=is_estimate,
            **vars(item),
        )


def _check_reach(account: Account, day: date, today: date) -> None:
    refuse_if_archived(max(day, account.start_date))
    if max(day, account.start_date) < account.billed_until_date:
        refuse_beyond_reach(
            offer_on(account, today),
            reaching=max(day, account.start_date),
            today=today,
            field="first_date",
        )


def _change(
    book: Book,
    terms: Terms,
    day: date,
    is_growing: bool,
    waiver: str,
    notice_date: date | None,
    address: moves.Address | None,
) -> tuple[Quote, Offer]:
    contracts.changeable_contract(book.account, day)
    plan = book.setting.filings.plans_by_code[terms.plan.lower()]
    if not plan.tariff.takes_over_from(book.account.tariff):
        raise Refusal(
            "That plan is another tariff's, for another state or kind of service. Open an "
            "account of its own for that.",
            field="plan",
        )
    offer = book.setting.filings.offer(plan.pk, day)
    book.setting.filings.check_filed(plan, day)
    check_terms(terms, offer, is_new_order=True)
    if _open_pool(book, day) and not offer.get("commitment_pools"):
        raise Refusal(
            f"This account has sub-accounts, and {plan} does not pool usage.", field="plan"
        )
    address = moves.address_for(book.account, plan.tariff, day, address)
    if address and _open_pool(book, day):
        raise Refusal("First give its sub-accounts plans of their own.", field="plan")
    quote = leaving.quote_change(
        book,
        terms=terms,
        new=offer,
        day=day,
        is_growing=is_growing,
        waiver_code=waiver,
        notice_date=notice_date,
    )
    if quote.items and (limit := _limit_passed(book, day)):
        quote.notes.append(f"{limit} So its {dollars(quote.charge)} for leaving is not billed.")
        quote.items.clear()
    _add_order_charge(quote, book, offer, terms, day)
    if address:
        quote.notes[:0] = _notes_on_new_place(book, offer, address, day)
    return quote, offer


def _notes_on_new_place(book: Book, offer: Offer, address: moves.Address, day: date) -> list[str]:
    account, tariff = book.account, offer.tariff
    notes = {
        f"From {long_date(day)}, taxes are those of {address['city']}, {address['state']}, and "
        f"calls are timed in {tariff.time_zone}.": True,
        f"That address is not in {tariff.state}, the tariff's state.": address["state"]
        != tariff.state,
        "Its telephone numbers stay. End the old ones and add the new from that day.": any(
            day < each.period.end and not each.is_toll_free for each in related(account, "numbers")
        ),
        "Its tax exemptions stay. End any that do not hold there.": any(
            day < each.period.end for each in related(account, "tax_exemptions")
        ),
        "Bills still go to its mailing address.": bool(account.mailing_street),
    }
    return [note for note, applies in notes.items() if applies]


def _add_order_charge(quote: Quote, book: Book, offer: Offer, terms: Terms, day: date) -> None:
    account, filings = book.account, book.setting.filings
    fees = offer.fees(in_term=bool(terms.term_months), customer_class=account.customer_class)
    ordered = (w for w in work_owed(account, filings) if w.fee.code == Fee.SERVICE_ORDER)
    if (fee := fees.get(Fee.SERVICE_ORDER)) and all(each.day != day for each in ordered):
        amount = percent_of(fee.amount or ZERO, billed_percent(book, fee, day))
        waived = percent_of(amount, waived_percent(book, fee, day))
        quote.add(fee.name, "", amount - waived, fee.citation)


def _open_pool(book: Book, day: date) -> list[Contract]:
    return [
        each
        for each in related(book.account, "pooled_contracts")
        if each.period & Period.between(day, None)
    ]


def _follow(account: Account, head: Contract, offer: Offer, day: date) -> Contract:
    contract = contracts.follow_master(account=account, master_contract=head, offer=offer, day=day)
    reprice_from(account, day)
    return contract
