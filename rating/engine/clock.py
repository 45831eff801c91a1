"""How many seconds of each rate period lie between two instants."""

from functools import lru_cache

import polars as pl

from common.periods import SECONDS_A_DAY
from tariffs.filed.filing import Filing
from tariffs.models.usage import MINUTES_A_DAY


@lru_cache(maxsize=64)
def _week(filing: Filing, schedule: str) -> pl.Series:
    """The period of each minute of an ordinary week, then of a week of holidays."""
    periods = filing.periods(schedule)
    ordinary, on_holidays = [0] * 7 * MINUTES_A_DAY, [0] * 7 * MINUTES_A_DAY
    for window in filing.windows:
        if window.schedule == schedule:
            for minute in window.minutes_of_week():
                ordinary[minute] = periods.index(window.period)
                on_holidays[minute] = periods.index(window.holiday_period or window.period)
    return pl.Series(ordinary + on_holidays)


class Clock:
    """A running count of each period's seconds, over the days that some calls touch.

    It walks real minutes and asks what the wall clock shows, so clock changes need no rule.
    """

    def __init__(
        self, filing: Filing, schedule: str, zone: str, starts: pl.Series, ends: pl.Series
    ) -> None:
        periods = filing.periods(schedule)
        spans = pl.DataFrame({"first": starts // SECONDS_A_DAY, "last": ends // SECONDS_A_DAY})
        days = spans.unique().select(day=pl.int_ranges("first", pl.col("last") + 1).explode())
        midnight = pl.col("day").unique().sort() * SECONDS_A_DAY
        minutes = days.select(at=pl.int_ranges(midnight, midnight + SECONDS_A_DAY, 60).explode())
        wall = pl.from_epoch("at").dt.replace_time_zone("UTC").dt.convert_time_zone(zone)
        hours = (wall.dt.weekday().cast(pl.Int64) - 1) * 24 + wall.dt.hour()
        is_holiday = wall.dt.date().is_in([holiday.date for holiday in filing.holidays])
        position = hours * 60 + wall.dt.minute() + is_holiday.cast(pl.Int64) * 7 * MINUTES_A_DAY
        period = pl.lit(_week(filing, schedule)).gather(position)
        # A gap between touched days is counted too, but no call spans one.
        self._changes = (
            minutes.with_columns(period=period)
            .filter(pl.col("period").ne_missing(pl.col("period").shift()))
            .with_columns(length=pl.col("at").diff().shift(-1).fill_null(0))
        )
        self._before = [
            self._changes.select(
                (pl.col("length") * (pl.col("period") == index)).cum_sum().shift(fill_value=0)
            ).to_series()
            for index in range(len(periods))
        ]

    def elapsed(self, instants: pl.Series) -> list[pl.Series]:
        """For each period, its seconds from the start of the count up to each instant."""
        place = self._changes["at"].search_sorted(instants, side="right") - 1
        since = instants - self._changes["at"].gather(place)
        current = self._changes["period"].gather(place)
        return [
            before.gather(place) + since * (current == index).cast(pl.Int64)
            for index, before in enumerate(self._before)
        ]
