from django.contrib.postgres.fields import ArrayField
from django.core.serializers.json import DjangoJSONEncoder
from django.db import models
from django.urls import reverse

from billing.models import LedgerAccount, MonthClosing
from common.audit.history import append_only, tracked


def ledger_accounts() -> list[tuple[str, str]]:
    return [(code, f"{code} {name}") for code, name in LedgerAccount.choices]


@tracked
class LedgerCode(models.Model):
    """What the company's own chart of accounts calls one of our ledger accounts, or one tax."""

    ledger_account = models.CharField(max_length=4, choices=ledger_accounts)
    tax_name = models.CharField(max_length=80, blank=True)
    place = models.CharField(max_length=80, blank=True)
    code = models.CharField(max_length=40)
    name = models.CharField(max_length=160)

    class Meta:
        ordering = ["ledger_account", "tax_name", "place"]
        constraints = [
            models.UniqueConstraint(
                fields=["ledger_account", "tax_name", "place"], name="one_ledger_code"
            )
        ]

    def __str__(self) -> str:
        return f"{self.code} {self.name}"

    def get_absolute_url(self) -> str:
        return reverse("ledger-codes")


class FrozenReport(models.Model):
    """A report as it stood when its month was closed."""

    closing = models.ForeignKey(MonthClosing, models.PROTECT, related_name="+", db_index=False)
    key = models.CharField(max_length=30)
    columns = models.JSONField()
    totals = models.JSONField(encoder=DjangoJSONEncoder)
    used = models.JSONField(help_text="For each column, whether any row has something in it.")

    class Meta:
        default_permissions = ()
        constraints = [models.UniqueConstraint(fields=["closing", "key"], name="frozen_once")]
        triggers = [append_only()]


class FrozenRow(models.Model):
    report = models.ForeignKey(FrozenReport, models.PROTECT, related_name="rows")
    key = models.TextField()
    cells = models.JSONField(encoder=DjangoJSONEncoder)
    records = models.JSONField(
        encoder=DjangoJSONEncoder, help_text="By column, where the ledger cannot give them again."
    )

    class Meta:
        default_permissions = ()
        ordering = ["pk"]
        triggers = [append_only()]


class Tally(models.Model):
    """How far the ledger has been added up by day, for one definition of a report's sums.

    It only saves work: with no tally, the same figures are summed from the ledger.
    """

    definition = models.CharField(max_length=64, unique=True, help_text="Its digest.")
    through_entry = models.BigIntegerField(default=0)

    class Meta:
        default_permissions = ()


class DayTotal(models.Model):
    tally = models.ForeignKey(Tally, models.CASCADE, related_name="days", db_index=False)
    date = models.DateField()
    labels = ArrayField(models.TextField())
    amounts = ArrayField(models.DecimalField(max_digits=28, decimal_places=8))

    class Meta:
        default_permissions = ()
        indexes = [models.Index(fields=["tally", "date"], name="day_totals")]


class PreparedReport(models.Model):
    """A slow report as a worker found it, kept for a short while to be paged through."""

    key = models.CharField(max_length=30)
    day = models.DateField()
    columns = models.JSONField()
    totals = models.JSONField(encoder=DjangoJSONEncoder)
    used = models.JSONField()
    begun_at = models.DateTimeField()
    finished_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        default_permissions = ()


class PreparedRow(models.Model):
    report = models.ForeignKey(PreparedReport, models.CASCADE, related_name="rows")
    key = models.TextField()
    cells = models.JSONField(encoder=DjangoJSONEncoder)

    class Meta:
        default_permissions = ()
        ordering = ["pk"]
