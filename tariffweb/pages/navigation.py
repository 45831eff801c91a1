from typing import Any

from django.http import HttpRequest
from django.urls import reverse

# Label, icon, URL name with its arguments, and the permission that the page needs.
MENU = {
    "": [("Work queue", "list-check", ["tasks"], "disputes.view_notice")],
    "Customers": [
        ("Accounts", "users", ["accounts"], "accounts.view_account"),
        ("Disputes", "scale", ["disputes"], "disputes.view_dispute"),
        ("Complaints", "message-report", ["complaints"], "disputes.view_complaint"),
        ("Notices", "mail", ["notices"], "disputes.view_notice"),
        ("Portal", "home", ["portal-logins"], "portal.view_login"),
    ],
    "Money": [
        ("Invoices", "file-invoice", ["invoices"], "billing.view_invoice"),
        ("Payments", "cash", ["payments"], "billing.view_payment"),
        ("Bank items", "building-bank", ["bank-items"], "billing.view_bankitem"),
        ("Bank debits", "building-bank", ["debit-files"], "autopay.view_debitfile"),
        ("Drafts", "building-bank", ["drafts"], "billing.view_draft"),
        ("Adjustments", "adjustments", ["adjustments"], "billing.view_adjustment"),
        ("Approvals", "list-check", ["approvals"], "common.view_approval"),
        ("Bill runs", "player-play", ["bill-runs"], "billing.view_billrun"),
        ("Print batches", "printer", ["print-batches"], "billing.view_printbatch"),
    ],
    "Calls": [
        ("Imports", "upload", ["imports"], "rating.view_callimport"),
        ("Held calls", "phone-pause", ["held-calls"], "rating.view_call"),
        ("Sources", "download", ["sources"], "rating.view_source"),
        ("Trunk groups", "phone", ["trunk-groups"], "rating.view_source"),
        ("Reference data", "phone", ["price-lists"], "tariffs.view_office"),
    ],
    "Company": [
        ("Reports", "chart-bar", ["report", "aging"], "billing.view_ledgerentry"),
        ("Month end", "scale", ["month-end"], "billing.view_monthclosing"),
        ("Moving in", "upload", ["loads"], "conversion.view_load"),
        ("Activity", "list-check", ["activity"], "common.view_activity"),
        ("Webhooks", "code", ["webhooks"], "webhooks.view_endpoint"),
    ],
}


def menu(request: HttpRequest) -> dict[str, Any]:
    def entries() -> list[dict[str, Any]]:
        section = request.path.split("/")[1]
        return [
            {
                "group": group,
                "label": label,
                "icon": icon,
                "url": url,
                "is_current": url.split("/")[1] == section,
            }
            for group, items in MENU.items()
            for label, icon, (name, *arguments), permission in items
            if request.user.has_perm(permission) and (url := reverse(name, args=arguments))
        ]

    return {"menu": entries}
