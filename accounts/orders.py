"""What an account's one-time orders come to, as its services and its tariff now stand."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from accounts.models import Account, ServiceOrder
from accounts.queries import fees_on, offer_on
from common.db.related import related
from tariffs.filed.filing import Filings
from tariffs.models import Fee


@dataclass(frozen=True)
class Work:
    order: ServiceOrder
    day: date
    fee: Fee
    quantity: Decimal
    unit_price: Decimal
    note: str

    @property
    def amount(self) -> Decimal:
        return self.quantity * self.unit_price


def work_owed(account: Account, filings: Filings) -> Iterator[Work]:
    """Leaves out what was withdrawn or set aside, and a day's second order charge."""
    orders = related(account, "orders")
    set_aside = {pk for each in related(account, "closings") for pk in each.set_aside_orders}
    orders = [each for each in orders if each.pk not in set_aside]
    order_days = {o.date for o in orders if o.fee.code == Fee.SERVICE_ORDER and not o.needs_start}
    installing = _Installing(orders)
    for order in orders:
        day = _due_date(account, order, filings)
        # A monthly fee among the orders only notes a minimum period.
        if day is None or order.fee.timing == Fee.Timing.MONTHLY:
            continue
        if order.needs_start and day in order_days:
            continue
        fees = fees_on(account, day, filings)
        # A move keyed since may have put the day under a tariff that charges nothing for an order.
        is_unfiled = order.fee.code == Fee.SERVICE_ORDER and Fee.SERVICE_ORDER not in fees
        if is_unfiled and offer_on(account, day, filings).tariff != order.fee.revision.tariff:
            continue
        fee = fees.get(order.fee.code, order.fee)
        if order.installs:
            yield installing.work(order, fee, day)
        else:
            yield Work(order, day, fee, order.quantity, _present_price(order, fee), order.note)


def _due_date(account: Account, order: ServiceOrder, filings: Filings) -> date | None:
    if account.is_cancelled_order and (order.installs or order.needs_start):
        is_owed = offer_on(account, order.date, filings).get("cancelled_order_owes_installation")
        return account.end_date if order.installs and is_owed else None
    if order.needs_start:
        things = (related(account, name) for name in ("contracts", "numbers", "services"))
        if not any(x.period and x.start_date == order.date for each in things for x in each):
            return None
    return order.due_date


def _present_price(order: ServiceOrder, fee: Fee) -> Decimal:
    """Follows a correction of the filed price. A price that staff entered stays."""
    ordered = order.fee
    if fee.amount is None or ordered.amount is None:
        return order.unit_price
    if order.unit_price == ordered.amount:
        return fee.amount
    if order.unit_price == ordered.additional_amount:
        return fee.amount if fee.additional_amount is None else fee.additional_amount
    return order.unit_price * fee.amount / (ordered.amount or 1)


class _Installing:
    """Prices installation by the order: the circuits ordered on one day count together."""

    def __init__(self, orders: list[ServiceOrder]) -> None:
        self.last_rows = {(each.installs_id, each.fee.code): each.pk for each in orders}
        self.of_service: Counter[object] = Counter()
        self.of_order: Counter[object] = Counter()

    def work(self, order: ServiceOrder, fee: Fee, day: date) -> Work:
        service = order.installs
        assert service
        is_trunks = fee.basis == Fee.Basis.TRUNKS
        own = service.pk, fee.code
        count = (service.trunks if is_trunks else service.quantity) - self.of_service[own]
        if self.last_rows[own] != order.pk:
            count = min(count, int(order.quantity))
        office = service.office_id if fee.block_size > 1 else None
        whole = service.order_date or order.date, fee.code, office
        before = self.of_order[whole]
        self.of_service[own] += count
        self.of_order[whole] += count
        blocks = math.ceil((before + count) / fee.block_size) - math.ceil(before / fee.block_size)
        price = order.unit_price if fee.amount is None else fee.amount
        note = f"{service.trunks} trunks" if is_trunks else str(service)
        if before and fee.additional_amount is not None:
            price, note = fee.additional_amount, f"{note}, each additional"
        return Work(order, day, fee, Decimal(blocks), price, note)
