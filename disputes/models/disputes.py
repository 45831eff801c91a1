from django.contrib.postgres.fields import ArrayField
from django.core.serializers.json import DjangoJSONEncoder
from django.db import models
from django.urls import reverse

from accounts.models import Account
from billing.models import Hold, Invoice, Letter
from common.audit.history import append_only, by_user, tracked
from common.money import money_field


@tracked
class Dispute(models.Model):
    class Status(models.TextChoices):
        OPEN = "open"
        UPHELD = "upheld"
        PARTLY_UPHELD = "partly_upheld", "Partly upheld"
        DENIED = "denied"

    account = models.ForeignKey(Account, models.PROTECT, related_name="disputes")
    invoice = models.ForeignKey(Invoice, models.PROTECT, related_name="disputes")
    amount = money_field(help_text="Before tax.")
    lines = models.JSONField(encoder=DjangoJSONEncoder, help_text="The amount, by line id.")
    calls = ArrayField(models.CharField(max_length=50), default=list, blank=True)
    names_charge = models.BooleanField(
        default=True, db_default=True, help_text="It is on a line or calls, not the whole invoice."
    )
    reason = models.TextField()
    opened_date = models.DateField("opened")
    late_reason = models.TextField(blank=True, help_text="Why a supervisor took it out of time.")
    opened_by = by_user()
    hold = models.OneToOneField(Hold, models.PROTECT, related_name="+")
    status = models.CharField(max_length=15, choices=Status, default=Status.OPEN)
    finding = models.TextField(blank=True)
    resolved_date = models.DateField("resolved", null=True, blank=True)
    credit_note = models.ForeignKey(
        Invoice, models.PROTECT, null=True, blank=True, related_name="+"
    )
    letter = models.ForeignKey(Letter, models.PROTECT, null=True, blank=True, related_name="+")

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"Dispute {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("dispute", args=[self.pk])


class DisputeNote(models.Model):
    dispute = models.ForeignKey(Dispute, models.PROTECT, related_name="notes")
    text = models.TextField()
    file_name = models.CharField(max_length=255, blank=True)
    content = models.BinaryField(default=bytes)
    created_by = by_user()
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["pk"]
        triggers = [append_only()]


@tracked
class Complaint(models.Model):
    account = models.ForeignKey(Account, models.PROTECT, related_name="complaints")
    name = models.CharField("complainant", max_length=120)
    address = models.TextField()
    received_date = models.DateField("received")
    is_written = models.BooleanField("in writing")
    nature = models.TextField()
    status_due_date = models.DateField(null=True, blank=True)
    status_sent_date = models.DateField("status sent", null=True, blank=True)
    disposition = models.TextField(blank=True)
    closed_date = models.DateField("closed", null=True, blank=True)

    class Meta:
        ordering = ["-received_date", "-pk"]

    def __str__(self) -> str:
        return f"Complaint {self.pk} from {self.name}"

    def get_absolute_url(self) -> str:
        return self.account.get_absolute_url()
