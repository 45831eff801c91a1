from django.db import models
from django.urls import reverse

from accounts.models import Account
from common.money import money_field
from common.running.work import UNFINISHED, WorkStatus
from tariffs.models import Revision


class RateCorrection(models.Model):
    """The job of bringing every account into line with a published correction."""

    revision = models.OneToOneField(Revision, models.PROTECT, related_name="+")
    status = models.CharField(max_length=10, choices=WorkStatus, default=WorkStatus.WAITING)
    created_at = models.DateTimeField("published", auto_now_add=True)
    finished_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"Correction by {self.revision}"

    def get_absolute_url(self) -> str:
        return reverse("rate-correction", args=[self.pk])

    @property
    def is_finished(self) -> bool:
        return self.status not in UNFINISHED


class RateCorrectionItem(models.Model):
    class Status(models.TextChoices):
        WAITING = "waiting"
        CORRECTED = "corrected"
        UNCHANGED = "unchanged"
        SET_ASIDE = "set_aside", "Set aside"

    OPEN = (Status.WAITING, Status.SET_ASIDE)

    correction = models.ForeignKey(
        RateCorrection, models.PROTECT, related_name="items", db_index=False
    )
    account = models.ForeignKey(Account, models.PROTECT, related_name="rate_corrections")
    status = models.CharField(max_length=10, choices=Status, default=Status.WAITING)
    reason = models.TextField(blank=True)
    first_call_date = models.DateField(null=True, help_text="Of those priced before it.")
    last_call_date = models.DateField(null=True)
    calls_changed = models.PositiveIntegerField(default=0)
    difference = money_field(null=True, help_text="In calls and billed charges, before tax.")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["correction", "account"], name="once_a_correction")
        ]
