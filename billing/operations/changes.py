"""Changes to a contract that may cost money or reprice calls."""

from dataclasses import replace
from datetime import date
from decimal import Decimal

from django.db import transaction

from accounts.contract_terms import Terms, check_terms
from accounts.models import Account, Contract, NegotiatedRate
from accounts.operations import contracts
from accounts.operations.locking import lock_account, lock_accounts, refuse_if_billed
from accounts.operations.services import charge_service_order
from accounts.queries import offer_on
from billing.composing import leaving
from billing.composing.book import Book
from billing.composing.leaving import Quote
from billing.models import LineKind
from billing.queries.books import book_with_usage
from billing.rules.reach_back import refuse_beyond_reach
from common.db.related import related
from common.errors import Refusal
from common.periods import LAST_YEAR, ONE_DAY, Period
from rating.operations.rerating import Rerating, rerate_calls
from rating.queries import last_usage_day, refuse_if_archived
from rating.store.writing import locked_store
from tariffs.filed.filing import Offer


def quote_leaving(
    *, account: Account, last_date: date, notice_date: date, waiver: str = ""
) -> Quote:
    book, end = book_with_usage(account), last_date + ONE_DAY
    refuse_if_billed(book.account, end, field="last_date")
    contracts.changeable_contract(book.account, last_date, field="last_date")
    if pooled := _open_pool(book, end):
        numbers = ", ".join(contract.account.number for contract in pooled)
        raise Refusal(f"First close its sub-accounts, or change their plans: {numbers}.")
    if (used := last_usage_day(account.pk)) and used > last_date:
        raise Refusal(f"The account has calls through {used}.", field="last_date")
    return leaving.quote_leaving(book, end=end, notice_date=notice_date, waiver_code=waiver)


@transaction.atomic
def close_account(
    *, account: Account, last_date: date, notice_date: date, waiver: str = ""
) -> Quote:
    """The next bill run after the last day issues the final invoice."""
    account = lock_account(account)
    quote = quote_leaving(
        account=account, last_date=last_date, notice_date=notice_date, waiver=waiver
    )
    charge_quote(account, quote, last_date + ONE_DAY)
    contracts.end_service(account=account, end_date=last_date + ONE_DAY)
    return quote


@transaction.atomic
def close_for_cause(*, account: Account, end_date: date) -> None:
    """Ends the service of an account that we have disconnected. Only `disputes` may call this."""
    account = lock_account(account)
    book = book_with_usage(account)
    refuse_if_billed(account, end_date)
    if pooled := _open_pool(book, end_date):
        raise Refusal(
            f"First move its sub-account {pooled[0].account.number} to a plan of its own."
        )
    quote = Quote(book.offer(end_date - ONE_DAY))
    if quote.offer.get("termination_follows_disconnection"):
        leaving.add_termination(quote, book, book.contract(end_date - ONE_DAY), end_date)
    charge_quote(account, quote, end_date)
    contracts.end_service(account=account, end_date=end_date, for_cause=True)


def quote_change(*, account: Account, terms: Terms, day: date, is_growing: bool = False) -> Quote:
    return _change(book_with_usage(account), terms, day, is_growing)[0]


def change_plan(*, account: Account, terms: Terms, day: date, is_growing: bool = False) -> Quote:
    """Sub-accounts follow their master, and calls from that day on are repriced."""
    # The store's lock comes before any account's, everywhere.
    with locked_store():
        pooled = account.pooled_contracts.values_list("account", flat=True)
        locked = {each.pk: each for each in lock_accounts([account.pk, *pooled])}
        account, book = locked[account.pk], book_with_usage(account)
        quote, offer = _change(book, terms, day, is_growing)
        charge_quote(account, quote, day)
        kept = book.contract(day) if quote.keeps_term else None
        contract = contracts.replace_contract(
            account=account, terms=terms, offer=offer, day=day, term_of=kept
        )
        charge_service_order(account, day, "Change of plan")
        _reprice_from(account, day)
        for member in _open_pool(book, day):
            if member.end_date is None:
                _follow(locked[member.account_id], contract, offer, max(day, member.start_date))
    return quote


def change_options(*, account: Account, day: date, **options: bool) -> Contract:
    """Bundling, association membership and the like. The term goes on."""
    with locked_store():
        account = lock_account(account)
        old = contracts.changeable_contract(account, day)
        terms = replace(contracts.terms_of(old), **options)  # type: ignore[arg-type]
        contract = contracts.replace_contract(
            account=account, terms=terms, offer=offer_on(account, day), day=day, term_of=old
        )
        _reprice_from(account, day)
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
            or master.tariff_id != account.tariff_id
        ):
            raise Refusal(
                "A master is another account of the same tariff, and pools do not nest.",
                field="master",
            )
        if day in book.contract(day).term and not book.contract(day).master_id:
            raise Refusal("This account has a term of its own. Change its plan first.")
        refuse_if_billed(master, day)
        return _follow(account, head, offer, day)


def negotiate_rate(
    *, account: Account, call_type: str, rate: Decimal, period: Period, reference: str, today: date
) -> NegotiatedRate:
    with locked_store():
        account = lock_account(account)
        _check_reach(account, period.start, today)
        negotiated = contracts.record_negotiated_rate(
            account=account, call_type=call_type, rate=rate, period=period, reference=reference
        )
        _reprice_from(account, period.start)
    return negotiated


def rerate(*, account: Account, period: Period, today: date) -> Rerating:
    """Prices the period as tariff and contract now stand. The next bill has the difference."""
    if not period:
        raise Refusal("The period ends before it starts.", field="last_date")
    _check_reach(Account.objects.get(pk=account.pk), period.start, today)
    return rerate_calls(account=account, period=period)


def charge_quote(account: Account, quote: Quote, day: date) -> None:
    for item in quote.items:
        account.charges.create(
            date=day,
            kind=LineKind.TERMINATION,
            taxed_as=LineKind.TERMINATION,
            revision=quote.offer.revision,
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


def _change(book: Book, terms: Terms, day: date, is_growing: bool) -> tuple[Quote, Offer]:
    refuse_if_billed(book.account, day)
    contracts.changeable_contract(book.account, day)
    plan = book.setting.filings.plans_by_code[terms.plan.lower()]
    if plan.tariff_id != book.account.tariff_id:
        raise Refusal(
            "That plan is another tariff's. Close this account and open another.", field="plan"
        )
    offer = book.setting.filings.offer(plan.pk, day)
    check_terms(terms, offer, is_new_order=True)
    if _open_pool(book, day) and not offer.get("commitment_pools"):
        raise Refusal(
            f"This account has sub-accounts, and {plan} does not pool usage.", field="plan"
        )
    return leaving.quote_change(book, terms=terms, new=offer, day=day, is_growing=is_growing), offer


def _open_pool(book: Book, day: date) -> list[Contract]:
    return [
        each
        for each in related(book.account, "pooled_contracts")
        if each.period & Period.between(day, None)
    ]


def _follow(account: Account, head: Contract, offer: Offer, day: date) -> Contract:
    contract = contracts.follow_master(account=account, master_contract=head, offer=offer, day=day)
    _reprice_from(account, day)
    return contract


def _reprice_from(account: Account, day: date) -> None:
    rerate_calls(account=account, period=Period(day, date(LAST_YEAR + 1, 1, 1)))
