"""Reads, rates and stores one file. Stopped anywhere, it can go on without charging twice."""

import logging
import shutil
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import IO

import polars as pl
from django.db import InterfaceError, OperationalError, transaction
from django.utils import timezone

from common.db.bulk import commit_without_waiting, copy_rows, copying_meanwhile
from common.db.locks import Lock, try_lock
from common.errors import Refusal
from common.files.digests import sha256_of
from common.files.tabular.report import FileReading
from common.money import from_cents
from common.running.work import UNFINISHED, WorkStatus
from rating.intake.duplicates import (
    came_in_other_order,
    other_zones,
    without_stored,
    without_stored_in,
    without_stored_swapped,
)
from rating.intake.lookalikes import Lookalikes
from rating.intake.reading import Reading, reader
from rating.intake.spool import Spool
from rating.models import Batch, CallImport, CallStatus, RejectedRow, Source
from rating.operations.receiving import register_file
from rating.pipeline.directory import Directory
from rating.store.windows import Window
from rating.store.writing import locked_store

logger = logging.getLogger(__name__)
MOST_ATTEMPTS = 5
NO_SECONDS = (
    "Its times have no seconds, as when a spreadsheet has saved the file. A call may fall in the "
    "wrong rate period, and the switch's own file would be charged again: prefer to back this "
    "import out and send that."
)
OTHER_ZONE = (
    "Some of its calls came before with their times read as {other}, and were not charged again. "
    "The rest were read as {zone}: back out whichever import has the wrong zone."
)
OTHER_ORDER = (
    "Some of its calls came before with day and month the other way round, and were not charged "
    "again. Back out whichever import has the wrong date order."
)
EITHER_ORDER = (
    "Its dates could have the day first or the month first: none has a day past the 12th. They "
    "were read with the month first, so 03/04 is March 4. If that is wrong, back this import out "
    "and send it with the date order day_first. A source can say which it writes."
)
ALIKE = (
    "Some of its calls have the time and the numbers of calls imported before, but another id or "
    "length. If they are the same calls they now count twice: back this import out."
)
Progress = Callable[[CallImport], None]


def import_file(
    *,
    file: IO[bytes],
    name: str,
    format: str = "",
    zone: str = "",
    progress: Progress | None = None,
    source: Source | None = None,
    path: Path | None = None,
    reading: FileReading | None = None,
) -> CallImport:
    """Imports here and now, with no worker."""
    directory = Directory()
    with ExitStack() as stack:
        # Locked before it is visible, so that the sweeper never takes it for abandoned.
        with transaction.atomic():
            call_import = register_file(
                file=file,
                name=name,
                format=format,
                zone=zone,
                source=source,
                meanwhile=directory.load,
                reading=reading,
            )
            call_import.path = str(path.resolve()) if path and path.is_file() else ""
            call_import.save(update_fields=["path"])
            stack.enter_context(try_lock(Lock.CALL_IMPORT, call_import.pk))
        _run(call_import, file, directory, progress)
    if call_import.status == WorkStatus.FAILED:
        raise Refusal(call_import.error, field="file")
    return call_import


def import_upload(*, import_id: int) -> None:
    """Does nothing if the import is finished, or another process is at it."""
    with try_lock(Lock.CALL_IMPORT, import_id) as is_ours:
        call_import = CallImport.objects.filter(pk=import_id, status__in=UNFINISHED).first()
        if not (is_ours and call_import):
            return
        with tempfile.TemporaryFile() as file:
            if call_import.attempts < MOST_ATTEMPTS and _fetch(call_import, file):
                _run(call_import, file)
            else:
                again = "Import the file again: the calls already stored will count as duplicates."
                _finish(call_import, error=f"The import was interrupted. {again}")


def _fetch(call_import: CallImport, copy: IO[bytes]) -> bool:
    """Copies the upload, or the file that a killed command was reading, if it is still the same."""
    for part in call_import.parts.values_list("pk", flat=True):
        copy.write(call_import.parts.get(pk=part).content)
    if call_import.path:
        with suppress(OSError), Path(call_import.path).open("rb") as original:
            shutil.copyfileobj(original, copy)
    return sha256_of(copy) == call_import.sha256


def _run(
    call_import: CallImport,
    file: IO[bytes],
    directory: Directory | None = None,
    progress: Progress | None = None,
) -> None:
    call_import.status, call_import.attempts = WorkStatus.RUNNING, call_import.attempts + 1
    call_import.save()
    try:
        with tempfile.TemporaryDirectory(prefix="tariffweb-") as folder:
            spool = Spool(Path(folder))
            with spool.filled_by(reader(call_import, file, spool)) as reading:
                _store(call_import, spool, reading, directory or Directory(), progress)
    except Refusal as refusal:
        call_import.refresh_from_db()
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


