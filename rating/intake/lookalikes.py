"""New calls that have a stored call's time and numbers, but not its id or its length.

Where the ids are one id spelled two ways, or cannot be compared, it is the same call. Otherwise it
may be a second call made at once: `store.twins` holds it, or the import warns.
"""

from dataclasses import dataclass, field

import polars as pl

from rating.intake.records import NO_ID

NUMBERS = ["from_number", "to_number"]
ID = pl.col("call_id")
# A spreadsheet drops a number's leading zeros.
PLAIN_ID = ID.str.replace(r"^0*([0-9]+)(?:\.0+)?$", "$1")
# Asterisk's files name a call by its channels or, if they lack those, by its uniqueid.
BY_CHANNEL = ID.str.contains(r"^\w+/")
BY_UNIQUEID = ID.str.contains(r"^(?:[\w.-]+-)?[0-9]+\.[0-9]+$")
INCOMPARABLE = [
    (BY_CHANNEL, BY_UNIQUEID),
    (BY_UNIQUEID, BY_CHANNEL),
    (ID == NO_ID, ID != NO_ID),
    (ID != NO_ID, ID == NO_ID),
]


@dataclass
class Lookalikes:
    """The search among the calls of other imports, and what it found."""

    import_id: int
    # An answer time that is worked out from two rounded lengths may be a second out.
    is_time_rough: bool = False
    doubtful_lines: list[int] = field(default_factory=list)

    @property
    def shifts(self) -> tuple[int, ...]:
        return (0, -1, 1) if self.is_time_rough else (0,)

    def near(self, calls: pl.DataFrame, others: pl.DataFrame) -> pl.DataFrame:
        on = NUMBERS if self.is_time_rough else ["answered", *NUMBERS]
        return calls.join(others, on=on, how="semi", maintain_order="left")

    def repeats(self, new: pl.DataFrame, stored: pl.DataFrame) -> list[pl.Series]:
        """The indexes of those that are stored. Each stored call stands for one of them at most."""
        new, stored = self.near(new, stored), stored.with_row_index("place")
        if new.is_empty():
            return []
        found, same = [], ["answered", "seconds", *NUMBERS]
        tries = [(pl.lit(True), pl.lit(True), 0, [*same, "call_id"])]
        tries += [(*sorts, shift, same) for shift in self.shifts for sorts in INCOMPARABLE]
        for ours, theirs, shift, on in tries:
            moved = new.filter(ours).with_columns(pl.col("answered") + shift)
            pairs = _in_turn(moved, on).join(_in_turn(stored.filter(theirs), on), on=[*on, "turn"])
            found.append(pairs["index"])
            new = new.join(pairs, on="index", how="anti", maintain_order="left")
            stored = stored.join(pairs, on="place", how="anti")
        lasted = stored.filter(pl.col("seconds") > 0)
        alike = new.join(lasted, on=["answered", *NUMBERS], how="semi")
        self.doubtful_lines += alike["line"].to_list()
        return found


def _in_turn(calls: pl.DataFrame, on: list[str]) -> pl.DataFrame:
    return calls.with_columns(PLAIN_ID).with_columns(turn=pl.int_range(pl.len()).over(on))
