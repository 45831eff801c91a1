"""Linux on ARM has no pgpq, and must store the same rows."""

import sys
from datetime import UTC, datetime

import polars as pl
import pytest

from billing.operations.changes import negotiate_rate
from common.db import bulk
from common.periods import Period
from rating.models import Call, RejectedRow
from tests.builders import D, bill, call, day, load_calls, open_account, sums

pytestmark = pytest.mark.django_db


@pytest.fixture(autouse=True, params=["as installed", "without pgpq"])
def either_way(request, monkeypatch):
    if request.param == "without pgpq":
        monkeypatch.setattr(bulk, "HAS_PGPQ", False)
        monkeypatch.setitem(sys.modules, "pgpq", None)


def test_any_text_is_stored_as_it_is(monkeypatch):
    monkeypatch.setattr(bulk, "ROWS_A_WRITE", 3)
    texts = ["", "\\.", "a\n\\.\nb", '"', "a,b", "\\N", "\r\n", " §é ", "NULL"]
    rows = pl.DataFrame({"raw": texts, "problem": texts}).with_columns(
        line=pl.int_range(pl.len(), dtype=pl.Int32),
        call_import_id=pl.lit(load_calls(call()).pk, pl.Int32),
    )
    bulk.copy_rows(RejectedRow, rows)
    assert [row.raw for row in RejectedRow.objects.all()] == texts


def test_calls_are_stored_rerated_and_billed():
    account = open_account("mcleod-switched")
    rows = [call(seconds=600), call(account="A9"), call(seconds="long")]
    result = load_calls(*rows)
    assert (result.rated, result.held, result.rejected) == (1, 1, 1)
    rated, held = Call.objects.order_by("line")
    # §4.2.1: ten minutes at $0.219.
    assert (rated.cents, rated.reason, held.cents) == (219, None, None)
    assert rated.answered_at == datetime(2026, 3, 10, 16, tzinfo=UTC)
    assert load_calls(*rows, call(seconds=0)).duplicates == 2
    negotiate_rate(
        account=account,
        call_type="outbound",
        rate=D("0.20"),
        period=Period(day("2026-03-01"), day("2026-04-01")),
        reference="Contract 1",
        today=day("2026-03-20"),
    )
    assert sums(*bill("2026-04-01")) == {"usage": "2.00"}
