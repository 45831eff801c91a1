"""Calls as CSV, a row at a time, since a carrier's bill may have millions of records."""

from collections.abc import Iterator
from itertools import islice
from typing import Any
from zoneinfo import ZoneInfo

from django.http import StreamingHttpResponse
from django.utils.http import content_disposition_header

from common.files.spreadsheets import to_csv
from common.money import from_cents
from tariffs.models import CallType

HEADER = ("answered_at", "from", "to", "type", "seconds", "account_code", "amount")
FIELDS = ("answered_at", "from_number", "to_number", "call_type", "seconds", "account_code")
ROWS_A_PIECE = 5000


def _pieces(calls: Any, zone: ZoneInfo) -> Iterator[bytes]:
    yield to_csv([HEADER])
    found = calls.values_list(*FIELDS, "current_cents").iterator(ROWS_A_PIECE)
    rows = (
        (at.astimezone(zone).isoformat(), caller, called, kind, *rest, _amount(kind, cents))
        for at, caller, called, kind, *rest, cents in found
    )
    while piece := to_csv(islice(rows, ROWS_A_PIECE)):
        yield piece


def _amount(kind: str, cents: int | None) -> object:
    # Access minutes are priced by the cycle, not by the record.
    return None if kind == CallType.ACCESS else from_cents(cents or 0)


def calls_file(calls: Any, *, zone: str, name: str) -> StreamingHttpResponse:
    disposition = content_disposition_header(as_attachment=True, filename=f"{name}.csv")
    return StreamingHttpResponse(
        _pieces(calls, ZoneInfo(zone)),
        content_type="text/csv",
        headers={"Content-Disposition": disposition},
    )
