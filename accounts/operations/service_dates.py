"""When an account's service starts and ends. Callers hold the lock; `billing` prices it."""

from datetime import date

from django.db import IntegrityError, transaction
from django.db.models import F

from accounts.models import Account, Closing, Contract, NumberAssignment, Service
from accounts.operations.moves import note_ended
from accounts.operations.services import charge_minimum_period, refuse_taken_number
from common.errors import Refusal
from common.periods import Period, add_months, whole_months

Item = Contract | NumberAssignment | Service


def _items(account: Account) -> list[Item]:
    return [
        *Contract.objects.filter(account=account),
        *NumberAssignment.objects.filter(account=account),
        *Service.objects.filter(account=account),
    ]


def _name(item: Item) -> str:
    return f"{item._meta.model_name}-{item.pk}"


def end_service(
    *,
    account: Account,
    end_date: date,
    for_cause: bool = False,
    waiver: str = "",
    known_date: date | None = None,
) -> None:
    """Replaces any closing, and sets aside whatever was to begin afterwards.

    Work that is dated after both the last day and `known_date` is not done either.
    """
    if account.end_date:
        resume_service(account=account)
    items = _items(account)
    later_work = account.orders.filter(date__gte=end_date, installs=None)
    account.closings.create(
        waiver=waiver,
        former_ends={_name(item): item.end_date for item in items},
        set_aside_orders=list(
            later_work.filter(date__gt=known_date or date.min).values_list("pk", flat=True)
        ),
    )
    end_date = max(end_date, account.start_date)
    account.end_date, account.closed_for_cause = end_date, for_cause
    account.save(update_fields=["end_date", "closed_for_cause"])
    for item in items:
        if item.period.end > end_date:
            item.end_date = max(end_date, item.start_date)
            item.save(update_fields=["end_date"])
            if isinstance(item, Contract) and account.has_moved and not item.period:
                note_ended(item)
            if isinstance(item, Service):
                charge_minimum_period(account, item)


def contracts_set_aside(account: Account) -> list[Contract]:
    """Those that were to begin after the last day, and will if the closing is withdrawn."""
    if not (account.end_date and (closing := Closing.objects.filter(account=account).first())):
        return []
    later = Contract.objects.filter(account=account, start_date__gte=account.end_date)
    former = closing.former_ends
    return [x for x in later if _name(x) in former and former[_name(x)] != str(x.start_date)]


def resume_service(*, account: Account) -> None:
    """As if the closing had never been recorded."""
    closing, end = Closing.objects.filter(account=account).first(), account.end_date
    if end is None:
        raise Refusal("The account has no closing.")
    former = closing.former_ends if closing else {}
    goes_on_until = min((each.start_date for each in contracts_set_aside(account)), default=None)
    for item in _items(account):
        if isinstance(item, Contract) and item.period and item.end_date == end:
            # Changes may have been made or withdrawn since, so its own former end says nothing.
            item.end_date = goes_on_until
        elif _name(item) in former and item.end_date == max(end, item.start_date):
            item.end_date = former[_name(item)] and date.fromisoformat(former[_name(item)])
        elif item.period and item.end_date == end:
            item.end_date = None
        else:
            continue
        _save(item)
    account.closings.all().delete()
    account.end_date, account.closed_for_cause = None, False
    account.save(update_fields=["end_date", "closed_for_cause"])


def _save(item: Item) -> None:
    if isinstance(item, NumberAssignment):
        others = NumberAssignment.objects.filter(number=item.number).exclude(pk=item.pk)
        refuse_taken_number(item, others, field="date")
    try:
        with transaction.atomic():
            item.save()
    except IntegrityError as error:
        raise Refusal(f"{item} has changed meanwhile. Look at the account again.") from error


def move_start(*, account: Account, start_date: date) -> None:
    """Moves the first day, with the term and all that was to begin on it or before the new one."""
    old = account.start_date
    if start_date >= (account.end_date or date.max):
        raise Refusal(f"Service ends on {account.last_service_date}.", field="date")
    if account.contracts.filter(start_date__gt=old, start_date__lte=start_date).exclude(
        end_date=F("start_date")
    ):
        raise Refusal("A change of plan is recorded before then. Withdraw it first.", field="date")
    for item in _items(account):
        if item.period and item.start_date <= max(old, start_date):
            item.start_date = start_date
            item.end_date = item.end_date and max(item.end_date, start_date)
            _save(item)
    move_first_term(account=account, old=old, new=start_date)
    account.interconnections.filter(start_date=old).update(start_date=start_date)
    account.factors.filter(effective_date=old).update(effective_date=start_date)
    account.start_date = start_date
    account.save(update_fields=["start_date"])


def move_first_term(*, account: Account, old: date, new: date) -> None:
    for contract in Contract.objects.filter(account=account, term_start_date=old, master=None):
        if contract.term_end_date:
            months = whole_months(Period(old, contract.term_end_date))
            contract.term_end_date = add_months(new, months)
        contract.term_start_date = new
        contract.save(update_fields=["term_start_date", "term_end_date"])
