"""Which features a plan may order, and which toll-free number each belongs to."""

from datetime import date

from accounts.models import Account, Service
from common.db.related import related
from common.errors import Refusal
from tariffs.filed.filing import Offer


def is_offered(offer: Offer, fee_code: str) -> bool:
    return offer.get("dedicated", False) or fee_code not in offer.get("dedicated_features", ())


def _toll_free_on(account: Account, day: date) -> list[str]:
    held = related(account, "numbers")
    return [each.number for each in held if each.is_toll_free and day in each.period]


def numbers_of(account: Account, service: Service, offer: Offer) -> list[str]:
    """A feature that names no number belongs to the first ones that the account then had."""
    if service.fee_code not in offer.get("number_features", ()):
        return []
    if service.number:
        return [service.number]
    return _toll_free_on(account, service.start_date)[: service.quantity]


def choose_number(account: Account, service: Service, offer: Offer) -> str:
    """The number asked for, or else the first that does not have this feature yet."""
    if service.fee_code not in offer.get("number_features", ()):
        if service.number:
            raise Refusal("This does not belong to one number; leave it empty.", field="number")
        return ""
    taken = {
        number
        for each in account.services.filter(fee_code=service.fee_code)
        if each.period & service.period
        for number in numbers_of(account, each, offer)
    }
    free = [each for each in _toll_free_on(account, service.start_date) if each not in taken]
    if not service.number:
        return free[0] if free and service.quantity == 1 else ""
    if service.number not in free:
        raise Refusal(
            f"{service.number} is not this account's toll-free number then, or has this already.",
            field="number",
        )
    if service.quantity > 1:
        raise Refusal("A number has a feature once.", field="quantity")
    return service.number
