"""A slip is undone by a linked record. What it undoes stays stored, and counts as never made."""

from typing import Any

import pgtrigger
from django.db import models

from accounts.models import Account
from common.audit.history import append_only, by_user


class Undoing(models.Model):
    class Kind(models.TextChoices):
        BILL_RUN = "bill_run", "Bills voided"
        PAYMENT = "payment", "Payment corrected"
        WRITE_OFF = "write_off", "Write-off undone"
        DEPOSIT = "deposit", "Deposit's credit undone"
        START = "start", "Start of service moved"
        CHANGE = "change", "Change withdrawn"
        CLOSING = "closing", "Closing withdrawn"
        DISCONNECTION = "disconnection", "Disconnection undone"

    account = models.ForeignKey(Account, models.PROTECT, related_name="undoings")
    kind = models.CharField(max_length=15, choices=Kind)
    summary = models.TextField()
    reason = models.CharField(max_length=200, blank=True)
    run = models.ForeignKey(
        "BillRun", models.PROTECT, null=True, blank=True, related_name="undoings"
    )
    reversals: Any = models.ManyToManyField("LedgerEntry", blank=True, related_name="+")
    restated = models.JSONField(
        default=dict, help_text="By invoice id, what to add to the balance that it printed."
    )
    created_by = by_user()
    created_at = models.DateTimeField("when", auto_now_add=True)

    class Meta:
        ordering = ["-pk"]
        triggers = [append_only()]

    def __str__(self) -> str:
        return f"{self.get_kind_display()}: {self.summary}"

    def get_absolute_url(self) -> str:
        return self.account.get_absolute_url()


def undone_by() -> Any:
    return models.ForeignKey(
        "billing.Undoing",
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        db_index=False,
        help_text="Set if it counts as never made.",
    )


def only_undone() -> pgtrigger.Trigger:
    """Append-only, except that a row can be linked to its undoing, once."""
    return pgtrigger.Trigger(
        name="append_only",
        when=pgtrigger.Before,
        operation=pgtrigger.Update | pgtrigger.Delete,
        func="""
            IF TG_OP = 'UPDATE' AND OLD.undoing_id IS NULL AND NEW.undoing_id IS NOT NULL
                AND to_jsonb(OLD) - 'undoing_id' = to_jsonb(NEW) - 'undoing_id' THEN
                RETURN NEW;
            END IF;
            RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
        """,
    )


class NotUndone(models.Manager[Any]):
    """As a model's first manager, it keeps what was undone out of every sum."""

    def get_queryset(self) -> models.QuerySet[Any]:
        return super().get_queryset().filter(undoing=None)


class WithUndone(models.Manager[Any]):
    """For lists of all that was ever recorded."""
