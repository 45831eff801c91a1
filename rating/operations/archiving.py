"""Moves a month of old calls to a compressed CSV file, and back. Totals and invoices stay."""

import gzip
import os
from datetime import date
from pathlib import Path
from typing import Any

from django.db import connection
from django.db.models import QuerySet

from common.errors import Refusal
from common.files.digests import sha256_of
from common.periods import add_months, midnight
from rating.models import Archive, Call, CallStatus
from rating.models.indexes import DAY
from rating.store.writing import locked_store

# 47 CFR 42.6.
RETENTION_MONTHS = 18
IN_MONTH = f"FROM rating_call WHERE {DAY} >= %(start)s AND {DAY} < %(end)s"
KEEP_SUMS = f"""
    INSERT INTO rating_archivedcalls
        (archive_id, account_id, batch_id, call_import_id, status, calls, cents)
    SELECT %(archive)s, account_id, batch_id, call_import_id, status, count(*),
           coalesce(sum(cents), 0)
    {IN_MONTH} GROUP BY 2, 3, 4, 5
"""


def _bounds(month: date) -> dict[str, Any]:
    return {"start": midnight(month, "UTC"), "end": midnight(add_months(month, 1), "UTC")}


def _calls_in(month: date) -> QuerySet[Call]:
    return Call.with_moved.between(**_bounds(month))


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return sha256_of(file)


def archive_month(*, month: date, path: Path, today: date) -> Archive:
    """`billing` first makes sure that it is billed. The file is on disk before a row goes."""
    if today < (earliest := add_months(month, RETENTION_MONTHS + 1)):
        raise Refusal(f"Calls are kept {RETENTION_MONTHS} months; that month may go on {earliest}.")
    with locked_store(), connection.cursor() as cursor:
        if not (count := _calls_in(month).count()):
            raise Refusal("That month has no calls, or is archived already.")
        if _calls_in(month).filter(status=CallStatus.HELD).exists():
            raise Refusal("That month has held calls. Rate them or write them off first.")
        statement = f"COPY (SELECT * {IN_MONTH}) TO STDOUT (FORMAT csv, HEADER)"
        with path.open("xb") as file:
            with gzip.open(file, "wb", 6) as packed, cursor.copy(statement, _bounds(month)) as copy:
                packed.writelines(copy)
            file.flush()
            os.fsync(file.fileno())
        archive = Archive.objects.create(month=month, sha256=_digest(path), calls=count)
        cursor.execute(KEEP_SUMS, _bounds(month) | {"archive": archive.pk})
        _calls_in(month).delete()
    return archive


def restore_month(*, path: Path) -> Archive:
    with locked_store(), connection.cursor() as cursor:
        archive = Archive.objects.filter(sha256=_digest(path)).first()
        if archive is None:
            raise Refusal(
                f"{path.name} is not the file of a month that is archived, or is damaged."
            )
        with gzip.open(path) as file:
            names = file.readline().decode().strip().split(",")
            columns = ", ".join(map(connection.ops.quote_name, names))
            with cursor.copy(f"COPY rating_call ({columns}) FROM STDIN (FORMAT csv)") as copy:
                while block := file.read(2**20):
                    copy.write(block)
        archive.delete()
    return archive
