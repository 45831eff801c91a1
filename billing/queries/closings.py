from datetime import date

from django.db.models import QuerySet

from billing.models import MonthClosing


def standing_closings() -> QuerySet[MonthClosing]:
    return MonthClosing.objects.filter(reopening=None).order_by("month")


def first_open_date() -> date:
    latest = standing_closings().last()
    return latest.period.end if latest else date.min


def closing_over(day: date) -> MonthClosing | None:
    """The one that closed that day, if it is closed."""
    return standing_closings().filter(month__gte=day.replace(day=1)).first()
