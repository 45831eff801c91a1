"""A bill run is a list of accounts in PostgreSQL, worked off in chunks by any number of workers."""

import gc
import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date, timedelta
from decimal import Decimal

from django.contrib.auth.models import User
from django.db import IntegrityError, InterfaceError, OperationalError, connection, transaction
from django.utils import timezone

from accounts.models import Account
from accounts.operations.locking import lock_accounts
from billing.composing.bills import compose_bills, load_due_usage
from billing.composing.book import Bill, Book
from billing.composing.loading import load_books
from billing.models import BillRun, BillRunItem
from billing.operations.deposits import apply_to_final_bills
from billing.operations.issuing import issue
from billing.operations.settling import DEBTS, POINT, note_debts_changed, settle_billed
from billing.operations.starting import note_first_use
from billing.queries.changes import notes_of
from billing.queries.due import accounts_due
from common.db.bulk import insert_rows, update_rows
from common.db.rows import new_row, reader_by
from common.errors import Refusal
from common.models import Company
from common.money import round_cents, total
from common.running.work import WorkStatus, enqueue
from rating.queries import latest_batch

logger = logging.getLogger(__name__)
ACCOUNTS_A_CHUNK = 400
MOST_WORKERS = 8
USUAL_BILLS = 3
WAITING = BillRunItem.Status.WAITING


@transaction.atomic
def plan_run(
    *,
    bill_date: date,
    cutoff: date | None = None,
    cycle_day: int | None = None,
    account: Account | None = None,
    is_preview: bool = False,
    is_scheduled: bool = False,
    user: User | None = None,
) -> BillRun:
    run = BillRun.objects.create(
        date=bill_date,
        cutoff_date=cutoff or bill_date,
        cycle_day=cycle_day,
        is_preview=is_preview,
        is_scheduled=is_scheduled,
        mail_is_held=not is_preview and Company.current().holds_mail,
        created_by=user,
    )
    accounts = Account.objects.filter(cycle_day=cycle_day) if cycle_day else Account.objects.all()
    due = accounts_due(accounts.filter(pk=account.pk) if account else accounts, run.cutoff_date)
    insert_rows(new_row(BillRunItem, run_id=run.pk, account_id=pk) for pk in due)
    return run


def queue_run(run: BillRun) -> BillRun:
    """Wakes as many workers as the run can keep busy."""
    chunks = run.items.filter(status=WAITING).count() // ACCOUNTS_A_CHUNK + 1
    for _ in range(min(chunks, MOST_WORKERS)):
        enqueue("billing.bill_chunk", run.pk)
    return run


def complete_run(run: BillRun, progress: Callable[[BillRun], None] | None = None) -> BillRun:
    """Works the run off here and now, with no worker."""
    while bill_chunk(run_id=run.pk, wait=True):
        if progress:
            progress(run)
    run.refresh_from_db()
    return run


def start_scheduled_run(*, today: date) -> BillRun | None:
    company = Company.current()
    cutoff = today - timedelta(days=company.billing_delay_days)
    if not company.bills_automatically or not accounts_due(Account.objects.all(), cutoff):
        return None
    try:
        return queue_run(plan_run(bill_date=today, cutoff=cutoff, is_scheduled=True))
    except IntegrityError:
        # Today's has been started already.
        return None


def bill_chunk(*, run_id: int, wait: bool = False) -> bool:
    """Bills the next accounts that nobody else is billing. Returns whether there were any."""
    BillRun.objects.filter(pk=run_id, status=WorkStatus.WAITING).update(status=WorkStatus.RUNNING)
    run = BillRun.objects.get(pk=run_id)
    waiting = run.items.filter(status=WAITING).order_by("account_id")
    with _collector_paused(), transaction.atomic():
        items = list(waiting.select_for_update(skip_locked=not wait)[:ACCOUNTS_A_CHUNK])
        if items:
            _keep_mail_as_it_is(run)
            _bill_or_set_aside(run, items)
            update_rows(
                items,
                [
                    "status",
                    "reason",
                    "invoice_count",
                    "amount",
                    "usual_amount",
                    "is_unusual",
                    "lines",
                ],
            )
    if not waiting.exists():
        BillRun.objects.filter(pk=run_id, finished_at=None).update(
            status=WorkStatus.DONE, finished_at=timezone.now()
        )
    return bool(items)


