import io
import json

import pytest
from django.core.management import CommandError
from django.db import OperationalError

from accounts.operations.services import assign_number, end_item
from billing.queries.audit import check_books
from common.errors import Refusal
from rating.intake import spool
from rating.models import Call, CallImport
from rating.operations import importing
from rating.operations.held import rate_held_calls
from rating.operations.receiving import queue_file
from tests.builders import (
    SAMPLES,
    D,
    call,
    command,
    day,
    load_calls,
    needs_samples,
    open_account,
    table,
)

pytestmark = pytest.mark.django_db


def counts(result):
    return (
        result.rows,
        result.rated,
        result.not_billable,
        result.held,
        result.duplicates,
        result.rejected,
    )


def asterisk(dst="16815550100", channel="SIP/100-1", disposition="ANSWERED", code="A1", billsec=60):
    times = '"2026-03-10 16:00:00","2026-03-10 16:00:05","2026-03-10 16:01:05"'
    return (
        f'"{code}","3045550100","{dst}","out","""Desk, front"" <100>","{channel}","SIP/t-1","Dial",'
        f'"SIP/t/1,,r",{times},65,{billsec},"{disposition}","DOCUMENTATION","1.1",""\n'
    )


def test_every_row_is_accounted_for():
    open_account()
    good = call()
    result = load_calls(
        good,
        good,
        call(seconds=0),
        call(account="A9"),
        call(seconds="soon"),
        call("2026-02-30"),
        call(type="fax"),
    )
    assert counts(result) == (7, 1, 1, 1, 1, 3)
    assert [(row.line, row.problem[:24]) for row in result.rejected_rows.all()] == [
        (6, "seconds “soon” is not a "),
        (7, "answered_at “2026-02-30 "),
        (8, "type “fax” is not one of"),
    ]
    assert check_books() == []


def test_overlapping_files_charge_once_however_they_spell_a_call():
    open_account()
    first, second = call("2026-03-10 12:00:00"), call("2026-03-20")
    load_calls(first)
    respelled = first | {
        "answered_at": "2026-03-10T16:00:00Z",
        "to": "+1 (681) 555-0100",
        "account": "",
    }
    assert counts(load_calls(second, respelled)) == (2, 1, 0, 0, 1, 0)


@pytest.mark.parametrize(
    "change",
    [
        {"call_id": "other"},
        {"seconds": 61},
        {"to": "6815550101"},
        {"from": "100"},
        {"answered_at": "2026-03-10 12:00:01"},
    ],
)
def test_a_call_that_differs_in_one_of_the_five_is_no_duplicate(change):
    open_account()
    first = call()
    load_calls(first)
    result = load_calls(first | change)
    # One id with another length may be the same call, measured again.
    is_doubtful = "seconds" in change
    assert (result.duplicates, result.rated, result.held) == (0, not is_doubtful, is_doubtful)


def test_the_same_file_in_another_zone_is_not_charged_again():
    open_account()
    row = call()
    load_calls(row, zone="UTC")
    again = load_calls(row)
    assert (again.duplicates, "imported before" in again.warning) == (1, True)


def test_a_call_belongs_to_whoever_had_the_number_at_the_time():
    first = open_account(numbers="3045550100")
    second = open_account(account="A2", toll_free_numbers="8005550100")
    end_item(item=first.numbers.get(), last_date=day("2026-03-15"))
    assign_number(account=second, number="3045550100", start_date=day("2026-03-16"))
    load_calls(
        call("2026-03-15 23:59:59", account=""),
        call("2026-03-16 00:00:00", account=""),
        call("2026-03-02", to="8005550100", account=""),
        call("2026-03-03", to="8005550199", account=""),
        call("2026-03-20", account="a1"),
    )
    assert list(Call.objects.order_by("line").values_list("account_id", "call_type", "status")) == [
        (first.pk, "outbound", "rated"),
        (second.pk, "outbound", "rated"),
        (second.pk, "toll_free", "rated"),
        (first.pk, "outbound", "not_billable"),
        (first.pk, "outbound", "rated"),
    ]


def test_a_held_call_is_rated_once_its_cause_is_mended():
    row = call(account="", type="directory", requests=2)
    result = load_calls(row)
    assert Call.objects.get().reason == "No account had the number “3045550100” at the time"
    assert rate_held_calls()["held"] == 1
    open_account(numbers="3045550100")
    assert load_calls(row).duplicates == 1
    assert rate_held_calls() == {"rated": 1, "not_billable": 0, "held": 0}
    result.refresh_from_db()
    assert (result.held, result.amount, check_books()) == (0, D("3.98"), [])


