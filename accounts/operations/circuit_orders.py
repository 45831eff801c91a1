"""A carrier's orders for facilities: new, put off, moved or cancelled."""

import math
from datetime import date, timedelta
from decimal import Decimal

from django.db import transaction

from accounts.models import Account, Service
from accounts.operations.carriers import lock_carrier
from accounts.operations.services import (
    add_service,
    charge_service_order,
    end_item,
    monthly_price,
    place_order,
)
from accounts.orders import work_owed
from accounts.queries import contract_on, fees_on, offer_on
from common.errors import Refusal
from common.money import ZERO, present_value, total
from common.periods import ONE_DAY
from tariffs.filed.filing import Offer
from tariffs.models import Fee, Office
from tariffs.queries import published_filings


@transaction.atomic
def order_circuit(
    *,
    account: Account,
    fee_code: str,
    order_date: date,
    start_date: date,
    circuit: str = "",
    office: Office | None = None,
    quantity: int = 1,
    trunks: int = 0,
    is_new_order: bool = True,
) -> Service:
    """The order charge is due at once; the rest, when service starts.

    A circuit that the carrier has already bears neither.
    """
    account = lock_carrier(account)
    wanted = Service(
        fee_code=fee_code,
        order_date=order_date,
        start_date=start_date,
        quantity=quantity,
        trunks=trunks,
        circuit=circuit,
        office=office,
    )
    service = add_service(account, wanted, is_new_order)
    if is_new_order:
        for fee in _trunk_fees(service, fees_on(account, start_date)):
            place_order(
                account, fee, start_date, Decimal(trunks), note=f"{trunks} trunks", installs=service
            )
        charge_service_order(account, order_date, str(service))
    return service


def _trunk_fees(service: Service, fees: dict[str, Fee]) -> list[Fee]:
    return [fee for fee in fees.values() if service.trunks and fee.basis == Fee.Basis.TRUNKS]


def is_still_an_order(service: Service, offer: Offer, day: date) -> bool:
    """Until its service date, or as long after as the tariff gives to accept it."""
    days = offer.get("order_acceptance_days", -1)
    return bool(service.period) and day <= service.start_date + timedelta(days)


def _pending(service: Service, day: date) -> Account:
    account = lock_carrier(service.account)
    service.refresh_from_db()
    if not is_still_an_order(service, offer_on(account, day), day):
        raise Refusal(f"{service} is in service, or cancelled; it is no longer an order.")
    return account


@transaction.atomic
def change_service_date(*, service: Service, start_date: date, day: date) -> Service:
    account = _pending(service, day)
    contract_on(account, start_date, field="start_date")
    if start_date >= service.period.end:
        raise Refusal(f"{service} ends on {service.last_date}.", field="start_date")
    service.start_date = start_date
    service.save(update_fields=["start_date"])
    if fee := fees_on(account, day).get(Fee.DATE_CHANGE):
        place_order(account, fee, day, note=str(service))
    return service


@transaction.atomic
def cancel_circuit_order(
    *,
    service: Service,
    costs: Decimal,
    day: date,
    quantity: int = 0,
    trunks: int = 0,
    levied: Decimal = ZERO,
) -> Service:
    """Charges our costs, less salvage, up to what the minimum period would have brought.

    With a `quantity` of circuits or `trunks`, only that part is cancelled. `levied` is what other
    carriers charge us for it.
    """
    account = _pending(service, day)
    offer, fees = offer_on(account, day), fees_on(account, day)
    for field, part in (("quantity", quantity), ("trunks", trunks)):
        if part > getattr(service, field):
            raise Refusal(f"The order has only {getattr(service, field)}.", field=field)
    share = Decimal(quantity or service.quantity) / service.quantity
    if trunks and not quantity:
        share = Decimal(trunks) / service.trunks
    cap = present_value(
        monthly_price(account, service, fees) * share,
        offer.get("circuit_minimum_months", 0),
        offer.get("acceleration_discount_percent", ZERO),
    )
    installing = _installation_charges(account, service)
    if share == 1:
        service.end_date = service.start_date
    else:
        service.quantity -= quantity
        service.trunks -= trunks or int(service.trunks * share)
    service.save(update_fields=["end_date", "quantity", "trunks"])
    if offer.get("cancellation_cap_adds_installation"):
        cap += levied + installing - _installation_charges(account, service)
    if (owed := min(costs + levied, cap)) and (fee := fees.get(Fee.ORDER_CANCELLATION)):
        note = str(service) if share == 1 else f"part of {service}"
        place_order(account, fee, day, price=owed, note=note)
    return service


def _installation_charges(account: Account, service: Service) -> Decimal:
    work = work_owed(account, published_filings())
    return total(each.amount for each in work if each.order.installs_id == service.pk)


@transaction.atomic
def move_circuit(*, service: Service, day: date, same_building: bool) -> Service:
    """Any move but one that the tariff prices by itself is a disconnection and a new service."""
    account = lock_carrier(service.account)
    service.refresh_from_db()
    if day not in service.period or day == service.start_date:
        raise Refusal(f"{service} is not in lasting service then.", field="date")
    fees, percent = fees_on(account, day), offer_on(account, day).get("move_percent")
    if same_building and percent is not None:
        counts = [(fee, service.trunks) for fee in _trunk_fees(service, fees)]
        if installation := fees.get(fees[service.fee_code].installation_code):
            counts.append((installation, service.quantity))
        for fee, count in counts:
            account.orders.create(
                date=day,
                fee=fee,
                quantity=math.ceil(count / fee.block_size),
                unit_price=(fee.amount or ZERO) * percent / 100,
                note=f"move within the building, at {percent}%",
            )
        charge_service_order(account, day, f"Move {service}")
        return service
    end = service.end_date
    end_item(item=service, last_date=day - ONE_DAY)
    moved = order_circuit(
        account=account,
        fee_code=service.fee_code,
        order_date=day,
        start_date=day,
        circuit=service.circuit,
        office=service.office,
        quantity=service.quantity,
        trunks=service.trunks,
    )
    moved.end_date = end
    moved.save(update_fields=["end_date"])
    return moved
