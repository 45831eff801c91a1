"""Everything that has happened on one account, newest first."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from django.urls import reverse
from django.utils import timezone

from billing.composing.book import Book
from billing.queries.books import all_invoices
from common.db.related import related
from common.models import Approval
from common.money import dollars


@dataclass(frozen=True)
class Entry:
    date: date
    kind: str
    title: str
    detail: str = ""
    url: str = ""


def timeline(book: Book) -> list[Entry]:
    entries = [*_service(book), *_money(book), *_debits(book), *_collection(book), *_contact(book)]
    return sorted(entries, key=lambda entry: entry.date)[::-1]


def _service(book: Book) -> Iterator[Entry]:
    account = book.account
    for contract in book.contracts:
        term = f"{contract.term_months}-month term" if contract.term_months else "Month to month"
        plan = book.setting.filings.plans[contract.plan_id]
        yield Entry(contract.start_date, "contract", f"On {plan}", term)
    for item in [*related(account, "numbers"), *related(account, "services")]:
        if item.period:
            yield Entry(item.start_date, "service", f"{item} added")
            if item.last_date:
                yield Entry(item.last_date, "service", f"{item} ended")
    for order in related(account, "orders"):
        yield Entry(order.date, "order", order.fee.name, order.note)
    if account.last_service_date:
        yield Entry(account.last_service_date, "contract", "Last day of service")


def _money(book: Book) -> Iterator[Entry]:
    account = book.account
    for invoice in all_invoices(book):
        title = f"{invoice}: {dollars(invoice.new_charges)}"
        yield Entry(invoice.date, "invoice", title, "", invoice.get_absolute_url())
    payments = f"{reverse('payments')}?account={account.number}"
    for payment in list(account.payments.all())[::-1]:
        yield Entry(payment.date, "payment", str(payment), payment.reference, payments)
    for adjustment in account.adjustments.order_by("pk"):
        title = f"{adjustment}: {adjustment.status}"
        yield Entry(adjustment.date, "adjustment", title, adjustment.reason)
    for charge in related(account, "charges"):
        if not charge.citation.startswith("Adjustment"):
            title = f"{charge}: {dollars(charge.amount)}"
            yield Entry(charge.date, "charge", title, charge.citation)
    for undoing in related(account, "undoings")[::-1]:
        detail = ". ".join(filter(None, [undoing.summary, undoing.reason]))
        url = f"{reverse('undoings')}?account={account.number}"
        day = timezone.localdate(undoing.created_at)
        yield Entry(day, "undone", undoing.get_kind_display(), detail, url)
    for request in Approval.objects.filter(account=account.number, status="pending"):
        title = f"{request.title}: waits for approval"
        yield Entry(request.date, "request", title, request.cause, request.get_absolute_url())
    for entry in account.deposit_entries.all():
        yield Entry(entry.date, "deposit", str(entry), entry.reference)


def _debits(book: Book) -> Iterator[Entry]:
    """A debit that settled or came back is there as its payment."""
    url = f"{reverse('debits')}?account={book.account.number}"
    for each in book.account.debit_authorities.order_by("pk"):
        title = "One bank debit authorized" if each.is_single else "Bank debits authorized"
        yield Entry(
            each.authorized_date, "debit", title + " online" * each.is_online, str(each), url
        )
        if each.end_date:
            yield Entry(each.end_date, "debit", "Bank debit authority ended", each.end_reason, url)


def _collection(book: Book) -> Iterator[Entry]:
    account = book.account
    for dispute in account.disputes.all():
        url, title = dispute.get_absolute_url(), f"{dispute} opened on {dollars(dispute.amount)}"
        yield Entry(dispute.opened_date, "dispute", title, dispute.reason, url)
        if dispute.resolved_date:
            title = f"{dispute} {dispute.get_status_display().lower()}"
            yield Entry(dispute.resolved_date, "dispute", title, dispute.finding, url)
    for complaint in account.complaints.all():
        yield Entry(complaint.received_date, "complaint", str(complaint), complaint.nature)
    for notice in account.notices.all():
        title = f"Disconnection notice: {notice.get_status_display().lower()}"
        yield Entry(notice.date, "notice", title, "", reverse("notice-pdf", args=[notice.pk]))
    for arrangement in account.arrangements.all():
        yield Entry(arrangement.date, "arrangement", str(arrangement))
    for action in account.service_actions.all():
        yield Entry(action.date, "service", action.get_kind_display(), action.evidence)


def _contact(book: Book) -> Iterator[Entry]:
    account = book.account
    for letter in account.letters.defer("content").order_by("pk"):
        yield Entry(letter.date, "letter", letter.title, "", letter.get_absolute_url())
    for check in account.caller_checks.select_related("created_by"):
        title = "Caller check passed" if check.passed else "Wrong password given"
        detail = f"{check.created_by}: {check.reason or check.get_proof_display()}"
        yield Entry(timezone.localdate(check.created_at), "privacy", title, detail * check.passed)
    for event in account.portal_events.select_related("login"):
        who = f"On the portal, by {event.login}" if event.login else ""
        yield Entry(timezone.localdate(event.created_at), "portal", event.title, who)
    for note in account.notes.select_related("created_by"):
        title = f"Note by {note.created_by}" if note.created_by else "Note"
        yield Entry(timezone.localdate(note.created_at), "note", title, note.text)
