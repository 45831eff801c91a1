from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from typing import IO

import polars as pl

from common.files.tabular.text import open_text
from common.files.tabular.values import lacks_seconds
from common.running.threads import in_parallel
from rating.intake.formats import open_calls
from rating.intake.records import to_records
from rating.intake.spool import Spool
from rating.models import CallImport
from rating.queries import archived_months


@dataclass
class Reading:
    last_line: int = 0
    lacks_seconds: bool = False


def reader(call_import: CallImport, file: IO[bytes], spool: Spool) -> Callable[[], Reading]:
    """Reads the file into the spool. Another thread may run it: it asks the database nothing."""
    name, code, source = call_import.name, call_import.format, call_import.source
    zone, after_line, archived = call_import.time_zone, call_import.after_line, archived_months()

    def read() -> Reading:
        reading = Reading()
        with open_text(file, name=name) as text:
            table, call_format = open_calls(text, name=name, code=code, source=source)
            layout = call_format.layout(table)

            def read_piece(piece: tuple[int, str]) -> tuple[pl.DataFrame, int, bool]:
                spool.wait_while_paused()
                block = table.block(layout, piece)
                native = call_format.to_native(block.filter(pl.col("line") > after_line))
                records = refuse_archived(to_records(native, zone=zone, name=name), archived)
                last_line = block["line"][-1] if block.height else 0
                return records, last_line, lacks_seconds(native["answered_at"])

            for records, last_line, is_coarse in in_parallel(read_piece, table.pieces(layout)):
                reading.last_line = max(reading.last_line, last_line)
                reading.lacks_seconds |= is_coarse and not spool.rows
                spool.add(records)
        return reading

    return read


def refuse_archived(records: pl.DataFrame, months: list[date]) -> pl.DataFrame:
    """With the month's calls away, a duplicate could not be told, and would be charged again."""
    if not months:
        return records
    is_archived = pl.from_epoch("answered").dt.date().dt.month_start().is_in(months)
    problem = pl.lit("its month is archived; restore the month first")
    return records.with_columns(pl.coalesce("problem", pl.when(is_archived).then(problem)))
