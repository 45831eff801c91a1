"""The desk's side of the portal. No answer holds a code or a password's hash."""

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from accounts.api import account_number
from accounts.filters import AccountRecordFilter
from common.web.api import Listing, Reading, Resource, action_route, file_route
from portal import actions
from portal.documents.letters import batch_file, log_download
from portal.filters import LoginFilter, MailingFilter
from portal.models import Code, LetterBatch, Login, Mailing, Portal


class PortalSerializer(serializers.ModelSerializer):
    class Meta:
        model = Portal
        fields = ["is_on", "address"]


class PortalLoginSerializer(serializers.ModelSerializer):
    account = account_number()
    ended_by = serializers.CharField(allow_null=True)

    class Meta:
        model = Login
        exclude = ["hashed"]


class PortalCodeSerializer(serializers.ModelSerializer):
    account = account_number()
    created_by = serializers.CharField(allow_null=True)

    class Meta:
        model = Code
        exclude = ["seed", "digest"]


class PortalMailingSerializer(serializers.ModelSerializer):
    account = account_number()
    title, address = serializers.CharField(), serializers.CharField()

    class Meta:
        model = Mailing
        exclude = ["change", "email", "postal"]


class PortalLetterBatchSerializer(serializers.ModelSerializer):
    class Meta:
        model = LetterBatch
        fields = ["id", "created_at"]


class PortalState(Reading):
    permission = "portal.view_portal"

    @extend_schema(responses=PortalSerializer)
    def get(self, request: Request) -> Response:
        """Whether customers can reach the portal, and where."""
        return Response(PortalSerializer(Portal.current()).data)


class Logins(Resource):
    queryset = Login.objects.select_related("account", "ended_by")
    serializer_class = PortalLoginSerializer
    filterset_class = LoginFilter
    permission = "portal.view_login"


class Codes(Listing):
    queryset = Code.objects.select_related("account", "created_by")
    serializer_class = PortalCodeSerializer
    filterset_class = AccountRecordFilter
    permission = "portal.view_code"


class Mailings(Listing):
    queryset = Mailing.objects.select_related("account", "change")
    serializer_class = PortalMailingSerializer
    filterset_class = MailingFilter
    permission = "portal.view_mailing"


router = SimpleRouter()
router.register("portal-logins", Logins, "api-portal-login")
router.register("portal-codes", Codes, "api-portal-code")
router.register("portal-mail", Mailings, "api-portal-mailing")
urlpatterns = [
    *router.urls,
    path("portal/", PortalState.as_view()),
    action_route("portal/settings/", actions.SetPortal, PortalSerializer, status=200),
    action_route("accounts/<str:key>/portal-codes/", actions.SendCode, PortalCodeSerializer),
    action_route(
        "portal-logins/<int:key>/end/", actions.EndLogin, PortalLoginSerializer, status=200
    ),
    action_route("portal-letters/", actions.PrintLetters, PortalLetterBatchSerializer),
    file_route(
        "portal-letters/<int:key>/pdf/",
        "portal.change_mailing",
        "application/pdf",
        batch_file,
        log=log_download,
    ),
]
