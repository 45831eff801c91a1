from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from graphlib import CycleError, TopologicalSorter

from django.contrib.postgres.fields import ArrayField
from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from accounts.models import Account
from accounts.models.dated import Dated
from billing.models.invoices import LineKind
from common.audit.history import tracked
from common.money import money_field
from common.periods import Period, add_months
from tariffs.filed.state_names import is_state
from tariffs.models import CustomerClass, Jurisdiction

TAXABLE_KINDS = [each for each in LineKind.choices if each[0] not in ("tax", "credit", "opening")]


class TaxLevel(models.TextChoices):
    FEDERAL = "federal"
    STATE = "state"
    LOCAL = "local"


def usually_taxed() -> list[str]:
    return ["usage", "recurring", "one_time", "discount", "shortfall"]


def quarter_of(day: date) -> Period:
    start = add_months(day, -((day.month - 1) % 3), day_of_month=1)
    return Period(start, add_months(start, 3))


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
    per_line = money_field(
        default=0,
        db_default=0,
        blank=True,
        validators=[MinValueValidator(0)],
        help_text="On each bill, for each telephone number that is not toll-free.",
    )
    most_lines = models.PositiveIntegerField(
        null=True,
        blank=True,
        validators=[MinValueValidator(1)],
        help_text="No more of an account's lines than this are counted.",
    )
    most_per_bill = money_field(
        null=True,
        blank=True,
        validators=[MinValueValidator(Decimal("0.01"))],
        help_text="The tax on one bill is at most this many dollars.",
    )
    also_taxes = ArrayField(
        models.CharField(max_length=80),
        default=list,
        db_default=[],
        blank=True,
        verbose_name="also taken on",
        help_text="The other taxes and surcharges that are in its base.",
    )
    is_usf = models.BooleanField(
        "federal universal service",
        default=False,
        db_default=False,
        help_text="The percentage is one quarter's factor. It is taken on end users' interstate "
        "and international charges, and rounded down.",
    )
    interstate_share = models.DecimalField(
        "interstate share of monthly fees",
        max_digits=5,
        decimal_places=2,
        default=0,
        db_default=0,
        blank=True,
        validators=[MinValueValidator(0), MaxValueValidator(100)],
        help_text="For universal service: the percentage of regulated monthly fees in its base.",
    )
    is_retroactive = models.BooleanField(
        "applies to bills already issued",
        default=False,
        db_default=False,
        help_text="For a percentage or an amount per line. The next bill has the difference on "
        "every bill of its days.",
    )

    class Meta:
        ordering = ["state", "name", "start_date"]

    def __str__(self) -> str:
        return self.name

    @property
    def place(self) -> str:
        return " ".join(filter(None, [self.city, self.state]))

    def twins(self) -> "models.QuerySet[TaxRate]":
        """The same tax's rates for other days."""
        return TaxRate.objects.exclude(pk=self.pk).filter(
            name__iexact=self.name,
            state=self.state,
            city__iexact=self.city,
            zip_codes__contains=self.zip_codes or [],
            zip_codes__contained_by=self.zip_codes or [],
            customer_class=self.customer_class,
            jurisdiction=self.jurisdiction,
        )

    def spell_as(self, others: Sequence["TaxRate"]) -> None:
        """Bills, exemptions and reports know a tax by name and place, so capitals must agree."""

        def known(words: str, spellings: list[str]) -> str:
            alike = (each for each in spellings if each.casefold() == words.casefold())
            return words if words in spellings else next(alike, words)

        names = [each.name for each in others]
        self.name = known(self.name, names)
        self.city = known(self.city, [each.city for each in others])
        self.also_taxes = [known(each, names) for each in self.also_taxes or []]

    def clean(self) -> None:
        self.state = self.state.upper()
        if self.state and not is_state(self.state):
            raise ValidationError({"state": f"There is no state {self.state}."})
        if self._state.adding:
            self.spell_as(list(TaxRate.objects.all()))
        self.per_line, self.interstate_share = self.per_line or 0, self.interstate_share or 0
        if self.is_usf:
            self._clean_usf()
        else:
            self._clean_amounts()
        if self.start_date and not self.period:
            raise ValidationError({"end_date": "It ends before it starts."})
        if self.start_date and any(twin.period & self.period for twin in self.twins()):
            raise ValidationError(
                "This tax has another rate on some of these days. End that first."
            )
        self._refuse_circle()

    def _clean_amounts(self) -> None:
        if sum(map(bool, (self.percent, self.per_bill, self.per_line))) != 1:
            raise ValidationError(
                "Enter a percentage or an amount per bill or per line: one of the three."
            )
        if self.most_lines and not self.per_line:
            raise ValidationError({"most_lines": "Only a tax by the line counts lines."})
        if self.also_taxes and not self.percent:
            raise ValidationError({"also_taxes": "Only a percentage is taken on other taxes."})
        if self.interstate_share:
            raise ValidationError({"interstate_share": "Only universal service has this share."})

    def _clean_usf(self) -> None:
        if self.per_bill or self.per_line or self.most_lines or self.also_taxes:
            raise ValidationError("Universal service is a percentage of charges, and of no tax.")
        if self.level != TaxLevel.FEDERAL:
            raise ValidationError({"level": "Universal service is federal."})
        if self.jurisdiction:
            raise ValidationError(
                {"jurisdiction": "Leave it blank: interstate and international are both taken."}
            )
        if not self.start_date:
            return
        # A factor that ran on into the next quarter might be more than the law then allows.
        end = quarter_of(self.start_date).end
        self.end_date = self.end_date or end
        if self.end_date > end:
            raise ValidationError({"end_date": f"A factor is for one quarter: it ends by {end}."})
        others = TaxRate.objects.exclude(pk=self.pk).filter(is_usf=True)
        if any(each.period & self.period and self._shares_accounts(each) for each in others):
            raise ValidationError("Some of these days have a universal service factor already.")

    def _shares_accounts(self, other: "TaxRate") -> bool:
        pairs = (self.state, other.state), (self.customer_class, other.customer_class)
        return all(own == theirs or not (own and theirs) for own, theirs in pairs)

    def _refuse_circle(self) -> None:
        bases: dict[str, list[str]] = defaultdict(list)
        for tax in (self, *TaxRate.objects.exclude(pk=self.pk).exclude(also_taxes=[])):
            bases[tax.name] += tax.also_taxes or []
        try:
            TopologicalSorter(bases).prepare()
        except CycleError as error:
            circle = " on ".join(reversed(error.args[1]))
            raise ValidationError({"also_taxes": f"That goes in a circle: {circle}."}) from None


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

    def get_absolute_url(self) -> str:
        return self.account.get_absolute_url()
