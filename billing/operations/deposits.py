from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import date, timedelta
from decimal import ROUND_UP, Decimal
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet, prefetch_related_objects

from accounts.models import Account
from accounts.operations.locking import lock_account
from billing.composing.loading import load_book
from billing.documents.letters import write_letter
from billing.models import (
    DepositDemand,
    DepositEntry,
    LedgerAccount,
    LedgerEntry,
    Letter,
    Payment,
    Undoing,
)
from billing.operations.ledger import post
from billing.operations.payments import charge_returned_check, store_payments
from billing.operations.undoing import (
    FINAL_BILL,
    recover_again,
    recoveries_after,
    undo_deposit_entries,
    undo_payments,
)
from billing.queries.books import chunks_of_books
from billing.queries.deposits import DepositStanding
from billing.rules.deposits import MissingRateError
from billing.signals import payments_stored
from common.errors import Refusal
from common.money import dollars, total
from common.periods import add_months

Kind = DepositEntry.Kind
# Debit and credit. The other kinds reach the ledger as payments.
POSTINGS: dict[str, tuple[LedgerAccount, LedgerAccount]] = {
    Kind.RECEIVED: (LedgerAccount.CASH, LedgerAccount.DEPOSITS),
    Kind.BOUNCED: (LedgerAccount.DEPOSITS, LedgerAccount.CASH),
    Kind.REFUNDED: (LedgerAccount.DEPOSITS, LedgerAccount.CASH),
    Kind.UNCLAIMED: (LedgerAccount.CASH, LedgerAccount.UNCLAIMED),
    Kind.CLAIMED: (LedgerAccount.UNCLAIMED, LedgerAccount.CASH),
    Kind.ESCHEATED: (LedgerAccount.UNCLAIMED, LedgerAccount.CASH),
}


def _locked(account: Account, day: date) -> DepositStanding:
    return DepositStanding(load_book(lock_account(account)), day)


def _record(account: Account, kind: str, amount: Decimal, day: date, **fields: Any) -> DepositEntry:
    if account.deposit_entries.filter(date__gt=day).exists():
        raise Refusal("The deposit has a later entry than this date.", field="date")
    entry = account.deposit_entries.create(kind=kind, amount=amount, date=day, **fields)
    if kind in POSTINGS:
        debit, credit = POSTINGS[kind]
        post(
            [
                (
                    LedgerEntry(date=day, account=account, description=str(entry)),
                    {debit: amount, credit: -amount},
                )
            ]
        )
        payments_stored.send(DepositEntry, account_ids={account.pk})
    else:
        as_payment = Payment.Kind.INTEREST if kind == Kind.INTEREST else Payment.Kind.DEPOSIT
        store_payments(
            [
                Payment(
                    account=account,
                    kind=as_payment,
                    date=day,
                    amount=amount,
                    reference=entry.reference,
                )
            ]
        )
    return entry


def _check_cap(
    standing: DepositStanding, amount: Decimal, monthly: Decimal | None, *, is_payment: bool = False
) -> Decimal:
    """Returns the monthly figure that it went by."""
    standing.cap(Decimal(0))
    estimate = standing.demand.monthly_estimate if standing.demand else None
    # What is paid under a demand goes by that demand's estimate.
    is_demanded = is_payment and standing.unpaid_instalments()
    monthly = monthly or (estimate if is_demanded else standing.usual_charges or estimate)
    if not monthly:
        raise Refusal(
            "The account has no bills to go by. Estimate a month's charges.",
            field="monthly_estimate",
        )
    cap, citation = standing.cap(monthly)
    if standing.account.is_closed_on(standing.day) or standing.held + amount > cap:
        raise Refusal(
            f"At {dollars(monthly)} a month, an open account's deposit may be at most "
            f"{dollars(cap)} ({citation}); {dollars(standing.held)} is held.",
            field="amount",
        )
    return monthly


@transaction.atomic
def demand_deposit(
    *,
    account: Account,
    amount: Decimal,
    day: date,
    monthly_estimate: Decimal | None = None,
    instalments: int = 1,
) -> DepositDemand:
    standing = _locked(account, day)
    offer, monthly = standing.offer, _check_cap(standing, amount, monthly_estimate)
    if instalments > (most := standing.rule("deposit_instalments", 1)):
        raise Refusal(f"This customer may pay it in at most {most}.", field="instalments")
    needs_cause = standing.held and "abnormal_toll_percent" in offer.rules
    if needs_cause and not (
        standing.has_abnormal_toll or standing.book.present_standing(day).past_due(day)
    ):
        raise Refusal(
            "More may be asked only after abnormal toll usage or nonpayment "
            f"({offer.cite('deposit_notice_days', 'abnormal_toll_percent')})."
        )
    return _demand(standing, amount, monthly, instalments)


