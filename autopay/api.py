from django.urls import path
from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from accounts.api import account_number
from autopay import actions, downloads
from autopay.filters import AuthorityFilter, DebitFilter
from autopay.models import Authority, Debit, DebitFile, OffsetAccount
from autopay.queries.rates import return_rates
from common.web.api import Amount, Reading, Resource, action_route, file_route
from common.web.table_import import FileReadingSerializer


class AuthoritySerializer(serializers.ModelSerializer):
    account = account_number()
    status = serializers.CharField(help_text="active, single or ended.")

    class Meta:
        model = Authority
        exclude = ["sealed", "created_by"]


class DebitSerializer(serializers.ModelSerializer):
    account = account_number()
    invoice = serializers.IntegerField(source="invoice.number", allow_null=True)

    class Meta:
        model = Debit
        exclude = ["fee"]


class DebitFileSerializer(serializers.ModelSerializer):
    status = serializers.CharField(help_text="waiting, downloaded, sent, settled or withdrawn.")
    created_by = serializers.CharField(allow_null=True)

    class Meta:
        model = DebitFile
        exclude = ["sealed", "last_trace"]


class MadeFileSerializer(serializers.Serializer):
    file = DebitFileSerializer(allow_null=True, help_text="Null if no debit was due.")
    count = serializers.IntegerField()
    amount = Amount()
    unreadable = serializers.IntegerField(help_text="Left out, because their key is missing.")


class BankAccountImportSerializer(serializers.Serializer):
    added = serializers.IntegerField()
    restored = serializers.IntegerField(help_text="Whose numbers were lost with their key.")
    skipped = serializers.IntegerField()
    reading = FileReadingSerializer()


class OffsetAccountSerializer(serializers.ModelSerializer):
    class Meta:
        model = OffsetAccount
        fields = ["routing", "kind", "last_digits"]


class OffsetSerializer(serializers.Serializer):
    offset = OffsetAccountSerializer(allow_null=True)


class ReturnRateSerializer(serializers.Serializer):
    name = serializers.CharField()
    returns = serializers.IntegerField()
    debits = serializers.IntegerField()
    percent = serializers.DecimalField(5, 2)
    limit = serializers.DecimalField(5, 2)
    is_over = serializers.BooleanField()


class Authorities(Resource):
    queryset = Authority.objects.select_related("account")
    serializer_class = AuthoritySerializer
    filterset_class = AuthorityFilter
    permission = "autopay.view_authority"


class Debits(Resource):
    queryset = Debit.objects.select_related("account", "invoice")
    serializer_class = DebitSerializer
    filterset_class = DebitFilter
    permission = "autopay.view_debit"


class DebitFiles(Resource):
    queryset = DebitFile.objects.select_related("created_by").defer("sealed")
    serializer_class = DebitFileSerializer
    permission = "autopay.view_debitfile"


class ReturnRates(Reading):
    permission = "autopay.view_debit"

    @extend_schema(responses=ReturnRateSerializer(many=True))
    def get(self, request: Request) -> Response:
        """The three return rates of the last 60 days, each with its limit."""
        return Response(ReturnRateSerializer(return_rates(timezone.localdate()), many=True).data)


router = SimpleRouter()
router.register("debit-authorities", Authorities, "api-debit-authority")
router.register("debits", Debits, "api-debit")
router.register("debit-files", DebitFiles, "api-debit-file")
urlpatterns = [
    *router.urls,
    path("return-rates/", ReturnRates.as_view()),
    action_route("accounts/<str:key>/start-debits/", actions.GiveAuthority, AuthoritySerializer),
    action_route(
        "accounts/<str:key>/stop-debits/", actions.RevokeAuthority, AuthoritySerializer, status=200
    ),
    action_route("accounts/<str:key>/debit-once/", actions.PayOnce, DebitSerializer),
    action_route("debits/<int:key>/cancel/", actions.CancelDebit, DebitSerializer, status=200),
    action_route("debits/<int:key>/retry/", actions.RetryDebit, DebitSerializer),
    action_route("bank-account-imports/", actions.ImportBankAccounts, BankAccountImportSerializer),
    action_route("offset-account/", actions.SetOffsetAccount, OffsetSerializer, status=200),
    action_route("debit-files/make/", actions.MakeDebitFile, MadeFileSerializer),
    file_route(
        "debit-files/<int:key>/download/",
        downloads.PERMISSION,
        downloads.MEDIA_TYPE,
        downloads.debit_file,
        log=downloads.log_download,
    ),
    action_route(
        "debit-files/<int:key>/sent/", actions.RecordFileSent, DebitFileSerializer, status=200
    ),
    action_route(
        "debit-files/<int:key>/withdraw/", actions.WithdrawFile, DebitFileSerializer, status=200
    ),
]
