from rest_framework import serializers

from billing.api.serializers import AccountRecordSerializer, invoice_number
from billing.models import DueDateChange
from disputes import models


class NoteSerializer(serializers.ModelSerializer):
    class Meta:
        model = models.DisputeNote
        fields = ["id", "text", "file_name", "created_at"]


class DisputeSerializer(AccountRecordSerializer):
    invoice = invoice_number()
    credit_note = invoice_number(allow_null=True)
    notes = NoteSerializer(many=True)

    class Meta:
        model = models.Dispute
        exclude = ["hold", "opened_by"]


class ComplaintSerializer(AccountRecordSerializer):
    class Meta:
        model = models.Complaint
        fields = "__all__"


class NoticeSerializer(AccountRecordSerializer):
    kind = serializers.SerializerMethodField()
    earliest_disconnection = serializers.DateField(source="earliest_date")

    class Meta:
        model = models.Notice
        exclude = ["earliest_date"]

    def get_kind(self, notice: models.Notice) -> str:
        return "disconnection"


class ArrangementSerializer(AccountRecordSerializer):
    class Meta:
        model = models.Arrangement
        exclude = ["created_by"]


class DueDateChangeSerializer(serializers.ModelSerializer):
    invoice = invoice_number()

    class Meta:
        model = DueDateChange
        fields = ["invoice", "due_date", "reason"]


class ServiceActionSerializer(AccountRecordSerializer):
    class Meta:
        model = models.ServiceAction
        exclude = ["created_by"]


class CheckSerializer(serializers.Serializer):
    rule = serializers.CharField()
    passed = serializers.BooleanField()
    citation = serializers.CharField()
    detail = serializers.CharField()


class VerdictSerializer(serializers.Serializer):
    allowed = serializers.BooleanField()
    checks = CheckSerializer(many=True)


class TaskSerializer(serializers.Serializer):
    due_date = serializers.DateField()
    account = serializers.CharField(source="account.number", default=None, allow_null=True)
    title = serializers.CharField()
    url = serializers.CharField()


class NoticeBatchSerializer(serializers.ModelSerializer):
    class Meta:
        model = models.NoticeBatch
        exclude = ["content", "created_by"]
