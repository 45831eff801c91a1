"""A workbook's sheets as CSV files, each cell as it is shown."""

import json
import shutil
import signal
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from common.errors import Refusal
from common.files import limits


@dataclass(frozen=True)
class Sheet:
    name: str
    path: str
    warnings: list[str]
    # The places of the columns in which one figure is merged over several rows.
    merged_figures: list[int]


def visible_sheets(file: IO[bytes], *, name: str, folder: Path, most_rows: int = 0) -> list[Sheet]:
    """Those that hold anything, written into `folder`. A `most_rows` of 0 sets no limit.

    Another process does the work: the library aborts its own when it cannot have the memory that a
    workbook asks for.
    """
    file.seek(0)
    with (folder / "workbook").open("wb") as copy:
        shutil.copyfileobj(file, copy)
    try:
        done = subprocess.run(
            [sys.executable, "-m", f"{__name__}.converting", copy.name, str(most_rows)],
            cwd=Path(__file__).parents[3],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=limits.WORKBOOK_SECONDS,
            check=False,
        )
    except subprocess.TimeoutExpired:
        problem = f"takes over {limits.WORKBOOK_SECONDS} seconds to read. Save it as CSV"
        raise Refusal(f"{name} {problem}.", field="file") from None
    if done.returncode in (-signal.SIGABRT, -signal.SIGKILL):
        raise Refusal(f"{name} {limits.WORKBOOK_TOO_LARGE}.", field="file")
    done.check_returncode()
    answer = json.loads(done.stdout)
    if "refusal" in answer:
        raise Refusal(f"{name} {answer['refusal']}.", field="file")
    return [Sheet(**sheet) for sheet in answer["sheets"]]
