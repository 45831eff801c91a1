from collections.abc import Callable
from dataclasses import dataclass
from typing import IO

import polars as pl

from common.tabular.text import open_text
from common.tabular.values import lacks_seconds
from common.threads import in_parallel
from rating.formats import open_calls
from rating.models import CallImport
from rating.operations.archiving import archived_months, refuse_archived
from rating.records import to_records
from rating.spool import Spool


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
