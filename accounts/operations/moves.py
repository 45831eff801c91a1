"""Moves to another tariff, and to another state or time zone. Callers hold the account's lock."""

from collections.abc import Mapping
from datetime import date
from itertools import pairwise

from django.db import transaction
from django.db.models import Exists, F, OuterRef, Subquery

from accounts.models import Account, Contract, ServiceAddress
from accounts.operations.details import change_details
from accounts.operations.locking import lock_account
from accounts.places import ADDRESS, Places
from accounts.queries import nearest_contract
from common.errors import Refusal
from common.periods import ONE_DAY
from tariffs.models import Tariff

Address = Mapping[str, str]


def address_for(
    account: Account, tariff: Tariff, day: date, address: Address | None
) -> Address | None:
    """Where a change to that tariff on that day moves the service, if it does."""
    places = Places.of(account)
    if places.on(day - ONE_DAY).tariff.serves_the_same(tariff):
        if address:
            raise Refusal(
                "That plan is for the same state and time zone. Change the address under Edit "
                "details.",
                field="address",
            )
        return None
    if address:
        return address
    if (recorded := places.on(day)).tariff.serves_the_same(tariff):
        return recorded.fields
    raise Refusal(
        f"That plan is for {tariff.state} ({tariff.time_zone}). Give the new service address.",
        field="address",
    )


def record_move(contract: Contract, replaced: Contract, address: Address) -> None:
    account = contract.account
    rows = ServiceAddress.objects.filter(account=account)
    billed = {"billed_until_date": account.billed_until_date}
    if not account.has_moved:
        first = Places.of(account).on(date.min)
        rows.create(account=account, tariff=first.tariff, **first.fields, **billed)
        account.has_moved = True
        account.save(update_fields=["has_moved"])
    values = {"contract": contract, "tariff": contract.plan.tariff, **address, **billed}
    # Another plan from the same day, in the same state and zone, is the same move.
    is_same = replaced.start_date == contract.start_date and replaced.plan.tariff.serves_the_same(
        contract.plan.tariff
    )
    if not (is_same and rows.filter(contract=replaced).update(**values)):
        rows.create(account=account, **values)


def address_of(contract: Contract) -> Address | None:
    """The one that it moves the service to."""
    return ServiceAddress.objects.filter(contract=contract).values(*ADDRESS).first()


def note_ended(contract: Contract) -> None:
    """For a contract that now has no days: the bills so far may have been taxed by its move."""
    until = contract.account.billed_until_date
    ServiceAddress.objects.filter(contract=contract).update(billed_until_date=until)


def refuse_stranded(contracts: list[Contract]) -> None:
    """Each of an account's standing contracts must be for the place that it is served at."""
    if not (contracts and contracts[0].account.has_moved):
        return
    places = Places.of(contracts[0].account)
    for _, later in pairwise(contracts):
        if not places.on(later.start_date).tariff.serves_the_same(later.plan.tariff):
            raise Refusal(
                f"The change to {later.plan} on {later.start_date} is for "
                f"{later.plan.tariff.state}, where the account would not be. Withdraw it first."
            )


def list_as_of(account: Account, today: date) -> None:
    """Gives the account the tariff, service address and time zone of that day."""
    tariff = nearest_contract(Account(pk=account.pk), today).plan.tariff
    if tariff.pk != account.tariff_id:
        account.tariff = tariff
        account.save(update_fields=["tariff"])
    if account.has_moved:
        place = Places.of(account).under(tariff, today)
        change_details(account=account, day=today, time_zone=place.zone, **place.fields)
        account.refresh_from_db(fields=[*ADDRESS, "time_zone", "contact_changed_date"])


def take_up_moves(*, today: date) -> int:
    """Lists each account under the tariff that it has come to. No charge waits for this."""
    contracts = Contract.objects.filter(account=OuterRef("pk"))
    standing = contracts.exclude(end_date=F("start_date"))
    begun = standing.filter(start_date__lte=today).order_by("-start_date")
    due = list(
        Account.objects.filter(Exists(contracts.exclude(plan__tariff=OuterRef("tariff"))))
        .alias(present=Subquery(begun.values("plan__tariff")[:1]))
        .filter(present__isnull=False)
        .exclude(present=F("tariff"))
    )
    for account in due:
        with transaction.atomic():
            list_as_of(lock_account(account), today)
    return len(due)
