from datetime import date, datetime, timedelta
from decimal import Decimal
from typing import Any

from django.contrib.auth.models import User
from django.core.mail import EmailMessage
from django.db import transaction
from django.db.models import Q, QuerySet
from django.template.loader import render_to_string
from django.utils import timezone

from accounts.models import Account
from accounts.operations.locking import lock_account
from accounts.operations.services import order_work
from accounts.queries import fees_on
from billing.composing.loading import load_book
from billing.documents.carrier.joint_bills import joint_bill_email
from billing.documents.invoice_pdf import invoice_pdf, page_count
from billing.models import BillRun, Delivery, DueDateChange, Invoice, PrintBatch
from billing.operations.issuing import can_email, usual_delivery
from billing.operations.settling import note_all_changed, note_debts_changed
from billing.queries.due import was_sent
from common.db.bulk import insert_rows
from common.errors import Refusal
from common.models import Company
from common.running import mail
from common.running.work import UNFINISHED, enqueue
from tariffs.models import Fee

EMAILS_A_TASK = 50
# RFC 5321 asks a sender to go on trying for four or five days.
PUT_OFF_AT_MOST = timedelta(days=5)
ON_FILE_FOR = timedelta(days=30)
PAGE_FEES: dict[str, str] = {
    Account.Delivery.PRINT: "bill-copy-page",
    Account.Delivery.EMAIL: "bill-copy-pdf-page",
}


def waiting(method: str, today: date | None = None) -> QuerySet[Delivery]:
    """What may go now. A bill waits for its date and its run's release; a void one never goes."""
    held = BillRun.objects.filter(Q(mail_is_held=True) | Q(void_status__in=UNFINISHED))
    is_due = Q(invoice__undoing=None, invoice__date__lte=today or timezone.localdate())
    tells_of_void = Q(invoice__undoing__isnull=False, invoice__kind=Invoice.Kind.CREDIT_NOTE)
    unsent = Delivery.objects.filter(method=method, sent_at=None)
    return unsent.filter(is_due & ~Q(invoice__run__in=held) | tells_of_void)


def _unsent(run: BillRun) -> QuerySet[Invoice]:
    return run.invoices.filter(undoing=None).exclude(was_sent())


@transaction.atomic
def hold_mail(*, run: BillRun) -> None:
    if BillRun.objects.filter(pk=run.pk, mail_is_held=False).update(mail_is_held=True):
        note_all_changed(set(_unsent(run).values_list("account", flat=True)))


@transaction.atomic
def release_mail(*, run: BillRun, day: date | None = None) -> BillRun:
    """The customer's time to pay runs from that day, by default today."""
    held = BillRun.objects.filter(pk=run.pk, mail_is_held=True)
    if not held.select_for_update(no_key=True):
        raise Refusal("This run's mail is not held.")
    day, replaced = day or timezone.localdate(), _replaced_on(run)
    unsent = list(_unsent(run).values_list("pk", "account", "date", "due_date"))
    held.update(mail_is_held=False)
    insert_rows(
        DueDateChange(
            account_id=account,
            invoice_id=pk,
            due_date=due + (rendered - dated),
            rendered_date=rendered,
            reason="Its mail was held",
        )
        for pk, account, dated, due in unsent
        if (rendered := replaced.get(pk, day)) > dated
    )
    note_debts_changed({account for _, account, _, _ in unsent})
    enqueue("billing.send_emails")
    run.refresh_from_db()
    return run


def _replaced_on(run: BillRun) -> dict[int, date]:
    """For its cancelled bills whose reissues have gone out, the days that they did."""
    cancelled = list(_unsent(run).exclude(cancellation=None).select_related("account"))
    books = ((load_book(each.account), each) for each in cancelled)
    return {each.pk: book.rendered_date(each) for book, each in books if not book.is_unseen(each)}


