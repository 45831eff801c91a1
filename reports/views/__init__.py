from django.urls import path

from common.web.views import action_page
from reports import actions
from reports.views import month_end, report_pages

urlpatterns = [
    path("reports/journal-summary/file/", report_pages.JournalFile.as_view(), name="journal-file"),
    path("reports/<slug:key>/", report_pages.ReportPage.as_view(), name="report"),
    path("reports/<slug:key>/records/", report_pages.RecordsPage.as_view(), name="report-records"),
    path("month-end/", month_end.MonthEndPage.as_view(), name="month-end"),
    action_page("month-end/close/", actions.CloseMonth, "close-month"),
    action_page("month-end/reopen/", actions.ReopenMonth, "reopen-month"),
    path("month-end/codes/", month_end.LedgerCodesPage.as_view(), name="ledger-codes"),
    action_page("month-end/codes/set/", actions.SetLedgerCode, "set-ledger-code"),
    action_page(
        "month-end/codes/<int:key>/remove/", actions.RemoveLedgerCode, "remove-ledger-code"
    ),
]
