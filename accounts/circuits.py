"""Distances and shares of a carrier's routes."""

from datetime import date
from decimal import Decimal

from accounts.models import Account, Interconnection, Service
from common.db.related import related
from common.errors import Refusal
from tariffs.filed.mileage import airline_miles
from tariffs.models import Fee, Office


def interconnection(account: Account, office_id: int | None, day: date) -> Interconnection:
    """The office's own, if it has one."""
    rows = [
        r
        for r in related(account, "interconnections")
        if r.office_id in (None, office_id) and r.start_date <= max(day, account.start_date)
    ]
    return max(rows, key=lambda row: (row.office_id is not None, row.start_date, row.pk))


def miles_to(account: Account, office: Office | None, day: date) -> int:
    if office is None:
        raise Refusal(
            "This is priced by the mile: order it as a circuit, to an office.", field="office"
        )
    route = interconnection(account, office.pk, day)
    if route.wire_center_v is None or route.wire_center_h is None:
        raise Refusal(
            f"The miles to {office} are unknown: enter the V&H of {account.number}'s wire center."
        )
    return airline_miles((office.v, office.h), (route.wire_center_v, route.wire_center_h))


def service_fees(
    account: Account, service: Service, fees: dict[str, Fee], day: date
) -> list[tuple[Fee, Decimal]]:
    """Its own fee and any for its miles, each with how many are billed."""
    fee = fees.get(service.fee_code)
    found = [(fee, Decimal(service.quantity))] if fee else []
    if fee and fee.mileage_code:
        share = interconnection(account, service.office_id, day).billing_percent / 100
        miles = circuit_miles(account, service, day)
        found.append((fees[fee.mileage_code], service.quantity * miles * share))
    return found


def circuit_miles(account: Account, service: Service, day: date) -> int:
    """From where its office and the wire center are on that day, if that is known."""
    if (
        service.office
        and interconnection(account, service.office_id, day).wire_center_v is not None
    ):
        return miles_to(account, service.office, day)
    return service.miles
