"""Numbers, features and one-time orders."""

import math
from collections.abc import Iterable
from datetime import date
from decimal import Decimal

from django.db import IntegrityError, transaction

from accounts.circuits import miles_to, service_fees
from accounts.features import choose_number, is_offered, numbers_of
from accounts.models import Account, Enrolment, NumberAssignment, Service, ServiceOrder
from accounts.operations.locking import lock_account, lock_calls_and_account
from accounts.queries import contract_on, fees_on, offer_on
from accounts.signals import number_moved
from common.errors import Refusal
from common.money import round_cents, total
from common.periods import DAYS_IN_BILLING_MONTH, ONE_DAY, Period, add_months
from tariffs.filed.filing import Filings, Offer
from tariffs.models import Fee, Promotion


@transaction.atomic
def assign_number(
    *, account: Account, number: str, start_date: date, is_new_order: bool = True
) -> NumberAssignment:
    account = lock_calls_and_account(account)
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
        charge_service_order(account, start_date, f"Add {number}", needs_start=True)
    number_moved.send(NumberAssignment, account=account, number=number, day=start_date)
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
    """Releases a number, with its features, or stops a feature. A later end is replaced.

    With a last day before its first, it never begins.
    """
    is_number = isinstance(item, NumberAssignment)
    account = (lock_calls_and_account if is_number else lock_account)(item.account)
    item.refresh_from_db()
    if not item.period or last_date >= item.period.end:
        raise Refusal(f"{item} is not in service on {last_date}.", field="last_date")
    end = max(last_date + ONE_DAY, item.start_date)
    if isinstance(item, NumberAssignment):
        offer = offer_on(account, last_date)
        for feature in account.services.all():
            if feature.period & Period(end, item.period.end) and (
                numbers_of(account, feature, offer) == [item.number]
            ):
                _end(account, feature, max(end, feature.start_date))
    _end(account, item, end)
    if isinstance(item, NumberAssignment):
        number_moved.send(NumberAssignment, account=account, number=item.number, day=end)
    return item


def _end(account: Account, item: NumberAssignment | Service, end: date) -> None:
    item.end_date = end
    item.save(update_fields=["end_date"])
    if isinstance(item, Service):
        charge_minimum_period(account, item)


@transaction.atomic
def keep_item(*, item: NumberAssignment | Service) -> NumberAssignment | Service:
    """Withdraws the release of a number or the stop of a feature."""
    account = lock_calls_and_account(item.account)
    item.refresh_from_db()
    if not item.period or (end := item.period.end) >= (account.end_date or date.max):
        raise Refusal(f"{item} has no end of its own to withdraw.")
    item.end_date = account.end_date
    if isinstance(item, Service):
        held = account.numbers.filter(number=item.number, start_date__lte=item.start_date).last()
        item.end_date = held.end_date if held else item.end_date
        item.save(update_fields=["end_date"])
        return item
    others = NumberAssignment.objects.filter(number=item.number).exclude(pk=item.pk)
    refuse_taken_number(item, others, field="number")
    item.save(update_fields=["end_date"])
    account.services.filter(number=item.number, end_date=end).update(end_date=item.end_date)
    number_moved.send(NumberAssignment, account=account, number=item.number, day=end)
    return item


def charge_minimum_period(account: Account, service: Service) -> None:
    """Notes it among the orders, for a circuit that has just ended. The bill works it out anew."""
    if days := minimum_days_left(service, offer_on(account, service.start_date)):
        fees = fees_on(account, service.start_date)
        account.orders.create(
            date=service.period.last,
            fee=fees[service.fee_code],
            unit_price=round_cents(
                monthly_price(account, service, fees) * days / DAYS_IN_BILLING_MONTH
            ),
            note=f"{days} days left of the minimum period",
        )


def minimum_days_left(service: Service, offer: Offer) -> int:
    months = offer.get("circuit_minimum_months", 0)
    if service.period and service.period.end < add_months(service.start_date, months):
        return int(max(months * DAYS_IN_BILLING_MONTH - service.period.days, 0))
    return 0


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
    number: str = "",
) -> Service:
    """`number` is the toll-free number, for a feature that belongs to one."""
    account = lock_account(account)
    wanted = Service(fee_code=fee_code, start_date=start_date, quantity=quantity, number=number)
    service = add_service(account, wanted, is_new_order)
    if is_new_order:
        charge_service_order(account, start_date, service.name, needs_start=True)
    return service


def add_service(
    account: Account, service: Service, is_new_order: bool, filings: Filings | None = None
) -> Service:
    """Saves it, with its installation charge. The caller holds the lock."""
    contract_on(account, service.start_date)
    fees = fees_on(account, service.start_date, filings)
    offer = offer_on(account, service.start_date, filings)
    if is_new_order:
        _refuse_unless_offered(offer, service.fee_code)
    fee = _orderable(
        fees, service.fee_code, is_new_order, (Fee.Timing.MONTHLY, Fee.Timing.PER_CALL)
    )
    if fee.mileage_code:
        service.miles = miles_to(account, service.office, service.start_date)
    service.account, service.name, service.end_date = account, fee.name, account.end_date
    service.number = choose_number(account, service, offer)
    if held := account.numbers.filter(number=service.number, start_date__lte=service.start_date):
        service.end_date = held.latest("start_date").end_date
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
    _refuse_unless_offered(offer_on(account, day), fee_code)
    return place_order(account, fee, day, quantity, unit_price, note)


def charge_service_order(
    account: Account, day: date, note: str, *, needs_start: bool = False
) -> None:
    """All that is ordered on one day is one order, which the bill charges once."""
    fee = fees_on(account, day).get(Fee.SERVICE_ORDER)
    same = account.orders.filter(date=day, fee__code=Fee.SERVICE_ORDER)
    if fee and not same.filter(needs_start__in={False, needs_start}).exists():
        if fee.amount is None:
            raise Refusal(f"{fee.citation} files no price for an order.")
        account.orders.create(
            date=day, fee=fee, unit_price=fee.amount, note=note, needs_start=needs_start
        )


def charge_orders_within(account: Account, days: Period) -> None:
    """For days that have come under another tariff, which may charge for what was ordered then."""
    for item in (*account.numbers.all(), *account.services.filter(is_moved_in=False)):
        if item.start_date in days and item.start_date > account.earliest_billable_date:
            charge_service_order(account, item.start_date, f"Add {item}", needs_start=True)


def _refuse_unless_offered(offer: Offer, fee_code: str) -> None:
    if not is_offered(offer, fee_code):
        raise Refusal(
            f"This is for dedicated service, which {offer.plan} is not "
            f"({offer.cite('dedicated_features')}).",
            field="fee",
        )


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
    if promotion.tariff_id != offer_on(account, start_date).tariff.pk:
        raise Refusal("This promotion belongs to another tariff.", field="promotion")
    if start_date > promotion.last_date:
        raise Refusal(f"{promotion} ended on {promotion.last_date}.", field="date")
    if account.enrolments.filter(promotion=promotion).exists():
        raise Refusal("The account has this promotion already.", field="promotion")
    return account.enrolments.create(promotion=promotion, start_date=start_date)
