from dataclasses import dataclass
from datetime import date


@dataclass(frozen=True)
class UsageWindow:
    """The usage that one bill carries: all that it could see, less what the one before could.

    A bill sees the days before `end` in the batches up to `through_batch`. Late usage from
    before `floor` is past the tariff's reach, and is never charged.
    """

    prior_end: date
    after_batch: int
    end: date
    through_batch: int
    floor: date | None = None

    def holds(self, day: date, batch: int) -> bool:
        seen_before = day < self.prior_end and batch <= self.after_batch
        return day < self.end and batch <= self.through_batch and not seen_before

    def is_too_old(self, day: date) -> bool:
        return self.floor is not None and day < self.floor
