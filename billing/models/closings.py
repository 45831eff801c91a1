"""Closed months. Nothing is posted before the end of the latest closing that stands."""

from django.db import models
from django.urls import reverse

from common.audit.history import append_only, by_user
from common.periods import Period, add_months

# For the ledger's triggers.
OPEN_DATE = """
    SELECT max(month) + interval '1 month' FROM billing_monthclosing
    WHERE id NOT IN (SELECT closing_id FROM billing_monthreopening)
"""


class MonthClosing(models.Model):
    month = models.DateField(help_text="Its first day.")
    outstanding = models.JSONField(default=list, help_text="What the checklist still showed.")
    last_ids = models.JSONField(
        default=dict, help_text="Of the calls and other records that reports read, the latest then."
    )
    created_by = by_user()
    created_at = models.DateTimeField("closed", auto_now_add=True)

    class Meta:
        ordering = ["-pk"]
        constraints = [
            models.CheckConstraint(condition=models.Q(month__day=1), name="closes_a_whole_month")
        ]
        triggers = [append_only()]

    def __str__(self) -> str:
        return f"{self.month:%B %Y}"

    def get_absolute_url(self) -> str:
        return reverse("month-end")

    @property
    def period(self) -> Period:
        return Period(self.month, add_months(self.month, 1))


class MonthReopening(models.Model):
    """Undoes a closing, whose record and frozen reports are kept."""

    closing = models.OneToOneField(MonthClosing, models.PROTECT, related_name="reopening")
    reason = models.CharField(max_length=200)
    created_by = by_user()
    created_at = models.DateTimeField("reopened", auto_now_add=True)

    class Meta:
        triggers = [append_only()]

    def __str__(self) -> str:
        return str(self.closing)
