"""Calls and their totals: one index each (see `indexes`), and no foreign-key checks."""

from decimal import Decimal
from typing import Any

import pgtrigger
from django.db import models
from django.db.models.functions import Coalesce
from django.urls import reverse

from accounts.models import Account
from common.audit.history import append_only
from common.money import from_cents
from rating.models.imports import CallImport
from rating.models.indexes import CallQuerySet, TotalQuerySet, utc_day, week
from tariffs.models import CallType, Jurisdiction, Plan, Revision

NO_ACCOUNT = 0
# The status of a row whose call was rated, and has since been stored anew as another's.
MOVED = "moved"
# Added to `line` for each further record that one row of a file makes.
FURTHER_RECORD = 300_000_000


class CallStatus(models.TextChoices):
    RATED = "rated"
    NOT_BILLABLE = "not_billable", "Not billable"
    HELD = "held"


class Batch(models.Model):
    """Calls stored in one transaction. Batches commit in the order of their ids.

    So an invoice need only note the last batch that it saw, and no call is updated to bill it.
    """

    class Kind(models.TextChoices):
        IMPORT = "import"
        RELEASE = "release", "Held calls rated"
        CORRECTION = "correction"

    id = models.AutoField(primary_key=True)
    kind = models.CharField(max_length=10, choices=Kind)
    last_answered = models.BigIntegerField(null=True, help_text="Its latest call's epoch second.")
    first_day = models.DateField(null=True, help_text="The earliest that it has totals for.")
    created_at = models.DateTimeField(auto_now_add=True)


class PriceBasis(models.Model):
    """All that a price depends on besides a call's time and length. Many calls share one."""

    id = models.AutoField(primary_key=True)
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="+")
    plan = models.ForeignKey(Plan, models.PROTECT, related_name="+")
    zone = models.CharField(max_length=60)
    term_months = models.PositiveSmallIntegerField()
    commitment_cents = models.BigIntegerField(null=True)
    bundled = models.BooleanField()
    negotiated_units = models.BigIntegerField(null=True)
    call_type = models.CharField(max_length=12, choices=CallType)
    jurisdiction = models.CharField(max_length=15, choices=Jurisdiction)
    miles = models.PositiveIntegerField(null=True)
    payphone = models.BooleanField()
    requests = models.PositiveIntegerField(null=True)
    services = models.TextField(null=True)
    access = models.TextField(null=True)
    listed = models.TextField(null=True)
    citation = models.CharField(max_length=200)

    class Meta:
        triggers = [append_only()]


def _unchecked(model: type[models.Model]) -> Any:
    return models.ForeignKey(
        model, models.DO_NOTHING, db_constraint=False, db_index=False, related_name="+"
    )


def _digest(text: str, seed: Any) -> models.Func:
    # PostgreSQL keeps this function's values from version to version, for hash partitions.
    return models.Func(
        text, seed, function="hashtextextended", output_field=models.BigIntegerField()
    )


def _seed() -> Coalesce:
    """Tells a call's rows apart: each carrier's, and those that it has left behind."""
    # No call lasts 2**20 seconds.
    move = models.Func(
        "moved_in", template="%(expressions)s::bigint << 20", output_field=models.BigIntegerField()
    )
    length = Coalesce(move, 0, output_field=models.BigIntegerField()) + models.F("seconds")
    return Coalesce(_digest("leg", length), length, output_field=models.BigIntegerField())


class PresentCalls(models.Manager[Any]):
    def get_queryset(self) -> models.QuerySet[Any]:
        return super().get_queryset().filter(moved_in=None)


