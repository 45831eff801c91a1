from django.db import models

from accounts.models import Account
from billing.models.invoices import Invoice, InvoiceLine, LineKind
from common.audit.history import append_only, by_user, tracked
from common.money import dollars, money_field
from tariffs.models import Revision


class Charge(models.Model):
    """An amount, or if negative a credit, that waits for the next bill."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="charges")
    date = models.DateField()
    kind = models.CharField(max_length=12, choices=LineKind)
    taxed_as = models.CharField(max_length=12, choices=LineKind)
    description = models.TextField()
    workings = models.TextField(blank=True)
    amount = money_field()
    citation = models.TextField()
    regulated = models.BooleanField(default=True)
    revision = models.ForeignKey(Revision, models.PROTECT, null=True, related_name="+")
    is_estimate = models.BooleanField(
        default=False,
        db_default=False,
        help_text="The bill works the amount out again, from what is known by then.",
    )

    class Meta:
        ordering = ["date", "pk"]
        triggers = [append_only()]

    def __str__(self) -> str:
        return self.description


@tracked
class Adjustment(models.Model):
    """Staff's own credit or charge. Against a line it is a credit note; otherwise a Charge."""

    class Status(models.TextChoices):
        PENDING = "pending"
        APPROVED = "approved"
        REJECTED = "rejected"

    account = models.ForeignKey(Account, models.PROTECT, related_name="adjustments")
    date = models.DateField()
    amount = money_field(help_text="Negative for a credit.")
    reason = models.CharField(max_length=200)
    line = models.ForeignKey(InvoiceLine, models.PROTECT, null=True, blank=True, related_name="+")
    status = models.CharField(max_length=10, choices=Status, default=Status.PENDING)
    requested_by = by_user()
    decided_by = by_user()
    credit_note = models.ForeignKey(
        Invoice, models.PROTECT, null=True, blank=True, related_name="+"
    )

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        direction = "Credit" if self.amount < 0 else "Charge"
        return f"{direction} of {dollars(abs(self.amount))} to {self.account.number}"

    def get_absolute_url(self) -> str:
        return self.account.get_absolute_url()


class Outage(models.Model):
    account = models.ForeignKey(Account, models.PROTECT, related_name="outages")
    started_at = models.DateTimeField()
    ended_at = models.DateTimeField()
    monthly = money_field(null=True, blank=True, help_text="The charges affected. Empty: all.")
    credit = models.OneToOneField(Charge, models.PROTECT, related_name="+")
    created_by = by_user()

    class Meta:
        triggers = [append_only()]