def _demand(
    standing: DepositStanding, amount: Decimal, monthly: Decimal, instalments: int
) -> DepositDemand:
    offer, day = standing.offer, standing.day
    due = day + timedelta(days=offer.get("deposit_notice_days", offer.get("due_days")))
    demand = DepositDemand(
        account=standing.account,
        date=day,
        amount=amount,
        monthly_estimate=monthly,
        due_date=due,
        instalments=instalments,
    )
    citation = offer.cite(standing.key("deposit_months"), "deposit_notice_days")
    demand.letter = write_letter(
        standing.account,
        "Deposit required",
        "deposit_demand",
        day,
        demand=demand,
        citation=citation,
    )
    demand.save()
    return demand


@transaction.atomic
def take_deposit(
    *,
    account: Account,
    amount: Decimal,
    day: date,
    monthly_estimate: Decimal | None = None,
    reference: str = "",
    user: User | None = None,
) -> DepositEntry:
    standing = _locked(account, day)
    same = {"kind": Kind.RECEIVED, "date": day, "amount": amount, "reference": reference}
    if account.deposit_entries.filter(sequel=None, **same).exists():
        raise Refusal(
            "This deposit is recorded already. If it is a second one, give it its own reference.",
            field="reference",
        )
    _check_cap(standing, amount, monthly_estimate, is_payment=True)
    receipt = write_letter(
        standing.account,
        "Deposit receipt",
        "deposit_receipt",
        day,
        amount=amount,
        received=day,
        reference=reference,
    )
    return _record(
        standing.account,
        Kind.RECEIVED,
        amount,
        day,
        reference=reference,
        receipt=receipt,
        created_by=user,
    )


@transaction.atomic
def bounce_deposit(*, entry: DepositEntry, day: date, user: User | None = None) -> DepositEntry:
    """Its check was returned: it earns no interest, and is owed again."""
    standing = _locked(entry.account, day)
    if entry.kind != Kind.RECEIVED or DepositEntry.objects.filter(follows=entry).exists():
        raise Refusal("Only a deposit that was received can bounce, and only once.")
    applied = _hold_again(entry, user) if entry.amount > standing.held else None
    standing = _locked(entry.account, day)
    if entry.amount > standing.held:
        raise Refusal("This deposit has been refunded since. Charge it to the account instead.")
    bounce = _record(
        standing.account, Kind.BOUNCED, entry.amount, day, follows=entry, created_by=user
    )
    charge_returned_check(standing.account, entry.amount, entry.date, day)
    standing = DepositStanding(standing.book, day)
    if applied:
        if standing.held:
            _release(standing, Kind.APPLIED, applied.reference, user)
        return bounce
    is_demanded = standing.demand and standing.demand.date <= entry.date
    if not (is_demanded or standing.account.is_closed_on(day)):
        unpaid = total(amount for _, amount in standing.unpaid_instalments())
        monthly = (standing.held + entry.amount + unpaid) / standing.rule("deposit_months")
        _demand(standing, entry.amount + unpaid, monthly.quantize(Decimal("0.01"), ROUND_UP), 1)
    return bounce


def _hold_again(entry: DepositEntry, user: User | None) -> DepositEntry | None:
    """Undoes the deposit's credit to the account, with its interest, and returns that entry."""
    account = entry.account
    applied = (
        account.deposit_entries.filter(kind=Kind.APPLIED, pk__gt=entry.pk).order_by("pk").first()
    )
    if applied is None:
        return None
    entries = account.deposit_entries.filter(
        kind__in=(Kind.APPLIED, Kind.INTEREST), date=applied.date, pk__gte=applied.pk
    )
    kinds = Payment.Kind.DEPOSIT, Payment.Kind.INTEREST
    same_day = account.payments.filter(kind__in=kinds, date=applied.date).order_by("-pk")
    payments = list(same_day[: len(entries)])
    payments += recoveries_after(account, payments)
    # Bills that counted it were right then, so the next shows it as money returned.
    undoing = undo_payments(
        account,
        payments,
        kind=Undoing.Kind.DEPOSIT,
        summary=f"The check for {dollars(entry.amount)} bounced",
        created_by=user,
        restated={},
    )
    undo_deposit_entries(entries, undoing)
    recover_again(account, payments)
    return applied


