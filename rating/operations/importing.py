"""Reads, rates and stores one file. Stopped anywhere, it can go on without charging twice."""

import logging
import tempfile
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from typing import IO

import polars as pl
from django.db import InterfaceError, OperationalError, transaction

from common.bulk import copy_rows
from common.errors import Refusal
from common.locks import Lock, try_lock
from common.money import from_cents
from common.tabular.reader import Table
from common.tabular.text import open_text
from common.work import UNFINISHED, WorkStatus
from rating.directory import Directory
from rating.duplicates import without_duplicates
from rating.formats import FORMATS
from rating.models import Batch, CallImport, CallStatus, RejectedRow
from rating.operations.receiving import register_file
from rating.pipeline import rate_records
from rating.records import to_records
from rating.spool import Spool
from rating.store import locked_store, store_calls

logger = logging.getLogger(__name__)
MOST_ATTEMPTS = 5
Progress = Callable[[CallImport], None]


def import_file(
    *,
    file: IO[bytes],
    name: str,
    format: str = "",
    zone: str = "",
    progress: Progress | None = None,
) -> CallImport:
    """Imports here and now, with no worker."""
    with ExitStack() as stack:
        # Locked before it is visible, so that the sweeper never takes it for abandoned.
        with transaction.atomic():
            call_import = register_file(file=file, name=name, format=format, zone=zone)
            stack.enter_context(try_lock(Lock.CALL_IMPORT, call_import.pk))
        _run(call_import, file, progress)
    if call_import.status == WorkStatus.FAILED:
        raise Refusal(call_import.error, field="file")
    return call_import


def import_upload(*, import_id: int) -> None:
    """Does nothing if the import is finished, or another process is at it."""
    with try_lock(Lock.CALL_IMPORT, import_id) as is_ours:
        call_import = CallImport.objects.filter(pk=import_id, status__in=UNFINISHED).first()
        if not (is_ours and call_import):
            return
        parts = list(call_import.parts.values_list("pk", flat=True))
        if not parts or call_import.attempts >= MOST_ATTEMPTS:
            again = "Import the file again: the calls already stored will count as duplicates."
            _finish(call_import, error=f"The import was interrupted. {again}")
            return
        with tempfile.TemporaryFile() as file:
            for part in parts:
                file.write(call_import.parts.get(pk=part).content)
            _run(call_import, file, None)


def _run(call_import: CallImport, file: IO[bytes], progress: Progress | None) -> None:
    call_import.status, call_import.attempts = WorkStatus.RUNNING, call_import.attempts + 1
    call_import.save()
    try:
        with tempfile.TemporaryDirectory(prefix="tariffweb-") as folder:
            spool = Spool(Path(folder))
            _read(call_import, file, spool)
            directory = Directory()
            for records, end in spool.windows(call_import.stored_until or 0):
                _store_window(call_import, records, end, directory)
                if progress:
                    progress(call_import)
    except Refusal as refusal:
        _finish(call_import, error=str(refusal))
    except (OperationalError, InterfaceError):
        # The database went away; the sweeper resumes the import when it is back.
        raise
    except Exception as error:
        logger.exception("Import %s failed", call_import.pk)
        call_import.refresh_from_db()
        _finish(
            call_import,
            error=f"An unexpected {type(error).__name__} stopped the import; the log has more.",
        )
    else:
        _finish(call_import)


def _read(call_import: CallImport, file: IO[bytes], spool: Spool) -> None:
    """The whole file is read before any of it is stored, so a damaged one leaves nothing."""
    is_first_reading = call_import.stored_until is None
    call_format = FORMATS[call_import.format]
    with open_text(file, name=call_import.name) as text:
        table = Table(text, name=call_import.name)
        for block in table.blocks(call_format.layout(table)):
            native = call_format.to_native(block)
            spool.add(to_records(native, zone=call_import.time_zone, name=call_import.name))
            if is_first_reading:
                CallImport.objects.filter(pk=call_import.pk).update(rows=spool.rows)
    if is_first_reading:
        with transaction.atomic():
            for rejected in spool.rejected():
                copy_rows(
                    RejectedRow,
                    rejected.with_columns(call_import_id=pl.lit(call_import.pk, pl.Int32)),
                )
                call_import.rejected += rejected.height
            call_import.rows, call_import.stored_until = spool.rows, 0
            call_import.save()


def _store_window(
    call_import: CallImport, records: pl.DataFrame, end: int, directory: Directory
) -> None:
    with locked_store():
        # Rating held calls changes these counts too.
        call_import.refresh_from_db()
        fresh = without_duplicates(records)
        if fresh.height:
            fresh = fresh.with_columns(call_import_id=pl.lit(call_import.pk, pl.Int32))
            rated = rate_records(fresh, directory)
            store_calls(rated, Batch.objects.create(kind=Batch.Kind.IMPORT))
            count_outcomes(call_import, rated.calls)
        call_import.duplicates += records.height - fresh.height
        call_import.stored_until = end
        call_import.save()


def count_outcomes(call_import: CallImport, calls: pl.DataFrame) -> None:
    for status in CallStatus.values:
        setattr(
            call_import, status, getattr(call_import, status) + (calls["status"] == status).sum()
        )
    call_import.amount += from_cents(int(calls["cents"].sum()))


@transaction.atomic
def _finish(call_import: CallImport, *, error: str = "") -> None:
    call_import.status, call_import.error = WorkStatus.FAILED if error else WorkStatus.DONE, error
    call_import.save(update_fields=["status", "error"])
    call_import.parts.all().delete()
