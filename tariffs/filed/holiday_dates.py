"""Holidays picked by name. The dates are stored, so a newer library reprices nothing."""

from collections.abc import Collection
from datetime import date

import holidays

from common.periods import LAST_YEAR


def holiday_dates(
    names: Collection[str], *, first_year: int, state: str | None = None
) -> dict[date, str]:
    """Without a state, the real dates; with one, also the weekdays on which it observes them."""
    years = range(first_year, LAST_YEAR + 1)
    calendars = [
        holidays.country_holidays("US", subdiv, years, observed=bool(state), language="en_US")
        for subdiv in dict.fromkeys([None, state])
    ]
    found = {
        day: name
        for calendar in calendars
        for day in sorted(calendar)
        for name in calendar.get_list(day)
        if name.removesuffix(" (observed)") in names
    }
    if missing := set(names) - set(found.values()):
        raise ValueError(f"The holiday calendar does not know {sorted(missing)}.")
    return found
