"""Reads the books of many accounts in a fixed number of queries."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from functools import cache

from django.db import connection
from django.db.models import (
    DateField,
    Exists,
    JSONField,
    OuterRef,
    Q,
    QuerySet,
)
from django.db.models.fields.json import KeyTextTransform
from django.db.models.functions import Cast

from accounts.models import Account
from billing.composing.book import Bill, Book, Setting, Usage
from billing.composing.early_lines import fill_early_lines
from billing.composing.horizon import Horizon
from billing.models import Change, Invoice, InvoiceLine, Payment, SettledPoint, TaxRate
from common.db.related import load_all_related, related, set_related
from common.db.rows import Reader, among, reader_by, reader_of_all, slot
from common.models import Company
from common.periods import Period, add_months
from rating.models import Batch, PriceBasis
from rating.models.indexes import STORED_WEEKS, WEEK, WEEK_OF
from rating.queries import archived_months, prices_now
from rating.store.unseen import first_days_after
from tariffs.models import FederalRate, Office, Tariff
from tariffs.queries import published_filings

RELATED = {
    **dict.fromkeys(("contracts", "pooled_contracts", "numbers", "charges", "outages"), ()),
    **dict.fromkeys(("closings", "service_actions", "settled_points", "undoings"), ()),
    "services": ("office",),
    **dict.fromkeys(("deposit_entries", "tax_exemptions", "holds", "due_date_changes"), ()),
    "orders": ("fee__revision__tariff", "installs"),
    "enrolments": ("promotion",),
}
OF_CARRIERS = dict.fromkeys(
    ("factors", "audits", "interconnections", "joint_users", "negotiated_rates", "trunk_groups"), ()
)
USAGE_SINCE = f"""
    SELECT t.account_id, t.day, t.batch_id, t.basis_id, t.calls, t.seconds, t.billed_seconds,
           t.cents, t.surcharge_cents, batch.kind = %s
    FROM unnest(%s::int[], %s::date[], %s::date[]) AS wanted(account_id, since, until)
    JOIN unnest({STORED_WEEKS}) AS stored(week)
        ON stored.week BETWEEN {WEEK_OF.format("since")} AND {WEEK_OF.format("until")}
    CROSS JOIN LATERAL (
        SELECT * FROM rating_usagetotal
        WHERE {WEEK} = stored.week AND account_id = wanted.account_id
          AND day >= since AND day < until
        OFFSET 0
    ) t
    JOIN rating_batch batch ON batch.id = t.batch_id
    WHERE t.batch_id <= %s
"""


def current_setting() -> Setting:
    return Setting(
        published_filings(),
        Company.current(),
        reader_of_all(TaxRate).read(),
        {office.code: office for office in reader_of_all(Office).read()},
        sorted(reader_of_all(FederalRate).read(), key=lambda rate: rate.pk),
        max((add_months(month, 1) for month in archived_months()), default=date.min),
    )


def load_books(
    accounts: Sequence[Account], setting: Setting | None = None, *, short_on: date | None = None
) -> list[Book]:
    """Everything but usage.

    With `short_on`, a book begins at its horizon where that holds. It then tells what a whole
    one would of that day and later ones, but can neither show nor change an older bill.
    """
    setting = setting or current_setting()
    tariffs = {tariff.pk: tariff for tariff in reader_of_all(Tariff).read()}
    for account in accounts:
        Account.tariff.field.set_cached_value(account, tariffs[account.tariff_id])
    load_all_related(accounts, RELATED)
    books = [Book(account, setting) for account in accounts]
    carriers = [book.account for book in books if book.is_carrier]
    load_all_related(carriers, OF_CARRIERS)
    if short_on:
        set_horizons(books, short_on)
    _load_histories(books)
    return books


def lengthen(books: Sequence[Book]) -> None:
    """Makes them whole."""
    short = [book for book in books if book.horizon]
    for book in short:
        book.horizon = None
    _load_histories(short)


def set_horizons(books: Sequence[Book], day: date) -> None:
    points = {
        book.account.pk: point
        for book in books
        for point in related(book.account, "settled_points")
        if point.horizon and point.horizon["day"] <= str(day)
    }
    if not points:
        return
    # Only those whose point is as it was read: a bill run may have moved it, and taken the notes.
    sound = set(
        SettledPoint.objects.filter(pk__in=[point.pk for point in points.values()])
        .exclude(Exists(_changes_before_horizon()))
        .values_list("account", flat=True)
    )
    for book in books:
        if book.account.pk in sound:
            book.horizon = Horizon.read(points[book.account.pk].horizon)


def _changes_before_horizon() -> QuerySet[Change]:
    horizon = Cast(KeyTextTransform("day", Cast(OuterRef("horizon"), JSONField())), DateField())
    return Change.objects.filter(
        Q(day=None) | Q(day__lt=horizon),
        subject=Change.Subject.SETTLED_POINT,
        account_id=OuterRef("account"),
    )


def _load_histories(books: Sequence[Book]) -> None:
    if not books:
        return
    by_id, by_horizon = {book.account.pk: book for book in books}, defaultdict(list)
    for pk, book in by_id.items():
        book.history = []
        by_horizon[book.horizon.day if book.horizon else date.min].append(pk)
    payments, invoices = [], []
    for day, ids in by_horizon.items():
        payments += _payments().read(ids=ids, day=day)
        invoices += _invoices().read(ids=ids, day=day)
    set_related([book.account for book in books], "payments", payments)
    bills = {}
    for invoice in invoices:
        book = by_id[invoice.account_id]
        Invoice.account.field.set_cached_value(invoice, book.account)
        bills[invoice.pk] = Bill(invoice, [])
        book.history.append(bills[invoice.pk])
    for line in reader_by(InvoiceLine, "invoice_id").read(ids=list(bills)) if bills else ():
        bills[line.invoice_id].lines.append(line)
    for book in books:
        _put_open_items_first(book)
        fill_early_lines(book)


@cache
def _payments() -> Reader[Payment]:
    return Reader(Payment.objects.filter(among("account_id", "ids"), date__gte=slot("day")))


@cache
def _invoices() -> Reader[Invoice]:
    """A void invoice and its mirror are in no book, so they lend nothing to a later bill."""
    own = Invoice.with_open_items.filter(among("account_id", "ids"), date__gte=slot("day"))
    return Reader(own.filter(undoing=None).order_by("number"), without=["parties"])


def _put_open_items_first(book: Book) -> None:
    if items := book.open_items:
        undone = {each.invoice.cancels_id for each in items}
        book.backed_out = [
            b.invoice for b in items if b.invoice.cancels_id or b.invoice.pk in undone
        ]
        standing = [each for each in items if each.invoice not in book.backed_out]
        book.history = (
            sorted(standing, key=lambda each: each.invoice.date) + book.history[: -len(items)]
        )


def load_book(account: Account, *, short_on: date | None = None) -> Book:
    """Read afresh, whatever the caller's copy of the account has cached."""
    return load_books([Account._base_manager.get(pk=account.pk)], short_on=short_on)[0]


