"""Takes the files that switches leave in their sources' folders. It never moves or deletes one."""

import hashlib
import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from datetime import datetime, timedelta
from pathlib import Path
from typing import IO

from django.db import transaction

from common.db.locks import Lock, try_lock
from common.errors import Refusal
from common.files.tabular.reader import LONGEST_LINE
from common.files.tabular.report import FileReading
from common.running.work import WorkStatus
from rating.intake.formats import HEADED
from rating.intake.formats.cucm import QualityRecordsError
from rating.models import DroppedFile, Source
from rating.operations.receiving import PART_BYTES, queue_file

# A file has finished arriving once it has stood this long unchanged.
SETTLED_AFTER = timedelta(seconds=45)
# A busy switch's file never stands unchanged, so its whole lines are taken this often.
LONGEST_WAIT = timedelta(hours=1)
UNFINISHED_ENDINGS = (".part", ".partial", ".filepart", ".tmp", ".temp", ".crdownload", "~")


def watch_folders(*, now: datetime) -> int:
    """Queues what has finished arriving, and says how many files that was."""
    taken = 0
    for source in Source.objects.all():
        with try_lock(Lock.DROP_FOLDER, source.pk) as is_ours:
            if is_ours:
                known = {each.name: each for each in source.files.all()}
                for path in _candidates(source.folder):
                    dropped = known.get(path.name) or DroppedFile(source=source, name=path.name)
                    taken += _look_at(path, dropped, now)
                _forget_removed(source, known.values())
    return taken


def _forget_removed(source: Source, known: Iterable[DroppedFile]) -> None:
    """Removing a file that was refused ends its task."""
    for dropped in known:
        is_gone = (
            dropped.error and source.folder.is_dir() and not (source.folder / dropped.name).exists()
        )
        if is_gone or (dropped.error and _is_cmr(dropped.name)):
            dropped.delete()


def _is_cmr(name: str) -> bool:
    """CUCM leaves a file of quality records beside each file of calls."""
    return name.lower().startswith("cmr_")


def _candidates(folder: Path) -> list[Path]:
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
        return sorted(
            path
            for path in folder.iterdir()
            if path.is_file()
            and not path.is_symlink()
            and path.name.isprintable()
            and not path.name.startswith(".")
            and not path.name.lower().endswith(UNFINISHED_ENDINGS)
        )
    return []


def _state(status: os.stat_result) -> tuple[int, int]:
    return status.st_size, status.st_mtime_ns


def _look_at(path: Path, dropped: DroppedFile, now: datetime) -> bool:
    try:
        state = _state(path.stat())
        if state != (dropped.size, dropped.modified_ns):
            dropped.size, dropped.modified_ns = state
            dropped.unchanged_since, dropped.is_taken = now, False
            dropped.waiting_since = dropped.waiting_since or now
            if now - dropped.waiting_since >= LONGEST_WAIT:
                dropped.waiting_since = now
                with _copy_of(path) as (copy, _):
                    if _cut_to_whole_lines(copy):
                        return _take(copy, dropped)
        elif dropped.is_taken or not dropped.size or now - dropped.unchanged_since < SETTLED_AFTER:
            return False
        else:
            with _copy_of(path) as (copy, state_after):
                return state_after == state and _take(copy, dropped)
    except FileNotFoundError:
        return False
    except OSError as error:
        dropped.error = f"{path.name}: {error.strerror}."
    except Refusal as refusal:
        is_beside_calls = isinstance(refusal, QualityRecordsError) or _is_cmr(path.name)
        dropped.is_taken, dropped.error = True, "" if is_beside_calls else str(refusal)
    dropped.save()
    return False


@contextmanager
def _copy_of(path: Path) -> Iterator[tuple[IO[bytes], tuple[int, int]]]:
    with path.open("rb") as file, tempfile.TemporaryFile() as copy:
        shutil.copyfileobj(file, copy)
        yield copy, _state(os.fstat(file.fileno()))


def _cut_to_whole_lines(file: IO[bytes]) -> bool:
    """False unless it is plain text, which alone can be read before it is whole."""
    size = file.seek(0, os.SEEK_END)
    file.seek(0)
    head = file.read(LONGEST_LINE)
    start = file.seek(max(size - LONGEST_LINE, 0))
    tail = file.read()
    # Packed files, workbooks and UTF-16 all hold zero bytes.
    if b"\0" in head + tail or b"\n" not in tail:
        return False
    file.truncate(start + tail.rindex(b"\n") + 1)
    return True


@transaction.atomic
def _take(file: IO[bytes], dropped: DroppedFile) -> bool:
    after_line = _lines_imported(file, dropped)
    reading = FileReading()
    call_import = queue_file(file=file, name=dropped.name, source=dropped.source, reading=reading)
    if call_import.format == HEADED.code and reading.is_guessed:
        raise Refusal(
            f"{dropped.name} is not of a known format, and nobody is here to check a guess at its "
            "columns. Map them under Sources."
        )
    call_import.after_line = after_line
    call_import.save(update_fields=["after_line"])
    dropped.call_import, dropped.taken_size = call_import, file.seek(0, os.SEEK_END)
    dropped.is_taken = dropped.taken_size == dropped.size
    dropped.waiting_since, dropped.error = None, ""
    dropped.save()
    return True


def _lines_imported(file: IO[bytes], dropped: DroppedFile) -> int:
    """If the file has only grown since it was imported, the whole lines that it then had."""
    earlier = dropped.call_import
    if earlier is None or earlier.status != WorkStatus.DONE:
        return 0
    digest, block = hashlib.sha256(), b""
    file.seek(0)
    while more := file.read(min(PART_BYTES, dropped.taken_size - file.tell())):
        digest.update(block := more)
    if digest.hexdigest() != earlier.sha256:
        return 0
    return max(earlier.last_line - (not block.endswith(b"\n")), 0)
