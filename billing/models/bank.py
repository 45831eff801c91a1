from django.db import models
from django.urls import reverse

from billing.models.payments import Payment
from common.audit.history import tracked
from common.money import dollars, money_field


@tracked
class BankItem(models.Model):
    """One check or return from a bank's file. No bank account number is kept."""

    class Kind(models.TextChoices):
        CHECK = "check", "Lockbox check"
        RETURNED_DEBIT = "returned_debit", "Returned debit"
        RETURNED_CREDIT = "returned_credit", "Returned credit"
        CORRECTION = "correction", "Notice of change"

    class Status(models.TextChoices):
        UNMATCHED = "unmatched"
        POSTED = "posted"
        DISMISSED = "dismissed"

    key = models.CharField(
        max_length=64, unique=True, help_text="The same in any file that has it."
    )
    kind = models.CharField(max_length=15, choices=Kind)
    file_name = models.CharField("file", max_length=255)
    date = models.DateField()
    amount = money_field()
    reference = models.CharField(max_length=40, help_text="A check's or the original trace number.")
    payer = models.CharField(max_length=40, blank=True)
    memo = models.TextField(blank=True)
    return_code = models.CharField(max_length=3, blank=True)
    status = models.CharField(max_length=10, choices=Status, default=Status.UNMATCHED)
    note = models.TextField(blank=True)
    payment = models.OneToOneField(Payment, models.PROTECT, null=True, blank=True, related_name="+")

    # A notice of change's new numbers, between the reader and the import. It is never stored.
    corrected_data = ""

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        what = " ".join(filter(None, [self.get_kind_display(), self.return_code, self.reference]))
        return f"{what} for {dollars(self.amount)} from {self.payer or 'an unnamed payer'}"

    def get_absolute_url(self) -> str:
        return reverse("bank-items")
