"""Every import says how it read its file, and a page asks before it ignores money."""

import json
from datetime import timedelta

import pytest
from django.core.management import CommandError
from django.utils import timezone

from billing.models import Payment
from common.models import KeptMap, WaitingUpload
from common.web.table_review import forget_waiting_uploads
from rating.models import CallImport
from rating.operations.importing import import_upload
from tariffs.models import PrefixRate, PriceList
from tests.builders import D
from tests.files.inputs import INPUTS, said, upload

pytestmark = pytest.mark.usefixtures("customers")
DECK = "Code,Rate,Toll,Colour\n44,0.10,0.25,red\n"
PAGE, FORM = "/price-lists/new/", {"name": "Deck", "date": "2026-06-01"}
WARNING = "The column “Toll” was ignored, but looks as if it bears on money."


def by_command(tmp_path, *options, text=DECK):
    (path := tmp_path / "deck.csv").write_text(text)
    return said("import_price_list", path, "--name", "Deck", "--date", "2026-06-01", *options)


def chosen(page, **choices):
    """What a browser sends back from the table of columns."""
    columns = page.context["reading"].columns
    return {
        "upload": page.context["upload"],
        "header": [column.header for column in columns],
        "read_as": [choices.get(c.header, "?" if c.is_doubtful else c.read_as) for c in columns],
    }


def test_a_command_says_what_it_took_ignored_and_assumed(tmp_path):
    assert by_command(tmp_path).splitlines() == [
        "deck.csv: Columns read: “Code” as prefix, “Rate” as rate.",
        "deck.csv: Columns ignored: “Toll”, “Colour”.",
        "deck.csv: Defaults used: the first 60 seconds (1 of 1 rows); steps of 60 seconds (1 of 1 "
        "rows); no connection fee; in force from 2026-06-01 (1 of 1 rows).",
        f"deck.csv: Warning: {WARNING}",
    ]


def test_a_command_maps_or_dismisses_a_column_and_can_be_tried(tmp_path):
    assert "Warning" not in by_command(tmp_path, "--column", "Toll=", "--dry-run")
    assert not PriceList.objects.exists()
    by_command(tmp_path, "--column", "toll=connection_fee")
    assert PrefixRate.objects.get().connection_fee == D("0.25")


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        (["Tol=rate"], "has no column “Tol”. It has “Code”"),
        (["Toll=fee"], "“fee” is not one of prefix"),
        (["Toll=rate", "Rate=rate"], "Only one column can be read as rate"),
    ],
)
def test_a_map_that_cannot_be_followed_is_refused(columns, message, tmp_path):
    with pytest.raises(CommandError, match=message):
        by_command(tmp_path, *(f"--column={each}" for each in columns))


@pytest.mark.parametrize(
    ("name", "file", "words"),
    [
        ("import_accounts", "accounts-number-col.csv", "“number” as numbers, “e-mail” as email"),
        ("import_payments", "payments-check-no-col.csv", "“check number” as reference"),
        ("import_payments", "returns-with-iat.ach", "“record 6, 30–39” as cents"),
        ("import_area_codes", "npa-2020.csv", "“NPA_ID” as npa_id"),
        ("import_calls", "asterisk-omit.csv", "“column 14” as billsec"),
        ("import_calls", "freepbx-clid.csv", "Columns ignored: “clid”, “uniqueid”"),
        ("import_calls", "voipms-callerid.csv", "times with no offset are in America/New_York"),
    ],
)
def test_every_command_reports(name, file, words):
    assert words in said(name, INPUTS / file)


@pytest.mark.parametrize(
    ("route", "text"),
    [
        ("price-lists", "prefix,rate,Balance\n44,0.1,5\n"),
        ("offices/import", "office,v,h,Balance\nX1,1,1,5\n"),
        ("payments/import", "account,date,amount,Balance\nF1,2026-06-03,1,5\n"),
        ("imports", "call_id,from,to,answered_at,seconds,Balance\nc,1,2,2026-06-03 10:00,1,5\n"),
        (
            "account-imports",
            "account,name,class,plan,start,address,city,state,zip,Balance\n"
            "X1,Ann,business,snet-plan-a,2026-03-04,1 St,Town,WV,25301,5\n",
        ),
    ],
)
def test_the_api_loads_and_warns(route, text, admin_client):
    answer = admin_client.post(f"/api/v1/{route}/", FORM | {"file": upload(text)}).json()
    assert answer["reading"]["ignored"] == ["Balance"]
    assert answer["reading"]["warnings"] == [WARNING.replace("Toll", "Balance")]


