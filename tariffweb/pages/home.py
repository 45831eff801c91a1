import re
from datetime import timedelta
from typing import Any
from urllib.parse import urlencode

from django.contrib.auth.mixins import LoginRequiredMixin, PermissionRequiredMixin
from django.db.models import Sum
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils import timezone
from django.views import View
from django.views.generic import TemplateView

from accounts.models import Account
from accounts.queries import find_account, search_accounts
from billing.models import (
    Adjustment,
    BankItem,
    BillRun,
    BillRunItem,
    Draft,
    Invoice,
    RateCorrectionItem,
)
from billing.operations.delivery import waiting
from billing.queries.due import live_invoices, standing_open_items
from common.models import Approval, Company
from common.money import ZERO
from common.periods import recent_months
from common.running.work import WorkStatus
from common.web.charts import monthly_bars
from conversion.queries import checklist
from disputes.models import Notice
from disputes.operations.queue import refresh_queue
from rating.models import Call, CallImport, CallStatus
from reports.queries.trend import trend


class HomePage(LoginRequiredMixin, TemplateView):
    template_name = "home.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        if not self.request.user.has_perm("billing.view_invoice"):
            return {}
        company, today = Company.current(), timezone.localdate()
        month = Invoice.objects.filter(date__gte=today.replace(day=1))
        revenue, receivable, receivable_now = trend(recent_months(today))
        return {
            "company": company,
            "checklist": checklist(),
            "accounts": Account.objects.exclude(end_date__lte=today).count(),
            "receivable": receivable_now,
            "billed": month.aggregate(sum=Sum("new_charges"))["sum"] or ZERO,
            "revenue_bars": monthly_bars(revenue),
            "receivable_bars": monthly_bars(receivable),
            "today": today,
            "tasks": refresh_queue(today=today),
            "work": [item for item in _work() if item[0]],
            "imports": CallImport.objects.all()[:5],
            "lacks_phone": not company.phone and Account.objects.filter(tariff__phone="").exists(),
        }


def _work() -> list[tuple[int, str, str]]:
    run = BillRun.objects.filter(is_preview=False).first()
    set_aside = run.items.filter(status=BillRunItem.Status.SET_ASIDE).count() if run else 0
    return [
        (
            Notice.objects.filter(status=Notice.Status.DRAFT).count(),
            "Notices to send",
            reverse("notices") + "?status=draft",
        ),
        (
            set_aside,
            "Accounts set aside by the last bill run",
            run.get_absolute_url() if run else "",
        ),
        (Call.objects.filter(status=CallStatus.HELD).count(), "Held calls", reverse("held-calls")),
        (
            Adjustment.objects.filter(status=Adjustment.Status.PENDING).count()
            + Approval.objects.filter(status=Approval.Status.PENDING).count(),
            "Requests to approve",
            reverse("approvals"),
        ),
        (
            BillRun.objects.filter(mail_is_held=True, void_status="", invoices__isnull=False)
            .distinct()
            .count(),
            "Bill runs whose mail is held",
            reverse("bill-runs"),
        ),
        (
            RateCorrectionItem.objects.filter(status__in=RateCorrectionItem.OPEN).count(),
            "Accounts to re-rate after a correction",
            reverse("rate-corrections"),
        ),
        (
            Draft.objects.filter(payment=None, invoice__in=live_invoices()).count(),
            "Drafts to collect",
            reverse("drafts") + "?is_due=true",
        ),
        (
            BankItem.objects.filter(status=BankItem.Status.UNMATCHED).count(),
            "Bank items to match",
            reverse("bank-items") + "?status=unmatched",
        ),
        (
            CallImport.objects.filter(status=WorkStatus.FAILED)
            .exclude(sha256__in=CallImport.objects.filter(status=WorkStatus.DONE).values("sha256"))
            .filter(created_at__gt=timezone.now() - timedelta(days=7))
            .count(),
            "Imports that failed this week",
            reverse("imports") + "?status=failed",
        ),
        (waiting(Account.Delivery.PRINT).count(), "Invoices to print", reverse("print-batches")),
        (
            waiting(Account.Delivery.EMAIL).exclude(error="").count(),
            "E-mail is stuck: the mail server does not answer",
            reverse("invoices"),
        ),
    ]


class Search(PermissionRequiredMixin, View):
    """Goes straight to the account or invoice when only one fits."""

    permission_required = "accounts.view_account"

    def get(self, request: HttpRequest) -> HttpResponse:
        text = request.GET.get("q", "").replace("\0", "").strip()
        found: list[Any] = [account] if (account := find_account(text)) else []
        invoice = re.fullmatch(r"(?i)(?:inv(?:oice)?)?[ #-]*([0-9]{1,9})", text)
        if invoice and not found:
            found = list(Invoice.objects.filter(number=invoice[1]))
        found = found or list(search_accounts(Account.objects.order_by(), text)[:2])
        found = found or list(standing_open_items().filter(reference__iexact=text)[:2])
        if len(found) == 1:
            return redirect(found[0])
        return redirect(f"{reverse('accounts')}?{urlencode({'q': text})}")
