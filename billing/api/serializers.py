from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from accounts.api import account_number
from billing import models
from billing.queries.books import debt_of
from common.web.api import Amount
from common.web.table_import import FileReadingSerializer
from rating.api import ImportSerializer


def invoice_number(**options: Any) -> serializers.Field:
    return serializers.SlugRelatedField(slug_field="number", read_only=True, **options)


class AccountRecordSerializer(serializers.ModelSerializer):
    account = account_number()


class LineSerializer(serializers.ModelSerializer):
    class Meta:
        model = models.InvoiceLine
        fields = ["id", "kind", "description", "amount", "citation", "workings", "is_unregulated"]


class InvoiceSerializer(AccountRecordSerializer):
    period_start = serializers.DateField()
    period_end = serializers.DateField(help_text="The last day billed.")
    credits = invoice_number(allow_null=True)
    cancelled_by = invoice_number(source="cancellation", allow_null=True)
    lines = LineSerializer(many=True)

    class Meta:
        model = models.Invoice
        fields = [
            *("number", "account", "kind", "date", "period_start", "period_end", "due_date"),
            *("previous_balance", "payments", "adjustments", "past_due", "new_charges", "balance"),
            *("credits", "cancelled_by", "undoing", "lines"),
        ]


class InvoiceDetailSerializer(InvoiceSerializer):
    unpaid = serializers.SerializerMethodField()

    class Meta(InvoiceSerializer.Meta):
        fields = [*InvoiceSerializer.Meta.fields, "unpaid"]

    @extend_schema_field(Amount(allow_null=True))
    def get_unpaid(self, invoice: models.Invoice) -> str | None:
        debt = debt_of(invoice)
        return str(debt.unpaid) if debt else None


class BillRunSerializer(serializers.ModelSerializer):
    url = serializers.HyperlinkedIdentityField("api-bill-run-detail")
    accounts = serializers.IntegerField()
    waiting = serializers.IntegerField()
    set_aside = serializers.IntegerField()
    to_void = serializers.IntegerField()
    not_voided = serializers.IntegerField()
    unusual = serializers.IntegerField()
    invoice_count = serializers.IntegerField()
    amount = Amount()

    class Meta:
        model = models.BillRun
        exclude = ["created_by", "voided_by"]


class BillRunItemSerializer(AccountRecordSerializer):
    class Meta:
        model = models.BillRunItem
        exclude = ["id"]


class PaymentSerializer(AccountRecordSerializer):
    invoice = invoice_number(allow_null=True)

    class Meta:
        model = models.Payment
        exclude = ["created_by"]


class PaymentImportSerializer(serializers.Serializer):
    posted = serializers.IntegerField()
    duplicates = serializers.IntegerField()
    amount = Amount()
    reading = FileReadingSerializer()


class AdjustmentSerializer(AccountRecordSerializer):
    credit_note = invoice_number(allow_null=True)

    class Meta:
        model = models.Adjustment
        exclude = ["requested_by", "decided_by"]


class DraftAuthoritySerializer(serializers.ModelSerializer):
    class Meta:
        model = models.DraftAuthority
        exclude = ["account"]


class DraftSerializer(serializers.ModelSerializer):
    invoice = invoice_number()

    class Meta:
        model = models.Draft
        fields = ["id", "invoice", "amount", "latest_date", "payment"]


class DeliverySerializer(serializers.ModelSerializer):
    class Meta:
        model = models.Delivery
        exclude = ["invoice", "created_at"]


class PrintBatchSerializer(serializers.ModelSerializer):
    class Meta:
        model = models.PrintBatch
        fields = ["id", "created_at"]


class TaxExemptionSerializer(serializers.ModelSerializer):
    class Meta:
        model = models.TaxExemption
        exclude = ["account"]


class TaxRateImportSerializer(serializers.Serializer):
    added = serializers.IntegerField()
    ended = serializers.IntegerField(help_text="Open-ended rates that a later one ended.")
    duplicates = serializers.IntegerField()
    reading = FileReadingSerializer()


class ItemSerializer(serializers.Serializer):
    description = serializers.CharField()
    workings = serializers.CharField()
    amount = Amount()
    citation = serializers.CharField()


class OutageSerializer(serializers.ModelSerializer):
    credit = ItemSerializer()

    class Meta:
        model = models.Outage
        fields = ["started_at", "ended_at", "credit"]


class QuoteSerializer(serializers.Serializer):
    items = ItemSerializer(many=True)
    notes = serializers.ListField(child=serializers.CharField())
    charge = Amount()
    advance_credit = Amount()
    net = Amount()
    is_estimate = serializers.BooleanField(help_text="The bill works the charges out again.")


class ReratingSerializer(serializers.Serializer):
    calls = serializers.IntegerField()
    changed = serializers.IntegerField()
    unpriceable = serializers.IntegerField()
    difference = Amount()


class CommitmentSerializer(serializers.Serializer):
    period_start = serializers.DateField(source="period.start")
    period_end = serializers.DateField(source="period.last")
    commitment = Amount(source="required", allow_null=True)
    used = Amount()
    unmet = Amount()
    citation = serializers.CharField()


class StandingSerializer(serializers.Serializer):
    balance = Amount()
    past_due = Amount()
    unbilled_usage = Amount()
    next_bill_date = serializers.DateField(allow_null=True)
    commitments = CommitmentSerializer(many=True)
    waiting_lines = ItemSerializer(many=True)


class DepositEntrySerializer(AccountRecordSerializer):
    class Meta:
        model = models.DepositEntry
        exclude = ["created_by"]


class DepositDemandSerializer(AccountRecordSerializer):
    class Meta:
        model = models.DepositDemand
        fields = "__all__"


class LetterSerializer(AccountRecordSerializer):
    class Meta:
        model = models.Letter
        exclude = ["content"]


class PlanOptionSerializer(serializers.Serializer):
    plan = serializers.CharField(source="terms.plan")
    term_months = serializers.IntegerField(source="terms.term_months")
    commitment = Amount(source="terms.commitment", allow_null=True)
    is_present = serializers.BooleanField()
    usage = Amount()
    fees = Amount()
    minimums = Amount()
    total = Amount()
    unpriced = serializers.IntegerField()
    citation = serializers.CharField()


class PlanComparisonSerializer(serializers.Serializer):
    period_start = serializers.DateField(source="period.start")
    period_end = serializers.DateField(source="period.last")
    calls = serializers.IntegerField()
    options = PlanOptionSerializer(many=True)


class BankItemSerializer(serializers.ModelSerializer):
    class Meta:
        model = models.BankItem
        exclude = ["key"]


class BankImportSerializer(PaymentImportSerializer):
    unmatched = serializers.IntegerField()


class RemovalSerializer(serializers.Serializer):
    calls = serializers.IntegerField()
    to_send_again = ImportSerializer(many=True)
