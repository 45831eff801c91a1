"""Times `setup` in a new data directory against `check_books` on what it made."""

import argparse
import os
import resource
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.harness import timed

MANAGE = Path(__file__).parents[1] / "manage.py"
AIM = 6


def measure(command: str, data_dir: str) -> tuple[float, float]:
    """Wall and CPU seconds. The server is not a child of the command, so its CPU is left out."""
    variables = {k: v for k, v in os.environ.items() if k not in ("DATABASE_URL", "REDIS_URL")}
    variables["TARIFFWEB_DATA_DIR"] = data_dir
    words = [sys.executable, str(MANAGE), command]
    before = _childrens_cpu()
    wall = timed(lambda: subprocess.run(words, env=variables, check=True, capture_output=True))
    return wall, _childrens_cpu() - before


def _childrens_cpu() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--turns", type=int, default=5)
    turns = []
    for _ in range(parser.parse_args().turns):
        with tempfile.TemporaryDirectory(prefix="tariffweb-benchmark-") as folder:
            turns.append((measure("setup", folder), measure("check_books", folder)))
    for place, clock in enumerate(("wall", "CPU")):
        setups, checks = ([turn[step][place] for turn in turns] for step in (0, 1))
        ratios = [setup / check for setup, check in zip(setups, checks, strict=True)]
        print(
            f"{clock}: setup {statistics.median(setups):.2f} s, "
            f"check_books {statistics.median(checks):.2f} s; {statistics.median(ratios):.1f} times "
            f"({min(ratios):.1f} to {max(ratios):.1f}; the aim is {AIM})"
        )


if __name__ == "__main__":
    main()
