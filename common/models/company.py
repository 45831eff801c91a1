import re
from decimal import Decimal

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator, RegexValidator
from django.db import models

from common.audit.history import tracked
from common.money import money_field


def validate_routing(routing: str) -> None:
    if not re.fullmatch(r"[0-9]{9}", routing) or not int(routing):
        raise ValidationError("A routing number has nine digits.")
    if sum(int(digit) * weight for digit, weight in zip(routing, (3, 7, 1) * 3, strict=True)) % 10:
        raise ValidationError("The routing number's check digit is wrong. Look at it again.")


@tracked
class Company(models.Model):
    """The carrier that runs this installation, and its own policies. There is one row."""

    name = models.CharField(max_length=120, blank=True, help_text="Blank: the tariff's carrier.")
    address = models.TextField(
        "remittance address", blank=True, help_text="Blank: the address in the tariff."
    )
    phone = models.CharField(
        "toll-free number",
        max_length=30,
        blank=True,
        help_text="For questions and disputes. Blank: the number in the tariff.",
    )
    email = models.EmailField(blank=True, help_text="Bills are e-mailed from this address.")
    adjustment_limit = money_field(
        default=Decimal(50),
        validators=[MinValueValidator(0)],
        help_text="Above this on one account in 30 days, whatever lowers a debt, defers it or "
        "pays out waits for a second person.",
    )
    overpayment_limit = money_field(
        default=Decimal(5000),
        db_default=Decimal(5000),
        validators=[MinValueValidator(0)],
        help_text="A payment that leaves more credit than this waits for a second person.",
    )
    longest_deferral_days = models.PositiveSmallIntegerField(
        default=180,
        db_default=180,
        help_text="No due date or first promised payment may be put further from today.",
    )
    holds_mail = models.BooleanField(
        default=False,
        db_default=False,
        help_text="A bill run's invoices are not e-mailed or printed until someone releases them.",
    )
    bills_automatically = models.BooleanField(
        default=False,
        help_text="Start each day's bill run by schedule. Turn on once calls arrive regularly.",
    )
    billing_delay_days = models.PositiveSmallIntegerField(
        default=0, help_text="A scheduled run waits this long after a cycle for its last calls."
    )
    unusual_bill_percent = models.PositiveSmallIntegerField(
        default=50,
        help_text="A bill is flagged when it is this far from the mean of the last three.",
    )
    unusual_bill_amount = money_field(
        default=Decimal(20),
        validators=[MinValueValidator(0)],
        help_text="Smaller differences are never flagged.",
    )

    notice_amount = money_field(
        default=Decimal(5),
        validators=[MinValueValidator(Decimal("0.01"))],
        help_text="No notice or cut for less than this.",
    )
    notice_after_days = models.PositiveSmallIntegerField(
        default=10, help_text="A notice is drafted once that much is this long past due."
    )
    spares_days_off = models.BooleanField(
        default=True, help_text="No cut for nonpayment falls on a weekend or a state holiday."
    )

    ach_routing = models.CharField(
        "our bank's routing number",
        max_length=9,
        blank=True,
        default="",
        db_default="",
        validators=[validate_routing],
        help_text="Of the bank that takes our debit files.",
    )
    ach_bank_name = models.CharField(
        "our bank's name", max_length=60, blank=True, default="", db_default=""
    )
    ach_company_id = models.CharField(
        "ACH company id",
        max_length=10,
        blank=True,
        default="",
        db_default="",
        validators=[
            RegexValidator(r"^[0-9A-Za-z]{9,10}\Z", "Enter nine or ten digits or letters.")
        ],
        help_text="As the bank gave it. Often a 1 and then the tax id.",
    )
    ach_prenotes = models.BooleanField(
        "send prenotes",
        default=False,
        db_default=False,
        help_text="Test each new authority with an entry of no amount before it is debited.",
    )
    ach_retry_days = models.PositiveSmallIntegerField(
        "banking days before a retry",
        default=3,
        db_default=3,
        validators=[MaxValueValidator(30)],
        help_text="After a return for lack of funds. With 0, only staff retry a debit.",
    )

    class Meta:
        verbose_name_plural = "company"
        permissions = [("import_records", "Can import accounts and payments")]

    def __str__(self) -> str:
        return self.name or "Company"

    @classmethod
    def current(cls) -> "Company":
        return cls.objects.get_or_create(pk=1)[0]
