import pgtrigger
from django.db import models

from accounts.models import Account
from billing.models.closings import OPEN_DATE
from billing.models.invoices import Invoice
from billing.models.payments import Payment
from common.audit.history import append_only
from common.money import money_field


class LedgerAccount(models.TextChoices):
    CASH = "1000", "Cash"
    RECEIVABLE = "1100", "Accounts receivable"
    TAX = "2100", "Taxes payable"
    DEPOSITS = "2200", "Customer deposits"
    UNCLAIMED = "2250", "Unclaimed deposits"
    OPENING = "3000", "Opening balances"
    USAGE = "4000", "Toll revenue"
    ACCESS = "4050", "Access revenue"
    RECURRING = "4100", "Monthly service revenue"
    ONE_TIME = "4200", "One-time revenue"
    SHORTFALL = "4300", "Commitment revenue"
    TERMINATION = "4400", "Termination revenue"
    LATE_FEE = "4500", "Late payment revenue"
    CARD_FEE = "4600", "Card fee revenue"
    DISCOUNT = "4800", "Discounts"
    CREDIT = "4900", "Credits and allowances"
    BAD_DEBT = "6000", "Bad debt expense"
    INTEREST = "6100", "Deposit interest expense"


def _month_is_open(posting_date: str) -> pgtrigger.Trigger:
    return pgtrigger.Trigger(
        name="month_is_open",
        when=pgtrigger.After,
        operation=pgtrigger.Insert,
        level=pgtrigger.Statement,
        referencing=pgtrigger.Referencing(new="added"),
        declare=[("open_date", "date")],
        func=f"""
            open_date := ({OPEN_DATE});
            IF open_date IS NOT NULL THEN
                IF EXISTS (SELECT FROM added WHERE {posting_date} < open_date) THEN
                    RAISE EXCEPTION 'The ledger is closed before %', open_date;
                END IF;
            END IF;
            RETURN NULL;
        """,
    )


class LedgerEntry(models.Model):
    date = models.DateField()
    true_date = models.DateField(
        null=True, blank=True, help_text="The day it happened, if that month was closed by then."
    )
    account = models.ForeignKey(Account, models.PROTECT, related_name="+")
    description = models.CharField(max_length=200)
    invoice = models.OneToOneField(Invoice, models.PROTECT, null=True, related_name="entry")
    payment = models.OneToOneField(Payment, models.PROTECT, null=True, related_name="entry")

    class Meta:
        verbose_name_plural = "ledger entries"
        # A bill run dates thousands alike, which the journal's first page would otherwise sort.
        indexes = [models.Index(fields=["date", "id"], name="journal_order")]
        triggers = [append_only(), _month_is_open("added.date")]

    def __str__(self) -> str:
        return self.description


class Posting(models.Model):
    """A debit is positive and a credit negative."""

    entry = models.ForeignKey(LedgerEntry, models.PROTECT, related_name="postings")
    ledger_account = models.CharField(max_length=4, choices=LedgerAccount)
    amount = money_field()

    class Meta:
        indexes = [
            models.Index(
                fields=["ledger_account", "entry"],
                condition=models.Q(ledger_account__in=["2200", "2250", "4600"]),
                name="deposits_and_card_fees",
            )
        ]
        triggers = [
            append_only(),
            _month_is_open("(SELECT date FROM billing_ledgerentry WHERE id = added.entry_id)"),
            pgtrigger.Trigger(
                name="balances",
                when=pgtrigger.After,
                operation=pgtrigger.Insert,
                timing=pgtrigger.Deferred,
                func="""
                    IF (SELECT sum(amount) FROM billing_posting WHERE entry_id = NEW.entry_id) <> 0
                    THEN RAISE EXCEPTION 'A ledger entry must balance';
                    END IF;
                    RETURN NULL;
                """,
            ),
        ]
