from collections.abc import Container
from datetime import date, timedelta

SATURDAY = 5


def is_working_day(day: date, holidays: Container[date], *, saturdays_count: bool = False) -> bool:
    return day.weekday() < SATURDAY + saturdays_count and day not in holidays


def add_working_days(
    day: date, count: int, holidays: Container[date], *, saturdays_count: bool = False
) -> date:
    while count:
        day += timedelta(days=1)
        count -= is_working_day(day, holidays, saturdays_count=saturdays_count)
    return day