def duplicate_receipt(*, entry: DepositEntry, day: date) -> Letter:
    if entry.kind != Kind.RECEIVED:
        raise Refusal("Only money received has a receipt.")
    return write_letter(
        entry.account,
        "Duplicate receipt",
        "deposit_receipt",
        day,
        amount=entry.amount,
        received=entry.date,
        reference=entry.reference,
    )


@transaction.atomic
def return_deposit(
    *,
    account: Account,
    day: date,
    by_check: bool = False,
    early: bool = False,
    user: User | None = None,
) -> DepositEntry:
    """On the customer's request; with `early`, at the company's own option."""
    standing = _locked(account, day)
    if not standing.held:
        raise Refusal("No deposit is held.")
    bills = standing.rule("deposit_request_bills") or standing.rule("deposit_refund_bills")
    if not (early or standing.reason_to_return or (bills and standing.prompt_bills >= bills)):
        earned = (
            f"after {bills} prompt payments in a row; there are {standing.prompt_bills}"
            if bills
            else "later"
        )
        raise Refusal(
            f"The customer is entitled to it {earned}. A supervisor may return it sooner."
        )
    return _release(standing, Kind.REFUNDED if by_check else Kind.APPLIED, "Returned", user)


def _release(
    standing: DepositStanding, kind: str, reference: str, user: User | None = None
) -> DepositEntry:
    entry = _record(
        standing.account, kind, standing.held, standing.day, reference=reference, created_by=user
    )
    _credit_interest(DepositStanding(standing.book, standing.day))
    return entry


def _credit_interest(standing: DepositStanding) -> bool:
    # With no rate it stays owed, and the work queue asks for the rate.
    with suppress(MissingRateError):
        if standing.interest_is_payable and (owed := standing.interest_owed()) > 0:
            _record(standing.account, Kind.INTEREST, owed, standing.day)
            return True
    return False


def apply_to_final_bills(account_ids: Iterable[int], *, cutoff: date, day: date) -> None:
    """The caller holds the locks."""
    closed = Account.objects.filter(
        pk__in=account_ids, end_date__lte=cutoff, deposit_entries__isnull=False
    )
    for account in closed.distinct():
        standing = DepositStanding(load_book(account), day)
        if standing.held:
            _release(standing, Kind.APPLIED, FINAL_BILL)


def tend_deposits(*, today: date) -> int:
    """Returns those that must go back, and credits interest that has fallen due."""
    count = 0
    accounts = Account.objects.filter(deposit_entries__isnull=False).exclude(
        pk__in=DepositEntry.objects.filter(date__gt=today).values("account")
    )
    for account in _needing_tending(accounts.distinct(), today):
        with transaction.atomic():
            standing = _locked(account, today)
            if reason := standing.reason_to_return:
                _release(standing, Kind.APPLIED, reason)
                count += 1
            else:
                count += _credit_interest(standing)
    return count


def _needing_tending(accounts: QuerySet[Account], today: date) -> Iterator[Account]:
    for books in chunks_of_books(accounts, short_on=today):
        prefetch_related_objects([book.account for book in books], "deposit_entries")
        yield from (book.account for book in books if DepositStanding(book, today).needs_tending)


def abandoned_date(entry: DepositEntry, standing: DepositStanding) -> date | None:
    """When an unclaimed refund is presumed abandoned, counted from the day it was payable."""
    rule = standing.state_rule("unclaimed_deposit_months")
    return add_months((entry.follows or entry).date, rule.value) if rule else None


@transaction.atomic
def follow_refund(
    *, entry: DepositEntry, outcome: str, day: date, user: User | None = None
) -> DepositEntry:
    """A refund may come back unclaimed; that is then paid to its owner, or to the state."""
    standing = _locked(entry.account, day)
    allowed: dict[str, tuple[str, ...]] = {
        Kind.REFUNDED: (Kind.UNCLAIMED,),
        Kind.UNCLAIMED: (Kind.CLAIMED, Kind.ESCHEATED),
    }
    if (
        outcome not in allowed.get(entry.kind, ())
        or DepositEntry.objects.filter(follows=entry).exists()
    ):
        raise Refusal("That cannot follow this entry.", field="outcome")
    if (
        outcome == Kind.ESCHEATED
        and (earliest := abandoned_date(entry, standing))
        and day < earliest
    ):
        raise Refusal(f"It is not presumed abandoned until {earliest}.", field="date")
    return _record(standing.account, outcome, entry.amount, day, follows=entry, created_by=user)
