from datetime import datetime
from decimal import Decimal
from zoneinfo import ZoneInfo

from django.contrib.auth.models import User
from django.db import transaction

from accounts.models import Account
from accounts.operations.locking import lock_account
from accounts.queries import contract_on
from billing.composing.book import Book
from billing.composing.loading import load_book
from billing.composing.recurring import uses
from billing.models import LineKind, Outage
from billing.rules.outage_credit import outage_credit
from common.errors import Refusal
from common.money import dollars, round_cents, total
from common.periods import Period, long_date
from rating.store.pricing_again import initial_period_charge
from tariffs.models import Fee


@transaction.atomic
def credit_outage(
    *,
    account: Account,
    started_at: datetime,
    ended_at: datetime,
    monthly: Decimal | None = None,
    user: User | None = None,
) -> Outage:
    """`monthly` is the monthly charge of what was out of service; all of it if not given."""
    book = load_book(lock_account(account))
    day = started_at.astimezone(ZoneInfo(account.time_zone)).date()
    contract_on(book.account, day, field="started_at")
    offer = book.offer(day)
    method, citation = (
        offer.get("outage_credit"),
        offer.cite("outage_credit", "outage_minimum_minutes"),
    )
    if ended_at <= started_at:
        raise Refusal("It ends before it starts.", field="ended_at")
    if account.outages.filter(started_at__lt=ended_at, ended_at__gt=started_at).exists():
        raise Refusal("Part of this outage has been credited already.")
    if method is None:
        raise Refusal(f"{offer.tariff} gives no credit for outages.")
    if method == "initial_period":
        amount, workings = (
            initial_period_charge(account, ended_at),
            "The initial period of one call",
        )
    else:
        amount, workings = outage_credit(
            method=method,
            minimum_minutes=offer.get("outage_minimum_minutes", 0),
            # By instants, since wall-clock subtraction ignores a clock change.
            minutes=int(ended_at.timestamp() - started_at.timestamp()) // 60,
            monthly=_affected(book, Period.through(day, day), monthly),
        )
    if not amount:
        raise Refusal(
            f"No credit is due: the outage is too short, or affects no monthly charge ({citation})."
        )
    credit = account.charges.create(
        date=ended_at.astimezone(ZoneInfo(account.time_zone)).date(),
        kind=LineKind.CREDIT,
        taxed_as=LineKind.USAGE if method == "initial_period" else LineKind.RECURRING,
        description=f"Credit for the outage of {long_date(day)}",
        workings=workings,
        amount=-amount,
        citation=citation,
        revision=offer.revision,
    )
    return account.outages.create(
        started_at=started_at, ended_at=ended_at, credit=credit, created_by=user
    )


def _affected(book: Book, day: Period, given: Decimal | None) -> Decimal:
    whole = round_cents(total(use.price for use in uses(book, day, Fee.Timing.MONTHLY)))
    if given and given > whole:
        raise Refusal(f"The account's monthly charges are only {dollars(whole)}.", field="monthly")
    return given or whole