def test_asterisk_rows_are_read_with_their_traps():
    open_account(numbers="3045550100")
    rows = [
        asterisk(),
        asterisk(channel="SIP/100-2", code="sales"),
        asterisk(channel="SIP/100-3", disposition="BUSY"),
        asterisk(dst="s"),
        asterisk(dst="916815550100"),
        asterisk(),
        asterisk()[:90],
    ]
    result = importing.import_file(file=io.BytesIO("".join(rows).encode()), name="Master.csv")
    assert (result.format, counts(result), result.amount) == (
        "asterisk",
        (7, 2, 2, 1, 1, 1),
        D("0.44"),
    )


def test_day_first_dates_stop_the_file_before_any_is_misread():
    with pytest.raises(Refusal, match=r"line 3, answered_at: “13/03/2026 12:00” has the day first"):
        load_calls(call("04/03/2026 12:00"), call("13/03/2026 12:00"))
    assert not Call.objects.exists()


def test_an_import_cut_off_midway_goes_on_where_it_stopped(monkeypatch):
    open_account()
    monkeypatch.setattr(spool, "WINDOW_ROWS", 2)
    rows = [call(f"2026-03-{n:02}") for n in (9, 3, 7, 1, 5, 2)]
    queued = queue_file(file=table([*rows, rows[0], call(seconds="x")]), name="calls.csv")
    store = importing.without_stored

    def fail_after_the_first(*arguments):
        if Call.objects.exists():
            raise OperationalError("the database went away")
        return store(*arguments)

    with monkeypatch.context() as patch, pytest.raises(OperationalError):  # noqa: PT012
        patch.setattr(importing, "without_stored", fail_after_the_first)
        importing.import_upload(import_id=queued.pk)
    assert Call.objects.count() == 1
    for _ in range(2):
        importing.import_upload(import_id=queued.pk)
    assert counts(CallImport.objects.get()) == (8, 6, 0, 0, 1, 1)
    assert check_books() == []


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (None, [], "No such file"),
        ("a,b\n1,2\n", [], "not a call file of a known format"),
        ("call_id,from,to\n", [], "has no column answered_at, seconds"),
        (asterisk(), ["--timezone", "Eastern"], "not a time zone"),
        (asterisk(), ["--format", "asterisk-custom"], "is in the asterisk format"),
    ],
)
def test_the_command_fails_with_one_plain_message(content, options, message, tmp_path):
    if content:
        (tmp_path / "f.csv").write_text(content)
    with pytest.raises(CommandError, match=message):
        command("import_calls", tmp_path / "f.csv", *options)


@needs_samples
def test_a_real_switchs_file_becomes_three_invoices():
    command("import_accounts", SAMPLES / "asterisk-accounts.csv")
    arguments = ("import_calls", SAMPLES / "asterisk-Master.csv", "--timezone", "UTC", "--json")
    first, second = json.loads(command(*arguments)), json.loads(command(*arguments))
    # Two answered rows are a congestion tone, played within calls that other rows bill.
    # At $0.219 a minute their 4 and 9 seconds would add $0.03 and $0.05 to September.
    assert [first[key] for key in ("rows", "rated", "duplicates", "rejected")] == [269, 95, 0, 0]
    assert (second["duplicates"], second["amount"]) == (269, "0.00")
    command("run_billing", "--date", "2026-12-01")
    invoices = json.loads(command("export", "invoices", "--format", "json"))
    assert [(each["period_end"], each["new_charges"]) for each in invoices] == [
        ("2026-09-30", "10.04"),
        ("2026-10-31", "1.76"),
        ("2026-11-30", "1.28"),
    ]


def test_an_upload_fails_plainly_if_the_tariffs_cannot_be_loaded(monkeypatch):
    queued = queue_file(file=table([call()]), name="calls.csv")
    monkeypatch.setattr("rating.pipeline.directory.published_filings", lambda: 1 / 0)
    importing.import_upload(import_id=queued.pk)
    queued.refresh_from_db()
    assert (queued.status, queued.attempts) == ("failed", 1)
    assert "ZeroDivisionError" in queued.error
