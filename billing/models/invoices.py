import datetime
from functools import cached_property

import pgtrigger
from django.core.serializers.json import DjangoJSONEncoder
from django.db import models
from django.urls import reverse

from accounts.models import Account
from billing.models.undoings import only_undone, undone_by
from billing.rules.usage_window import UsageWindow
from common.audit.history import append_only
from common.money import money_field
from common.periods import Period
from tariffs.models import Jurisdiction, Plan, Revision


class LineKind(models.TextChoices):
    """In the order of a bill."""

    OPENING = "opening", "Brought forward"
    USAGE = "usage", "Toll service"
    ACCESS = "access", "Switched access"
    RECURRING = "recurring", "Monthly services"
    ONE_TIME = "one_time", "One-time charges"
    DISCOUNT = "discount", "Discounts"
    SHORTFALL = "shortfall", "Minimums and commitments"
    TERMINATION = "termination", "Early termination"
    CREDIT = "credit", "Credits"
    LATE_FEE = "late_fee", "Late payment charges"
    TAX = "tax", "Taxes and surcharges"


class Category(models.TextChoices):
    """What decides how an amount is paid, and whether it can be late or end service."""

    TELECOM = "telecom"
    LOCAL_TAX = "local_tax"
    LATE_FEE = "late_fee"
    UNREGULATED = "unregulated"


class InvoiceCounter(models.Model):
    """One row. Unlike a sequence it rolls back, so numbers have no gaps."""

    last_number = models.PositiveBigIntegerField(default=0)


def _adds_up(invoice_id: str) -> pgtrigger.Trigger:
    return pgtrigger.Trigger(
        name="adds_up",
        when=pgtrigger.After,
        operation=pgtrigger.Insert,
        timing=pgtrigger.Deferred,
        func=f"""
            IF (SELECT new_charges FROM billing_invoice WHERE id = {invoice_id}) <> (
                SELECT coalesce(sum(amount), 0) FROM billing_invoiceline
                WHERE invoice_id = {invoice_id}
            ) THEN
                RAISE EXCEPTION 'An invoice must equal the sum of its lines';
            END IF;
            RETURN NULL;
        """,
    )


# Open items are numbered from here, outside the gapless series of our own invoices.
FIRST_OPEN_ITEM = 9_000_000_001


def _place(number: int) -> int:
    """Open items come before all of our own invoices."""
    return number - 2 * FIRST_OPEN_ITEM if number >= FIRST_OPEN_ITEM else number


class Issued(models.Manager["Invoice"]):
    use_in_migrations = True

    def get_queryset(self) -> models.QuerySet["Invoice"]:
        return super().get_queryset().exclude(kind=Invoice.Kind.OPEN_ITEM)