def _usage_accounts(book: Book) -> set[int]:
    return {
        book.account.pk,
        *(each.account_id for each in related(book.account, "pooled_contracts")),
    }


def first_unseen_days(books: Sequence[Book], after_batch: Mapping[int, int]) -> dict[int, date]:
    """For each account given, the first day with usage in a later batch than its own."""
    books = [book for book in books if book.account.pk in after_batch]
    asked: dict[int, int] = {}
    for book in sorted(books, key=lambda book: -after_batch[book.account.pk]):
        asked |= dict.fromkeys(_usage_accounts(book), after_batch[book.account.pk])
    days = first_days_after(asked)
    return {b.account.pk: min(days.get(pk, date.max) for pk in _usage_accounts(b)) for b in books}


def load_usage(
    books: Sequence[Book],
    since: Mapping[int, date],
    through_batch: int,
    older: Mapping[int, list[Period]] | None = None,
) -> None:
    """By account id: all from a day on, and that of some `older` days."""
    wanted: dict[int, list[Period]] = defaultdict(list)
    for book in books:
        pk = book.account.pk
        for account_id in _usage_accounts(book):
            wanted[account_id] += [Period(since[pk], date.max), *(older or {}).get(pk, ())]
    spans = [(pk, each) for pk, periods in wanted.items() for each in _apart(periods)]
    columns = [pk for pk, _ in spans], [x.start for _, x in spans], [x.end for _, x in spans]
    with connection.cursor() as cursor:
        cursor.execute(USAGE_SINCE, [Batch.Kind.CORRECTION.value, *columns, through_batch])
        rows = cursor.fetchall()
    bases = {x.pk: x for x in reader_by(PriceBasis, "id").read(ids=list({row[3] for row in rows}))}
    usage = defaultdict(list)
    for account_id, day, batch, basis_id, *sums in rows:
        usage[account_id].append(Usage(day, batch, bases[basis_id], *sums))
    for book in books:
        book.usage = usage[book.account.pk]
        book.pooled_usage = [
            each
            for contract in related(book.account, "pooled_contracts")
            for each in usage[contract.account_id]
            if each.day in contract.period
        ]


def _apart(periods: list[Period]) -> Iterator[Period]:
    """The same days, each once."""
    reached = date.min
    for each in sorted(periods):
        if rest := Period(max(each.start, reached), each.end):
            yield rest
            reached = rest.end


def load_repriced_calls(books: Sequence[Book], through_batch: int) -> None:
    for book in books:
        lines = (line for note in book.credit_notes for line in note.lines)
        references = [each for line in lines for each in line.figures.get("calls", ())]
        book.repriced_calls = prices_now(references, through_batch) if references else {}
