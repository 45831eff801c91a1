from datetime import date
from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.routers import SimpleRouter

from accounts.actions import accounts, carriers, contacts, privacy, services
from accounts.filters import AccountFilter, AccountRecordFilter
from accounts.models import (
    Account,
    AccountCode,
    BillAddress,
    CallDetailLook,
    CallerCheck,
    Contact,
    Contract,
    Enrolment,
    FactorAudit,
    FactorReport,
    Interconnection,
    JointUser,
    NegotiatedRate,
    Note,
    NumberAssignment,
    Service,
    ServiceOrder,
)
from accounts.models.account import ACCOUNT_NUMBER
from accounts.places import Place, Places
from accounts.queries import accounts_in_full
from common.web.api import Listing, Resource, action_route, creates
from common.web.table_import import FileReadingSerializer


def account_number(**options: object) -> serializers.Field:
    return serializers.SlugRelatedField(slug_field="number", read_only=True, **options)  # type: ignore[arg-type]


class ContractSerializer(serializers.ModelSerializer):
    plan = serializers.CharField(source="plan.code")
    master = account_number(allow_null=True)

    class Meta:
        model = Contract
        exclude = ["account"]


class NumberSerializer(serializers.ModelSerializer):
    class Meta:
        model = NumberAssignment
        exclude = ["account"]


class ServiceSerializer(serializers.ModelSerializer):
    office = serializers.CharField(allow_null=True)

    class Meta:
        model = Service
        exclude = ["account"]


class OrderSerializer(serializers.ModelSerializer):
    fee = serializers.CharField(source="fee.code")

    class Meta:
        model = ServiceOrder
        exclude = ["account"]


class AccountCodeSerializer(serializers.ModelSerializer):
    class Meta:
        model = AccountCode
        fields = ["code", "label"]


class EnrolmentSerializer(serializers.ModelSerializer):
    class Meta:
        model = Enrolment
        fields = ["promotion", "start_date"]


class NegotiatedRateSerializer(serializers.ModelSerializer):
    class Meta:
        model = NegotiatedRate
        exclude = ["account", "plan"]


class FactorSerializer(serializers.ModelSerializer):
    class Meta:
        model = FactorReport
        exclude = ["account"]


class AuditSerializer(serializers.ModelSerializer):
    class Meta:
        model = FactorAudit
        exclude = ["account"]


class InterconnectionSerializer(serializers.ModelSerializer):
    office = serializers.CharField(allow_null=True)

    class Meta:
        model = Interconnection
        exclude = ["account"]


class JointUserSerializer(serializers.ModelSerializer):
    class Meta:
        model = JointUser
        exclude = ["account"]


class ContactSerializer(serializers.ModelSerializer):
    class Meta:
        model = Contact
        exclude = ["account"]


class BillAddressSerializer(serializers.ModelSerializer):
    class Meta:
        model = BillAddress
        exclude = ["account"]


class PlaceSerializer(serializers.Serializer):
    start_date = serializers.SerializerMethodField()
    address = serializers.CharField()
    city = serializers.CharField()
    state = serializers.CharField()
    zip = serializers.CharField()
    time_zone = serializers.CharField(source="zone")

    def get_start_date(self, place: Place) -> date | None:
        return place.start if place.start > date.min else None


class AccountSerializer(serializers.ModelSerializer):
    account = serializers.CharField(source="number")
    tariff = serializers.CharField(source="tariff.code")
    contracts = ContractSerializer(many=True)
    numbers = NumberSerializer(many=True)
    services = ServiceSerializer(many=True)
    negotiated_rates = NegotiatedRateSerializer(many=True)
    codes = AccountCodeSerializer(many=True)
    enrolments = EnrolmentSerializer(many=True)
    factors = FactorSerializer(many=True)
    audits = AuditSerializer(many=True)
    interconnections = InterconnectionSerializer(many=True)
    joint_users = JointUserSerializer(many=True)
    orders = OrderSerializer(many=True)
    contacts = ContactSerializer(many=True)
    bill_addresses = BillAddressSerializer(many=True)
    service_addresses = serializers.SerializerMethodField()
    mailing_address = serializers.CharField(source="mailing_street", allow_blank=True)
    warnings = serializers.ListField(child=serializers.CharField())
    vars()["class"] = serializers.CharField(source="customer_class")

    class Meta:
        model = Account
        exclude = ["id", "number", "customer_class", "mailing_street", "is_backed_out"]

    @extend_schema_field(PlaceSerializer(many=True))
    def get_service_addresses(self, account: Account) -> Any:
        return PlaceSerializer(Places.of(account).standing, many=True).data


class AccountsOpenedSerializer(serializers.Serializer):
    opened = serializers.IntegerField()
    reading = FileReadingSerializer()


