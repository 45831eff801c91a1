"""What keeps an amount from being late."""

from datetime import date

from django.core.serializers.json import DjangoJSONEncoder
from django.db import models

from accounts.models import Account
from billing.models.invoices import Invoice
from common.audit.history import append_only, by_user, tracked


@tracked
class Hold(models.Model):
    """The disputed part of an invoice, with its taxes."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="holds")
    invoice = models.ForeignKey(Invoice, models.PROTECT, related_name="+")
    parts = models.JSONField(encoder=DjangoJSONEncoder, help_text="Amounts by category.")
    lines = models.JSONField(
        encoder=DjangoJSONEncoder,
        default=dict,
        help_text="Before tax, by line id. It follows those lines' charges to any later invoice.",
    )
    after_number = models.PositiveBigIntegerField(
        null=True, help_text="The account's latest invoice when it began."
    )
    end_date = models.DateField(null=True, help_text="The first day on which it is owed again.")
    collectable_date = models.DateField(null=True, help_text="Nor is it collected before this.")

    def __str__(self) -> str:
        return f"Hold on {str(self.invoice).lower()}"

    def stops_late_charges(self, day: date) -> bool:
        return self.end_date is None or day < self.end_date

    def stops_collection(self, day: date) -> bool:
        return self.stops_late_charges(day) or day < (self.collectable_date or date.min)


class DueDateChange(models.Model):
    account = models.ForeignKey(Account, models.PROTECT, related_name="due_date_changes")
    invoice = models.ForeignKey(Invoice, models.PROTECT, related_name="+")
    due_date = models.DateField()
    rendered_date = models.DateField(
        null=True, blank=True, help_text="For a bill whose mail was held, the day of its release."
    )
    reason = models.CharField(max_length=200)
    created_by = by_user()

    class Meta:
        triggers = [append_only()]
