"""The same access records imported as EMI and in the native format, in CPU time.

Run `python -m benchmarks.access`. It uses an embedded database of its own, and removes it.
"""

import argparse
import time
from datetime import date
from pathlib import Path

import psutil

from benchmarks.harness import command, start
from common.periods import Period

MARCH = Period(date(2026, 3, 1), date(2026, 4, 1))
NATIVE = "call_id,from,to,answered_at,seconds,direction"
WAYS = {"1": "originating", "2": "terminating"}


def write_files(folder: Path, records: int) -> dict[str, Path]:
    from rating.intake.formats.emi import FIELDS
    from tariffweb.demo.carriers import access_file

    lines = access_file(MARCH, records_a_day=records // MARCH.days + 1).decode().splitlines()
    lines = sorted(lines[:records], key=lambda line: line[6:12] + line[54:60])
    by_trunk, by_account = [f"{NATIVE},trunk_group,cic,to_lrn"], [f"{NATIVE},account,office,route"]
    for number, line in enumerate(lines):
        cell = {name: line[first - 1 : last] for name, (first, last) in FIELDS.items()}
        day, clock, tenths = cell["date"], cell["clock"], int(cell["length"])
        row = (
            f"c{number},{cell['from']},{cell['to']},20{day[:2]}-{day[2:4]}-{day[4:]} "
            f"{clock[:2]}:{clock[2:4]}:{clock[4:]},{tenths // 1000 * 60 + tenths % 1000 // 10},"
            f"{WAYS[cell['direction']]}"
        )
        by_trunk.append(f"{row},{cell['trunk_group']},{cell['cic']},{cell['to_lrn']}")
        by_account.append(f"{row},D2001,DEMOMN01,tandem")
    files = {"EMI": lines, "native, by trunk group": by_trunk, "native, by account": by_account}
    for name, rows in files.items():
        (folder / name).write_text("\n".join(rows) + "\n")
    return {name: folder / name for name in files}


def cpu_seconds() -> float:
    """Of this process, and of the database's that serves it."""
    from django.db import connection

    server = psutil.Process(connection.connection.info.backend_pid).cpu_times()
    return time.process_time() + server.user + server.system


def import_once(path: Path, records: int) -> float:
    from django.db import connection

    from rating.operations.importing import import_file

    with path.open("rb") as file, connection.cursor() as cursor:
        before = cpu_seconds()
        result = import_file(file=file, name=path.name, zone="America/Chicago")
        seconds = cpu_seconds() - before
        assert result.rated == records
        cursor.execute("TRUNCATE rating_call, rating_usagetotal, rating_trunktotal, rating_batch")
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--records", type=int, default=200_000)
    records, folder = parser.parse_args().records, start()
    from tariffweb.demo.carriers import open_carriers

    command("setup")
    open_carriers(MARCH.start)
    files = write_files(folder, records)
    rounds = [{name: import_once(path, records) for name, path in files.items()} for _ in range(3)]
    best = {name: min(each[name] for each in rounds) for name in files}
    for name, seconds in best.items():
        print(f"{name:24}{seconds:6.2f} s of CPU; EMI takes {best['EMI'] / seconds:4.2f} × that")


if __name__ == "__main__":
    main()
