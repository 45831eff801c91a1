"""Bills and letters, with their files."""

from collections.abc import Callable
from datetime import date
from typing import Any

from django.db.models import Q
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404

from billing.composing.loading import load_book
from billing.documents.carrier.statement import statement_of
from billing.documents.downloads import letter_file
from billing.models import Invoice
from billing.queries.invoices import lines_by_kind
from billing.rules.settlement import UNDISPUTED, Debt
from portal.queries.records import bills_of, disputable_lines, letters_of
from portal.queries.summary import debts_by_invoice
from portal.site.pages import Page


def _status(invoice: Invoice, debt: Debt | None, today: date) -> str:
    if hasattr(invoice, "cancellation"):
        return "cancelled"
    if debt is None or invoice.new_charges < 0:
        return "credit"
    if not debt.unpaid:
        return "paid"
    if not debt.unpaid_of(UNDISPUTED):
        return "disputed"
    return "past due" if debt.due_date < today else "due"


class Bills(Page):
    title = tab = "Bills"
    template_name = "portal/site/bills.html"

    def get(self, request: HttpRequest) -> HttpResponse:
        page = self.page_of(bills_of(self.account, self.today).prefetch_related(None))
        debts = debts_by_invoice(load_book(self.account), self.today)
        page["rows"] = [(x, _status(x, debts.get(x.pk), self.today)) for x in page["rows"]]
        return self.show(**page)


class OfABill(Page):
    tab = "Bills"

    def find(self, **key: Any) -> None:
        self.invoice = get_object_or_404(bills_of(self.account, self.today), number=key["key"])


class Bill(OfABill):
    template_name = "portal/site/bill.html"

    def get(self, request: HttpRequest) -> HttpResponse:
        account, invoice = self.account, self.invoice
        self.title, statement = str(invoice), statement_of(invoice)
        debt = debts_by_invoice(load_book(account), self.today).get(invoice.pk)
        lines = disputable_lines(account, self.today).filter(invoice=invoice)
        return self.show(
            invoice=invoice,
            statement=statement,
            groups=lines_by_kind(statement.listed_lines),
            debt=debt,
            status=_status(invoice, debt, self.today),
            disputable=set(lines.values_list("pk", flat=True)),
            # A dispute follows its charges to the invoice that replaces its own.
            disputes=account.disputes.filter(
                Q(invoice=invoice) | Q(invoice__sequence=invoice.sequence or 0)
            ),
        )


class BillFile(OfABill):
    # The desk's own download, which is given the invoice's number.
    respond: Callable[[int], HttpResponseBase] | None = None

    def get(self, request: HttpRequest) -> HttpResponseBase:
        if self.respond is None or self.invoice.is_open_item:
            raise Http404
        return self.respond(self.invoice.number)


class Letters(Page):
    title = "Letters"
    tab = "Account"
    template_name = "portal/site/letters.html"

    def get(self, request: HttpRequest) -> HttpResponse:
        return self.show(**self.page_of(letters_of(self.account, self.today).defer("content")))


class LetterFile(Page):
    def find(self, **key: Any) -> None:
        self.letter = get_object_or_404(letters_of(self.account, self.today), pk=key["key"])

    def get(self, request: HttpRequest) -> HttpResponseBase:
        return letter_file(self.letter.pk)
