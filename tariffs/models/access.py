"""What prices a carrier's access minutes."""

from datetime import date

from django.contrib.postgres.fields import ArrayField
from django.core.exceptions import ValidationError
from django.core.validators import MinValueValidator, RegexValidator
from django.db import models

from common.audit.history import tracked
from common.money import rate_field
from common.periods import ONE_DAY, Period
from tariffs.models.tariff import RevisionRow, Tariff

OFFICE_CODE = r"^[A-Za-z0-9][A-Za-z0-9 ._\-]{0,29}$"


class Direction(models.TextChoices):
    ORIGINATING = "originating"
    TERMINATING = "terminating"


class Route(models.TextChoices):
    DIRECT = "direct"
    TANDEM = "tandem"
    TRANSIT = "transit"


class TandemOwner(models.TextChoices):
    OWN = "own"
    THIRD_PARTY = "third_party", "Third party"


@tracked
class Office(models.Model):
    """An end office."""

    code = models.CharField(
        "office", max_length=30, unique=True, validators=[RegexValidator(OFFICE_CODE)]
    )
    v = models.PositiveSmallIntegerField()
    h = models.PositiveSmallIntegerField()
    area = models.SlugField(
        blank=True, help_text="The incumbent's area, where query rates differ by it."
    )

    class Meta:
        ordering = ["code"]

    def __str__(self) -> str:
        return self.code


class AccessElement(models.Model):
    """One rate element. A blank condition fits any traffic; of one name, the closest fit wins."""

    class Unit(models.TextChoices):
        MINUTE = "minute"
        MINUTE_MILE = "minute_mile", "Minute and mile"
        QUERY = "query", "Toll-free query"
        BLOCKED = "blocked", "Blocked call"

    name = models.CharField(max_length=80)
    unit = models.CharField("per", max_length=12, choices=Unit, default=Unit.MINUTE)
    direction = models.CharField(max_length=12, choices=Direction, blank=True)
    routes = ArrayField(models.CharField(max_length=8, choices=Route), default=list, blank=True)
    tandem_owner = models.CharField(max_length=12, choices=TandemOwner, blank=True)
    toll_free = models.BooleanField(null=True, blank=True)
    vertical_features = models.BooleanField(null=True, blank=True)
    area = models.SlugField(blank=True)
    first_date = models.DateField(null=True, blank=True)
    last_date = models.DateField(null=True, blank=True)

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return self.name

    @property
    def period(self) -> Period:
        return Period.between(
            self.first_date or date.min, self.last_date and self.last_date + ONE_DAY
        )

    @property
    def conditions(self) -> tuple[object, ...]:
        given = (self.direction, tuple(sorted(self.routes)), self.tandem_owner, self.area)
        return *(each or None for each in given), self.toll_free, self.vertical_features

    def clashes_with(self, other: "AccessElement") -> bool:
        same = (self.name, self.unit, self.conditions) == (other.name, other.unit, other.conditions)
        return same and bool(self.period & other.period)


@tracked
class AccessRate(AccessElement, RevisionRow):
    class Traffic(models.TextChoices):
        INTRASTATE = "intrastate"
        VOIP = "voip", "Intrastate VoIP"
        LOCAL = "local"

    traffic = models.CharField(max_length=10, choices=Traffic, default=Traffic.INTRASTATE)
    rate = rate_field(
        null=True,
        blank=True,
        validators=[MinValueValidator(0)],
        help_text="Blank: the federal tariff's rates apply.",
    )
    review_note = models.CharField(max_length=200, blank=True, help_text="Flags it for review.")

    class Meta(RevisionRow.Meta):
        pass


@tracked
class FederalRate(AccessElement):
    """A rate from the carrier's federal tariff. None ships; once entered, the next run bills it."""

    tariff = models.ForeignKey(
        Tariff,
        models.PROTECT,
        related_name="federal_rates",
        limit_choices_to={"kind": Tariff.Kind.ACCESS},
    )
    rate = rate_field(validators=[MinValueValidator(0)])
    citation = models.CharField(max_length=120)

    def clean(self) -> None:
        others = FederalRate.objects.filter(tariff=self.tariff_id).exclude(pk=self.pk)
        if any(self.clashes_with(other) for other in others):
            raise ValidationError(
                "This element has another rate for the same traffic on some of these days."
            )
