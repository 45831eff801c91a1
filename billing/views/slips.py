from typing import Any

import django_tables2 as tables
from django.db.models import Case, When
from django.db.models.functions import Abs
from django.utils.html import format_html

from accounts.filters import AccountRecordFilter
from billing.models import RateCorrectionItem, Undoing
from billing.queries.rate_corrections import corrections_with_counts
from common.templatetags.display import badge
from common.web.tables import AccountColumn, CountColumn, InstantColumn, MoneyColumn, StatusColumn
from common.web.views import ListPage, ProgressPage, paged


class UndoingTable(tables.Table):
    created_at = InstantColumn()
    account = AccountColumn()
    kind = tables.Column("What")
    summary = tables.Column(orderable=False)
    reason = tables.Column(orderable=False, attrs={"td": {"class": "text-break"}})
    created_by = tables.Column("By")


class UndoingList(ListPage):
    title = "Slips undone"
    permission_required = "billing.view_undoing"
    queryset = Undoing.objects.select_related("account", "created_by")
    table_class = UndoingTable
    filterset_class = AccountRecordFilter
    empty_text = "Voided bills, corrected payments and withdrawn closings will be listed here."
    buttons = [("Rate corrections", "rate-corrections", "billing.view_ratecorrection")]


class CorrectionTable(tables.Table):
    revision = tables.Column(linkify=lambda record: record.get_absolute_url())
    status = StatusColumn()
    created_at = InstantColumn()
    waiting = CountColumn("To go")
    corrected = CountColumn()
    set_aside = CountColumn()
    difference = MoneyColumn()


class CorrectionList(ListPage):
    title = "Rate corrections"
    permission_required = "billing.view_ratecorrection"
    queryset = corrections_with_counts()
    table_class = CorrectionTable
    empty_text = "When a correction to a tariff is published, its accounts are re-rated here."


class CorrectionItemTable(tables.Table):
    account = AccountColumn()
    status = tables.Column()
    calls_changed = CountColumn()
    difference = MoneyColumn()

    def render_status(self, value: str, record: RateCorrectionItem) -> str:
        return format_html('{} <span class="text-secondary">{}</span>', badge(value), record.reason)


class CorrectionPage(ProgressPage):
    permission_required = "billing.view_ratecorrection"
    queryset = corrections_with_counts()
    context_object_name = "correction"
    template_name = "billing/rate_correction.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        job = self.object
        # Those that need a look come first, and then the largest differences.
        items = job.items.select_related("account").order_by(
            Case(When(status=RateCorrectionItem.Status.SET_ASIDE, then=0), default=1),
            Abs("difference").desc(nulls_first=True),
            "account__number",
        )
        table = CorrectionItemTable(items, empty_text="No account has calls or bills for its days.")
        return super().get_context_data(
            percent_done=100 - 100 * job.waiting // max(job.accounts, 1),
            items=paged(self.request, table),
            **kwargs,
        )
