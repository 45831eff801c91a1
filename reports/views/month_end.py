from typing import Any

from django.contrib.auth.mixins import PermissionRequiredMixin
from django.views.generic import ListView, TemplateView

from billing.models import LedgerAccount, MonthClosing
from billing.queries.closings import standing_closings
from reports.models import LedgerCode


class MonthEndPage(PermissionRequiredMixin, ListView):
    permission_required = "billing.view_monthclosing"
    template_name = "reports/month_end.html"
    queryset = MonthClosing.objects.select_related("created_by", "reopening__created_by")
    paginate_by = 36

    def get_context_data(self, **context: Any) -> dict[str, Any]:
        return super().get_context_data(latest=standing_closings().last(), **context)


class LedgerCodesPage(PermissionRequiredMixin, TemplateView):
    permission_required = "billing.view_ledgerentry"
    template_name = "reports/ledger_codes.html"

    def get_context_data(self, **context: Any) -> dict[str, Any]:
        codes = list(LedgerCode.objects.all())
        has_own = {each.ledger_account for each in codes if not each.tax_name}
        codes += [
            LedgerCode(ledger_account=code, code=code, name=name)
            for code, name in LedgerAccount.choices
            if code not in has_own
        ]
        codes.sort(key=lambda each: (each.ledger_account, each.tax_name, each.place))
        return super().get_context_data(codes=codes, **context)
