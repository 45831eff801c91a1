from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import IO

from common.errors import Refusal
from common.files.tabular.headers import SAMPLES_SHOWN, find_columns, has_columns, header_at
from common.files.tabular.reader import Layout, Table
from common.files.tabular.report import BY_MAP, BY_NAME, BY_PLACE, FileReading, ReadColumn
from common.files.tabular.text import open_text
from rating.intake.clocks import zones_in_headers
from rating.intake.formats import headed, native
from rating.intake.formats.asterisk import ASTERISK, ASTERISK_CUSTOM
from rating.intake.formats.base import CallFormat
from rating.intake.formats.broadworks import BROADWORKS
from rating.intake.formats.cucm import CUCM
from rating.intake.formats.emi import EMI
from rating.intake.formats.freeswitch import FREESWITCH
from rating.intake.formats.headed import HEADED
from rating.intake.formats.mapped import MAPPED, ColumnMap
from rating.intake.formats.metaswitch import METASWITCH, XmlRecords, is_xml
from rating.intake.formats.native import NATIVE
from rating.intake.formats.ribbon import RIBBON
from rating.models import Source

# Those that are known for certain from their content.
FORMATS = {
    each.code: each
    for each in (
        NATIVE,
        ASTERISK,
        ASTERISK_CUSTOM,
        FREESWITCH,
        CUCM,
        EMI,
        METASWITCH,
        BROADWORKS,
        RIBBON,
    )
}


def choose_format(table: Table, code: str = "") -> CallFormat:
    """The named format, else the one that the content shows."""
    found = next((each for each in FORMATS.values() if each.recognises(table)), None)
    if code and found and not FORMATS[code].recognises(table):
        raise Refusal(
            f"{table.name} is in the {found.code} format, not the {code} one.", field="format"
        )
    if code == METASWITCH.code and not found:
        raise Refusal(f"{table.name} is not XML, as Metaswitch's files are.", field="format")
    if chosen := FORMATS.get(code, found):
        return chosen
    raise Refusal(
        f"{table.name} is not a call file of a known format ({', '.join(FORMATS)}). A native "
        "file has the header call_id, from, to, answered_at, seconds. For any other layout, "
        "map its columns under Sources.",
        field="file",
    )


def open_calls(
    text: IO[str],
    *,
    name: str,
    code: str,
    source: Source | None,
    reading: FileReading | None = None,
) -> tuple[Table, CallFormat]:
    """A source's column map is used unless a format is named."""
    if is_xml(text):
        records = XmlRecords(text, name=name)
        return records, choose_format(records, code if code in FORMATS else "")
    if source and source.column_map and code in ("", MAPPED):
        mapped = ColumnMap(**source.column_map)
        return Table(text, name=name, separator=mapped.delimiter), mapped.as_format()
    table, reading = Table(text, name=name), reading or FileReading()
    if code == HEADED.code:
        return table, HEADED
    if code or native.names_its_time(table):
        return table, choose_format(table, code)
    for each in FORMATS.values():
        if each != NATIVE and each.recognises(table):
            return table, each
    if has_columns(table, headed.KIND, reading):
        return table, HEADED
    # It is about to be refused, and a page will offer its columns to be mapped.
    with suppress(Refusal):
        find_columns(table, headed.KIND, reading)
    is_partly_known = reading.chosen or NATIVE.recognises(table)
    return table, HEADED if is_partly_known else choose_format(table)


@contextmanager
def opened_calls(
    file: IO[bytes], *, name: str, code: str, source: Source | None, reading: FileReading
) -> Iterator[tuple[Table, CallFormat, Layout]]:
    """Fills in `reading`."""

    def opened(text: IO[str], told: FileReading) -> tuple[Table, CallFormat, Layout]:
        table, call_format = open_calls(text, name=name, code=code, source=source, reading=told)
        if call_format.kind:
            return table, call_format, find_columns(table, call_format.kind, told)
        if told.chosen:
            raise Refusal(f"The {call_format.code} format has its own columns.", field="columns")
        layout = call_format.layout(table)
        told.columns = _columns_of(table, layout, BY_MAP if call_format.code == MAPPED else "")
        return table, call_format, layout

    def is_wanted(text: IO[str]) -> bool:
        return bool(opened(text, FileReading(reading.chosen, uses_kept=reading.uses_kept)))

    with open_text(file, name=name, is_wanted=is_wanted, reading=reading) as text:
        found = opened(text, reading)
        reading.notes += [
            f"Its header says that {column} is in {zone}."
            for column, zone in zones_in_headers(reading).items()
        ]
        yield found


def _columns_of(table: Table, layout: Layout, by: str) -> list[ReadColumn]:
    if not layout.positions:
        return []
    if layout.spans:
        places = {name: layout.spans[place] for name, place in layout.positions.items()}
        return [
            ReadColumn(f"characters {a + 1}-{a + n}", name, by) for name, (a, n) in places.items()
        ]
    above = table.first_rows[: layout.skipped_lines]
    last = max(layout.positions.values())
    line = next((n for n, row in enumerate(above, 1) if sum(map(bool, row)) > last), 0)
    columns = header_at(table, line, first_data=layout.skipped_lines).columns
    for name, place in layout.positions.items():
        column = columns.setdefault(place, ReadColumn(f"column {place + 1}"))
        column.read_as, column.by = name, by or (BY_NAME if layout.needed else BY_PLACE)
    for column in columns.values():
        del column.samples[SAMPLES_SHOWN:]
    return [column for _, column in sorted(columns.items())]