def send_emails(*, now: datetime) -> int:
    """Sends some of the waiting e-mail, or puts it on paper, and says how much. The rest waits."""
    company, settled, failed_again = Company.current(), 0, 0
    put_off: list[int] = []
    while can_email(company) and max(settled, failed_again) < EMAILS_A_TASK:
        with transaction.atomic():
            due = waiting(Account.Delivery.EMAIL, timezone.localdate(now))
            free = due.select_for_update(skip_locked=True, of=["self"])
            # What has failed before goes last and in any order, so that it holds nothing up.
            delivery = (
                free.filter(error="").first() or free.exclude(pk__in=put_off).order_by("?").first()
            )
            if delivery is None:
                break
            has_failed = bool(delivery.error)
            failure = _email(delivery, company, now)
        if isinstance(failure, mail.UnavailableError):
            break
        if failure:
            put_off.append(delivery.pk)
            failed_again += has_failed
        else:
            settled += 1
    return settled


def _email(delivery: Delivery, company: Company, now: datetime) -> mail.MailError | None:
    """One try. Gives the failure, if the bill still waits to be e-mailed."""
    failure = None
    try:
        mail.send(_message(delivery, company))
        delivery.sent_at, delivery.error = now, ""
    except (mail.RefusedError, ValueError) as error:
        _put_on_paper(delivery, str(error))
    except mail.MailError as error:
        is_overdue = delivery.error and now - delivery.created_at > PUT_OFF_AT_MOST
        if is_overdue and isinstance(error, mail.PutOffError):
            _put_on_paper(delivery, f"Not taken in {PUT_OFF_AT_MOST.days} days. {error}")
        else:
            failure, delivery.error = error, str(error)
    delivery.save()
    return failure


def _put_on_paper(delivery: Delivery, why: str) -> None:
    delivery.method, delivery.address, delivery.error = Account.Delivery.PRINT, "", why


def _message(delivery: Delivery, company: Company) -> EmailMessage:
    invoice = delivery.invoice
    if delivery.joint_user:
        return joint_bill_email(delivery, company)
    message = EmailMessage(
        subject=" ".join(f"{invoice} from {invoice.parties['provider']}".split()),
        body=render_to_string("billing/invoice_email.txt", {"invoice": invoice}),
        from_email=company.email,
        to=[delivery.address],
    )
    content = invoice_pdf(invoice, with_calls=delivery.with_calls)
    message.attach(f"invoice-{invoice.label}.pdf", content, "application/pdf")
    return message


@transaction.atomic
def make_print_batch(*, now: datetime, user: User | None = None) -> PrintBatch:
    batch = PrintBatch.objects.create(created_by=user)
    due = waiting(Account.Delivery.PRINT, timezone.localdate(now))
    # Locked first, so that a batch made at the same moment cannot take them too.
    taken = list(due.select_for_update(of=["self"]).values_list("pk", flat=True))
    if not Delivery.objects.filter(pk__in=taken).update(batch=batch, sent_at=now):
        raise Refusal("No invoice is waiting to be printed.")
    return batch


@transaction.atomic
def send_copy(
    *,
    invoice: Invoice,
    day: date,
    address: str = "",
    free: bool = False,
    price: Decimal | None = None,
) -> Delivery:
    """With an address, the copy is mailed there. The tariff's fee goes on the next bill."""
    if invoice.is_open_item:
        raise Refusal("An earlier system issued this bill, so there is no copy of it here.")
    account = invoice.account = lock_account(invoice.account)
    if Invoice.objects.filter(pk=invoice.pk, undoing__isnull=False, cancels=None).exists():
        raise Refusal(f"{invoice} is void.")
    delivery = usual_delivery(invoice, Company.current())
    if address:
        delivery.method, delivery.address = Account.Delivery.PRINT, address
    # Call detail goes only to an address of record (47 CFR 64.2010).
    changed = account.contact_changed_date
    delivery.with_calls = not address and (not changed or day - changed >= ON_FILE_FOR)
    fees = {} if free else fees_on(account, day)
    order: dict[str, Any] = {"account": account, "day": day, "note": str(invoice)}
    if Fee.BILL_COPY in fees:
        order_work(fee_code=Fee.BILL_COPY, unit_price=price, **order)
    if (by_page := PAGE_FEES[delivery.method]) in fees:
        order_work(
            fee_code=by_page,
            quantity=Decimal(page_count(invoice, with_calls=delivery.with_calls)),
            **order,
        )
    delivery.is_copy = True
    delivery.save()
    return delivery
