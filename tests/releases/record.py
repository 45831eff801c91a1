"""Writes a release's folder. bin/record-release runs it on that release's code."""

import gzip
import json
import sys
from importlib import import_module
from pathlib import Path

import time_machine
from django.core.management import call_command
from django.utils import timezone

from tests.releases import python_offer, service_offer
from tests.releases.books import empty_tables, read_books


def record(path):
    folder = Path(path)
    offer = [
        *python_offer.list_offer(),
        *python_offer.list_migrations(),
        *service_offer.list_offer(),
    ]
    (folder / "offer.txt").write_text("".join(f"{line}\n" for line in sorted(set(offer))))

    for old in (*folder.glob("*.gz"), *folder.glob("*.dump")):
        old.unlink()
    call_command("setup")
    with time_machine.travel(0) as clock:
        import_module(f"tests.releases.{folder.name}.history").make(folder, clock)
        books = {"read at": timezone.now().isoformat(), "books": read_books()}
    call_command("check_books")
    if empty := empty_tables():
        sys.exit(f"history.py must put something in {', '.join(empty)}.")
    call_command("backup", folder / "books.dump")
    (folder / "books.json.gz").write_bytes(gzip.compress(json.dumps(books).encode(), mtime=0))