@creates(accounts.OpenAccount)
class Accounts(Resource):
    queryset = accounts_in_full()
    serializer_class = AccountSerializer
    filterset_class = AccountFilter
    permission = "accounts.view_account"
    lookup_field = "number"
    lookup_url_kwarg = "key"
    lookup_value_regex = ACCOUNT_NUMBER
    ordering = ("number",)


class AccountNoteSerializer(serializers.ModelSerializer):
    account = account_number()
    created_by = serializers.CharField(allow_null=True)

    class Meta:
        model = Note
        fields = "__all__"


class CallerCheckSerializer(serializers.ModelSerializer):
    class Meta:
        model = CallerCheck
        fields = ["id", "proof", "passed", "created_at"]


class PasswordSetSerializer(serializers.Serializer):
    created_at = serializers.DateTimeField()


class LookSerializer(serializers.ModelSerializer):
    account = account_number(allow_null=True)
    created_by = serializers.CharField(allow_null=True)

    class Meta:
        model = CallDetailLook
        fields = "__all__"


class Notes(Listing):
    queryset = Note.objects.select_related("account", "created_by")
    serializer_class = AccountNoteSerializer
    filterset_class = AccountRecordFilter
    permission = "accounts.view_note"


class Looks(Listing):
    queryset = CallDetailLook.objects.select_related("account", "created_by")
    serializer_class = LookSerializer
    filterset_class = AccountRecordFilter
    permission = "accounts.view_calldetaillook"


router = SimpleRouter()
router.register("notes", Notes, "api-note")
router.register("call-detail-looks", Looks, "api-look")
router.register("accounts", Accounts, "api-account")
urlpatterns = [
    *router.urls,
    action_route("accounts/<str:key>/notes/", accounts.AddAccountNote, AccountNoteSerializer),
    action_route("accounts/<str:key>/check-caller/", privacy.CheckCaller, CallerCheckSerializer),
    action_route("accounts/<str:key>/password/", privacy.SetPassword, PasswordSetSerializer),
    action_route("account-imports/", accounts.ImportAccounts, AccountsOpenedSerializer),
    action_route(
        "accounts/<str:key>/details/", accounts.ChangeDetails, AccountSerializer, status=200
    ),
    action_route("accounts/<str:key>/contacts/", contacts.AddContact, ContactSerializer),
    action_route(
        "contacts/<int:key>/details/", contacts.ChangeContact, ContactSerializer, status=200
    ),
    action_route(
        "contacts/<int:key>/remove/", contacts.RemoveContact, ContactSerializer, status=200
    ),
    action_route(
        "accounts/<str:key>/bill-addresses/", contacts.AddBillAddress, BillAddressSerializer
    ),
    action_route(
        "bill-addresses/<int:key>/remove/",
        contacts.RemoveBillAddress,
        BillAddressSerializer,
        status=200,
    ),
    action_route("accounts/<str:key>/codes/", accounts.NameAccountCode, AccountCodeSerializer),
    action_route(
        "accounts/<str:key>/stop-renewal/", accounts.StopRenewal, ContractSerializer, status=200
    ),
    action_route("accounts/<str:key>/numbers/", services.AssignNumber, NumberSerializer),
    action_route("accounts/<str:key>/services/", services.StartService, ServiceSerializer),
    action_route("accounts/<str:key>/orders/", services.OrderWork, OrderSerializer),
    action_route("accounts/<str:key>/promotions/", services.Enrol, EnrolmentSerializer),
    action_route(
        "numbers/<int:key>/release/", services.ReleaseNumber, NumberSerializer, status=200
    ),
    action_route("numbers/<int:key>/keep/", services.KeepNumber, NumberSerializer, status=200),
    action_route("services/<int:key>/keep/", services.KeepService, ServiceSerializer, status=200),
    action_route("services/<int:key>/stop/", services.StopService, ServiceSerializer, status=200),
    action_route("accounts/<str:key>/factors/", carriers.ReportFactor, FactorSerializer),
    action_route("factors/<int:key>/review/", carriers.ReviewFactor, FactorSerializer, status=200),
    action_route("accounts/<str:key>/audits/", carriers.RequestAudit, AuditSerializer),
    action_route("audits/<int:key>/close/", carriers.CloseAudit, AuditSerializer, status=200),
    action_route(
        "accounts/<str:key>/interconnections/",
        carriers.SetInterconnection,
        InterconnectionSerializer,
    ),
    action_route("accounts/<str:key>/joint-users/", carriers.SetJointUser, JointUserSerializer),
    action_route("accounts/<str:key>/circuits/", carriers.OrderCircuit, ServiceSerializer),
    action_route(
        "services/<int:key>/service-date/",
        carriers.ChangeServiceDate,
        ServiceSerializer,
        status=200,
    ),
    action_route(
        "services/<int:key>/cancel/", carriers.CancelCircuitOrder, ServiceSerializer, status=200
    ),
    action_route("services/<int:key>/move/", carriers.MoveCircuit, ServiceSerializer, status=200),
]
