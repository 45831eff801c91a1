"""Taking a call file in, before any of it is rated."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import IO

from django.conf import settings
from django.contrib.auth.models import User
from django.db import transaction

from common.files.digests import sha256_of
from common.files.tabular.text import open_text
from common.files.tabular.values import check_zone
from common.running.work import enqueue
from rating.intake.formats import open_calls
from rating.models import BACKED_OUT, CallImport, Source

PART_BYTES = 8 * 2**20


def register_file(
    *,
    file: IO[bytes],
    name: str,
    format: str = "",
    zone: str = "",
    user: User | None = None,
    source: Source | None = None,
    meanwhile: Callable[[], None] | None = None,
) -> CallImport:
    """Refuses what is plainly no call file, and records the rest as waiting.

    `meanwhile` is run while another thread hashes the file.
    """
    name = name.replace("\0", "")[-255:]
    if zone:
        check_zone(zone)
    with open_text(file, name=name) as text:
        table, call_format = open_calls(text, name=name, code=format, source=source)
        header = table.first_lines(call_format.layout(table).skipped_lines)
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
        time_zone=zone or (source.time_zone if source else settings.TIME_ZONE),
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
    call_import.save()
    return call_import


@transaction.atomic
def queue_file(
    *,
    file: IO[bytes],
    name: str,
    format: str = "",
    zone: str = "",
    user: User | None = None,
    source: Source | None = None,
) -> CallImport:
    """Stores the file for a worker to import."""
    call_import = register_file(
        file=file, name=name, format=format, zone=zone, user=user, source=source
    )
    file.seek(0)
    while content := file.read(PART_BYTES):
        call_import.parts.create(content=content)
    enqueue("rating.import_upload", call_import.pk)
    return call_import
