"""The API's routes that span apps."""

from datetime import date

from django.shortcuts import get_object_or_404
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.models import Account
from billing.composing.loading import load_book
from common.web.api import Reading
from tariffweb.pages.timeline import timeline


class TimelineEntrySerializer(serializers.Serializer):
    date = serializers.DateField()
    kind = serializers.CharField()
    title = serializers.CharField()
    detail = serializers.CharField()
    url = serializers.CharField()


class Timeline(Reading):
    permission = "accounts.view_account"

    @extend_schema(responses=TimelineEntrySerializer(many=True))
    def get(self, request: Request, key: str) -> Response:
        """Everything that has happened on the account, newest first."""
        entries = timeline(load_book(get_object_or_404(Account, number=key), short_on=date.max))
        return Response(TimelineEntrySerializer(entries, many=True).data)


urlpatterns = [path("accounts/<str:key>/timeline/", Timeline.as_view())]
