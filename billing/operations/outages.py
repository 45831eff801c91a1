from collections import defaultdict
from datetime import date, datetime
from decimal import Decimal
from operator import attrgetter

from django.contrib.auth.models import User
from django.db import transaction

from accounts.models import Account
from accounts.operations.locking import lock_account
from accounts.places import local_time
from accounts.queries import contract_on
from billing.composing.book import Book
from billing.composing.loading import load_book
from billing.composing.outages import allowance
from billing.composing.recurring import uses
from billing.models import LineKind, Outage
from common.db.related import related
from common.errors import Refusal
from common.money import ZERO, dollars, round_cents, total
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
    day = local_time(account, started_at).date()
    contract_on(book.account, day, field="started_at")
    offer = book.offer(day)
    method, citation = (
        offer.get("outage_credit"),
        offer.cite("outage_credit", "outage_minimum_minutes"),
    )
    if ended_at <= started_at:
        raise Refusal("It ends before it starts.", field="ended_at")
    if method is None:
        raise Refusal(f"{offer.tariff} gives no credit for outages.")
    outage = Outage(
        account=book.account,
        started_at=started_at,
        ended_at=ended_at,
        monthly=monthly,
        created_by=user,
    )
    _refuse_overlap(book, outage, day)
    if method == "initial_period":
        amount, workings = (
            initial_period_charge(account, ended_at),
            "The initial period of one call",
        )
    else:
        given: dict[date, Decimal] = defaultdict(lambda: ZERO)
        for earlier in related(book.account, "outages"):
            allowance(book, earlier, given)
        amount, workings, _ = allowance(book, outage, given)
    if not amount:
        raise Refusal(
            f"No credit is due: the outage is too short, or affects no monthly charge ({citation})."
        )
    outage.credit = account.charges.create(
        date=local_time(account, ended_at).date(),
        kind=LineKind.CREDIT,
        taxed_as=LineKind.USAGE if method == "initial_period" else LineKind.RECURRING,
        description=f"Credit for the outage of {long_date(day)}",
        workings=workings,
        amount=-amount,
        citation=citation,
        revision=offer.revision,
        is_estimate=method != "initial_period",
    )
    outage.save()
    return outage


def _refuse_overlap(book: Book, outage: Outage, day: date) -> None:
    """Several facilities may be out at once, but no more than the account has."""
    whole = round_cents(
        total(use.price for use in uses(book, Period.through(day, day), Fee.Timing.MONTHLY))
    )
    if outage.monthly and outage.monthly > whole:
        raise Refusal(f"The account's monthly charges are only {dollars(whole)}.", field="monthly")
    facts = attrgetter("started_at", "ended_at", "monthly")
    others = [
        each
        for each in related(book.account, "outages")
        if each.started_at < outage.ended_at and each.ended_at > outage.started_at
    ]
    if others and (
        not all(each.monthly for each in (outage, *others))
        or total(each.monthly or ZERO for each in (outage, *others)) > whole
        or facts(outage) in map(facts, others)
    ):
        raise Refusal(
            "Part of this outage has been credited already. For facilities that were out "
            "together, give each one's monthly charge, or their sum in one report."
        )
