from typing import IO

from common.errors import Refusal
from common.files.tabular.reader import Table
from rating.intake.formats.asterisk import ASTERISK, ASTERISK_CUSTOM
from rating.intake.formats.base import CallFormat
from rating.intake.formats.cucm import CUCM
from rating.intake.formats.freeswitch import FREESWITCH
from rating.intake.formats.mapped import MAPPED, ColumnMap
from rating.intake.formats.native import NATIVE
from rating.models import Source

FORMATS = {each.code: each for each in (NATIVE, ASTERISK, ASTERISK_CUSTOM, FREESWITCH, CUCM)}


def choose_format(table: Table, code: str = "") -> CallFormat:
    """The named format, else the one that the content shows."""
    found = next((each for each in FORMATS.values() if each.recognises(table)), None)
    if code and found and not FORMATS[code].recognises(table):
        raise Refusal(
            f"{table.name} is in the {found.code} format, not the {code} one.", field="format"
        )
    if chosen := FORMATS.get(code, found):
        return chosen
    raise Refusal(
        f"{table.name} is not a call file of a known format ({', '.join(FORMATS)}). A native "
        "file has the header call_id, from, to, answered_at, seconds. For any other layout, "
        "map its columns under Sources.",
        field="file",
    )


def open_calls(
    text: IO[str], *, name: str, code: str, source: Source | None
) -> tuple[Table, CallFormat]:
    """A source's column map is used unless a format is named."""
    if source and source.column_map and code in ("", MAPPED):
        mapped = ColumnMap(**source.column_map)
        return Table(text, name=name, separator=mapped.delimiter), mapped.as_format()
    table = Table(text, name=name)
    return table, choose_format(table, code)
