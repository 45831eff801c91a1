"""Ten minutes within the state cost F1 $2.19."""

import json
from datetime import timedelta

import polars as pl
import pytest
from django.core.management import CommandError
from django.utils import timezone

from accounts.models import Account
from billing.queries.audit import check_books
from common.files.tabular import values
from disputes.queries.work_queue import work_queue
from rating.intake import spool
from rating.models import Call, CallImport, RejectedRow, Source
from rating.operations.held import rate_held_calls
from rating.operations.importing import import_file, import_upload
from rating.operations.sources import save_source
from rating.operations.watching import watch_folders
from tariffs.operations.price_lists import load_price_list
from tests.builders import D, command, day
from tests.files.inputs import INPUTS, content_of, file_of, upload

pytestmark = pytest.mark.usefixtures("customers")
NATIVE = "call_id,from,to,answered_at,seconds\n"


def load(given, **options):
    return import_file(file=file_of(given), name="calls", **options)


def outcome(given, **options):
    result = load(given, **options)
    assert (result.rows, check_books()) == (result.accounted_for, [])
    counts = {key: getattr(result, key) for key in ("rated", "not_billable", "held", "rejected")}
    return {key: count for key, count in counts.items() if count}, str(result.amount)


def payers():
    calls = Call.objects.filter(status="rated").order_by("line")
    return [call.account_id for call in calls]


def ids(*numbers):
    return [Account.objects.get(number=number).pk for number in numbers]


def source_with(**fields):
    return save_source(code="pbx", name="PBX", timezone="America/New_York", **fields)


@pytest.fixture
def london(db):
    deck = file_of("prefix,rate\n4420,0.60\n47,0.30\n")
    load_price_list(file=deck, file_name="d", name="World", effective_date=day("2026-03-01"))


def asterisk(channel, other, start="12:00:00", seconds=600, dst="16815550150", dials="x", code=""):
    return (
        f'"{code}","3045550100","{dst}","out","","{channel}","{other}","Dial","{dials}",'
        f'"2026-06-04 {start}","2026-06-04 {start}","",{seconds},{seconds},"ANSWERED","BILLING"\n'
    )


@pytest.mark.parametrize(
    ("name", "counts", "amount"),
    [
        ("freeswitch-sip-uri.csv", {"rated": 1}, "2.19"),
        ("asterisk-star.csv", {"rated": 1, "held": 2}, "2.19"),
        ("asterisk-inbound.csv", {"not_billable": 1}, "0.00"),
        ("asterisk-local-pair.csv", {"rated": 1, "not_billable": 1}, "2.19"),
        ("freeswitch-both-legs.csv", {"rated": 1, "not_billable": 1}, "2.19"),
        ("asterisk-failed-then-announcement.csv", {"not_billable": 2}, "0.00"),
        ("asterisk-omit.csv", {"not_billable": 1}, "0.00"),
        ("calls-future.csv", {"rejected": 1}, "0.00"),
        ("freepbx-clid.csv", {"rated": 1}, "0.22"),
        ("voipms-callerid.csv", {"rated": 1}, "0.22"),
        ("twilio-console.csv", {"rated": 2}, "0.44"),
        ("twilio-rfc2822.csv", {"rated": 2}, "0.44"),
    ],
)
def test_a_switchs_file_costs_what_its_calls_do_and_only_once(name, counts, amount):
    assert outcome(name) == (counts, amount)
    assert load(name).amount == 0


@pytest.mark.parametrize(
    ("name", "seconds"),
    [("calls-dates.xlsx", [61, 61]), ("freeswitch-quote-in-name.csv", [60, 600])],
)
def test_a_call_at_midnight_and_one_with_a_stray_quote_are_read(name, seconds):
    assert outcome(name)[0] == {"rated": 2}
    assert list(Call.objects.order_by("line").values_list("seconds", flat=True)) == seconds


@pytest.mark.parametrize(
    "name",
    ['"Bob "B Smith"', '"Smith, John" <304>', '""Smith, John" <304>"', '"Bob" Smith', '"5""'],
)
def test_no_stray_quote_in_a_callers_name_loses_the_row(name):
    text = content_of("freepbx-clid.csv").decode().replace('"Example Bakery" <3045550100>', name)
    assert outcome(text) == ({"rated": 1}, "0.22")


