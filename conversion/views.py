from typing import Any

from django.urls import path

from accounts.actions.accounts import ImportAccounts
from common.web.views import DetailPage, Exports, ListPage, action_page, paged
from conversion import actions
from conversion.models import Load
from conversion.queries import comparisons_with_totals
from conversion.tables import ComparedBillTable, ComparisonTable, LoadTable


class LoadList(ListPage):
    title = "Loads"
    permission_required = "conversion.view_load"
    queryset = Load.objects.defer("account_ids", "record_ids")
    table_class = LoadTable
    empty_text = "Nothing has been loaded. Begin with the accounts."
    buttons = [
        ("Services", "import-services", "conversion.add_load"),
        ("Exemptions", "import-exemptions", "conversion.add_load"),
        ("Contacts", "import-contacts", "conversion.add_load"),
        ("Open items", "import-open-items", "conversion.add_load"),
        ("Parallel runs", "comparisons", "conversion.view_comparison"),
        ("Import accounts", "import-accounts", ImportAccounts.permission),
    ]


class ComparisonList(ListPage):
    title = "Parallel runs"
    permission_required = "conversion.view_comparison"
    queryset = comparisons_with_totals()
    table_class = ComparisonTable
    empty_text = "Give the old system's amounts for a month, and see ours beside them."
    buttons = [("Compare with old bills", "compare-bills", "billing.add_billrun")]


class ComparisonPage(Exports, DetailPage):
    title = "Parallel run"
    permission_required = "conversion.view_comparison"
    queryset = comparisons_with_totals()
    template_name = "conversion/comparison.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        bills = ComparedBillTable(self.object.bills.select_related("account"))
        return super().get_context_data(table=paged(self.request, bills), **kwargs)


urlpatterns = [
    path("loads/", LoadList.as_view(), name="loads"),
    action_page("loads/open-items/", actions.ImportOpenItems, "import-open-items"),
    action_page("loads/services/", actions.ImportServices, "import-services"),
    action_page("loads/exemptions/", actions.ImportExemptions, "import-exemptions"),
    action_page("loads/contacts/", actions.ImportContacts, "import-contacts"),
    action_page("loads/<int:key>/back-out/", actions.BackOutLoad, "back-out-load"),
    path("comparisons/", ComparisonList.as_view(), name="comparisons"),
    path("comparisons/<int:key>/", ComparisonPage.as_view(), name="comparison"),
    action_page("compare-bills/", actions.CompareBills, "compare-bills"),
]
