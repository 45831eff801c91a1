from datetime import date

from django.contrib.postgres.constraints import ExclusionConstraint
from django.contrib.postgres.fields import BigIntegerRangeField, DateRangeField, RangeOperators
from django.db import models
from django.db.models.functions import Cast

from common.periods import ONE_DAY, Period


class Dated(models.Model):
    start_date = models.DateField()
    end_date = models.DateField(null=True, blank=True, help_text="The first day without it.")

    class Meta:
        abstract = True

    @property
    def period(self) -> Period:
        return Period.between(self.start_date, self.end_date)

    @property
    def last_date(self) -> date | None:
        return self.end_date and self.end_date - ONE_DAY


def one_at_a_time(field: str, name: str) -> ExclusionConstraint:
    # Equality needs btree_gist, which the embedded server lacks; a one-point range does not.
    point = Cast(field, models.BigIntegerField())
    same = models.Func(
        point, point, models.Value("[]"), function="int8range", output_field=BigIntegerRangeField()
    )
    days = models.Func(
        "start_date", "end_date", function="daterange", output_field=DateRangeField()
    )
    return ExclusionConstraint(
        name=name, expressions=[(same, RangeOperators.OVERLAPS), (days, RangeOperators.OVERLAPS)]
    )
