"""A carrier's orders for facilities: new, put off, moved or cancelled."""

from datetime import date
from decimal import Decimal

from django.db import transaction

from accounts.models import Account, Service, ServiceOrder
from accounts.operations.carriers import lock_carrier
from accounts.operations.locking import refuse_if_billed
from accounts.operations.services import (
    add_service,
    charge_service_order,
    end_item,
    monthly_price,
    place_order,
)
from accounts.queries import contract_on, fees_on, offer_on
from common.errors import Refusal
from common.money import ZERO, percent_of, present_value, total
from common.periods import ONE_DAY
from tariffs.models import Fee, Office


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
) -> Service:
    """The order charge is due at once; the rest, when service starts."""
    account = lock_carrier(account)
    wanted = Service(
        fee_code=fee_code, start_date=start_date, quantity=quantity, circuit=circuit, office=office
    )
    service = add_service(account, wanted, is_new_order=True)
    for fee in fees_on(account, start_date).values():
        if trunks and fee.basis == Fee.Basis.TRUNKS:
            place_order(
                account, fee, start_date, Decimal(trunks), note=f"{trunks} trunks", installs=service
            )
    charge_service_order(account, order_date, str(service))
    return service


def _pending(service: Service, day: date) -> Account:
    account = lock_carrier(service.account)
    service.refresh_from_db()
    if not service.period or day >= service.start_date:
        raise Refusal(f"{service} is in service, or cancelled; it is no longer an order.")
    refuse_if_billed(account, service.start_date)
    return account


@transaction.atomic
def change_service_date(*, service: Service, start_date: date, day: date) -> Service:
    account = _pending(service, day)
    contract_on(account, start_date, field="start_date")
    refuse_if_billed(account, start_date, field="start_date")
    service.start_date = start_date
    service.save(update_fields=["start_date"])
    if fee := fees_on(account, day).get(Fee.DATE_CHANGE):
        place_order(account, fee, day, note=str(service))
    return service


@transaction.atomic
def cancel_circuit_order(*, service: Service, costs: Decimal, day: date) -> Service:
    """Charges our costs, less salvage, up to what the minimum period would have brought."""
    account = _pending(service, day)
    offer, fees = offer_on(account, day), fees_on(account, day)
    cap = present_value(
        monthly_price(account, service, fees),
        offer.get("circuit_minimum_months", 0),
        offer.get("acceleration_discount_percent", ZERO),
    )
    if offer.get("cancellation_cap_adds_installation"):
        cap += total(
            order.quantity * order.unit_price
            for order in ServiceOrder.objects.filter(installs=service)
        )
    service.end_date = service.start_date
    service.save(update_fields=["end_date"])
    if costs and (fee := fees.get(Fee.ORDER_CANCELLATION)):
        place_order(account, fee, day, price=min(costs, cap), note=str(service))
    return service


@transaction.atomic
def move_circuit(*, service: Service, day: date, same_building: bool) -> Service:
    """Any move but one that the tariff prices by itself is a disconnection and a new service."""
    account = lock_carrier(service.account)
    service.refresh_from_db()
    if service.end_date or day <= service.start_date:
        raise Refusal(f"{service} is not in lasting service then.", field="date")
    fees, percent = fees_on(account, day), offer_on(account, day).get("move_percent")
    if same_building and percent is not None:
        if fee := fees.get(fees[service.fee_code].installation_code):
            price = percent_of(fee.amount or ZERO, percent)
            account.orders.create(
                date=day,
                fee=fee,
                quantity=service.quantity,
                unit_price=price,
                note=f"move within the building, at {percent}%",
            )
        charge_service_order(account, day, f"Move {service}")
        return service
    end_item(item=service, last_date=day - ONE_DAY)
    return order_circuit(
        account=account,
        fee_code=service.fee_code,
        order_date=day,
        start_date=day,
        circuit=service.circuit,
        office=service.office,
        quantity=service.quantity,
    )
