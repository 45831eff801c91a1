"""Rows that could be free, billed twice or mistimed. Ten minutes within the state cost F1 $2.19."""

import pytest

from accounts.models import Account
from accounts.operations.services import assign_number
from billing.operations.backing_out import back_out_import
from billing.queries.audit import check_books
from common.errors import Refusal
from common.files.tabular.report import FileReading
from rating.intake import spool
from rating.models import Call
from rating.operations.held import rate_held_calls, release_held_calls
from tests.files.test_calls import NATIVE, OTHER, TRUNK, A, B, asterisk, load, outcome

pytestmark = pytest.mark.usefixtures("customers")
NUMBERS, NOON = "3045550100,6815550150", "2026-06-04 12:00:00"
SLIM = "calldate,src,dst,duration,billsec,disposition,uniqueid\n"


def headed(header, *rows):
    return f"From,To,{header}\n" + "".join(f"{NUMBERS},{row}\n" for row in rows)


def native(*ids, seconds=600):
    return NATIVE + "".join(f"{each},{NUMBERS},{NOON},{seconds}\n" for each in ids)


def slim(*ids, duration=605):
    row = f"2026-06-04 11:59:55,{NUMBERS},{duration},600,ANSWERED,1780588795."
    return SLIM + "".join(f"{row}{each}\n" for each in ids)


def stored(*fields):
    return list(Call.objects.order_by("line").values_list(*fields, flat=len(fields) == 1))


def test_an_asterisk_call_that_may_have_gone_outside_is_held_and_no_other():
    def incoming(other, dials):
        row = asterisk("PJSIP/trunk-1", other, dst="3045550100", dials=dials, code="F1")
        return row.replace('"F1","3045550100"', '"F1","6815550177"')

    def extension(dials, other="PJSIP/voip-2"):
        return asterisk("PJSIP/101-1", other, dst="*01", dials=dials)

    rows = {
        incoming("PJSIP/trunk-2", "PJSIP/16815550150@trunk,60"): "held",
        incoming("SIP/pbx-2", "SIP/pbx/13045550100"): "not_billable",
        incoming("PJSIP/3045550101-2", "PJSIP/3045550101/sip:3045550101@h"): "not_billable",
        incoming("", "menu"): "not_billable",
        extension("PJSIP/voip/sip:16815550150@carrier.example,60"): "held",
        extension("DAHDI/g0/ww16815550150,60"): "held",
        extension("IAX2/me:secret@host/5550150@out"): "held",
        extension("SIP/102&PJSIP/voip/16815550150"): "held",
        extension("SIP/102&PJSIP/voip/16815550150", "SIP/102-2"): "not_billable",
        extension("PJSIP/102/sip:102@192.168.100.100:5060,,t", "PJSIP/102-2"): "not_billable",
        asterisk("PJSIP/trunk-1", ""): "held",
        asterisk("PJSIP/voip-1", ""): "held",
        asterisk("SIP/any-1", "", dst="s").replace('"Dial"', '"AppDial2"'): "held",
        asterisk("PJSIP/trunk-1", "").replace('"out"', '"from-trunk"'): "not_billable",
        asterisk("PJSIP/trunk-1", "", dst="s"): "not_billable",
        asterisk("PJSIP/101-1", ""): "not_billable",
    }
    load("".join(row.replace("12:00:00", f"{hour:02}:00:00") for hour, row in enumerate(rows)))
    rate_held_calls()
    assert stored("status") == list(rows.values())


@pytest.mark.parametrize(("other", "amount"), [(("u2", ""), "2.19"), (("0", "0"), "4.38")])
def test_rows_under_a_header_that_name_each_other_are_one_call(other, amount):
    rows = (f"{NOON},600,u{n},{leg}" for n, leg in enumerate(other, 1))
    assert outcome(headed("answer_stamp,billsec,uuid,bleg_uuid", *rows))[1] == amount


@pytest.mark.parametrize(
    ("first", "second", "rated", "held"),
    [
        (asterisk(A, TRUNK), slim(1), 0, 0),
        (asterisk(A, TRUNK), slim(1, duration=606), 0, 0),
        (slim(1, duration=604), asterisk(A, TRUNK), 0, 0),
        (asterisk(A, TRUNK), slim(1, 2), 1, 0),
        (native("000123"), native("123"), 0, 0),
        (native("a"), headed("Date,Duration", f"{NOON},600"), 0, 0),
        (native("a"), native("a", "b"), 1, 0),
        (asterisk(A, TRUNK), asterisk(B, TRUNK), 0, 0),
        (asterisk(A, TRUNK), asterisk(B, OTHER), 1, 0),
        (native("1"), native("7"), 0, 1),
        (native("1"), native("7", "8"), 1, 1),
        (native("a"), native("a", seconds=540), 0, 1),
        (native("1"), native("7", seconds=601), 0, 1),
        (native("1"), native("7", seconds=300), 1, 0),
        (asterisk(A, TRUNK), native("7"), 0, 1),
        (native("a"), native("b"), 1, 0),
        (native("4107"), native("4108"), 1, 0),
    ],
    ids=range(17),
)
def test_a_call_that_comes_again_is_billed_once_or_held(first, second, rated, held):
    load(first)
    result = load(second)
    assert (result.rated, result.held) == (rated, held)
    assert (load(second).rated, rate_held_calls()["held"]) == (0, held)


def test_a_call_at_once_in_another_file_that_is_billed_is_warned_of():
    load(native("1"))
    assert "count twice" in load(native("7", seconds=300)).warning


