from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date
from typing import IO

import polars as pl
from django.conf import settings
from django.utils import timezone

from common.files.horizon import Horizon
from common.files.tabular.report import DAY_FIRST, FileReading
from common.files.tabular.values import lacks_seconds
from common.periods import ONE_DAY, midnight
from common.running.threads import in_parallel
from rating.intake.clocks import in_their_zones, with_half_days, zones_in_headers
from rating.intake.formats import opened_calls
from rating.intake.numbering import Numbering
from rating.intake.records import to_records
from rating.intake.spellings import DateOrder, with_month_first, with_plain_lengths
from rating.intake.spool import Spool
from rating.models import CallImport
from rating.queries import archived_months

TEN_DIGITS = r"^([2-9][0-9]{9})$"


@dataclass
class Reading:
    last_line: int = 0
    lacks_seconds: bool = False
    # Calls that were taken, though they are dated after the day on which the file came.
    ahead: int = 0
    date_order: DateOrder = field(default_factory=DateOrder)


def reader(call_import: CallImport, file: IO[bytes], spool: Spool) -> Callable[[], Reading]:
    """Reads the file into the spool. Another thread may run it: it asks the database nothing."""
    name, code, source = call_import.name, call_import.format, call_import.source
    zone, after_line, archived = call_import.time_zone, call_import.after_line, archived_months()
    encoding, said_order = call_import.encoding, call_import.date_order
    horizon_of = Horizon.of_an_upload if call_import.parts.exists() else Horizon.of_a_command
    horizon = horizon_of(timezone.localdate(call_import.created_at))
    tomorrow, too_late = (_end_of(day) for day in (horizon.today, horizon.last_day))

    def read() -> Reading:
        reading = Reading()
        as_received = FileReading(call_import.columns or {}, uses_kept=False, encoding=encoding)
        opening = opened_calls(file, name=name, code=code, source=source, reading=as_received)
        with opening as (table, call_format, layout):
            # Equal rows are counted from the file's first, though it was imported before.
            numbering = Numbering() if call_format.has_no_ids else None
            is_new = pl.col("line") > after_line
            told, zones = call_format.told_by_header(as_received), zones_in_headers(as_received)

            def read_piece(piece: tuple[int, str]) -> tuple[pl.DataFrame, int, bool, DateOrder]:
                spool.wait_while_paused()
                block = table.block(layout, (piece[0], call_format.tidy(piece[1])))
                block = block.with_columns(**told) if told else block
                native = call_format.to_native(block if numbering else block.filter(is_new))
                if source and source.omits_plus:
                    # Once it is tidied, Norway's 4722123456 cannot be told from a number at home.
                    native = native.with_columns(pl.col("to").str.replace(TEN_DIGITS, "+$1"))
                native = with_plain_lengths(native, table.separator)
                if said_order == DAY_FIRST:
                    native = with_month_first(native)
                order = DateOrder() if said_order else DateOrder.of(native["answered_at"])
                placed = in_their_zones(with_half_days(native), zones)
                records = refuse_archived(to_records(placed, zone=zone, name=name), archived)
                last_line = block["line"][-1] if block.height else 0
                return records, last_line, lacks_seconds(native["answered_at"]), order

            for lot, last_line, is_coarse, order in in_parallel(read_piece, table.pieces(layout)):
                records = numbering.numbered(lot).filter(is_new) if numbering else lot
                reading.last_line = max(reading.last_line, last_line)
                reading.lacks_seconds |= is_coarse and not spool.rows
                reading.date_order |= order
                reading.ahead += int(
                    records["answered"].is_between(tomorrow, too_late, "left").sum()
                )
                spool.add(_refuse_future(records, too_late))
        return reading

    return read


def _end_of(day: date) -> int:
    return int(midnight(day + ONE_DAY, settings.TIME_ZONE).timestamp())


def _refuse_future(records: pl.DataFrame, too_late: int) -> pl.DataFrame:
    if not (is_future := records["answered"] >= too_late).any():
        return records
    day = pl.from_epoch(pl.col("answered").clip(0, 2**33)).dt.date()
    problem = pl.when(is_future).then(pl.format("its date, {}, is in the future", day))
    return records.with_columns(pl.coalesce("problem", problem))


def refuse_archived(records: pl.DataFrame, months: list[date]) -> pl.DataFrame:
    """With the month's calls away, a duplicate could not be told, and would be charged again."""
    if not months:
        return records
    is_archived = pl.from_epoch("answered").dt.date().dt.month_start().is_in(months)
    problem = pl.lit("its month is archived; restore the month first")
    return records.with_columns(pl.coalesce("problem", pl.when(is_archived).then(problem)))
