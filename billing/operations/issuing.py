from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import cast

from django.conf import settings
from django.db import connection

from accounts.models import Account, BillAddress
from billing.composing.book import Bill
from billing.models import Delivery, Invoice, InvoiceLine
from billing.operations.ledger import post_bills
from billing.operations.payments import recover_write_offs
from billing.signals import bills_issuing
from common.db.bulk import insert_rows
from common.models import Company
from webhooks.models import Event
from webhooks.outbox import announce

TAKE_NUMBERS = """
    INSERT INTO billing_invoicecounter AS counter (id, last_number) VALUES (1, %(count)s)
    ON CONFLICT (id) DO UPDATE SET last_number = counter.last_number + %(count)s
    RETURNING last_number
"""


def issue(bills: Sequence[Bill], company: Company) -> None:
    """Numbers, stores and posts them, and queues their delivery. The caller holds the locks."""
    once_stored = [then for _, then in bills_issuing.send(Invoice, bills=bills)]
    store_bills(bills)
    for then in once_stored:
        cast(Callable[[], None], then)()
    insert_rows(usual_delivery(bill.invoice, company) for bill in bills)
    insert_rows(each for bill in bills for each in _joint_deliveries(bill.invoice, company))
    insert_rows(_further_deliveries(bills, company))
    # A cancellation's credit is only lent: the replacement takes it up again.
    credits = (b.invoice for b in bills if b.invoice.new_charges < 0 or b.invoice.version)
    recover_write_offs({each.account_id: each for each in credits if not each.cancels_id})


def store_bills(bills: Sequence[Bill]) -> None:
    if not bills:
        return
    with connection.cursor() as cursor:
        cursor.execute(TAKE_NUMBERS, {"count": len(bills)})
        (last,) = cursor.fetchone()
    for number, bill in enumerate(bills, start=last - len(bills) + 1):
        bill.invoice.number = number
    insert_rows(bill.invoice for bill in bills)
    for bill in bills:
        for line in bill.lines:
            line.invoice_id = bill.invoice.pk
            InvoiceLine.invoice.field.set_cached_value(line, bill.invoice)
    insert_rows(line for bill in bills for line in bill.lines)
    post_bills(bills)
    announce(Event.INVOICE_ISSUED, (_news(bill.invoice) for bill in bills))


def _further_deliveries(bills: Sequence[Bill], company: Company) -> Iterator[Delivery]:
    """Call detail goes only to the address of record (47 CFR 64.2010)."""
    further = defaultdict(list)
    for each in BillAddress.objects.filter(account__in={b.invoice.account_id for b in bills}):
        if each.method == Account.Delivery.PRINT or can_email(company):
            further[each.account_id].append({"method": each.method, "address": each.address})
    for bill in bills:
        for place in further[bill.invoice.account_id]:
            yield Delivery(invoice=bill.invoice, is_copy=True, with_calls=False, **place)


def _news(invoice: Invoice) -> dict[str, object]:
    fields = ("number", "kind", "date", "due_date", "new_charges", "balance")
    return {"account": invoice.account.number, **{name: getattr(invoice, name) for name in fields}}


def _joint_deliveries(invoice: Invoice, company: Company) -> Iterator[Delivery]:
    for name, user in invoice.parties.get("carrier", {}).get("joint_users", {}).items():
        address = user["email"] if can_email(company) else ""
        method = Account.Delivery.EMAIL if address else Account.Delivery.PRINT
        yield Delivery(invoice=invoice, method=method, address=address, joint_user=name)


def can_email(company: Company) -> bool:
    return bool(settings.EMAIL_HOST and company.email)


def usual_delivery(invoice: Invoice, company: Company) -> Delivery:
    """With no mail server set up, a bill is printed rather than never sent."""
    account = invoice.account
    if account.delivery == Account.Delivery.EMAIL and can_email(company):
        return Delivery(invoice=invoice, method=Account.Delivery.EMAIL, address=account.email)
    return Delivery(invoice=invoice, method=Account.Delivery.PRINT)
