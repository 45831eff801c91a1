"""Puts the day's file on disk, so that a run that was cut short can be run again."""

import os
import tempfile
from dataclasses import replace
from datetime import date, datetime
from pathlib import Path

from django.db import transaction
from django.db.models import QuerySet

from autopay.models import DebitFile
from autopay.operations.files import Made, fetch_file, make_file
from common.db.locks import Lock, lock_until_commit
from common.errors import Refusal


def unfetched_files() -> QuerySet[DebitFile]:
    return DebitFile.objects.filter(fetched_at=None, sent_date=None, withdrawn_date=None)


def save_days_file(*, path: Path, day: date, now: datetime) -> Made:
    """The file is in the database before any of it is on disk, so none is sent unrecorded."""
    if path.exists() and not path.is_file():
        raise Refusal(f"{path} is not a plain file.")
    # One that was made on a page is its maker's to download.
    waiting = unfetched_files().filter(date=day, created_by=None)
    with transaction.atomic():
        lock_until_commit(Lock.BANK_FILE)
        made = Made(None) if waiting.exists() else make_file(day=day, now=now)
        if made.file or waiting.exists():
            _refuse_to_overwrite(path, day)
    with transaction.atomic():
        # Of two runs at once, only one finds it still waiting.
        lock_until_commit(Lock.BANK_FILE)
        if file := waiting.last():
            _write(path, fetch_file(file=file, now=now))
    return replace(made, file=file)


def _refuse_to_overwrite(path: Path, day: date) -> None:
    """It may hold debits that have yet to go to the bank."""
    if not path.exists():
        return
    with path.open(errors="replace") as old:
        header = old.read(34)
    unsent = DebitFile.objects.filter(sent_date=None, withdrawn_date=None, settlement_date__gt=day)
    for file in unsent.exclude(fetched_at=None).defer("sealed"):
        if (header[23:29], header[33:]) == (f"{file.date:%y%m%d}", file.modifier):
            raise Refusal(f"{path} holds {file}, which may not be sent yet. Choose another name.")


def _write(path: Path, text: str) -> None:
    """Whole or not at all, and readable by its owner alone."""
    try:
        with tempfile.TemporaryDirectory(dir=path.parent, prefix=".") as folder:
            with tempfile.NamedTemporaryFile(dir=folder, delete=False) as draft:
                draft.write(text.encode("ascii"))
                draft.flush()
                os.fsync(draft.fileno())
            Path(draft.name).replace(path)
    except OSError as error:
        raise Refusal(
            f"{path} cannot be written: {error.strerror}. The file is made and waits: run this "
            "again with the same date."
        ) from error
