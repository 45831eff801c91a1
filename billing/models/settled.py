"""What is kept only to save working it out again. All of it follows from the other tables."""

from django.core.serializers.json import DjangoJSONEncoder
from django.db import models

from accounts.models import Account
from billing.models.invoices import Invoice
from common.money import money_field


class Change(models.Model):
    """A trigger's note that something worked out from an account's records may be out of date.

    Whoever works it out again deletes the notes that stood before it read the records.
    """

    class Subject(models.TextChoices):
        SETTLED_POINT = "settled"
        OPEN_DEBTS = "debts"
        TASKS = "tasks"

    account_id = models.BigIntegerField()
    subject = models.CharField(max_length=10, choices=Subject)
    day = models.DateField(null=True, help_text="The first that it bears on. Empty: any.")

    class Meta:
        default_permissions = ()
        indexes = [models.Index(fields=["subject", "account_id"], name="changes_by_account")]


class SettledPoint(models.Model):
    """The facts on which an account's bills so far were worked out.

    Billed days are worked out again only from the date of a fact that has changed since. It can
    be deleted: the next bill then works out the account's whole life.
    """

    account = models.ForeignKey(Account, models.PROTECT, related_name="settled_points")
    facts = models.JSONField(help_text="For the digest of each, the first day that it bears on.")
    through_batch = models.IntegerField(help_text="The calls that were known.")
    horizon = models.JSONField(
        null=True, encoder=DjangoJSONEncoder, help_text="What stands for the older bills."
    )
    rest_date = models.DateField(
        null=True, help_text="From this day a closed account was found to have nothing left."
    )
    rest_digest = models.CharField(
        max_length=32, blank=True, default="", db_default="", help_text="Of the tariffs then."
    )

    class Meta:
        default_permissions = ()
        constraints = [models.UniqueConstraint(fields=["account"], name="one_settled_point")]


class OpenDebt(models.Model):
    """What is unpaid of an invoice, with all that is recorded. If negative, an unused credit."""

    account = models.ForeignKey(
        Account, models.DO_NOTHING, db_constraint=False, related_name="open_debts"
    )
    # Empty for a credit, and for refunded money that was not spare.
    invoice = models.ForeignKey(
        Invoice, models.DO_NOTHING, db_constraint=False, db_index=False, null=True, related_name="+"
    )
    date = models.DateField(null=True)
    due_date = models.DateField(null=True)
    amount = money_field()
    service_amount = money_field(help_text="The part for which service may be cut off.")

    class Meta:
        default_permissions = ()
