"""The stored releases: each is a folder here."""

import gzip
import json
from pathlib import Path

HERE = Path(__file__).parent
RELEASES = sorted(path.parent.name for path in HERE.glob("*/history.py"))


def offered(release, *kinds):
    lines = (HERE / release / "offer.txt").read_text().splitlines()
    found = [line for line in lines if line.partition(" ")[0] in kinds]
    assert found
    return found


def recorded(release):
    return json.loads(gzip.decompress((HERE / release / "books.json.gz").read_bytes()))