class Call(models.Model):
    # In the database, `call_stored_once` stands for this key, with `leg` and `moved_in`.
    pk = models.CompositePrimaryKey(
        "account_id", "answered_at", "seconds", "call_id", "from_number", "to_number"
    )
    answered_at = models.DateTimeField()
    cents = models.BigIntegerField(null=True)
    account_id = models.IntegerField()
    seconds = models.IntegerField()
    billed_seconds = models.IntegerField(null=True)
    basis_id = models.IntegerField(null=True)
    batch_id = models.IntegerField()
    call_import = _unchecked(CallImport)
    line = models.IntegerField()
    call_id = models.TextField(db_collation="C")
    from_number = models.TextField(db_collation="C")
    to_number = models.TextField(db_collation="C")
    status = models.TextField(choices=CallStatus)
    call_type = models.TextField(choices=CallType, null=True)
    account_code = models.TextField(null=True)
    reason = models.TextField(null=True)
    # The rest of its row as JSON, where it may be rated again and its basis would not tell.
    given = models.TextField(null=True)
    # The switch's names for the channels that it used, by which its other legs are known.
    channels = models.TextField(null=True)
    # True if its record or its source named the account; else it is whoever had its number's.
    is_named = models.BooleanField(null=True)
    # For an access record: its direction, account, CIC and trunk group, as they were written.
    leg = models.TextField(null=True)
    # The batch that took it off this account.
    moved_in = models.IntegerField(null=True)

    objects = PresentCalls.from_queryset(CallQuerySet)()
    with_moved = CallQuerySet.as_manager()

    # Set by `queries.with_current_price`: the stored price, or its latest correction.
    current_cents: int | None
    current_billed_seconds: int | None
    current_basis: int | None

    class Meta:
        constraints = [
            models.UniqueConstraint(
                utc_day("answered_at"),
                "account_id",
                "answered_at",
                _digest("call_id", _digest("from_number", _digest("to_number", _seed()))),
                name="call_stored_once",
            )
        ]
        indexes = [
            models.Index(
                utc_day("answered_at"), name="held_calls", condition=models.Q(status="held")
            )
        ]
        triggers = [pgtrigger.Protect(name="never_updated", operation=pgtrigger.Update)]

    def get_absolute_url(self) -> str:
        return reverse("call", args=[self.reference])

    @property
    def reference(self) -> str:
        epoch = int(self.answered_at.timestamp())
        return f"{self.account_id}-{epoch}-{self.call_import_id}-{self.line}"

    @property
    def file_line(self) -> int:
        return self.line % FURTHER_RECORD

    @property
    def amount(self) -> Decimal | None:
        # Access minutes are priced by the cycle, not by the record.
        if self.status == CallStatus.HELD or self.call_type == CallType.ACCESS:
            return None
        return from_cents(self.current_cents or 0)


class CallCorrection(models.Model):
    """A new price for a call. The latest one stands."""

    account_id = models.IntegerField()
    answered_at = models.DateTimeField()
    call_import = _unchecked(CallImport)
    line = models.IntegerField()
    batch_id = models.IntegerField()
    basis_id = models.IntegerField()
    billed_seconds = models.IntegerField()
    cents = models.BigIntegerField()
    previous_cents = models.BigIntegerField()
    calls = models.IntegerField(default=0, db_default=0, help_text="-1 if it took the call away.")

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["call_import", "line", "batch_id"], name="call_corrected_once_a_batch"
            )
        ]
        triggers = [append_only()]


class UsageTotal(models.Model):
    """What bills are made from. A correction takes from one basis and adds to another."""

    # In the database, `total_stored_once` stands for this key.
    pk = models.CompositePrimaryKey("account_id", "day", "batch_id", "basis_id")
    account_id = models.IntegerField()
    day = models.DateField()
    batch_id = models.IntegerField()
    basis_id = models.IntegerField()
    seconds = models.BigIntegerField()
    billed_seconds = models.BigIntegerField()
    cents = models.BigIntegerField()
    surcharge_cents = models.BigIntegerField()
    calls = models.IntegerField()

    objects = TotalQuerySet.as_manager()

    class Meta:
        constraints = [
            models.UniqueConstraint(
                week("day"), "account_id", "day", "batch_id", "basis_id", name="total_stored_once"
            )
        ]
        triggers = [pgtrigger.Protect(name="never_updated", operation=pgtrigger.Update)]


class TrunkTotal(models.Model):
    """Rated access time by trunk group, for watching. No bill is made from it."""

    day = models.DateField(db_index=True)
    trunk_group = models.TextField(help_text="Or the CIC, of records that give no group.")
    account = _unchecked(Account)
    jurisdiction = models.TextField(choices=Jurisdiction)
    batch_id = models.IntegerField()
    calls = models.IntegerField()
    seconds = models.BigIntegerField()
