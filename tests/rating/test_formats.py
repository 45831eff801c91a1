import gzip
import io
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from billing.queries.audit import check_books
from common.errors import Refusal
from rating.intake.formats.mapped import ColumnMap
from rating.models import Call, RejectedRow
from rating.operations.importing import import_file
from rating.operations.sources import save_source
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


@pytest.mark.parametrize(
    ("row", "problem"),
    [
        ("c1,3045550100,6815550100,,", None),
        ("c1,3045550100,68155", "the row ends before its seconds column"),
        ('c1,"Desk, front, 2",6815550100', "the row ends before its seconds column"),
        ("End of report", "the row ends before its seconds column"),
    ],
)
def test_a_row_cut_short_is_rejected_and_not_taken_for_an_unanswered_call(row, problem):
    result = load(f"call_id,from,to,answered_at,seconds\n{row}\n")
    assert list(RejectedRow.objects.values_list("problem", flat=True)) == [problem] * bool(problem)
    assert result.not_billable == (not problem)


@pytest.mark.parametrize(
    ("separator", "columns", "text"),
    [
        (",", "1 2 3 4 5", "3045550100,6815550100,2026-03-10 12:00:00,60,OK"),
        (",", "1 2 3 4 5", "3045550100;6815550100;2026-03-10 12:00:00;60;OK"),
        ("fixed", "1-10 11-20 21-39 40-41 42-43", "304555010068155501002026-03-10 12:00:0060OK"),
    ],
)
def test_a_mapped_source_reads_any_usual_separator_and_rejects_a_short_row(
    separator, columns, text
):
    open_account(numbers="3045550100")
    names = ("from", "to", "answered_at", "seconds", "disposition")
    column_map = ColumnMap(separator, dict(zip(names, columns.split(), strict=True)), 5)
    source = save_source(code="pbx", name="PBX", timezone="UTC")
    source.column_map = vars(column_map) | {"answered_value": "ok"}
    source.save()
    result = load(f"{text}\n{text[:-3]}\n", source=source)
    assert (result.amount, result.not_billable, result.rejected) == (D("0.22"), 0, 1)
