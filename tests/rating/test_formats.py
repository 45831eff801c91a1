import gzip
import io
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from billing.queries.audit import check_books
from common.errors import Refusal
from rating.models import Call
from rating.operations.importing import import_file
from tests.builders import SAMPLES, D, needs_samples, open_account

pytestmark = pytest.mark.django_db
UUID = "00000000-0000-4000-8000-00000000000"
FREESWITCH = (
    '"Desk, front","3045550100","16815550100","default","2026-03-10 12:00:00",'
    '"2026-03-10 12:00:05","2026-03-10 12:01:05","65","60","MEDIA_TIMEOUT",'
    f'"{UUID}1","","A1","PCMU","PCMU"\n'
    '"Desk","3045550100","16815550100","default","2026-03-10 13:00:00","","2026-03-10 13:00:09",'
    f'"9","0","NORMAL_CLEARING","{UUID}2","","A1","PCMU","PCMU"\n'
)
CUCM = (
    '"cdrRecordType","dateTimeOrigination","pkid","duration","clientMatterCode","finalCalledPartyNumber","callingPartyNumber","dateTimeConnect"\n'
    "INTEGER,INTEGER,UNIQUEIDENTIFIER,INTEGER,VARCHAR(32),VARCHAR(50),VARCHAR(50),INTEGER\n"
    f"1,1773158400,{UUID}1,60,77,+16815550100,3045550100,1773158405\n"
    f"1,1773162000,{UUID}2,0,\\ ,6815550100,3045550100,0\n"
)


def load(content, **options):
    content = content.encode() if isinstance(content, str) else content
    return import_file(file=io.BytesIO(content), name="calls", **options)


@pytest.mark.parametrize(
    ("text", "format"), [(FREESWITCH, "freeswitch"), (CUCM, "cucm")], ids=["freeswitch", "cucm"]
)
def test_a_switchs_file_is_told_by_its_content_and_charged_once(text, format):
    open_account(numbers="3045550100")
    result = load(text)
    assert (result.format, result.rows, result.rated, result.not_billable) == (format, 2, 1, 1)
    assert (result.amount, result.warning) == (D("0.22"), "")
    assert Call.objects.get(status="rated").answered_at.timestamp() == 1773158405
    for again in (gzip.compress(text.encode("utf-16")), f"March's calls\n\n{text}"):
        result = load(again)
        assert (result.rows, result.duplicates) == (2, 2)


def test_times_that_lost_their_seconds_are_warned_of():
    assert "no seconds" in load(re.sub(r':\d\d"', '"', FREESWITCH)).warning


def test_quality_records_are_refused_by_name():
    with pytest.raises(Refusal, match="quality records"):
        load("cdrRecordType,numberPacketsSent,pkid\n2,100,x\n")


@settings(max_examples=60)
@given(
    st.sampled_from([FREESWITCH, CUCM]),
    st.lists(st.tuples(st.integers(0, 400), st.integers(0, 5), st.binary(max_size=4)), max_size=4),
)
def test_a_damaged_file_is_refused_or_every_row_is_accounted_for(text, damage):
    content = text.encode()
    for place, length, junk in damage:
        content = content[:place] + junk + content[place + length :]
    try:
        result = load(content)
    except Refusal as refusal:
        result = str(refusal)
    assert (
        "unexpected" not in result
        if isinstance(result, str)
        else result.rows == result.accounted_for
    )


@needs_samples
@pytest.mark.parametrize(
    ("name", "rows", "answered", "seconds", "duplicates"),
    [
        ("asterisk-custom-Master.csv", 14, 11, 78, 0),
        ("freeswitch-Master.csv", 185, 98, 1050, 0),
        # The two duplicates were answered, for 20 s each.
        ("freeswitch-resaved-by-spreadsheet.csv", 10, 7, 490, 2),
        ("cucm-cdr.txt", 203, 2, 2, 0),
    ],
)
def test_the_public_samples(name, rows, answered, seconds, duplicates):
    result = load((SAMPLES / name).read_bytes())
    lengths = list(Call.objects.exclude(reason="Not answered").values_list("seconds", flat=True))
    assert (result.rows, result.rejected, result.duplicates) == (rows, 0, duplicates)
    assert (len(lengths), sum(lengths), bool(result.warning)) == (
        answered,
        seconds,
        "resaved" in name,
    )
    assert check_books() == []