@pytest.mark.parametrize("lengths", [b"65,60", b"65.0,60.0"])
def test_an_export_under_a_header_is_the_same_call_as_in_the_switchs_own_file(lengths):
    load(content_of("freepbx-clid.csv").replace(b"65,60", lengths))
    row = asterisk("SIP/101-00000001", "SIP/trunk-00000002", "10:00:05", 60)
    assert load(row.replace("06-04", "06-08")).duplicates == 1


@pytest.mark.parametrize(
    ("to", "status"),
    [
        *((to, "rated") for to in ("tel:+1-681-555-0150", "6815550150#", "*826815550150")),
        *((to, "rated") for to in ("<sip:16815550150@h;user=phone>", "6815550150@192.0.2.1")),
        *((to, "held") for to in ("#N/A", "NULL", "unknown", "?", "681555XXXX", "1-800-FLOWERS")),
        *((to, "held") for to in ("6815550150x12", "**6815550150", "out_6815550150", "411")),
        *((to, "not_billable") for to in ("101", "*97", "voicemail", "park+700", "sip:101@pbx")),
    ],
)
def test_a_call_is_free_only_for_a_positive_reason(to, status):
    result = load(f"{NATIVE}c,3045550100,{to},2026-06-04 10:00:00,600\n")
    assert (Call.objects.get().status, result.amount) == (status, D("2.19") * (status == "rated"))


def test_an_extension_that_dialled_out_is_held_and_an_unconnected_toll_free_call_is_billed():
    speed_dial = asterisk("SIP/a-1", "SIP/t-1", dst="201", dials="SIP/trunk/16815550150,60")
    assert outcome(speed_dial)[0] == {"held": 1}
    assert outcome(asterisk("SIP/t-2", "", dst="8005550190"))[0] == {"rated": 1}


def test_a_row_with_a_length_but_no_answer_is_not_taken_for_unanswered():
    text = content_of("freeswitch-sip-uri.csv").replace(b"2026-06-05 11:00:05", b"")
    assert outcome(text)[0] == {"rejected": 1}


@pytest.mark.usefixtures("london")
def test_a_final_hash_changes_no_price():
    source = source_with(dial_out_prefixes=["9"])
    assert outcome("cucm-hash.csv", source=source) == ({"rated": 2}, "12.00")


@pytest.mark.usefixtures("london")
def test_whoever_forwarded_a_call_pays_even_if_it_was_held_first():
    assert (outcome("cucm-forwarded.csv"), payers()) == (({"rated": 1}, "6.00"), ids("F1"))
    Call.objects.all().delete()
    load(content_of("cucm-forwarded.csv").replace(b"011442", b"9011442"))
    rate_held_calls(source=source_with(dial_out_prefixes=["9"]))
    assert payers() == ids("F1")


def test_an_extensions_call_belongs_to_the_number_sent_out_or_to_its_sources_account(signed_in):
    source = source_with(dial_out_prefixes=["9"])
    load("cucm-extension-caller.csv", source=source)
    load(f"{NATIVE}c,2001,6815550150,2026-06-04 10:00:00,600\n", source=source)
    client, url = signed_in("Billing operator"), "/api/v1/sources/pbx/change/"
    assert client.post(url, {"account": "F9"}, "application/json").status_code == 400
    assert client.post(url, {"account": "f2"}, "application/json").json()["account"] == "F2"
    assert client.post(url, {"name": "Desk"}, "application/json").json()["account"] == "F2"
    assert (rate_held_calls()["rated"], set(payers())) == (1, set(ids("E100", "F2")))


@pytest.mark.usefixtures("london")
def test_a_source_may_write_e164_with_no_plus():
    source = source_with(omits_plus=True)
    assert outcome("flowroute-e164.csv", source=source) == ({"rated": 2}, "0.82")
    norway = f"{NATIVE}c,13045550100,4722123456,2026-06-04 10:00:00,60\n"
    assert outcome(norway, source=source) == ({"rated": 1}, "0.30")


