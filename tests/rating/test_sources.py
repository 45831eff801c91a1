import gzip
import io
from datetime import timedelta

import pytest
import time_machine
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from billing.queries.audit import check_books
from common.errors import Refusal
from disputes.queries.work_queue import work_queue
from rating.models import Call, CallImport
from rating.operations.held import rate_held_calls
from rating.operations.importing import import_file, import_upload
from rating.operations.sources import save_source
from rating.operations.watching import watch_folders
from tests.builders import D, call, load_calls, open_account, table

pytestmark = pytest.mark.django_db


@pytest.fixture(autouse=True)
def account(db, settings, tmp_path):
    settings.DROP_DIR = tmp_path
    return open_account(numbers="3045550100")


def source_with(**fields):
    return save_source(code="pbx", name="PBX", **{"timezone": "UTC"} | fields)


@pytest.mark.parametrize(
    ("columns", "outcome"),
    [
        ({"to": "916815550100"}, "0.22"),
        ({"to": "96815550100"}, "0.22"),
        ({"to": "92220100", "from": "5550100", "account": ""}, "0.22"),
        ({"to": "93045551212"}, "1.99"),
        ({"to": "9911"}, "Emergency call"),
        ({"to": "95550111"}, "Local call"),
        ({"to": "6812000142"}, "PBX does not bill this number"),
        ({"from": "7001"}, "PBX does not bill this caller"),
        ({"to": "9175550100"}, "Commercial Switched has no price for an interstate call"),
    ],
)
def test_a_sources_dial_plan(columns, outcome):
    source = source_with(
        dial_out_prefixes=["9"],
        home_area_code="304",
        local_prefixes=["304555"],
        free_numbers=["68120001xx"],
        free_callers=["7*"],
    )
    result = load_calls(call(**columns), source=source)
    assert (Call.objects.get().reason or str(result.amount)) == outcome


def test_a_prefix_told_later_rates_the_held_call_and_hides_no_duplicate():
    row = call(to="816815550100")
    assert load_calls(row, zone="UTC").held == 1
    source = source_with(dial_out_prefixes=["8"])
    assert load_calls(row, source=source).duplicates == 1
    assert (rate_held_calls(source=source)["rated"], check_books()) == (1, [])
    with pytest.raises(Refusal, match="charged again"):
        save_source(source=source, timezone="America/Chicago")


def test_the_repeated_and_the_missing_hour_lose_no_call():
    load_calls(
        call("2026-11-01 01:30:00"), call("2026-11-01 01:30:00"), call("2026-03-08 02:30:00")
    )
    times = [
        f"{c.answered_at:%m-%d %H:%M}" for c in Call.objects.filter(status="rated").order_by("line")
    ]
    assert times == ["11-01 05:30", "11-01 05:30", "03-08 07:30"]


def look(*minutes):
    """Beat's looks at the folder; returns the imports that they made."""
    for each in minutes:
        watch_folders(now=timezone.now() + timedelta(minutes=each))
    waiting = list(CallImport.objects.filter(status="waiting").values_list("pk", flat=True))
    for pk in waiting:
        import_upload(import_id=pk)
    return [
        (i.name, i.rows, i.rated, i.rejected) for i in CallImport.objects.filter(pk__in=waiting)
    ]


def test_a_dropped_file_is_taken_once_it_has_arrived_and_then_only_its_new_rows():
    folder = source_with().folder
    assert look(0) == []
    lines = table([call(), call(seconds="bad"), call(), call()]).readlines()
    master = folder / "Master.csv"
    master.write_bytes(b"".join(lines[:2]))
    (folder / "other.csv.part").write_bytes(b"".join(lines))
    (folder / "link.csv").symlink_to(master)
    assert look(0, 0.5) == []
    master.write_bytes(b"".join(lines[:3]))
    assert look(1) == []
    assert look(2, 3) == [("Master.csv", 2, 1, 1)]
    master.write_bytes(b"".join(lines))
    assert look(4, 5) == [("Master.csv", 2, 2, 0)]
    master.write_bytes(table([call() for _ in range(5)]).read())
    assert (look(6, 7), check_books()) == ([("Master.csv", 5, 5, 0)], [])


