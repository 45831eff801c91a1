from concurrent.futures import ThreadPoolExecutor
from threading import Event

import pytest
import time_machine
from django.db import connection, transaction

from billing.operations import repricing
from rating.models import Batch
from tests.histories.scenes import US_LEC, bill, carrier
from tests.rating.switch_files import emi, load
from tests.rating.test_further_records import give


def someone_waits():
    with connection.cursor() as cursor:
        cursor.execute("SELECT 1 FROM pg_locks WHERE pg_backend_pid() = ANY(pg_blocking_pids(pid))")
        return bool(cursor.fetchone())


@pytest.mark.usefixtures("committing")
@time_machine.travel("2028-05-01 15:00:00+00:00")
def test_a_call_that_a_bill_bars_while_it_is_moved_is_not_credited(monkeypatch):
    """US LEC §2.5.2(H) reaches back 24 months. The bill commits at the worst moment it can."""
    old, new = (carrier(US_LEC, "2026-03-01") for _ in range(2))
    give("1001", old)
    bill(old, "2026-04-01")
    load(emi("9999000"))
    has_billed, is_half_read, in_reach = Event(), Event(), repricing._in_reach

    def run():
        try:
            with transaction.atomic():
                bill(old, "2028-04-01")
                has_billed.set()
                while not (is_half_read.wait(0.02) or someone_waits()):
                    pass
        finally:
            has_billed.set()
            connection.close()

    def floor_then_bill(*arguments):
        floor = in_reach(*arguments)
        is_half_read.set()
        running.result()
        return floor

    monkeypatch.setattr(repricing, "_in_reach", floor_then_bill)
    with ThreadPoolExecutor(1) as thread:
        running = thread.submit(run)
        has_billed.wait()
        try:
            give("1001", new)
        finally:
            is_half_read.set()
    assert bill(old, "2028-05-01").new_charges == 0
    assert not Batch.objects.filter(kind=Batch.Kind.CORRECTION).exists()
