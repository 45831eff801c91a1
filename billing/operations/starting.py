"""The day on which an account's service starts, when that is not the day that was ordered."""

from datetime import date
from decimal import Decimal
from fractions import Fraction

from django.contrib.auth.models import User
from django.db import transaction

from accounts.models import Account
from accounts.operations import service_dates
from accounts.operations.locking import lock_calls_and_account
from accounts.operations.services import charge_service_order, place_order
from accounts.queries import fees_on
from billing.composing.loading import load_book
from billing.composing.outages import monthly_on
from billing.models import Undoing
from billing.operations.repricing import follow_number, reprice_from
from common.errors import Refusal
from common.money import ZERO, dollars, round_cents
from common.periods import Period, cycles_touching, month_shares
from rating.queries import first_usage_day
from tariffs.models import Fee


def note_first_use(account: Account) -> None:
    """Starts billing and the term on the day of the first call known. The caller holds the lock."""
    first = first_usage_day(account.pk)
    if first and first != account.first_use_date:
        old = account.first_use_date or account.start_date
        service_dates.move_first_term(account=account, old=old, new=first)
        account.first_use_date = first
        account.save(update_fields=["first_use_date"])


@transaction.atomic
def move_start(
    *,
    account: Account,
    start_date: date,
    monthly_costs: Decimal = ZERO,
    reason: str = "",
    user: User | None = None,
) -> Account:
    """Puts the start off, or corrects it. What was billed is put right by the next bill.

    `monthly_costs` is what a deferment costs us, where the tariff lets us pass that on.
    """
    account = lock_calls_and_account(account)
    old = account.start_date
    if start_date == old:
        raise Refusal(f"Service starts on {old} already.", field="date")
    if (used := first_usage_day(account.pk)) and used < start_date:
        raise Refusal(f"The account has calls from {used}.", field="date")
    if account.pooled_contracts.exists():
        raise Refusal("Sub-accounts share this account's term, so its start cannot move.")
    if monthly_costs:
        _charge_deferment(account, Period(old.replace(day=1), start_date), monthly_costs)
    was_ordered = account.orders.filter(date=old, needs_start=True).exists()
    service_dates.move_start(account=account, start_date=start_date)
    account.undoings.create(
        kind=Undoing.Kind.START,
        summary=f"From {old} to {start_date}",
        reason=reason,
        created_by=user,
    )
    if was_ordered:
        charge_service_order(account, start_date, "New service", needs_start=True)
    book = load_book(account)
    if not book.live_bills:
        in_force = book.setting.filings.first_date(book.contract(start_date).plan_id)
        account.billed_until_date = max(account.earliest_billable_date, in_force)
        account.save(update_fields=["billed_until_date"])
    reprice_from(account, min(old, start_date))
    for number in account.numbers.filter(start_date=start_date):
        follow_number(account, number.number, min(old, start_date))
    return account


def _charge_deferment(account: Account, days: Period, monthly: Decimal) -> None:
    book, start = load_book(account), account.start_date
    fee = fees_on(account, start).get(Fee.ORDER_DEFERMENT)
    if fee is None or days.end <= start:
        raise Refusal("The tariff charges nothing for this. Leave it empty.", field="monthly_costs")
    most = max(monthly_on(book, start), book.contract(start).commitment or ZERO)
    if monthly > most:
        raise Refusal(
            f"It may be at most the service's own {dollars(most)} a month ({fee.citation}).",
            field="monthly_costs",
        )
    charged = account.orders.filter(fee__code=fee.code).exists()
    days = Period(start, days.end) if charged else days
    for month in cycles_touching(days, 1):
        (share,) = month_shares([month & days], month)
        price = round_cents(Fraction(monthly) * share)
        place_order(account, fee, (month & days).start, price=price, note=str(month & days))
