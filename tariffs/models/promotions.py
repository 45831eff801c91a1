from django.contrib.postgres.fields import ArrayField
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from common.audit.history import tracked
from common.periods import Period
from tariffs.models.tariff import Tariff


@tracked
class Promotion(models.Model):
    """Waives a share of some fees, between two dates, for the accounts that take it up."""

    tariff = models.ForeignKey(Tariff, models.PROTECT, related_name="promotions")
    name = models.CharField(max_length=80)
    section = models.CharField(max_length=30)
    fee_codes = ArrayField(models.SlugField(), help_text="Separated by commas.")
    percent = models.DecimalField(
        max_digits=5,
        decimal_places=2,
        default=100,
        validators=[MinValueValidator(1), MaxValueValidator(100)],
    )
    first_date = models.DateField()
    last_date = models.DateField()
    approval = models.CharField(max_length=120, help_text="The Commission's order or notice.")

    def __str__(self) -> str:
        return self.name

    @property
    def period(self) -> Period:
        return Period.through(self.first_date, self.last_date)