def _store(
    call_import: CallImport,
    spool: Spool,
    reading: Future[Reading],
    directory: Directory,
    progress: Progress | None,
) -> None:
    """Nothing commits until the whole file is read, so a damaged one leaves nothing."""
    directory.load()
    zones, is_time_rough = other_zones(call_import), call_import.format.startswith("asterisk")
    may_be_swapped = came_in_other_order(call_import)
    windows = (
        Window(records, end, call_import.pk, directory)
        for records, end in spool.windows(call_import.stored_until or 0)
    )
    window = next(windows, None)
    while window or call_import.stored_until is None:
        with locked_store():
            # Finishing the import waits for the disk, for this transaction too. If a crash takes
            # it before then, it takes all that followed, and the import goes on from here.
            commit_without_waiting()
            # Rating held calls changes these counts too.
            call_import.refresh_from_db()
            end = None
            while window and end is None:
                alike = Lookalikes(call_import.pk, is_time_rough)
                fresh = _not_stored(call_import, window, zones, may_be_swapped, alike)
                end = window.end
                window = _store_window(call_import, window, fresh, windows, spool, alike)
            if call_import.stored_until is None:
                _record_reading(call_import, spool, reading.result())
            call_import.stored_until = end or 0
            call_import.save()
        if progress:
            progress(call_import)


def _not_stored(
    call_import: CallImport,
    window: Window,
    zones: list[str],
    may_be_swapped: bool,
    alike: Lookalikes,
) -> pl.DataFrame:
    fresh, zone = without_stored(window.records, alike), call_import.time_zone
    for other in zones:
        count, fresh = fresh.height, without_stored_in(fresh, zone=zone, other_zone=other)
        if fresh.height < count:
            _warn(call_import, OTHER_ZONE.format(other=other, zone=zone))
    if may_be_swapped:
        count, fresh = fresh.height, without_stored_swapped(fresh, zone=zone)
        if fresh.height < count:
            _warn(call_import, OTHER_ORDER)
    call_import.rows += window.further_rows
    call_import.duplicates += window.rows - fresh.height
    return fresh


def _warn(call_import: CallImport, warning: str) -> None:
    if warning not in call_import.warning:
        call_import.warning = f"{call_import.warning} {warning}".strip()


def _warn_of_lookalikes(call_import: CallImport, calls: pl.DataFrame, lines: list[int]) -> None:
    if not lines or ALIKE in call_import.warning:
        return
    is_billed = pl.col("status") == CallStatus.RATED.value
    if line := calls.filter(pl.col("line").is_in(lines) & is_billed)["line"].min():
        _warn(call_import, f"{ALIKE} One is on line {line!s}.")


def _store_window(
    call_import: CallImport,
    window: Window,
    fresh: pl.DataFrame,
    later: Iterator[Window],
    spool: Spool,
    alike: Lookalikes,
) -> Window | None:
    """Returns the next, rated while the server wrote this one."""
    if fresh.is_empty():
        # The next is likely to be stored already too, and would be rated in vain.
        return next(later, None)
    # The pause ends first, so that the reading has the time that is spent waiting for the server.
    with ExitStack() as writing, spool.paused():
        lot = window.lot_of(fresh, alike.doubtful_lines)
        copiers = lot.copiers(Batch.objects.create(kind=Batch.Kind.IMPORT))
        writing.enter_context(copying_meanwhile(*copiers))
        count_outcomes(call_import, lot.calls)
        _warn_of_lookalikes(call_import, lot.calls, alike.doubtful_lines)
        if following := next(later, None):
            following.rate_ahead()
    return following


def _record_reading(call_import: CallImport, spool: Spool, reading: Reading) -> None:
    for rejected in spool.rejected():
        copy_rows(
            RejectedRow, rejected.with_columns(call_import_id=pl.lit(call_import.pk, pl.Int32))
        )
        call_import.rejected += rejected.height
    call_import.rows += spool.rows
    call_import.last_line = max(call_import.last_line, reading.last_line)
    if reading.lacks_seconds:
        _warn(call_import, NO_SECONDS)
    if reading.date_order.is_in_doubt:
        _warn(call_import, EITHER_ORDER)
    if reading.ahead:
        _warn(
            call_import,
            f"Calls dated after today: {reading.ahead:,}. If that is a slip, back this import out.",
        )


def count_outcomes(call_import: CallImport, calls: pl.DataFrame) -> None:
    for status in CallStatus.values:
        setattr(
            call_import, status, getattr(call_import, status) + (calls["status"] == status).sum()
        )
    call_import.amount += from_cents(int(calls["cents"].sum()))


@transaction.atomic
def _finish(call_import: CallImport, *, error: str = "") -> None:
    call_import.status, call_import.error = WorkStatus.FAILED if error else WorkStatus.DONE, error
    call_import.finished_at = timezone.now()
    call_import.save(update_fields=["status", "error", "finished_at"])
    call_import.parts.all().delete()