def test_the_api_takes_a_map_and_keeps_it_if_asked(admin_client):
    def send(**more):
        return admin_client.post("/api/v1/price-lists/", FORM | {"file": upload(DECK)} | more)

    assert send(columns="{Toll").status_code == 400
    send(columns=json.dumps({"Toll": "connection_fee"}), keep_map="true")
    assert {"column": "Toll", "read_as": "connection_fee", "by": "kept map"} in send().json()[
        "reading"
    ]["taken"]


@pytest.mark.parametrize(("read_as", "fee"), [("connection_fee", "0.25"), ("", "0")])
def test_a_page_stops_until_the_column_is_mapped_or_dismissed_and_then_remembers(
    read_as, fee, admin_client, tmp_path
):
    page = admin_client.post(PAGE, FORM | {"file": upload(DECK)})
    page = admin_client.post(PAGE, FORM | chosen(page))
    assert ("“Toll” may bear on money" in page.text, PriceList.objects.count()) == (True, 0)
    done = admin_client.post(PAGE, FORM | chosen(page, Toll=read_as), follow=True)
    assert ("Columns read: “Code” as prefix" in done.text, WaitingUpload.objects.count()) == (
        True,
        0,
    )
    reordered = "toll,colour,code,rate\n0.25,red,44,0.10\n"
    assert admin_client.post(PAGE, FORM | {"file": upload(reordered)}).status_code == 302
    assert "by the kept map" in by_command(tmp_path)
    assert [rate.connection_fee for rate in PrefixRate.objects.all()] == [D(fee)] * 3
    admin_client.post(f"/admin/common/keptmap/{KeptMap.objects.get().pk}/delete/", {"post": "yes"})
    assert WARNING in by_command(tmp_path)


def test_a_file_that_is_left_waiting_is_forgotten_after_a_day(admin_client):
    admin_client.post(PAGE, FORM | {"file": upload(DECK)})
    for hours, count in ((23, 1), (25, 0)):
        forget_waiting_uploads(now=timezone.now() + timedelta(hours=hours))
        assert WaitingUpload.objects.count() == count


def test_a_double_click_shows_the_columns_too(admin_client):
    for _ in range(2):
        page = admin_client.post(PAGE, FORM | {"file": upload(DECK), "submission": "once"})
        assert "May bear on money" in page.text


@pytest.mark.parametrize(
    ("text", "headers", "maps"),
    [
        ("Kunde,Tag,<b>Betrag\nF1,2026-06-03,12.50\n", ["Kunde", "Tag", "<b>Betrag"], 1),
        ("F1,2026-06-03,12.50\n", ["column 1", "column 2", "column 3"], 0),
    ],
    ids=["strange header", "no header"],
)
def test_any_table_is_mapped_and_previewed_before_anything_is_stored(
    text, headers, maps, signed_in
):
    client, url = signed_in("Billing operator"), "/payments/import/"
    page = client.post(url, {"file": upload(text)})
    sent = chosen(page, **dict(zip(headers, ("account", "date", "amount"), strict=True)))
    preview = client.post(url, sent | {"preview": "yes"})
    assert "would report: Posted 1 payments, $12.50" in preview.text
    assert ("<b>Betrag" in preview.text, Payment.objects.count(), KeptMap.objects.count()) == (
        False,
        0,
        0,
    )
    assert "This field is required" in signed_in("Billing operator", "other").post(url, sent).text
    client.post(url, sent)
    assert (Payment.objects.get().amount, KeptMap.objects.count()) == (D("12.50"), maps)


def test_a_call_file_is_mapped_on_its_page_and_the_import_says_how(admin_client):
    text, url = "A,B,When,Lasted\n3045550100,6815550150,2026-06-04 10:00:00,600\n", "/imports/new/"
    page = admin_client.post(url, {"file": upload(text)})
    admin_client.post(url, chosen(page, A="from", B="to", When="answered_at", Lasted="seconds"))
    import_upload(import_id=(pk := CallImport.objects.get().pk))
    assert CallImport.objects.get().amount == D("2.19")
    assert "“Lasted” as seconds" in admin_client.get(f"/imports/{pk}/").text
    assert admin_client.post(url, {"file": upload(text)}).status_code == 302


def test_a_guess_at_a_call_files_columns_is_shown_before_it_is_used(admin_client):
    page = admin_client.post("/imports/new/", {"file": upload("twilio-console.csv")})
    assert ("check how each column is read" in page.text, CallImport.objects.count()) == (True, 0)
    assert admin_client.post("/imports/new/", chosen(page)).status_code == 302


def test_what_could_be_read_two_ways_is_reported(tmp_path):
    text = (
        "call_id;from;to;answered_at;seconds\ncafé;3045550100;6815550150;6/4/2026 10:00:00;1.200\n"
    )
    (path := tmp_path / "calls.csv").write_text(text, "cp1252")
    told = said("import_calls", path)
    assert [words in told for words in ("Windows-1252", "month first", "1 held")] == [True] * 3