def test_a_header_of_any_words_tells_incoming_and_unanswered_calls():
    text = (
        "Date,Time,Direction,Caller Number,Dialed Number,Talk Time,Call Status\n"
        "6/4/2026,10:00 AM,Outgoing,3045550100,6815550150,10:00,Answered\n"
        "6/4/2026,11:00 AM,Incoming,6815550150,3045550100,10:00,Answered\n"
        "6/4/2026,12:00 PM,Outgoing,3045550100,6815550150,0:20,No-Answer\n"
        "6/4/2026,1:00 PM,Outgoing,3045550100,6815550150,0:20,Odd\n"
    )
    assert outcome(text) == ({"rated": 1, "not_billable": 2, "rejected": 1}, "2.19")


@pytest.mark.parametrize("name", ["asterisk-local-pair.csv", "freeswitch-both-legs.csv"])
@pytest.mark.parametrize("order", [1, -1])
def test_legs_in_two_files_are_billed_once_whichever_comes_first(name, order):
    lines = content_of(name).splitlines(keepends=True)[::order]
    assert [outcome(line)[1] for line in lines] == ["2.19", "0.00"]


def test_legs_that_were_held_are_billed_once_when_their_account_is_known():
    load(content_of("asterisk-local-pair.csv").replace(b"3045550100", b"101"))
    (owner,) = ids("F1")
    assert rate_held_calls(source=source_with(account_id=owner))["rated"] == 1
    assert CallImport.objects.get().amount == D("2.19")


A, B, TRUNK, OTHER = (f"PJSIP/{name}-0000000{n}" for n, name in enumerate(("a", "b", "t", "t")))


@pytest.mark.parametrize("window", [1, 1000])
@pytest.mark.parametrize(
    ("rows", "counts", "amount"),
    [
        ([asterisk(A, TRUNK), asterisk(B, OTHER)], {"rated": 2}, "4.38"),
        ([asterisk(A, TRUNK), asterisk(A, OTHER, "12:10:00")], {"rated": 2}, "4.38"),
        (
            [asterisk(A, TRUNK), asterisk(B, TRUNK, "12:05:00", 300)],
            {"rated": 1, "not_billable": 1},
            "2.19",
        ),
        (
            [asterisk(A, TRUNK), asterisk(A, OTHER, "12:05:00", 300, "6815550151")],
            {"rated": 1, "held": 1},
            "2.19",
        ),
        (
            [
                asterisk(A, "Local/x-1;1"),
                asterisk("Local/y-2;2", TRUNK),
                asterisk("Local/x-1;2", "Local/y-2;1"),
            ],
            {"rated": 1, "not_billable": 2},
            "2.19",
        ),
    ],
    ids=["two at once", "one after another", "a transfer", "a conference", "a chain"],
)
def test_a_channels_time_is_billed_once(rows, counts, amount, window, monkeypatch):
    monkeypatch.setattr(spool, "WINDOW_ROWS", window)
    assert outcome("".join(rows)) == (counts, amount)
    assert rate_held_calls()["rated"] == 0


def test_two_switches_that_name_a_channel_alike_are_both_billed():
    other = save_source(code="other", name="Other", timezone="America/New_York")
    assert load(asterisk(A, TRUNK), source=source_with()).rated == 1
    assert load(asterisk(A, OTHER), source=other).rated == 1


def test_a_grown_file_sent_with_another_zone_charges_only_its_new_calls():
    first, second = asterisk(A, TRUNK), asterisk(B, OTHER, "13:00:00")
    load(first, zone="UTC")
    result = load(second + first)
    assert (result.duplicates, result.amount) == (1, D("2.19"))
    assert "read as UTC" in result.warning


def test_where_the_zone_is_chosen_asterisks_gmt_is_told(admin_client):
    for url in ("/imports/new/", "/sources/new/"):
        assert "UTC (GMT), as Asterisk does" in admin_client.get(url).text


def test_an_upload_rejects_next_months_call_and_a_command_warns_of_it(admin_client):
    text = f"{NATIVE}c,3045550100,6815550150,{timezone.localdate() + timedelta(30)} 10:00,600\n"
    import_upload(
        import_id=admin_client.post("/api/v1/imports/", {"file": upload(text)}).json()["id"]
    )
    assert "is in the future" in RejectedRow.objects.get().problem
    assert "Calls dated after today: 1" in load(text).warning


