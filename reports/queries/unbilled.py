"""What was furnished by a day's end, and was on no invoice that had been posted by then."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Any

from django.db import connection
from django.db.models import F, Q, QuerySet

from accounts.models import Account
from billing.composing import keys
from billing.composing.bills import compose_bills, load_due_usage
from billing.composing.book import Book
from billing.composing.earlier_system import billed_in_advance
from billing.composing.early_lines import fill_days
from billing.composing.lines import days_of
from billing.composing.loading import current_setting, load_usage
from billing.composing.recurring import monthly_lines
from billing.models import Invoice, InvoiceLine, LineKind
from billing.queries.books import BOOKS_A_CHUNK
from common.db.related import load_related
from common.jobs.progress import tell
from common.money import dollars, from_cents, round_cents
from common.periods import ONE_DAY, Period, cycle_containing, cycles_touching
from rating.models.indexes import STORED_WEEKS, WEEK, WEEK_OF
from rating.store.unseen import first_days_after
from reports.queries.posted import books_as_posted, known_ids
from reports.queries.shapes import Record
from tariffs.models import Tariff

# All that a monthly charge rests on.
RELATED = {"contracts": (), "numbers": (), "services": ("office",), "enrolments": ("promotion",)}
# By account, the calls beyond what its last bill saw.
UNSEEN_CALLS = f"""
    SELECT wanted.account_id, unseen.*
    FROM unnest(%(accounts)s::int[], %(ends)s::date[], %(batches)s::int[], %(since)s::date[])
        AS wanted(account_id, end_date, through_batch, since)
    CROSS JOIN LATERAL (
        SELECT min(day), max(day), sum(calls)::bigint, sum(cents)::bigint AS cents
        FROM rating_usagetotal
        WHERE {WEEK} = ANY(ARRAY(
            SELECT week FROM unnest({STORED_WEEKS}) week WHERE week >= {WEEK_OF.format("since")}
        ))
          AND account_id = wanted.account_id AND day <= %(day)s AND batch_id <= %(batch)s
          AND (day >= wanted.end_date OR batch_id > wanted.through_batch)
    ) unseen WHERE cents <> 0
"""


@dataclass
class Unbilled:
    book: Book
    day: date
    through_batch: int
    last_bill: Invoice | None
    # The lines of monthly charges on the bills that reach the last one's end, oldest first.
    billed: list[InvoiceLine]
    calls: list[Record]
    # A carrier's book, short if it can be, as the ledger had it on the day.
    posted: Book | None = None

    @property
    def account(self) -> Account:
        return self.book.account

    @property
    def start(self) -> date:
        return self.last_bill.end_date if self.last_bill else self.book.first_billable_date

    def monthly(self) -> Iterator[Record]:
        """For the days since the last bill: what is owed, less what was billed ahead for them."""
        so_far, ahead = Period.through(self.start, self.day), self._billed_ahead()
        for cycle in cycles_touching(so_far & self.account.service_period, self.account.cycle_day):
            for line in monthly_lines(self.book, cycle & Period(self.start, date.max), cycle):
                billed = ahead.get(line.key)
                if billed and (billed.amount, days_of(billed)) == (line.amount, days_of(line)):
                    del ahead[line.key]
                else:
                    yield from self._earned(line, line.description, line.amount)
        for line in ahead.values():
            yield from self._earned(line, f"Billed already: {line.description}", -line.amount)

    def _billed_ahead(self) -> dict[str, InvoiceLine]:
        """By key, each charge's net amount, with the days that its latest line tells."""
        has_moved_in = (self.account.moved_in_date or date.min) >= self.start
        net: dict[str, InvoiceLine] = {}
        for line in (*(billed_in_advance(self.book) if has_moved_in else ()), *self.billed):
            if (keys.day_of(line.key) or date.min) >= self.start:
                amount = line.amount + (net[line.key].amount if line.key in net else 0)
                net[line.key] = InvoiceLine(
                    description=line.description, figures=line.figures, amount=amount
                )
                if "days" not in line.figures:
                    fill_days(net[line.key])
        return net

    def _earned(self, line: InvoiceLine, what: str, amount: Decimal) -> Iterator[Record]:
        days = days_of(line)
        if days and amount and (gone := days & Period.through(self.start, self.day)):
            what = f"{what}: {gone.days}/{days.days} of {dollars(line.amount)}"
            part = round_cents(Fraction(amount) * gone.days / days.days)
            yield Record(self.day, self.account.number, what, part)

    def access(self) -> list[Record]:
        """Access is priced by the cycle, so the bill is composed, of the minutes so far."""
        if not self.posted:
            return []
        book = self.posted
        book.account.billed_until_date = self.start
        was_short = bool(book.horizon)
        if not self._load_from_settled_point(book):
            if was_short:
                (book,) = books_as_posted(Account.objects.filter(pk=self.account.pk), self.day)
            book.account.billed_until_date, book.settled_date = self.start, date.min
            load_usage([book], {book.account.pk: date.min}, self.through_batch)
        book.usage = [each for each in book.usage if each.day <= self.day]
        end = cycle_containing(self.day, self.account.cycle_day).end
        bills = compose_bills(book, bill_date=end, cutoff=end, through_batch=self.through_batch)
        return [
            Record(self.day, self.account.number, line.description, line.amount)
            for bill in bills
            for line in bill.lines
            if line.taxed_as == LineKind.ACCESS and line.amount
        ]

    def _load_from_settled_point(self, book: Book) -> bool:
        """False unless that point, which later bills may have moved, holds for this day too."""
        if not book.horizon:
            return False
        load_due_usage([book], self.day, self.through_batch)
        later = InvoiceLine.objects.filter(
            invoice__account=self.account, invoice__entry__date__gt=self.day
        )
        return bool(book.horizon) and not any(_reaches_back(line, book) for line in later)


