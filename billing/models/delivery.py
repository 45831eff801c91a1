from django.db import models
from django.db.models.functions import Now
from django.urls import reverse

from accounts.models import Account
from billing.models.invoices import Invoice
from common.audit.history import by_user


class PrintBatch(models.Model):
    created_by = by_user()
    created_at = models.DateTimeField("made", auto_now_add=True)

    class Meta:
        ordering = ["-pk"]
        verbose_name_plural = "print batches"

    def __str__(self) -> str:
        return f"Print batch {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("print-batch-pdf", args=[self.pk])


class Delivery(models.Model):
    invoice = models.ForeignKey(Invoice, models.PROTECT, related_name="deliveries")
    method = models.CharField(max_length=5, choices=Account.Delivery)
    is_copy = models.BooleanField(default=False)
    with_calls = models.BooleanField(default=True, db_default=True)
    address = models.TextField(blank=True, help_text="The e-mail address, or another postal one.")
    created_at = models.DateTimeField(db_default=Now())
    sent_at = models.DateTimeField(null=True, blank=True)
    batch = models.ForeignKey(PrintBatch, models.PROTECT, null=True, related_name="deliveries")
    error = models.TextField(blank=True)
    joint_user = models.CharField(
        max_length=120, blank=True, default="", db_default="", help_text="If it is their own bill."
    )

    class Meta:
        ordering = ["pk"]
        verbose_name_plural = "deliveries"
        indexes = [models.Index(fields=["method"], condition=models.Q(sent_at=None), name="unsent")]
