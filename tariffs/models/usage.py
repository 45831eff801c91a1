"""What prices a call."""

from decimal import Decimal

from django.contrib.postgres.fields import ArrayField
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from common.audit.history import tracked
from common.money import money_field, rate_field
from tariffs.models.tariff import PlanRow, RevisionRow, frozen_when_published

NOT_NEGATIVE = [MinValueValidator(0)]
# With the limit on rates, this keeps the pricing engine's products inside 64 bits.
UP_TO_TEN_MINUTES = [MinValueValidator(1), MaxValueValidator(600)]
WEEKDAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
MINUTES_A_DAY = 24 * 60


class CallType(models.TextChoices):
    OUTBOUND = "outbound"
    TOLL_FREE = "toll_free", "Toll-free"
    CARD = "card", "Calling card"
    DIRECTORY = "directory", "Directory assistance"
    OPERATOR = "operator"
    CONFERENCE = "conference"
    ACCESS = "access"


class Jurisdiction(models.TextChoices):
    INTRASTATE = "intrastate"
    INTERSTATE = "interstate"
    INTERNATIONAL = "international"
    # For access records alone.
    LOCAL = "local"
    UNKNOWN = "unknown"


@tracked
class RateTable(PlanRow):
    class Basis(models.TextChoices):
        MINUTE = "minute", "Per minute"
        PERIOD = "period", "Per initial period and per increment"

    call_types = ArrayField(models.CharField(max_length=12, choices=CallType))
    jurisdiction = models.CharField(
        max_length=15, choices=Jurisdiction, default=Jurisdiction.INTRASTATE
    )
    initial_seconds = models.PositiveSmallIntegerField(default=60, validators=UP_TO_TEN_MINUTES)
    increment_seconds = models.PositiveSmallIntegerField(default=60, validators=UP_TO_TEN_MINUTES)
    minimum_seconds = models.PositiveSmallIntegerField(
        default=0, help_text="Only where the minimum is longer than the initial period."
    )
    basis = models.CharField("rates are", max_length=10, choices=Basis, default=Basis.MINUTE)
    schedule = models.SlugField(blank=True, help_text="The rate periods, if rates vary by time.")
    ceiling = rate_field(null=True, blank=True, validators=NOT_NEGATIVE)

    def __str__(self) -> str:
        calls = ", ".join(CallType(kind).label.lower() for kind in self.call_types)
        return f"{self.plan or 'Every plan'}: {self.jurisdiction} {calls}"

    @property
    def unit_seconds(self) -> tuple[int, int]:
        """How many seconds the initial rate and the additional rate each pay for."""
        if self.basis == self.Basis.MINUTE:
            return 60, 60
        return self.initial_seconds, self.increment_seconds


@tracked
class Rate(models.Model):
    """One cell of a table. A blank condition fits any call; the closest fit wins."""

    table = models.ForeignKey(RateTable, models.CASCADE, related_name="rates")
    term_months = models.PositiveSmallIntegerField(null=True, blank=True)
    commitment = money_field(null=True, blank=True, validators=NOT_NEGATIVE)
    bundled = models.BooleanField(null=True, blank=True)
    period = models.SlugField(blank=True)
    min_miles = models.PositiveSmallIntegerField(null=True, blank=True)
    max_miles = models.PositiveSmallIntegerField(null=True, blank=True)
    tier_from = money_field(default=0, validators=NOT_NEGATIVE)
    initial_rate = rate_field(validators=NOT_NEGATIVE)
    additional_rate = rate_field(null=True, blank=True, validators=NOT_NEGATIVE)
    section = models.CharField(max_length=30, blank=True)

    class Meta:
        ordering = ["pk"]
        triggers = [
            frozen_when_published(
                "(SELECT revision_id FROM tariffs_ratetable WHERE id = {row}.table_id)"
            )
        ]

    def __str__(self) -> str:
        return f"§{self.section or self.table.section}"

    @property
    def later_rate(self) -> Decimal:
        return self.initial_rate if self.additional_rate is None else self.additional_rate

    @property
    def has_band(self) -> bool:
        return bool(self.min_miles) or self.max_miles is not None

    def fits_contract(self, term_months: int, commitment: Decimal | None, bundled: bool) -> bool:
        return (
            self.term_months in (None, term_months)
            and self.commitment in (None, commitment)
            and self.bundled in (None, bundled)
        )


@tracked
class CallCharge(PlanRow):
    """An amount per call. A plan's own charge replaces the tariff's of the same code."""

    class Trigger(models.TextChoices):
        EVERY_CALL = "call", "Every call"
        REQUEST = "request", "Each request"
        PAYPHONE = "payphone", "Calls from a payphone"
        SERVICE = "service", "Calls whose operator column holds the code"

    code = models.SlugField()
    name = models.CharField(max_length=80)
    call_types = ArrayField(models.CharField(max_length=12, choices=CallType))
    trigger = models.CharField("applies to", max_length=10, choices=Trigger)
    amount = rate_field(validators=NOT_NEGATIVE)
    most_requests = models.PositiveSmallIntegerField(null=True, blank=True)
    replaces_minutes = models.BooleanField(default=False, help_text="No per-minute rate applies.")

    def __str__(self) -> str:
        return self.name


@tracked
class PeriodWindow(RevisionRow):
    schedule = models.SlugField()
    period = models.SlugField()
    weekdays = ArrayField(models.CharField(max_length=3, choices=[(d, d) for d in WEEKDAYS]))
    start_time = models.TimeField()
    end_time = models.TimeField(help_text="Up to, not including. 00:00 is the end of the day.")
    holiday_period = models.SlugField(blank=True, help_text="What this becomes on a holiday.")

    class Meta(RevisionRow.Meta):
        verbose_name = "rate period"

    def __str__(self) -> str:
        return f"{self.schedule}: {self.period}"

    def minutes_of_week(self) -> list[int]:
        start = self.start_time.hour * 60 + self.start_time.minute
        end = self.end_time.hour * 60 + self.end_time.minute or MINUTES_A_DAY
        return [
            WEEKDAYS.index(day) * MINUTES_A_DAY + minute
            for day in self.weekdays
            for minute in range(start, end)
        ]


@tracked
class Holiday(RevisionRow):
    date = models.DateField()
    name = models.CharField(max_length=80)

    def __str__(self) -> str:
        return f"{self.name}, {self.date}"