def _reaches_back(line: InvoiceLine, book: Book) -> bool:
    """Whether it is for days that the book has settled, or is a tax of a bill that it lacks."""
    dated = date.fromisoformat(line.figures["date"]) if "date" in line.figures else date.max
    first = book.live_bills[0].invoice.sequence or 0
    return (keys.day_of(line.key) or dated) < book.settled_date or any(
        part["sequence"] < first for part in line.figures.get("parts", ())
    )


def each_unbilled(accounts: QuerySet[Account], day: date) -> Iterator[Unbilled]:
    """In a fixed number of queries for some hundreds of accounts, without their histories."""
    setting, batch = current_setting(), known_ids(day)["batches"]
    ids = list(accounts.values_list("pk", flat=True))
    for start in range(0, len(ids), BOOKS_A_CHUNK):
        tell("Accounts", start, len(ids))
        some = Account.objects.filter(pk__in=ids[start : start + BOOKS_A_CHUNK])
        chunk = list(some.prefetch_related("tariff"))
        for name, joined in RELATED.items():
            load_related(chunk, name, *joined)
        bills = _last_bills(chunk, day)
        billed, calls = _monthly_lines(chunk, bills, day), _unbilled_calls(chunk, bills, day, batch)
        carriers = some.filter(tariff__kind=Tariff.Kind.ACCESS)
        posted = {b.account.pk: b for b in books_as_posted(carriers, day, may_be_short=True)}
        for account in chunk:
            pk, book = account.pk, Book(account, setting)
            yield Unbilled(book, day, batch, bills.get(pk), billed[pk], calls[pk], posted.get(pk))


def _bills_by(accounts: list[Account], day: date) -> QuerySet[Invoice]:
    return Invoice.objects.filter(account__in=accounts, entry__date__lte=day).exclude(
        usage_end_date=None
    )


def _standing_bills(accounts: list[Account], day: date) -> QuerySet[Invoice]:
    return _bills_by(accounts, day).filter(
        Q(cancellation=None) | Q(cancellation__entry__date__gt=day)
    )


def _last_bills(accounts: list[Account], day: date) -> dict[int, Invoice]:
    bills = _standing_bills(accounts, day).order_by("account_id", "-sequence")
    return {each.account_id: each for each in bills.distinct("account_id").defer("parties")}


def _monthly_lines(
    accounts: list[Account], bills: dict[int, Invoice], day: date
) -> dict[int, list[InvoiceLine]]:
    """By account. A supplementary bill ends no later than the one whose charges it changes."""
    by_end = defaultdict(list)
    found: dict[int, list[InvoiceLine]] = defaultdict(list)
    for pk, bill in bills.items():
        by_end[bill.end_date].append(pk)
    reaching = Q(pk__in=[])
    for end, ids in by_end.items():
        reaching |= Q(account__in=ids, end_date__gte=end)
    lines = InvoiceLine.objects.filter(
        invoice__in=_standing_bills(accounts, day).filter(reaching),
        key__startswith=f"{keys.MONTHLY}:",
    ).annotate(account_id=F("invoice__account"))
    for line in lines.order_by("invoice__sequence", "position"):
        found[line.account_id].append(line)
    return found


def _unbilled_calls(
    accounts: list[Account], bills: dict[int, Invoice], day: date, batch: int
) -> dict[int, list[Record]]:
    numbers = {account.pk: account.number for account in accounts}
    windows = [bills[pk].window if pk in bills else None for pk in numbers]
    arguments: dict[str, Any] = {
        "accounts": list(numbers),
        "ends": [each.end if each else date.min for each in windows],
        "batches": [each.through_batch if each else 0 for each in windows],
        "day": day,
        "batch": batch,
    }
    unseen = first_days_after(dict(zip(numbers, arguments["batches"], strict=True)))
    ends = zip(numbers, arguments["ends"], strict=True)
    arguments["since"] = [min(end, unseen.get(pk, end)) for pk, end in ends]
    found = defaultdict(list)
    with connection.cursor() as cursor:
        cursor.execute(UNSEEN_CALLS, arguments)
        for pk, first, last, calls, cents in cursor.fetchall():
            what = f"Calls of {Period(first, last + ONE_DAY)}"
            what += f": {calls:,}" if calls > 0 else ", priced again"
            found[pk].append(Record(last, numbers[pk], what, from_cents(cents)))
    for line in _calls_awaiting_reissue(accounts, bills, day):
        invoice, what = line.invoice, f"{line}, cancelled and not yet billed again"
        number = numbers[invoice.account_id]
        found[invoice.account_id].append(
            Record(invoice.date, number, what, line.amount, invoice.number)
        )
    return found


def _calls_awaiting_reissue(
    accounts: list[Account], bills: dict[int, Invoice], day: date
) -> QuerySet[InvoiceLine]:
    """Those of a cancelled bill that later bills have passed over."""
    cancelled = _bills_by(accounts, day).filter(cancellation__entry__date__lte=day)
    vacant = {
        (account, sequence): pk
        for pk, account, sequence in cancelled.order_by("version").values_list(
            "pk", "account", "sequence"
        )
        if account in bills and (sequence or 0) < (bills[account].sequence or 0)
    }
    standing = _standing_bills(accounts, day).filter(version__gt=0)
    for place in standing.values_list("account", "sequence"):
        vacant.pop(place, None)
    lines = InvoiceLine.objects.filter(invoice__in=vacant.values(), figures__has_key="usage")
    return lines.exclude(amount=0).select_related("invoice")
