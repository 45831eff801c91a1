from django.core.serializers.json import DjangoJSONEncoder
from django.db import models
from django.urls import reverse

from accounts.models import Account
from common.audit.history import by_user
from common.money import money_field
from common.periods import long_date
from common.running.work import UNFINISHED, WorkStatus


class BillRun(models.Model):
    date = models.DateField("bill date")
    cutoff_date = models.DateField(help_text="It bills the cycles that ended before this.")
    cycle_day = models.PositiveSmallIntegerField(null=True, blank=True)
    is_preview = models.BooleanField("preview", default=False)
    is_scheduled = models.BooleanField("scheduled", default=False)
    status = models.CharField(max_length=10, choices=WorkStatus, default=WorkStatus.WAITING)
    created_by = by_user()
    created_at = models.DateTimeField("started", auto_now_add=True)
    finished_at = models.DateTimeField(null=True, blank=True)
    mail_is_held = models.BooleanField(default=False, db_default=False)
    void_status = models.CharField(
        max_length=10, choices=WorkStatus, blank=True, default="", db_default=""
    )
    void_reason = models.CharField(max_length=200, blank=True, default="", db_default="")
    voided_by = by_user()

    class Meta:
        ordering = ["-pk"]
        constraints = [
            models.UniqueConstraint(
                fields=["date"], condition=models.Q(is_scheduled=True), name="scheduled_once_a_day"
            )
        ]

    def __str__(self) -> str:
        return f"{'Preview' if self.is_preview else 'Bill run'} of {long_date(self.date)}"

    def get_absolute_url(self) -> str:
        return reverse("bill-run", args=[self.pk])

    @property
    def is_finished(self) -> bool:
        return self.status not in UNFINISHED and self.void_status not in UNFINISHED

    @property
    def stage(self) -> str:
        if not self.void_status:
            return self.status
        if not self.is_finished:
            return "being voided"
        return "partly voided" if self.items.filter(status="kept").exists() else "voided"


class BillRunItem(models.Model):
    class Status(models.TextChoices):
        WAITING = "waiting"
        BILLED = "billed"
        NOTHING_DUE = "nothing_due", "Nothing due"
        SET_ASIDE = "set_aside", "Set aside"
        TO_VOID = "to_void", "To void"
        VOIDED = "voided"
        KEPT = "kept", "Not voided"

    run = models.ForeignKey(BillRun, models.PROTECT, related_name="items", db_index=False)
    account = models.ForeignKey(Account, models.PROTECT, related_name="+")
    status = models.CharField(max_length=12, choices=Status, default=Status.WAITING)
    reason = models.TextField(blank=True)
    invoice_count = models.PositiveIntegerField(default=0)
    amount = money_field(null=True)
    usual_amount = money_field(null=True, help_text="The mean of the last three bills.")
    is_unusual = models.BooleanField("unusual", default=False)
    # A preview's lines, which are stored nowhere else.
    lines = models.JSONField(null=True, encoder=DjangoJSONEncoder)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["run", "account"], name="once_a_run")]
        indexes = [
            models.Index(
                fields=["run", "account"],
                name="still_to_bill",
                condition=models.Q(status="waiting"),
            )
        ]
