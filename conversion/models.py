from django.contrib.postgres.fields import ArrayField
from django.core.serializers.json import DjangoJSONEncoder
from django.db import models
from django.urls import reverse

from accounts.models import Account
from billing.models import BillRun
from common.audit.history import by_user
from common.money import money_field
from common.periods import long_date


class Load(models.Model):
    """One file from an earlier system: what it made, and the totals to tie to that system."""

    class Kind(models.TextChoices):
        ACCOUNTS = "accounts"
        OPEN_ITEMS = "open_items", "Open items"
        SERVICES = "services"
        EXEMPTIONS = "exemptions"
        CONTACTS = "contacts"

    kind = models.CharField(max_length=12, choices=Kind)
    file_name = models.CharField("file", max_length=255)
    totals = models.JSONField(help_text="Each control total's name and figure, as reported.")
    account_ids = ArrayField(models.IntegerField())
    record_ids = ArrayField(models.BigIntegerField())
    after_number = models.PositiveBigIntegerField(help_text="Our latest invoice at the time.")
    created_by = by_user()
    created_at = models.DateTimeField("loaded", auto_now_add=True)
    backed_out_by = by_user()
    backed_out_at = models.DateTimeField(null=True, blank=True)
    why = models.CharField(max_length=200, blank=True, help_text="It was backed out.")

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"Load {self.pk} ({self.file_name})"

    def get_absolute_url(self) -> str:
        return reverse("loads")

    @property
    def totals_by_name(self) -> dict[str, str]:
        return dict(self.totals)

    @property
    def summary(self) -> str:
        return "; ".join(f"{name}: {figure}" for name, figure in self.totals)


class Comparison(models.Model):
    """An earlier system's bills of one day, beside a preview of ours."""

    run = models.OneToOneField(BillRun, models.PROTECT, related_name="+")
    file_name = models.CharField("file", max_length=255)
    created_at = models.DateTimeField("made", auto_now_add=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"Parallel run of {long_date(self.run.date)}"

    def get_absolute_url(self) -> str:
        return reverse("comparison", args=[self.pk])


class ComparedBill(models.Model):
    comparison = models.ForeignKey(Comparison, models.PROTECT, related_name="bills")
    # As it was then, or as the file has it if there is no such account.
    number = models.CharField("account", max_length=30)
    account = models.ForeignKey(Account, models.PROTECT, null=True, related_name="+")
    theirs = money_field()
    ours = money_field()
    difference = money_field(help_text="Ours less theirs.")
    note = models.TextField(blank=True)
    lines = models.JSONField(encoder=DjangoJSONEncoder)

    class Meta:
        # They are stored largest difference first.
        ordering = ["pk"]
        default_permissions = ()
