"""Taking a call file in, before any of it is rated."""

import hashlib
from typing import IO

from django.conf import settings
from django.contrib.auth.models import User
from django.db import transaction

from common.tabular.reader import Table
from common.tabular.text import open_text
from common.tabular.values import check_zone
from common.work import enqueue
from rating.formats import choose_format
from rating.models import CallImport

PART_BYTES = 8 * 2**20


def register_file(
    *, file: IO[bytes], name: str, format: str = "", zone: str = "", user: User | None = None
) -> CallImport:
    """Refuses what is plainly no call file, and records the rest as waiting."""
    name = name.replace("\0", "")[-255:]
    if zone:
        check_zone(zone)
    with open_text(file, name=name) as text:
        table = Table(text, name=name)
        call_format = choose_format(table, format)
        call_format.layout(table)
    file.seek(0)
    digest = hashlib.file_digest(file, "sha256").hexdigest()  # type: ignore[arg-type]
    call_import = CallImport(
        name=name,
        format=call_format.code,
        time_zone=zone or settings.TIME_ZONE,
        sha256=digest,
        created_by=user,
    )
    earlier = (
        CallImport.objects.filter(sha256=digest).exclude(status="failed", stored_until=None).last()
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
    *, file: IO[bytes], name: str, format: str = "", zone: str = "", user: User | None = None
) -> CallImport:
    """Stores the file for a worker to import."""
    call_import = register_file(file=file, name=name, format=format, zone=zone, user=user)
    file.seek(0)
    while content := file.read(PART_BYTES):
        call_import.parts.create(content=content)
    enqueue("rating.import_upload", call_import.pk)
    return call_import
