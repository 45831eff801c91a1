"""The desk's pages about the portal. The customers' own are in `site`."""

from django.urls import path

from common.web.views import ListPage, action_page, file_page
from portal import actions
from portal.documents.letters import batch_file, log_download
from portal.filters import LoginFilter, MailingFilter
from portal.models import Login, Mailing
from portal.tables import LoginTable, MailingTable


class LoginList(ListPage):
    title = "Customers' logins"
    template_name = "portal/desk/logins.html"
    permission_required = "portal.view_login"
    queryset = Login.objects.select_related("account").order_by("-pk")
    table_class = LoginTable
    filterset_class = LoginFilter
    empty_text = "No customer has enrolled. Send a code from an account's page."
    buttons = [
        ("Set up the portal", "set-portal", "portal.change_portal"),
        ("Codes and notices", "portal-mail", "portal.view_mailing"),
    ]


class MailingList(ListPage):
    title = "Codes and notices"
    permission_required = "portal.view_mailing"
    queryset = Mailing.objects.select_related("account", "code", "change", "batch")
    table_class = MailingTable
    filterset_class = MailingFilter
    empty_text = "Each code, and each notice of a change made online, will be listed here."
    buttons = [("Print the waiting letters", "print-portal-letters", "portal.change_mailing")]


urlpatterns = [
    path("portal/", LoginList.as_view(), name="portal-logins"),
    action_page("portal/settings/", actions.SetPortal, "set-portal"),
    action_page("portal/logins/<int:key>/end/", actions.EndLogin, "end-login"),
    path("portal/mail/", MailingList.as_view(), name="portal-mail"),
    action_page("portal/letters/new/", actions.PrintLetters, "print-portal-letters"),
    file_page(
        "portal/letters/<int:key>/pdf/",
        "portal.change_mailing",
        batch_file,
        "portal-letters-pdf",
        log=log_download,
    ),
    action_page("accounts/<key>/portal-codes/", actions.SendCode, "send-portal-code"),
]