def _keep_mail_as_it_is(run: BillRun) -> None:
    """A hold or a release waits for this chunk, and so takes in its bills too."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT 1 FROM billing_billrun WHERE id = %s FOR SHARE", [run.pk])


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A chunk's objects all live until its end, so searching them for garbage is wasted."""
    gc.disable()
    try:
        yield
    finally:
        gc.enable()


def _bill_or_set_aside(run: BillRun, items: list[BillRunItem]) -> None:
    """Halves a failing chunk until the account at fault stands alone."""
    # Locked outside the savepoint, so that a failure does not let go of them.
    list(lock_accounts([item.account_id for item in items]).values_list("pk"))
    try:
        with transaction.atomic():
            _bill(run, items)
    except (OperationalError, InterfaceError):
        raise
    except Exception as error:
        if len(items) > 1:
            _bill_or_set_aside(run, items[: len(items) // 2])
            _bill_or_set_aside(run, items[len(items) // 2 :])
            return
        (item,) = items
        item.status, item.reason = BillRunItem.Status.SET_ASIDE, str(error)
        item.invoice_count, item.amount, item.is_unusual, item.lines = 0, None, False, None
        if not isinstance(error, Refusal):
            logger.exception("Account %s could not be billed", item.account_id)
            item.reason = f"Unexpected {type(error).__name__}: {error}"


def _bill(run: BillRun, items: list[BillRunItem]) -> None:
    if not run.is_preview:
        apply_to_final_bills(
            [item.account_id for item in items], cutoff=run.cutoff_date, day=run.date
        )
    ids = [item.account_id for item in items]
    # Before anything that they may be about is read.
    notes = notes_of([POINT, DEBTS], ids)
    accounts = sorted(reader_by(Account, "id").read(ids=ids), key=lambda account: account.pk)
    for account in accounts:
        if account.awaits_first_use:
            note_first_use(account)
    books = load_books(accounts, short_on=run.date)
    # Read after the locks are held, so that no earlier bill has seen a later batch.
    batch = latest_batch()
    load_due_usage(books, run.cutoff_date, batch)
    settled: list[Book] = []
    issued: list[Bill] = []
    for item, book in zip(items, books, strict=True):
        usual = _usual_amount(book)
        bills = compose_bills(book, bill_date=run.date, cutoff=run.cutoff_date, through_batch=batch)
        _record(item, bills, usual, book.setting.company, run)
        for bill in bills:
            bill.invoice.run = run
            book.account.billed_until_date = max(
                book.account.billed_until_date, bill.invoice.end_date
            )
        issued += bills
        # The replacement of an older bill leaves other differences to the next one.
        if bills and bills[-1] is book.live_bills[-1]:
            settled.append(book)
    if not run.is_preview:
        update_rows([book.account for book in books], ["billed_until_date"])
        issue(issued, books[0].setting.company)
        settle_billed(settled, notes, batch)
        note_debts_changed(
            {bill.invoice.account_id for bill in issued} - {book.account.pk for book in settled}
        )


def _usual_amount(book: Book) -> Decimal | None:
    older = [book.horizon.last_charges] if book.horizon else []
    last = [*older, *(bill.invoice.new_charges for bill in book.live_bills)][-USUAL_BILLS:]
    return round_cents(total(last) / len(last)) if last else None


def _record(
    item: BillRunItem, bills: list[Bill], usual: Decimal | None, company: Company, run: BillRun
) -> None:
    item.status = BillRunItem.Status.BILLED if bills else BillRunItem.Status.NOTHING_DUE
    item.invoice_count, item.usual_amount = len(bills), usual
    item.amount = total(bill.invoice.new_charges for bill in bills)
    if usual is not None:
        tolerated = max(
            abs(usual) * company.unusual_bill_percent / 100, company.unusual_bill_amount
        )
        item.is_unusual = any(abs(bill.invoice.new_charges - usual) > tolerated for bill in bills)
    elif (cycles := sum(bool(bill.invoice.period) for bill in bills)) > 1:
        item.is_unusual = True
        item.reason = (
            f"Its first bill covers {cycles} cycles, from {bills[0].invoice.start_date}. If an "
            "earlier system billed them, the account needs a billing start."
        )
    if run.is_preview:
        item.lines = [
            {
                name: getattr(line, name)
                for name in ("kind", "description", "workings", "amount", "citation")
            }
            for bill in bills
            for line in bill.lines
        ]
