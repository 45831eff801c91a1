from django.contrib.postgres.fields import ArrayField
from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from accounts.models import Account
from accounts.models.dated import Dated
from billing.models.invoices import LineKind
from common.audit.history import tracked
from common.money import money_field
from tariffs.models import CustomerClass, Jurisdiction

TAXABLE_KINDS = [each for each in LineKind.choices if each[0] not in ("tax", "credit", "opening")]


class TaxLevel(models.TextChoices):
    FEDERAL = "federal"
    STATE = "state"
    LOCAL = "local"


def usually_taxed() -> list[str]:
    return ["usage", "recurring", "one_time", "discount", "shortfall"]


@tracked
class TaxRate(Dated):
    """A tax or surcharge on the bills dated within its days. None ships with the product."""

    name = models.CharField(max_length=80)
    citation = models.CharField(max_length=120, help_text="The law or order that imposes it.")
    level = models.CharField(max_length=10, choices=TaxLevel)
    state = models.CharField(max_length=2, blank=True, help_text="Blank: everywhere.")
    city = models.CharField(max_length=60, blank=True, help_text="Blank: the whole state.")
    zip_codes = ArrayField(
        models.CharField(max_length=5),
        default=list,
        blank=True,
        help_text="For a county or district.",
    )
    customer_class = models.CharField(max_length=12, choices=CustomerClass, blank=True)
    jurisdiction = models.CharField(max_length=15, choices=Jurisdiction, blank=True)
    percent = models.DecimalField(
        max_digits=7,
        decimal_places=4,
        default=0,
        validators=[MinValueValidator(0), MaxValueValidator(100)],
    )
    kinds = ArrayField(
        models.CharField(max_length=12, choices=TAXABLE_KINDS),
        default=usually_taxed,
        verbose_name="taxed charges",
    )
    per_bill = money_field(default=0, validators=[MinValueValidator(0)])
    is_retroactive = models.BooleanField(
        "applies to bills already issued",
        default=False,
        db_default=False,
        help_text="For a percentage. The next bill has the difference on every bill of its days.",
    )

    class Meta:
        ordering = ["state", "name", "start_date"]

    def __str__(self) -> str:
        return self.name

    def clean(self) -> None:
        self.state = self.state.upper()
        if bool(self.percent) == bool(self.per_bill):
            raise ValidationError("Enter a percentage or an amount per bill, not both.")
        if self.start_date and not self.period:
            raise ValidationError({"end_date": "It ends before it starts."})
        twins = TaxRate.objects.exclude(pk=self.pk).filter(
            name=self.name,
            state=self.state,
            city=self.city,
            zip_codes=self.zip_codes or [],
            customer_class=self.customer_class,
            jurisdiction=self.jurisdiction,
        )
        if self.start_date and any(twin.period & self.period for twin in twins):
            raise ValidationError(
                "This tax has another rate on some of these days. End that first."
            )


@tracked
class TaxExemption(Dated):
    account = models.ForeignKey(Account, models.PROTECT, related_name="tax_exemptions")
    level = models.CharField(max_length=10, choices=TaxLevel, blank=True, help_text="Blank: all.")
    tax_name = models.CharField(max_length=80, blank=True, help_text="Blank: all of that level.")
    certificate = models.CharField(max_length=120)

    def __str__(self) -> str:
        return (
            f"Exempt from {self.tax_name or (self.level or 'all') + ' taxes'} ({self.certificate})"
        )
