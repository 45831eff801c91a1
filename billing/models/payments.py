from decimal import Decimal

from django.db import models

from accounts.models import Account
from billing.models.invoices import Invoice
from billing.models.undoings import NotUndone, WithUndone, only_undone, undone_by
from common.audit.history import by_user, tracked
from common.money import dollars, money_field


class Payment(models.Model):
    """Money in or out, or a debt given up. Which invoices it pays is worked out, not stored."""

    class Kind(models.TextChoices):
        PAYMENT = "payment"
        REFUND = "refund"
        RETURN = "return", "Returned payment"
        WRITE_OFF = "write_off", "Write-off"
        RECOVERY = "recovery", "Write-off recovered"
        DEPOSIT = "deposit", "Deposit applied"
        INTEREST = "interest", "Deposit interest"

    class Method(models.TextChoices):
        CHECK = "check"
        CASH = "cash"
        BANK = "bank", "Bank transfer or draft"
        CARD = "card"

    account = models.ForeignKey(Account, models.PROTECT, related_name="payments")
    kind = models.CharField(max_length=10, choices=Kind, default=Kind.PAYMENT)
    date = models.DateField()
    amount = money_field()
    method = models.CharField(max_length=10, choices=Method, blank=True)
    reference = models.CharField(max_length=120, blank=True)
    invoice = models.ForeignKey(
        Invoice, models.PROTECT, null=True, blank=True, related_name="+", help_text="Paid first."
    )
    reverses = models.OneToOneField(
        "self", models.PROTECT, null=True, blank=True, related_name="reversal"
    )
    follows = models.ForeignKey(
        "self",
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        help_text="For a recovery, the payment that brought it.",
    )
    card_fee = money_field(default=0, help_text="Taken with the payment; never on an invoice.")
    corrects = models.OneToOneField(
        "self",
        models.PROTECT,
        null=True,
        blank=True,
        related_name="correction",
        help_text="The payment as it was wrongly keyed.",
    )
    created_by = by_user()
    undoing = undone_by()

    objects = NotUndone()
    recorded = WithUndone()

    class Meta:
        ordering = ["-date", "-pk"]
        indexes = [models.Index(fields=["date", "id"], name="payments_by_date")]
        constraints = [
            models.CheckConstraint(condition=models.Q(amount__gt=0), name="payment_is_positive"),
            models.UniqueConstraint(
                fields=["account", "date", "amount", "reference"],
                condition=models.Q(kind="payment", undoing=None),
                name="paid_once",
            ),
        ]
        triggers = [only_undone()]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} of {dollars(self.amount)}"

    def get_absolute_url(self) -> str:
        return self.account.get_absolute_url()

    @property
    def effect(self) -> Decimal:
        """What it adds to the account's balance."""
        raises = (self.Kind.REFUND, self.Kind.RETURN, self.Kind.RECOVERY)
        return self.amount if self.kind in raises else -self.amount


@tracked
class DraftAuthority(models.Model):
    """The customer's standing order to take each bill from a bank account or card."""

    account = models.ForeignKey(Account, models.PROTECT, related_name="draft_authorities")
    method = models.CharField(max_length=10, choices=Payment.Method)
    last_digits = models.CharField(max_length=4)
    start_date = models.DateField()
    end_date = models.DateField(
        null=True, blank=True, help_text="No cycle that runs past this date is drafted."
    )
    stopped_by = models.CharField(
        max_length=3,
        blank=True,
        default="",
        db_default="",
        help_text="The code of a return after which nothing more may be drafted.",
    )

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["account"], condition=models.Q(end_date=None), name="one_open_authority"
            )
        ]

    def __str__(self) -> str:
        return f"{self.get_method_display()} ending {self.last_digits}"


@tracked
class Draft(models.Model):
    """A bill to be collected under an authority. No processor is attached: staff record it."""

    authority = models.ForeignKey(DraftAuthority, models.PROTECT, related_name="drafts")
    invoice = models.OneToOneField(Invoice, models.PROTECT, related_name="draft")
    amount = money_field()
    latest_date = models.DateField("take by")
    payment = models.OneToOneField(Payment, models.PROTECT, null=True, blank=True, related_name="+")

    class Meta:
        ordering = ["-latest_date", "pk"]
        indexes = [models.Index(fields=["-latest_date", "id"], name="drafts_by_date")]

    def __str__(self) -> str:
        return f"Draft of {dollars(self.amount)} for {self.invoice}"

    @property
    def status(self) -> str:
        if self.payment_id:
            return "collected"
        is_off = self.authority.stopped_by or hasattr(self.invoice, "cancellation")
        return "cancelled" if is_off else "due"
