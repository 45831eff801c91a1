"""Taking a call file in, before any of it is rated."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import IO

from django.conf import settings
from django.contrib.auth.models import User
from django.db import transaction

from common.errors import Refusal
from common.files.digests import sha256_of
from common.files.tabular.report import DAY_FIRST, FileReading
from common.files.tabular.values import check_zone
from common.running.work import enqueue
from rating.intake import clocks
from rating.intake.formats import HEADED, opened_calls
from rating.models import BACKED_OUT, CallImport, Source

PART_BYTES = 8 * 2**20
GUESSED = (
    "Its layout is not a known one, so its columns were told from their names. Check that the "
    "length is in seconds and leaves out the ringing."
)


def register_file(
    *,
    file: IO[bytes],
    name: str,
    format: str = "",
    zone: str = "",
    user: User | None = None,
    source: Source | None = None,
    meanwhile: Callable[[], None] | None = None,
    reading: FileReading | None = None,
) -> CallImport:
    """Refuses what is plainly no call file, and records the rest as waiting.

    `meanwhile` is run while another thread hashes the file.
    """
    name = name.replace("\0", "")[-255:]
    if zone:
        check_zone(zone)
    reading = reading or FileReading()
    if source:
        reading.encoding = reading.encoding or source.encoding
        reading.date_order = reading.date_order or source.date_order
    opening = opened_calls(file, name=name, code=format, source=source, reading=reading)
    with opening as (table, call_format, layout):
        header = table.first_lines(layout.skipped_lines)
    if call_format == HEADED and reading.is_guessed:
        reading.warnings.append(GUESSED)
        if reading.asks_first:
            raise Refusal("Nothing was imported yet: check how each column is read, below.")
    with ThreadPoolExecutor(1) as thread:
        hashing = thread.submit(sha256_of, file)
        if meanwhile:
            meanwhile()
    digest = hashing.result()
    call_import = CallImport(
        name=name,
        format=call_format.code,
        source=source,
        header=header,
        columns=reading.column_map if call_format.kind else None,
        time_zone=zone or (source.time_zone if source else settings.TIME_ZONE),
        encoding=reading.encoding,
        date_order=reading.date_order,
        sha256=digest,
        created_by=user,
    )
    earlier = (
        CallImport.objects.filter(sha256=digest)
        .exclude(status="failed", stored_until=None)
        .exclude(status=BACKED_OUT)
        .last()
    )
    if earlier and earlier.time_zone != call_import.time_zone:
        # In another zone every call would look new, and be charged again.
        call_import.time_zone = earlier.time_zone
        call_import.warning = (
            f"This file was imported before with its times in {earlier.time_zone}, "
            "so it was read that way again."
        )
    if earlier and earlier.rows > earlier.rejected:
        _keep_date_order(call_import, earlier, reading)
    for each in clocks.COLUMNS if call_import.columns else ():
        column = reading.column_for(each.name)
        if earlier and column and each.name not in (earlier.columns or {}).values():
            column.read_as, call_import.columns = "", reading.column_map | {column.header: ""}
            reading.warnings.append(
                f"This file was imported before without “{column.header}”, so it was read that "
                "way again. To have that column read, back out both imports first."
            )
    if not zone:
        reading.defaults.insert(0, f"times with no offset are in {call_import.time_zone}")
    if call_format.code.startswith("asterisk") and not (zone or source):
        reading.notes.append(
            "Asterisk's sample configuration writes GMT: if yours does, choose UTC."
        )
    call_import.reading = reading.as_json()
    call_import.save()
    return call_import


def _keep_date_order(call_import: CallImport, earlier: CallImport, reading: FileReading) -> None:
    if (earlier.date_order == DAY_FIRST) != (call_import.date_order == DAY_FIRST):
        call_import.date_order = earlier.date_order
        reading.warnings.append(
            "This file was imported before with day and month the other way round, so it was read "
            "that way again. To change that, back out both imports first."
        )


@transaction.atomic
def queue_file(
    *,
    file: IO[bytes],
    name: str,
    format: str = "",
    zone: str = "",
    user: User | None = None,
    source: Source | None = None,
    reading: FileReading | None = None,
) -> CallImport:
    """Stores the file for a worker to import."""
    call_import = register_file(
        file=file, name=name, format=format, zone=zone, user=user, source=source, reading=reading
    )
    file.seek(0)
    while content := file.read(PART_BYTES):
        call_import.parts.create(content=content)
    enqueue("rating.import_upload", call_import.pk)
    return call_import
