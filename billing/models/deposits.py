import datetime
from decimal import Decimal

from django.db import models

from accounts.models import Account
from billing.models.letters import Letter
from billing.models.undoings import NotUndone, WithUndone, only_undone, undone_by
from billing.rules.instalments import instalments
from common.audit.history import append_only, by_user
from common.money import dollars, money_field


class DepositDemand(models.Model):
    """A written demand, mailed on its date, for a new or larger deposit."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="deposit_demands")
    date = models.DateField()
    amount = money_field()
    monthly_estimate = money_field()
    due_date = models.DateField(help_text="Of the first instalment; the rest follow monthly.")
    instalments = models.PositiveSmallIntegerField(default=1)
    letter = models.ForeignKey(Letter, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["date", "pk"]
        triggers = [append_only()]

    def __str__(self) -> str:
        return f"Demand for a deposit of {dollars(self.amount)}"

    @property
    def schedule(self) -> list[tuple[datetime.date, Decimal]]:
        return instalments(self.amount, self.due_date, self.instalments)


class DepositEntry(models.Model):
    class Kind(models.TextChoices):
        RECEIVED = "received"
        BROUGHT = "brought", "Brought forward"
        BACKED_OUT = "backed_out", "Backed out"
        BOUNCED = "bounced", "Reversed: the check bounced"
        REFUNDED = "refunded"
        APPLIED = "applied", "Credited to the account"
        INTEREST = "interest", "Interest credited"
        UNCLAIMED = "unclaimed", "Refund unclaimed"
        CLAIMED = "claimed", "Unclaimed refund paid"
        ESCHEATED = "escheated", "Paid over to the state"

    account = models.ForeignKey(Account, models.PROTECT, related_name="deposit_entries")
    kind = models.CharField(max_length=10, choices=Kind)
    date = models.DateField()
    amount = money_field()
    reference = models.CharField(max_length=120, blank=True)
    receipt = models.ForeignKey(Letter, models.PROTECT, null=True, blank=True, related_name="+")
    follows = models.OneToOneField(
        "self", models.PROTECT, null=True, blank=True, related_name="sequel"
    )
    interest_paid_through = models.DateField(
        null=True, blank=True, help_text="By the system that it was brought from."
    )
    created_by = by_user()
    undoing = undone_by()

    objects = NotUndone()
    recorded = WithUndone()

    class Meta:
        ordering = ["date", "pk"]
        verbose_name_plural = "deposit entries"
        constraints = [
            models.CheckConstraint(condition=models.Q(amount__gt=0), name="deposit_is_positive")
        ]
        triggers = [only_undone()]

    def __str__(self) -> str:
        return f"Deposit: {dollars(self.amount)} {self.get_kind_display().lower()}"

    def get_absolute_url(self) -> str:
        return self.account.get_absolute_url()

    @property
    def effect(self) -> Decimal:
        """What it adds to the deposit held."""
        signs: dict[str, int] = {
            self.Kind.RECEIVED: 1,
            self.Kind.BROUGHT: 1,
            self.Kind.BACKED_OUT: -1,
            self.Kind.BOUNCED: -1,
            self.Kind.REFUNDED: -1,
            self.Kind.APPLIED: -1,
        }
        return self.amount * signs.get(self.kind, 0)