TWILIO = {"header_lines": 1, "call_id": 1, "from": 2, "to": 3, "answered_at": 4, "seconds": 5}
BROADWORKS = {"call_id": 1, "from": 4, "to": 9, "answered_at": 13, "ended_at": 14}
BROADWORKS |= {
    "record_kind": 3,
    "call_value": "Normal",
    "disposition": 12,
    "answered_value": "Yes*",
}
RIBBON = {"answered_at": 4, "clock": 5, "seconds": 6, "unit": "hundredths", "from": 7, "to": 8}
SANSAY = {"call_id": 1, "answered_at": 2, "seconds": 3, "from": 4, "to": 5}


@pytest.mark.parametrize("has_pattern", [True, False])
@pytest.mark.parametrize(
    ("name", "columns", "pattern", "times"),
    [
        ("broadworks.csv", BROADWORKS, "%Y%m%d%H%M%S.%f", ["06-09 18:00:05"]),
        ("ribbon.csv", RIBBON, "%m/%d/%Y %H:%M:%S", ["06-12 14:00:00"]),
        ("sansay.txt", SANSAY, "%a %b %d %H:%M:%S %Y", ["06-10 14:00:05", "06-11 14:00:05"]),
        (
            "twilio-console.csv",
            TWILIO,
            "%H:%M:%S %Z %Y-%m-%d",
            ["10-30 14:00:00", "11-02 15:00:00"],
        ),
        (
            "twilio-rfc2822.csv",
            TWILIO,
            "%a, %d %b %Y %H:%M:%S %z",
            ["06-10 14:00:00", "06-11 14:00:00"],
        ),
    ],
)
def test_each_vendors_layout_can_be_mapped(
    name, columns, pattern, times, has_pattern, admin_client
):
    source_with()
    sent = columns | {"file": upload(name), "time_pattern": pattern * has_pattern}
    assert admin_client.post("/api/v1/sources/pbx/columns/", sent).status_code == 200
    result = load(name, source=Source.objects.get())
    calls = Call.objects.filter(status="rated").order_by("line")
    assert [(f"{c.answered_at:%m-%d %H:%M:%S}", c.seconds) for c in calls] == [
        (t, 60) for t in times
    ]
    assert (result.rejected, result.held) == (0, 0)


def test_a_length_may_be_minutes_and_seconds_as_bills_print_it():
    texts = pl.Series(["1:01", "0:1:01", "75:30", "1,000:00", "1:61", "1:61:00"])
    assert values.duration_seconds(texts).to_list() == [61, 61, 4530, 60_000, None, None]


def test_a_length_between_two_times_rounds_up():
    starts = pl.Series(["2009-01-26 20:30:15.470", "2009-01-26 20:30:15.470"])
    ends = pl.Series(["20090126203021.732", "20090126203021.400"])
    assert values.seconds_between(starts, ends, "UTC").to_list() == [7, 6]


def test_a_drop_folder_passes_over_quality_records_and_guesses_at_nothing(settings, tmp_path):
    settings.DROP_DIR = tmp_path
    (folder := source_with().folder).mkdir()
    (folder / "cmr_Cluster_01_202606041000_1").write_text("cdrRecordType,numberPacketsSent\n2,9\n")
    (folder / "cdr_Cluster_01_202606041000_1").write_bytes(content_of("cucm-hash.csv"))
    (folder / "guess.csv").write_bytes(content_of("twilio-console.csv"))
    assert sum(watch_folders(now=timezone.now() + timedelta(minutes=n)) for n in range(3)) == 1
    assert [file.name for file in Source.objects.get().files.exclude(error="")] == ["guess.csv"]
    assert len(work_queue(timezone.localdate())) == 1


def test_a_dry_run_reports_and_stores_nothing():
    told = command("import_calls", INPUTS / "asterisk-local-pair.csv", "--dry-run", "--json")
    assert (json.loads(told)["amount"], CallImport.objects.count()) == ("2.19", 0)


def test_a_known_switchs_columns_are_not_mapped():
    with pytest.raises(CommandError, match="has its own columns"):
        command("import_calls", INPUTS / "asterisk-omit.csv", "--column", "src=to")