def test_a_file_that_never_stands_still_gives_up_its_whole_lines_each_hour():
    folder = source_with().folder
    folder.mkdir()
    content = table([call(seconds=600) for _ in range(3)]).read()
    second_row = content.index(b",600,", content.index(b",600,") + 1)

    def grown_to(size, minute):
        (folder / "Master.csv").write_bytes(content[:size])
        (folder / "arriving.gz").write_bytes(gzip.compress(content, 0)[:size])
        return look(minute)

    assert grown_to(second_row, 0) == grown_to(second_row + 1, 59) == []
    # The row that is being written would read as a call of 6 seconds.
    assert grown_to(second_row + 2, 61) == [("Master.csv", 1, 1, 0)]
    assert grown_to(len(content), 62) == []
    assert look(63) == [("Master.csv", 2, 2, 0)]
    assert set(Call.objects.values_list("seconds", flat=True)) == {600}


def test_a_quiet_source_and_an_unreadable_file_raise_tasks():
    source = source_with(quiet_after_hours=24)
    source.folder.mkdir()
    (source.folder / "notes.txt").write_text("No calls here")

    def tasks():
        return sorted(task.title[:19] for task in work_queue(timezone.localdate()))

    assert (look(0, 1), tasks()) == ([], ["PBX left a file tha"])
    (source.folder / "notes.txt").unlink()
    with time_machine.travel(timezone.now() + timedelta(hours=25)):
        assert (look(0), tasks()) == ([], ["PBX has sent no new"])
        load_calls(call(), source=source)
        assert tasks() == []


DELIMITED = """Day~Clock~A~B~Minutes~Result
10/03/2026~16:00:05~3045550100~6815550100~1.1~OK
13/03/2026~16:00:00~3045550100~6815550100~2~BUSY
"""
FIXED = "260310160005304555010068155501000000655\n2603131600003045550100681555010000000000\n"


@pytest.mark.parametrize(
    ("text", "columns"),
    [
        (
            DELIMITED,
            {
                "separator": "tilde",
                "header_lines": "1",
                "answered_at": "1",
                "clock": "2",
                "from": "3",
                "to": "4",
                "seconds": "5",
                "unit": "minutes",
                "disposition": "6",
                "answered_value": "ok",
                "time_pattern": "%d/%m/%Y %H:%M:%S",
            },
        ),
        (
            FIXED,
            {
                "separator": "fixed",
                "answered_at": "1-12",
                "from": "13-22",
                "to": "23-32",
                "seconds": "33-39",
                "unit": "tenths",
                "time_pattern": "%y%m%d%H%M%S",
            },
        ),
    ],
    ids=["delimited", "fixed"],
)
def test_any_layout_is_mapped_once_on_a_preview_and_then_imported(signed_in, text, columns):
    source, client, url = source_with(), signed_in("Billing operator"), "/sources/pbx/columns/"
    first = client.post(url, {"file": SimpleUploadedFile("s.txt", text.encode())})
    assert "Say where these stand: calling number" in first.text
    form = columns | {"sample": first.context["form"]["sample"].value()}
    for spoiled in (
        {"time_pattern": "%H"},
        {"from": "99-3"},
        {"seconds": "1"} if "tilde" in str(form) else {"answered_at": "1"},
    ):
        assert not client.post(url, form | spoiled).context["quote"].allowed
    preview = client.post(url, form)
    assert ("Mar 10, 2026 16:00:05 UTC" in preview.text, Call.objects.count()) == (True, 0)
    assert client.post(url, form | {"confirmed": preview.context["quoted"]}).status_code == 302
    source.refresh_from_db()
    result = import_file(file=io.BytesIO(text.encode()), name="f", source=source)
    assert (result.rows, result.not_billable, result.amount) == (2, 1, D("0.25"))
