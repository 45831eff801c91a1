"""How far ahead of today a file's calls and payments may be dated."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Any

from django.utils import timezone

# Another time zone may be in tomorrow already.
UPLOAD_SLACK = timedelta(days=1)
# Commands also load trials of months to come, so they only warn until a date is absurd.
COMMAND_SLACK = timedelta(days=5 * 365)


@dataclass(frozen=True)
class Horizon:
    today: date
    last_day: date

    @classmethod
    def of_an_upload(cls, today: date) -> "Horizon":
        return cls(today, today + UPLOAD_SLACK)

    @classmethod
    def of_a_command(cls, today: date | None = None) -> "Horizon":
        today = today or timezone.localdate()
        return cls(today, today + COMMAND_SLACK)


def far_off(row: Mapping[str, Any], *names: str) -> Iterator[tuple[str, str]]:
    """Each of these dates that can only be a slip, with the words for it."""
    last = Horizon.of_a_command().last_day
    for name in names:
        if row.get(name) and row[name] > last:
            yield name, "That is years from now. Check the year."
