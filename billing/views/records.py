from typing import Any

from django.db.models import Q
from django.shortcuts import get_object_or_404
from django.utils import timezone

from accounts.call_detail import GuardsCalls, look_at_calls, prompt_url
from accounts.models import Account
from billing.documents.carrier.statement import statement_of
from billing.models import InvoiceLine
from billing.queries.best_plan import compare_plans
from billing.queries.books import debt_of
from billing.queries.invoices import (
    calls_on,
    invoices_with_lines,
    lines_by_kind,
    records_behind,
    runs_with_counts,
)
from billing.tables import InvoiceTable, RunItemTable
from common.errors import Refusal
from common.web.views import DetailPage, ProgressPage, paged
from rating.tables import CallTable


class InvoicePage(DetailPage):
    permission_required = "billing.view_invoice"
    queryset = invoices_with_lines(open_items=True)
    slug_field = "number"
    template_name = "billing/invoice.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        invoice = self.object
        statement = statement_of(invoice)
        calls = CallTable(
            calls_on(invoice), exclude=["account_id", "status"], empty_text="No calls."
        )
        return super().get_context_data(
            statement=statement,
            groups=lines_by_kind(statement.listed_lines),
            debt=debt_of(invoice),
            # A dispute follows its charges to the invoice that replaces its own.
            disputes=invoice.account.disputes.filter(
                Q(invoice=invoice) | Q(invoice__sequence=invoice.sequence or 0)
            ),
            calls=look_at_calls(self.request, invoice.account) and paged(self.request, calls),
            prompt_url=prompt_url(self.request, invoice.account),
            **kwargs,
        )


class LineRecords(GuardsCalls, DetailPage):
    permission_required = "rating.view_call"
    model = InvoiceLine
    template_name = "billing/line_records.html"

    def whose_calls(self) -> Account:
        return get_object_or_404(InvoiceLine, pk=self.kwargs["key"]).invoice.account

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        calls = CallTable(
            records_behind(self.object),
            exclude=["account_id", "status", "amount"],
            empty_text="None.",
        )
        return super().get_context_data(calls=paged(self.request, calls), **kwargs)


class BestPlan(DetailPage):
    permission_required = "billing.view_invoice"
    model = Account
    slug_field = "number"
    template_name = "billing/best_plan.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        try:
            comparison = compare_plans(account=self.object, today=timezone.localdate())
        except Refusal as refusal:
            return super().get_context_data(refusal=refusal, **kwargs)
        rows = [(each, comparison.present.total - each.total) for each in comparison.options]
        return super().get_context_data(comparison=comparison, rows=rows, **kwargs)


class RunPage(ProgressPage):
    permission_required = "billing.view_billrun"
    queryset = runs_with_counts()
    context_object_name = "run"
    template_name = "billing/run.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        # Those that need a look come first.
        items = self.object.items.select_related("account").order_by(
            "-reason", "-is_unusual", "account__number"
        )
        invoices = self.object.invoices.select_related("account", "cancellation").order_by("number")
        return super().get_context_data(
            to_go=(to_go := self.object.waiting + self.object.to_void),
            percent_done=100 - 100 * to_go // max(self.object.accounts, 1),
            items=paged(self.request, RunItemTable(items, empty_text="No account was due a bill.")),
            invoices=paged(self.request, InvoiceTable(invoices, prefix="invoices-")),
            **kwargs,
        )
