"""Numbers, features and one-time orders."""

import math
from collections.abc import Iterable
from datetime import date
from decimal import Decimal

from django.db import IntegrityError, transaction

from accounts.circuits import miles_to, service_fees
from accounts.models import Account, Enrolment, NumberAssignment, Service, ServiceOrder
from accounts.operations.locking import lock_account, refuse_if_billed
from accounts.queries import contract_on, fees_on, offer_on
from common.errors import Refusal
from common.money import round_cents, total
from common.periods import DAYS_IN_BILLING_MONTH, ONE_DAY, add_months
from tariffs.models import Fee, Promotion


@transaction.atomic
def assign_number(
    *, account: Account, number: str, start_date: date, is_new_order: bool = True
) -> NumberAssignment:
    account = lock_account(account)
    contract_on(account, start_date)
    assignment = NumberAssignment(
        account=account, number=number, start_date=start_date, end_date=account.end_date
    )
    refuse_taken_number(assignment, NumberAssignment.objects.filter(number=number), field="number")
    try:
        assignment.save()
    except IntegrityError as error:
        raise Refusal(f"Someone else has just assigned {number}.", field="number") from error
    if is_new_order:
        charge_service_order(account, start_date, f"Add {number}")
    return assignment


def refuse_taken_number(
    wanted: NumberAssignment, holders: Iterable[NumberAssignment], *, field: str
) -> None:
    for holder in holders:
        if holder.period & wanted.period:
            until = f" through {holder.last_date}" if holder.end_date else ""
            raise Refusal(
                f"{wanted.number} belongs to {holder.account.number} "
                f"from {holder.start_date}{until}.",
                field=field,
            )


@transaction.atomic
def end_item(*, item: NumberAssignment | Service, last_date: date) -> NumberAssignment | Service:
    """Releases a number or stops a feature."""
    account = lock_account(item.account)
    item.refresh_from_db()
    if last_date not in item.period:
        raise Refusal(f"{item} is not in service on {last_date}.", field="last_date")
    item.end_date = last_date + ONE_DAY
    refuse_if_billed(account, item.end_date, field="last_date")
    item.save(update_fields=["end_date"])
    if isinstance(item, Service):
        charge_minimum_period(account, item)
    return item


def charge_minimum_period(account: Account, service: Service) -> None:
    """For a circuit that has just ended."""
    months = offer_on(account, service.start_date).get("circuit_minimum_months", 0)
    if service.period and service.period.end < add_months(service.start_date, months):
        days = max(months * DAYS_IN_BILLING_MONTH - service.period.days, 0)
        fees = fees_on(account, service.start_date)
        account.orders.create(
            date=service.period.last,
            fee=fees[service.fee_code],
            unit_price=round_cents(
                monthly_price(account, service, fees) * days / DAYS_IN_BILLING_MONTH
            ),
            note=f"{days} days left of the minimum period",
        )


def monthly_price(account: Account, service: Service, fees: dict[str, Fee]) -> Decimal:
    return total(
        (fee.amount or 0) * count
        for fee, count in service_fees(account, service, fees, service.start_date)
    )


@transaction.atomic
def start_service(
    *,
    account: Account,
    fee_code: str,
    start_date: date,
    quantity: int = 1,
    is_new_order: bool = True,
) -> Service:
    account = lock_account(account)
    service = add_service(
        account, Service(fee_code=fee_code, start_date=start_date, quantity=quantity), is_new_order
    )
    if is_new_order:
        charge_service_order(account, start_date, service.name)
    return service


def add_service(account: Account, service: Service, is_new_order: bool) -> Service:
    """Saves it, with its installation charge. The caller holds the lock."""
    contract_on(account, service.start_date)
    refuse_if_billed(account, service.start_date)
    fees = fees_on(account, service.start_date)
    fee = _orderable(
        fees, service.fee_code, is_new_order, (Fee.Timing.MONTHLY, Fee.Timing.PER_CALL)
    )
    if fee.mileage_code:
        service.miles = miles_to(account, service.office, service.start_date)
    service.account, service.name, service.end_date = account, fee.name, account.end_date
    service.save()
    if is_new_order and (installation := fees.get(fee.installation_code)):
        place_order(
            account,
            installation,
            service.start_date,
            Decimal(service.quantity),
            note=str(service),
            installs=service,
        )
    return service


@transaction.atomic
def order_work(
    *,
    account: Account,
    fee_code: str,
    day: date,
    quantity: Decimal = Decimal(1),
    unit_price: Decimal | None = None,
    note: str = "",
) -> ServiceOrder:
    """`unit_price` is for the fees that the tariff leaves open, and for those alone."""
    account = lock_account(account)
    fee = _orderable(fees_on(account, day), fee_code, True, (Fee.Timing.ONE_TIME,))
    return place_order(account, fee, day, quantity, unit_price, note)


def charge_service_order(account: Account, day: date, note: str) -> None:
    """Once a day at most: all that is ordered on one day is one order."""
    fee = fees_on(account, day).get(Fee.SERVICE_ORDER)
    if fee and not account.orders.filter(date=day, fee__code=fee.code).exists():
        place_order(account, fee, day, note=note)


def _orderable(
    fees: dict[str, Fee], code: str, is_new_order: bool, timings: tuple[str, ...]
) -> Fee:
    fee = fees.get(code)
    if fee is None or fee.timing not in timings or not fee.is_orderable:
        raise Refusal(f"This account's plan offers no “{code}” then.", field="fee")
    if fee.grandfathered and is_new_order:
        raise Refusal(f"{fee} is closed to new orders ({fee.citation}).", field="fee")
    return fee


def place_order(
    account: Account,
    fee: Fee,
    day: date,
    quantity: Decimal = Decimal(1),
    price: Decimal | None = None,
    note: str = "",
    installs: Service | None = None,
) -> ServiceOrder:
    if fee.amount is not None and price is not None:
        raise Refusal(f"{fee.citation} sets this price; leave it empty.", field="unit_price")
    price = price if fee.amount is None else fee.amount
    if price is None:
        raise Refusal(f"{fee.citation} files no price for this; enter it.", field="unit_price")
    if fee.block_size > 1:
        quantity = Decimal(math.ceil(quantity / fee.block_size))
    same = {"date": day, "fee": fee, "installs": installs}
    if fee.additional_amount is None or quantity <= 1:
        return account.orders.create(quantity=quantity, unit_price=price, note=note, **same)
    first = account.orders.create(unit_price=price, note=note, **same)
    further = ", ".join(filter(None, [note, "each additional"]))
    account.orders.create(
        quantity=quantity - 1, unit_price=fee.additional_amount, note=further, **same
    )
    return first


@transaction.atomic
def enrol(*, account: Account, promotion: Promotion, start_date: date) -> Enrolment:
    account = lock_account(account)
    refuse_if_billed(account, start_date)
    if promotion.tariff_id != account.tariff_id:
        raise Refusal("This promotion belongs to another tariff.", field="promotion")
    if start_date > promotion.last_date:
        raise Refusal(f"{promotion} ended on {promotion.last_date}.", field="date")
    if account.enrolments.filter(promotion=promotion).exists():
        raise Refusal("The account has this promotion already.", field="promotion")
    return account.enrolments.create(promotion=promotion, start_date=start_date)
