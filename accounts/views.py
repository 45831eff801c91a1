import django_tables2 as tables
from django.urls import path
from django.utils import timezone

from accounts.actions import accounts, carriers, contacts, privacy, services
from accounts.filters import AccountFilter, AccountRecordFilter
from accounts.models import Account, CallDetailLook, CallerCheck
from accounts.queries import accounts_with_terms, nearest_contract
from common.web.tables import AccountColumn, DayColumn, InstantColumn
from common.web.views import ListPage, action_page


class AccountTable(tables.Table):
    number = tables.Column(linkify=True)
    name = tables.Column(linkify=True)
    customer_class = tables.Column()
    plan = tables.Column(accessor="tariff", verbose_name="Plan")
    city = tables.Column()
    start_date = DayColumn("Since")
    last_service_date = DayColumn("Closed", order_by="end_date")

    def render_plan(self, record: Account) -> str:
        plan = nearest_contract(record, timezone.localdate()).plan
        return f"{plan.tariff.carrier} {plan}"


class AccountList(ListPage):
    title = "Accounts"
    permission_required = "accounts.view_account"
    queryset = accounts_with_terms()
    table_class = AccountTable
    filterset_class = AccountFilter
    empty_text = "There are no accounts yet. Open one, or import a file of them."
    buttons = [
        ("Import accounts", "import-accounts", "common.import_records"),
        ("Open an account", "open-account", "accounts.add_account"),
    ]


class LookTable(tables.Table):
    created_at = InstantColumn()
    created_by = tables.Column("Who")
    account = AccountColumn()
    path = tables.Column(attrs={"td": {"class": "text-break"}})
    opened_by = tables.Column("Ground", orderable=False, default="A download, or the API")

    def render_opened_by(self, value: CallerCheck) -> str:
        return ": ".join(filter(None, [value.get_proof_display(), value.reason]))


class LookList(ListPage):
    title = "Looks at call detail"
    permission_required = "accounts.view_calldetaillook"
    queryset = CallDetailLook.objects.select_related("account", "created_by", "opened_by")
    table_class = LookTable
    filterset_class = AccountRecordFilter
    empty_text = "Nobody has looked at call detail."


urlpatterns = [
    path("call-detail-looks/", LookList.as_view(), name="call-detail-looks"),
    action_page("open-calls/", privacy.OpenCalls, "open-calls"),
    action_page("accounts/<key>/check-caller/", privacy.CheckCaller, "check-caller"),
    action_page("accounts/<key>/password/", privacy.SetPassword, "set-password"),
    action_page("accounts/<key>/notes/", accounts.AddAccountNote, "add-account-note"),
    path("accounts/", AccountList.as_view(), name="accounts"),
    action_page("open-account/", accounts.OpenAccount, "open-account"),
    action_page("import-accounts/", accounts.ImportAccounts, "import-accounts"),
    action_page("accounts/<key>/details/", accounts.ChangeDetails, "change-details"),
    action_page("accounts/<key>/contacts/", contacts.AddContact, "add-contact"),
    action_page("contacts/<int:key>/details/", contacts.ChangeContact, "change-contact"),
    action_page("contacts/<int:key>/remove/", contacts.RemoveContact, "remove-contact"),
    action_page("accounts/<key>/bill-addresses/", contacts.AddBillAddress, "add-bill-address"),
    action_page(
        "bill-addresses/<int:key>/remove/", contacts.RemoveBillAddress, "remove-bill-address"
    ),
    action_page("accounts/<key>/codes/", accounts.NameAccountCode, "name-code"),
    action_page("accounts/<key>/stop-renewal/", accounts.StopRenewal, "stop-renewal"),
    action_page("accounts/<key>/numbers/", services.AssignNumber, "assign-number"),
    action_page("accounts/<key>/services/", services.StartService, "start-service"),
    action_page("accounts/<key>/orders/", services.OrderWork, "order-work"),
    action_page("accounts/<key>/promotions/", services.Enrol, "enrol"),
    action_page("numbers/<int:key>/release/", services.ReleaseNumber, "release-number"),
    action_page("numbers/<int:key>/keep/", services.KeepNumber, "keep-number"),
    action_page("services/<int:key>/keep/", services.KeepService, "keep-service"),
    action_page("services/<int:key>/stop/", services.StopService, "stop-service"),
    action_page("accounts/<key>/factors/", carriers.ReportFactor, "report-factor"),
    action_page("factors/<int:key>/review/", carriers.ReviewFactor, "review-factor"),
    action_page("accounts/<key>/audits/", carriers.RequestAudit, "request-audit"),
    action_page("audits/<int:key>/close/", carriers.CloseAudit, "close-audit"),
    action_page(
        "accounts/<key>/interconnections/", carriers.SetInterconnection, "set-interconnection"
    ),
    action_page("accounts/<key>/joint-users/", carriers.SetJointUser, "set-joint-user"),
    action_page("accounts/<key>/circuits/", carriers.OrderCircuit, "order-circuit"),
    action_page(
        "services/<int:key>/service-date/", carriers.ChangeServiceDate, "change-service-date"
    ),
    action_page("services/<int:key>/cancel/", carriers.CancelCircuitOrder, "cancel-circuit"),
    action_page("services/<int:key>/move/", carriers.MoveCircuit, "move-circuit"),
]
