import smtplib
from datetime import date, datetime, timedelta
from decimal import Decimal
from typing import Any

from django.contrib.auth.models import User
from django.core.mail import EmailMessage
from django.db import transaction
from django.db.models import QuerySet
from django.template.loader import render_to_string

from accounts.models import Account
from accounts.operations.locking import lock_account
from accounts.operations.services import order_work
from accounts.queries import fees_on
from billing.documents.invoice_pdf import invoice_pdf, page_count
from billing.models import Delivery, Invoice, PrintBatch
from billing.operations.issuing import can_email, usual_delivery
from common.errors import Refusal
from common.models import Company
from tariffs.models import Fee

EMAILS_A_TASK = 50
ON_FILE_FOR = timedelta(days=30)
PAGE_FEES: dict[str, str] = {
    Account.Delivery.PRINT: "bill-copy-page",
    Account.Delivery.EMAIL: "bill-copy-pdf-page",
}


def waiting(method: str) -> QuerySet[Delivery]:
    return Delivery.objects.filter(method=method, sent_at=None)


def send_emails(*, now: datetime) -> int:
    """Sends some of the waiting e-mail, and says how much. What fails waits for the next try."""
    company, sent = Company.current(), 0
    while can_email(company) and sent < EMAILS_A_TASK:
        with transaction.atomic():
            delivery = waiting(Account.Delivery.EMAIL).select_for_update(skip_locked=True).first()
            if delivery is None:
                break
            try:
                _message(delivery, company).send()
                delivery.sent_at, delivery.error = now, ""
            except (smtplib.SMTPRecipientsRefused, smtplib.SMTPDataError, ValueError) as error:
                # This message will never be taken, so the bill goes on paper.
                delivery.method, delivery.address = Account.Delivery.PRINT, ""
                delivery.error = f"The e-mail was refused: {error}"
            except OSError as error:
                delivery.error = f"The mail server did not answer: {error}"
                delivery.save()
                break
            delivery.save()
            sent += 1
    return sent


def _message(delivery: Delivery, company: Company) -> EmailMessage:
    invoice = delivery.invoice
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
    if not waiting(Account.Delivery.PRINT).update(batch=batch, sent_at=now):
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
    account = invoice.account = lock_account(invoice.account)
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