class Invoice(models.Model):
    """A snapshot that never changes. A credit note is an invoice with negative lines."""

    class Kind(models.TextChoices):
        BILL = "bill", "Invoice"
        FINAL = "final", "Final invoice"
        SUPPLEMENTARY = "supplementary", "Supplementary invoice"
        CREDIT_NOTE = "credit_note", "Credit note"
        # What an earlier system billed or credited, and was still open when the account moved in.
        OPEN_ITEM = "open_item", "Open item"

    number = models.PositiveBigIntegerField(unique=True)
    account = models.ForeignKey(Account, models.PROTECT, related_name="invoices")
    kind = models.CharField(max_length=15, choices=Kind)
    run = models.ForeignKey(
        "BillRun", models.PROTECT, null=True, blank=True, related_name="invoices"
    )
    # Its place among the account's bills; the replacement of a cancelled one is the next version.
    sequence = models.PositiveIntegerField(null=True)
    version = models.PositiveSmallIntegerField(default=0)
    credits = models.ForeignKey(
        "self", models.PROTECT, null=True, blank=True, related_name="credit_notes"
    )
    cancels = models.OneToOneField(
        "self", models.PROTECT, null=True, blank=True, related_name="cancellation"
    )
    date = models.DateField()
    due_date = models.DateField()
    start_date = models.DateField()
    end_date = models.DateField(help_text="The first day after the period.")
    cycle_start_date = models.DateField()
    cycle_end_date = models.DateField()
    # See UsageWindow.
    usage_prior_end_date = models.DateField(null=True)
    usage_after_batch = models.IntegerField(null=True)
    usage_end_date = models.DateField(null=True)
    usage_through_batch = models.IntegerField(null=True)
    usage_floor_date = models.DateField(null=True)
    fees_waived = models.BooleanField(
        null=True, help_text="Whether the account's waivable fees were waived in its period."
    )
    previous_balance = money_field()
    payments = money_field(help_text="Received since the previous bill, less refunds and returns.")
    adjustments = money_field(help_text="Credit notes since the previous bill.")
    past_due = money_field()
    new_charges = money_field()
    balance = money_field()
    # Who billed whom, as it was on the day.
    parties = models.JSONField()
    # On a void invoice, and on the note that mirrors it.
    undoing = undone_by()
    # For each tax, what an exemption kept it from. docs/taxes.md has the shape.
    untaxed = models.JSONField(default=list, db_default=[], blank=True, encoder=DjangoJSONEncoder)
    reference = models.CharField(
        max_length=60, blank=True, default="", db_default="", help_text="An open item's old number."
    )
    is_late_charged = models.BooleanField(
        default=False, db_default=False, help_text="An earlier system took its late charge."
    )

    with_open_items = models.Manager["Invoice"]()
    objects = Issued()

    class Meta:
        ordering = ["-number"]
        constraints = [
            models.UniqueConstraint(
                fields=["account", "sequence", "version"],
                condition=models.Q(undoing=None),
                name="billed_once",
            )
        ]
        indexes = [
            models.Index(fields=["id"], condition=~models.Q(untaxed=[]), name="exempt_bills"),
            models.Index(
                fields=["id"], condition=models.Q(kind="open_item"), name="open_items_brought"
            ),
        ]
        triggers = [only_undone(), _adds_up("NEW.id")]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} {self.label}"

    def get_absolute_url(self) -> str:
        return reverse("invoice", args=[self.number])

    @property
    def label(self) -> str:
        return self.reference or (f"{self.number:06}" if self.number else "(not issued)")

    def is_after(self, number: int) -> bool:
        """One that is not issued yet comes after all."""
        return not self.number or self.is_later(self.number, number)

    @staticmethod
    def is_later(number: int, than: int) -> bool:
        return _place(number) > _place(than)

    @cached_property
    def pay_by_date(self) -> datetime.date:
        """The one to print: later than `due_date` if its mail was held."""
        if not (self.pk and self.run_id):
            return self.due_date
        changes = self.account.due_date_changes.filter(invoice=self, rendered_date__isnull=False)
        return max([self.due_date, *changes.values_list("due_date", flat=True)])

    @property
    def is_credit_note(self) -> bool:
        return self.kind == self.Kind.CREDIT_NOTE

    @property
    def is_open_item(self) -> bool:
        return self.kind == self.Kind.OPEN_ITEM

    @property
    def is_new_month(self) -> bool:
        return (
            self.kind in (self.Kind.BILL, self.Kind.FINAL)
            and self.version == 0
            and bool(self.period)
        )

    @property
    def period(self) -> Period:
        return Period(self.start_date, self.end_date)

    @property
    def cycle(self) -> Period:
        return Period(self.cycle_start_date, self.cycle_end_date)

    @property
    def period_start(self) -> datetime.date:
        return min(self.start_date, self.period.last)

    @property
    def period_end(self) -> datetime.date:
        """The last day billed."""
        return self.period.last

    @property
    def window(self) -> UsageWindow:
        return UsageWindow(
            prior_end=self.usage_prior_end_date or datetime.date.min,
            after_batch=self.usage_after_batch or 0,
            end=self.usage_end_date or datetime.date.min,
            through_batch=self.usage_through_batch or 0,
            floor=self.usage_floor_date,
        )


class InvoiceLine(models.Model):
    invoice = models.ForeignKey(Invoice, models.PROTECT, related_name="lines", db_index=False)
    position = models.PositiveIntegerField()
    kind = models.CharField(max_length=12, choices=LineKind)
    description = models.TextField()
    workings = models.TextField(blank=True, help_text="The arithmetic.")
    amount = money_field()
    citation = models.TextField()
    revision = models.ForeignKey(
        Revision, models.PROTECT, null=True, related_name="+", db_index=False
    )
    plan = models.ForeignKey(Plan, models.PROTECT, null=True, related_name="+", db_index=False)
    category = models.CharField(max_length=12, choices=Category, default=Category.TELECOM)
    jurisdiction = models.CharField(
        max_length=15, choices=Jurisdiction, default=Jurisdiction.INTRASTATE
    )
    # For a credit, the kind of charge that it undoes.
    taxed_as = models.CharField(max_length=12, choices=LineKind)
    # "scope|subject". Lines with one key add up to what is owed for that subject.
    key = models.TextField(blank=True)
    credits = models.ForeignKey("self", models.PROTECT, null=True, related_name="credited_by")
    figures = models.JSONField(default=dict, encoder=DjangoJSONEncoder)

    class Meta:
        ordering = ["invoice_id", "position"]
        constraints = [models.UniqueConstraint(fields=["invoice", "position"], name="line_once")]
        triggers = [append_only(), _adds_up("NEW.invoice_id")]

    def __str__(self) -> str:
        return self.description

    def get_absolute_url(self) -> str:
        return self.invoice.get_absolute_url()

    @property
    def posted_as(self) -> str:
        """The kind whose ledger account it goes to: for a correction, that of its charge."""
        return str(self.figures.get("posted_as", self.kind))

    @property
    def is_unregulated(self) -> bool:
        """A tax is not marked, since it may be on charges of both sorts."""
        return self.category == Category.UNREGULATED and self.kind != LineKind.TAX