def test_a_person_releases_one_doubtful_call_and_drops_the_other(admin_client):
    load(native("1", "2"))
    second = load(native("7", "8"))
    assert "/held-calls/release/?reason=It+may+be" in admin_client.get("/held-calls/").text
    admin_client.post("/open-calls/", {"reason": "Testing"})
    real = Call.objects.get(call_id="8")
    assert "Release this call" in admin_client.get(real.get_absolute_url()).text
    admin_client.post("/held-calls/release/", {"reason": real.reason, "call": real.reference})
    admin_client.post("/held-calls/write-off/", {"reason": real.reason, "why": "Sent twice"})
    second.refresh_from_db()
    assert (second.rated, second.not_billable, str(second.amount)) == (1, 1, "2.19")
    assert (Call.objects.get(call_id="8").status, check_books()) == ("rated", [])


def test_twins_that_waited_for_an_account_are_billed_once_and_a_twin_backed_out_frees_the_other():
    first, _ = (load(native(each).replace("3045550100", "3045550177")) for each in "17")
    with pytest.raises(Refusal, match="none for a doubt alone"):
        release_held_calls(reason=stored("reason")[0])
    account = Account.objects.get(number="F1")
    assign_number(account=account, number="3045550177", start_date=account.start_date)
    assert dict(stored("call_id", "status")) == {"1": "rated", "7": "held"}
    back_out_import(call_import=first, why="Wrong ids")
    assert rate_held_calls()["rated"] == 1


def test_a_files_own_calls_at_once_draw_no_warning(monkeypatch):
    monkeypatch.setattr(spool, "WINDOW_ROWS", 1)
    result = load(native("01", "1", "b"))
    assert (result.rated, result.warning) == (3, "")


ZONES = ("UTC,14", "-05:00,09", "cdt,09", "America/Denver,08", "Pacific Time,07", ",10")


@pytest.mark.parametrize(
    "text",
    [
        headed("Start Time (UTC),Duration", "2026-06-04 14:00:00,600"),
        headed("answer_time_gmt,end_time", "2026-06-04 14:00:00,2026-06-04 14:10:00"),
        headed("Date,Time (UTC),Duration", "6/4/2026,14:00:00,600"),
        headed("Start Time,Time Zone,Duration", "2026-06-04T14:00:00Z,CDT,600"),
        headed("Date,Time,AM/PM,TZ,Duration", "6/4/2026,2:00:00,PM,UTC,600"),
        headed("Call Date,Call Time,Duration", "2026-06-04 00:00:00,10:00:00,600"),
        headed("Call Date,Call Time,Duration", "6/4/2026 12:00:00 AM,10:00 AM,600"),
        headed(
            "call_id,seconds,timezone,answered_at",
            *(f"{n},600,{z.replace(',', ',2026-06-04 ')}:00:00" for n, z in enumerate(ZONES)),
        ),
        headed("call_id,seconds,answered_at,AM/PM,tz", "a,600,6/4/2026 2:00:00,p.m.,GMT"),
        f"src,dst,calldate,billsec,disposition,tz\n{NUMBERS},2026-06-04 14:00:00,600,ANSWERED,Z\n",
    ],
    ids=range(10),
)
def test_a_time_is_read_with_all_that_its_file_says_of_it(text):
    assert load(text).rejected == 0
    calls = {(f"{time:%d %H:%M}", seconds) for time, seconds in stored("answered_at", "seconds")}
    assert calls == {("04 14:00", 600)}


def test_an_unknown_zone_is_rejected_and_a_file_read_without_its_zones_is_not_charged_again():
    text = headed("call_id,answered_at,seconds,timezone", f"a,{NOON},600,UTC", f"b,{NOON},600,Mars")
    assert load(text + "\n").rejected_rows.get().problem.startswith("time_zone “Mars” is not")
    text = text.replace("06-04", "06-05")
    assert load(text, reading=FileReading({"timezone": ""})).rated == 2
    assert load(text).duplicates == 2


FREE, BILLED = "not_billable", "rated"


@pytest.mark.parametrize(
    ("header", "statuses"),
    [
        ("Duration,Call Type", {"Missed": FREE, "Incoming": FREE, "In-State": BILLED, "": BILLED}),
        ("Duration,hangup_cause", {"NO_ANSWER": FREE, "17": FREE, "NORMAL_CLEARING": BILLED}),
        ("Duration,SIP Code", {"486": FREE, "200": BILLED, "503": "held"}),
        ("billsec,hangup_cause", {"ORIGINATOR_CANCEL": BILLED}),
    ],
)
def test_a_calls_kind_or_cause_tells_that_it_was_not_answered(header, statuses):
    rows = (f"2026-06-04 1{n}:00:00,30,{word}" for n, word in enumerate(statuses))
    load(headed(f"Date,{header}", *rows))
    assert stored("status") == list(statuses.values())


@pytest.mark.parametrize(
    ("header", "row", "chosen"),
    [
        ("Date,Duration,Ringing,Talking", "0:10:30,0:00:30,0:10:00", {}),
        ("Answer Time,End Time,Duration", "2026-06-04 12:10:00,630", {}),
        ("Answer Time,End Time,Duration", "2026-06-04 12:09,600", {}),
        ("Answer Time,End Time,Billsec", "2026-06-04 12:09:00,600", {}),
        ("Date,Duration,Unit", "10,min", {}),
        ("Date,Duration,Unit", "600000,MS", {}),
        ("Date,Duration (min)", "10.0", {"Duration (min)": "seconds"}),
    ],
)
def test_the_length_is_the_time_spent_talking_in_its_own_unit(header, row, chosen):
    load(headed(header, f"{NOON},{row}"), reading=FileReading(chosen))
    assert stored("seconds", "cents") == [(600, 219)]
