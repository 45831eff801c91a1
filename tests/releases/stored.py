"""The stored releases: each is a folder here."""

import gzip
import json
from contextlib import contextmanager
from pathlib import Path

from django.contrib.contenttypes.models import ContentType
from django.db import connection

HERE = Path(__file__).parent
RELEASES = sorted(path.parent.name for path in HERE.glob("*/history.py"))


def offered(release, *kinds):
    lines = (HERE / release / "offer.txt").read_text().splitlines()
    found = [line for line in lines if line.partition(" ")[0] in kinds]
    assert found
    return found


def recorded(release):
    return json.loads(gzip.decompress((HERE / release / "books.json.gz").read_bytes()))


@contextmanager
def working_in(database):
    usual = connection.settings_dict["NAME"]
    try:
        _connect_to(database)
        yield
    finally:
        _connect_to(usual)


def _connect_to(name):
    connection.close()
    connection.settings_dict["NAME"] = name
    ContentType.objects.clear_cache()
