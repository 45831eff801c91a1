"""One queue for all that waits for a second person: requests, and adjustments."""

from typing import Any

import django_tables2 as tables
from django.contrib.auth.mixins import PermissionRequiredMixin
from django.urls import reverse
from django.utils.html import format_html
from django.views.generic import TemplateView

from billing.models import Adjustment
from common.models import Approval, Company
from common.web.tables import ActionLinksColumn, DayColumn, MoneyColumn, StatusColumn
from common.web.views import paged

WRAPS = {"td": {"class": "text-break"}}


class RequestTable(tables.Table):
    date = DayColumn("Asked on")
    account = tables.Column(
        linkify=lambda value: reverse("account", args=[value]) if value else None
    )
    title = tables.Column("What", attrs=WRAPS)
    requested_by = tables.Column("By")
    amount = MoneyColumn("At stake")

    class Meta:
        orderable = False

    def render_title(self, value: str, record: Any) -> str:
        detail = record["detail"] if isinstance(record, dict) else _detail(record)
        return format_html('{}<div class="text-secondary small">{}</div>', value, detail)


class WaitingTable(RequestTable):
    action = ActionLinksColumn(lambda row: row["links"])


class DecidedTable(RequestTable):
    status = StatusColumn()
    decided_by = tables.Column()


def _detail(request: Approval) -> str:
    entered = [f"{name.replace('_', ' ')}: {text}" for name, text in request.entered.items()]
    return "; ".join(filter(None, [request.subject, *entered, request.note]))


class ApprovalQueue(PermissionRequiredMixin, TemplateView):
    permission_required = "common.view_approval"
    template_name = "billing/approvals.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        requests = Approval.objects.select_related("requested_by", "decided_by").defer(
            "file_content"
        )
        adjustments = Adjustment.objects.filter(status=Adjustment.Status.PENDING)
        rows = [
            *map(self._request_row, requests.filter(status=Approval.Status.PENDING)),
            *map(_adjustment_row, adjustments.select_related("account", "requested_by")),
        ]
        waiting = WaitingTable(
            sorted(rows, key=lambda row: row["date"]), empty_text="Nothing waits for approval."
        )
        decided = DecidedTable(
            requests.exclude(status=Approval.Status.PENDING),
            prefix="decided-",
            empty_text="Nothing has been decided yet.",
        )
        return {
            "limit": Company.current().adjustment_limit,
            "waiting": paged(self.request, waiting),
            "decided": paged(self.request, decided),
        }

    def _request_row(self, request: Approval) -> dict[str, Any]:
        link = ("Decide", reverse("decide-request", args=[request.pk]), "common.change_approval")
        if request.requested_by == self.request.user:
            link = (
                "Withdraw",
                reverse("withdraw-request", args=[request.pk]),
                "common.view_approval",
            )
        names = ("date", "account", "title", "requested_by", "amount")
        row = {name: getattr(request, name) for name in names}
        return row | {"detail": _detail(request), "links": [link]}


def _adjustment_row(adjustment: Adjustment) -> dict[str, Any]:
    url = reverse("decide-adjustment", args=[adjustment.pk])
    return {
        "date": adjustment.date,
        "account": adjustment.account.number,
        "title": str(adjustment),
        "detail": adjustment.reason,
        "requested_by": adjustment.requested_by,
        "amount": abs(adjustment.amount),
        "links": [("Decide", url, "billing.change_adjustment")],
    }
