"""Shares a large bill run among a machine's cores, where no worker does that."""

import os
import subprocess
import sys
from collections.abc import Callable
from contextlib import ExitStack
from datetime import datetime

from django.db import connection

from billing.models import BillRun
from billing.operations.runs import MOST_WORKERS, bill_chunk, complete_run

# Fewer would be billed before another process had started.
ACCOUNTS_A_PROCESS = 1500


def usual_processes(run: BillRun) -> int:
    return min(run.items.count() // ACCOUNTS_A_PROCESS, os.cpu_count() or 1, MOST_WORKERS)


def complete_together(
    run: BillRun, *, processes: int, progress: Callable[[BillRun], None]
) -> BillRun:
    """This process is one of them. It bills whatever the others leave, should they fail."""
    joining = ["run_billing", "--join", str(run.pk), run.created_at.isoformat()]
    # No other process could see a run that is not committed.
    others = 0 if connection.in_atomic_block else processes - 1
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    with ExitStack() as awaited, ExitStack() as on_failure:
        for _ in range(others):
            other = subprocess.Popen([sys.executable, "-m", "django", *joining], env=environment)
            awaited.enter_context(other)
            on_failure.callback(other.terminate)
        while others > 0 and bill_chunk(run_id=run.pk):
            progress(run)
        complete_run(run, progress)
        on_failure.pop_all()
    return run


def join_run(*, run_id: int, created_at: datetime) -> None:
    """Until the starter ends. The time tells the run from another database's of that number."""
    starter = os.getppid()
    if BillRun.objects.filter(pk=run_id, created_at=created_at).exists():
        while os.getppid() == starter and bill_chunk(run_id=run_id):
            pass
