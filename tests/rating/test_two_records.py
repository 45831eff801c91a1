"""One call may make a record for each carrier and direction, and one for a retail customer."""

import pytest

from billing.queries.audit import check_books
from common.audit.history import without_triggers
from rating.models import Call
from tests.histories.scenes import (
    MCLEOD,
    US_LEC,
    access_record,
    call,
    carrier,
    customer,
    load_calls,
)

pytestmark = pytest.mark.django_db


@pytest.fixture
def records():
    first, second = (carrier(US_LEC, "2026-03-01") for _ in range(2))
    out = access_record(first, "2026-03-10", 1, tandem_owner="own")
    retail = call(customer(MCLEOD, "2026-03-01"), "2026-03-10", 60, call_id=out["call_id"])
    others = [{"direction": "terminating"}, {"account": second.number}, {"account": "UNKNOWN"}]
    return [out, retail, *(out | other for other in others)]


def test_each_record_of_a_call_is_taken_once_from_one_file(records):
    result = load_calls(*records, *records)
    assert (result.rated, result.held, result.duplicates, check_books()) == (4, 1, 5, [])


@pytest.mark.parametrize("is_first_release", [False, True])
def test_each_record_of_a_call_is_taken_once_across_files(records, is_first_release):
    for count, record in enumerate(records):
        assert load_calls(record).duplicates == 0
        if is_first_release:
            # That release could not store one carrier's two directions.
            with without_triggers("rating.Call:never_updated"):
                Call.objects.exclude(leg__startswith="terminating").update(leg=None)
        assert load_calls(*records[: count + 1]).duplicates == count + 1
