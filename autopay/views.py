from typing import Any

from django.contrib import messages
from django.contrib.auth.mixins import PermissionRequiredMixin
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import path
from django.utils import timezone
from django.views import View

from autopay import actions, downloads
from autopay.filters import AuthorityFilter, DebitFilter
from autopay.models import Authority, Debit, DebitFile
from autopay.numbers.sealing import Keys
from autopay.queries.alerts import debits_due
from autopay.queries.rates import return_rates
from autopay.tables import AuthorityTable, DebitFileTable, DebitTable
from common.errors import Refusal
from common.web.table_review import SentTable
from common.web.views import (
    DetailPage,
    Exports,
    ListPage,
    TableImportPage,
    action_page,
    paged,
)

DEBITS = Debit.objects.select_related("account", "authority", "file").defer("file__sealed")


class FileList(ListPage):
    title = "Bank debits"
    permission_required = "autopay.view_debitfile"
    template_name = "autopay/files.html"
    queryset = DebitFile.objects.defer("sealed")
    table_class = DebitFileTable
    empty_text = (
        "No file has been made. Debits fall due once accounts with an authority are billed."
    )
    buttons = [
        ("Offset", "set-offset-account", actions.SetOffsetAccount.permission),
        ("Authorities", "debit-authorities", "autopay.view_authority"),
        ("All debits", "debits", "autopay.view_debit"),
        ("Make today's file", "make-debit-file", actions.MakeDebitFile.permission),
    ]

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        today = timezone.localdate()
        return super().get_context_data(due=debits_due(today), rates=return_rates(today), **kwargs)


class FilePage(Exports, DetailPage):
    title = "Debit file"
    permission_required = "autopay.view_debitfile"
    queryset = DebitFile.objects.defer("sealed")
    template_name = "autopay/file.html"
    context_object_name = "file"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        debits = DebitTable(
            DEBITS.filter(file=self.object).order_by("trace"),
            exclude=["date"],
            empty_text="Its debits went back to wait for another file.",
        )
        return super().get_context_data(table=paged(self.request, debits), **kwargs)


class FileDownload(PermissionRequiredMixin, View):
    permission_required = downloads.PERMISSION

    def get(self, request: HttpRequest, key: int) -> HttpResponse:
        try:
            response = downloads.debit_file(key)
        except Refusal as refusal:
            messages.error(request, str(refusal))
            return redirect("debit-file", key)
        downloads.log_download(request, key)
        return response


class DebitList(ListPage):
    title = "All debits"
    permission_required = "autopay.view_debit"
    queryset = DEBITS
    table_class = DebitTable
    filterset_class = DebitFilter
    empty_text = "A debit is listed here once a bill or a letter announces it."


class AuthorityList(ListPage):
    title = "Authorities for bank debits"
    permission_required = "autopay.view_authority"
    queryset = Authority.objects.select_related("account")
    table_class = AuthorityTable
    filterset_class = AuthorityFilter
    empty_text = "Start bank debits on an account's page, or import the authorities that you hold."
    buttons = [("Import", "import-bank-accounts", actions.ImportBankAccounts.permission)]


class _SealedTable(SentTable):
    def pack(self, content: bytes) -> bytes:
        return Keys().seal_bytes(content)

    def unpack(self, stored: bytes) -> bytes:
        try:
            return Keys().open_bytes(stored)
        except Refusal:
            # The key has gone since. The page then asks for the file again.
            return b""


class BankAccountImportPage(TableImportPage):
    """While its columns are being mapped, the file waits encrypted."""

    sent_table = _SealedTable


urlpatterns = [
    path("debits/", DebitList.as_view(), name="debits"),
    action_page("debits/<int:key>/cancel/", actions.CancelDebit, "cancel-debit"),
    action_page("debits/<int:key>/retry/", actions.RetryDebit, "retry-debit"),
    path("debits/authorities/", AuthorityList.as_view(), name="debit-authorities"),
    path(
        "debits/authorities/import/",
        BankAccountImportPage.as_view(action=actions.ImportBankAccounts),
        name="import-bank-accounts",
    ),
    action_page("debits/offset/", actions.SetOffsetAccount, "set-offset-account"),
    path("debits/files/", FileList.as_view(), name="debit-files"),
    action_page("debits/files/make/", actions.MakeDebitFile, "make-debit-file"),
    path("debits/files/<int:key>/", FilePage.as_view(), name="debit-file"),
    path("debits/files/<int:key>/download/", FileDownload.as_view(), name="download-debit-file"),
    action_page("debits/files/<int:key>/sent/", actions.RecordFileSent, "record-debit-file-sent"),
    action_page("debits/files/<int:key>/withdraw/", actions.WithdrawFile, "withdraw-debit-file"),
    action_page("accounts/<key>/start-debits/", actions.GiveAuthority, "start-debits"),
    action_page("accounts/<key>/stop-debits/", actions.RevokeAuthority, "stop-debits"),
    action_page("accounts/<key>/debit-once/", actions.PayOnce, "debit-once"),
]
