"""Tables whose figures mean something else than they seem to: units, states and shorthand."""

from io import BytesIO

import pytest
import xlsxwriter

from accounts.operations.importing import import_accounts
from billing.models import Payment
from billing.operations.bank import import_bank_file
from billing.operations.payment_files import import_payments
from common.errors import Refusal
from common.files.tabular.report import FileReading
from tariffs.decks.reading import read_deck
from tests.builders import day
from tests.files.inputs import content_of, file_of, upload, workbook
from tests.files.test_reading_report import chosen

pytestmark = pytest.mark.django_db
PAID = "account,date,amount,reference"
LOCKBOX = "\n".join(
    [
        "100EXAMPLE CO00000000002606101800",
        "50010000000001260610",
        f"6001001{5000:010}051000017123456789 {1001:010}061026PAYER",
        "40010016019F1",
        f"70010000000001260610001{5000:010}",
        "9000006",
    ]
)
SPLIT = f"{PAID},Invoice\nF1,6/10/2026,25,1001,A1\nF1,6/10/2026,25,1001,A2\n"


def deck(given, **options):
    reading = FileReading(**options)
    rates = read_deck(
        file_of(given), name="d", day=day("2026-06-01"), steps=(60, 60), reading=reading
    )
    told = [f"{r.prefix} {r.initial_seconds}/{r.increment_seconds}" for r in rates]
    return told, " ".join(reading.as_json()["warnings"])


def merged(rows, *ranges):
    content = BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for each in ranges:
            sheet.merge_range(each, "")
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
    return content.getvalue()


def paid(*files):
    for each in files:
        load = import_bank_file if each == LOCKBOX else import_payments
        result = load(file=file_of(each), name="f")
    return sum(each.amount for each in Payment.objects.all()), " ".join(result.reading["warnings"])


@pytest.mark.parametrize(
    "header",
    [
        *("Rate (¢/min)", "Rate (c/min)", "Rate (€)", "Price £/min", "Rate (CHF)", "Rate (C$)"),
        *("Rate per 6s", "Cost per 1000 min", "Rate/hour", "rate_per_30s"),
    ],
)
def test_a_rate_in_another_unit_is_taken_only_by_a_map_and_then_with_a_warning(header):
    text = f"Prefix,{header}\n44,2.5\n"
    with pytest.raises(Refusal, match="is in another unit or currency"):
        deck(text)
    assert "without converting" in deck(text, chosen={header: "rate"})[1]


@pytest.mark.parametrize("header", ["Rate ($/min)", "Rate (US$)", "Rate per 1 min", "Rate per 60s"])
def test_dollars_a_minute_are_taken_beside_another_currency(header):
    assert deck(f"Prefix,Rate (€),{header}\n44,x,0.1\n")[0] == ["44 60/60"]


@pytest.mark.parametrize(
    ("text", "prefixes", "is_warned"),
    [
        ("Country,CC,City Code,Rate\nUK,44,20,1\n,,161,1\n", "4420 44161", True),
        ("Country,CC,City Code,Rate\nUK,44,20,1\nUSA,,1212,1\n", "4420 1212", True),
        ("CC,Area Code,Rate\n44,020,1\n39,06,1\n", "4420 3906", False),
        ('Prefix,Rate\n"4477, 78, 79",1\n', "4477 4478 4479", True),
        ('Prefix,Rate\n"4475, 77-78",1\n', "4475 4477 4478", True),
        ('Prefix,Rate\n"44 77, 78",1\n', "4477 4478", True),
        ('Prefix,Rate\n"4420, 33",1\n', "4420 33", True),
        ('Prefix,Rate\n"44, 33, 351",1\n', "44 33 351", False),
        ("Prefix,Rate\n44/20,1\n", "4420", True),
        ("Prefix,Rate\n4477/4478,1\n+44 (0)20,1\n", "4477 4478 4420", False),
        ('Area Code,Rate\n"212, 646",1\n415,1\n', "1212 1646 1415", False),
        ("Area Code,Rate\n212,1\n44,1\n", "212 44", False),
    ],
)
def test_a_rate_stays_in_its_own_country(text, prefixes, is_warned):
    rates, warnings = deck(text)
    assert ([each.split()[0] for each in rates], bool(warnings)) == (prefixes.split(), is_warned)


@pytest.mark.parametrize(
    ("text", "steps", "warning"),
    [
        ("Prefix,Rate,Increment (min)\n44,1,1\n", "60/60", "“Increment (min)” was ignored"),
        ("Prefix,Rate,Minimum\n44,1,1.00\n", "60/60", "“Minimum” was ignored"),
        ("Prefix,Rate,Minimum\n44,1,3\n", "3/60", "may be minutes or dollars"),
        ("Prefix,Rate,Interval (min),Interval (next)\n44,1,30,6\n", "30/6", ""),
        ("Billing increment: 30/6\nPrefix,Rate\n44,1\n", "60/60", "Line 1, above the header"),
        ("Deck\nEffective date: 9/1/2026\nPrefix,Rate\n44,1\n", "60/60", "Line 2, above"),
        ("Currency: EUR\n\nPrefix,Rate\n44,1\n", "60/60", "says “eur”"),
        ("Rates of 6/1/2026, in USD\nPrefix,Rate\n44,1\n", "60/60", ""),
    ],
)
def test_terms_that_are_not_read_are_warned_of_and_stop_a_page(text, steps, warning):
    rates, warnings = deck(text)
    assert (rates, warning in warnings, bool(warnings)) == ([f"44 {steps}"], True, bool(warning))
    if warning:
        with pytest.raises(Refusal, match="Nothing was imported yet"):
            deck(text, asks_first=True)


def test_a_merged_cell_holds_for_each_of_its_rows():
    rows = [["CC", "City Code", "Rate", "Increment"], [44, 20, 0.05, "30/6"], [None, 21]]
    assert deck(merged(rows, "A2:A3", "C2:C3", "D2:D3")) == (["4420 30/6", "4421 30/6"], "")


def test_a_payment_that_is_merged_or_not_in_dollars_is_refused():
    head, start = ["account", "date", "amount"], ["F1", "2026-06-10"]
    for given, message in (
        (merged([head, [*start, 25], ["F2", start[1]]], "C2:C3"), "merged over several rows"),
        (workbook(S=[head, [*start, (25, "0.00 [$€-407]")]]), "Line 2, amount “25 €”"),
        ("account,date,amount (¢)\nF1,6/10/2026,2500\n", "is in another unit or currency"),
    ):
        with pytest.raises(Refusal, match=message):
            paid(given)


@pytest.mark.usefixtures("customers")
@pytest.mark.parametrize(
    ("header", "good", "bad", "amount", "warning"),
    [
        ("type", "Payment", "Refund", 45, "no money received: 1 (line 47, “Refund”)"),
        ("Dr/Cr", "CR", "DR", 45, "line 47, “DR”"),
        ("Result", "Approved", "Declined", 45, "line 47, “Declined”"),
        ("Returned", "", "NSF", 45, "line 47, “NSF”"),
        ("Status", "Settled", "Hold", 145, "is not known: 1 (line 47, “Hold”)"),
        ("Note", "Chargeback", "", 145, "“Note” was ignored"),
    ],
)
def test_a_refund_or_a_failed_payment_never_posts_in_silence(header, good, bad, amount, warning):
    rows = "".join(f"F1,6/10/2026,1,{n},{good}\n" for n in range(45))
    found, warnings = paid(f"{PAID},{header}\n{rows}F2,6/10/2026,100,a,{bad}\n")
    assert (found, warning in warnings) == (amount, True)


@pytest.mark.usefixtures("customers")
def test_a_page_stops_once_at_a_refund(admin_client):
    text = f"{PAID},type\nF1,6/10/2026,25,1,Payment\nF2,6/10/2026,40,2,Refund\n"
    page = admin_client.post("/payments/import/", {"file": upload(text)})
    assert ("no money received" in page.text, Payment.objects.count()) == (True, 0)
    admin_client.post("/payments/import/", chosen(page))
    assert Payment.objects.get().amount == 25


@pytest.mark.usefixtures("customers")
@pytest.mark.parametrize(
    "files",
    [
        (LOCKBOX, f"{PAID}\nF1,6/10/2026,50,1001\n"),
        (f"{PAID}\nF1,6/10/2026,50,1001\n", LOCKBOX),
        (f"{PAID}\nF1,6/10/2026,50,001001\n", f"{PAID}\nF1,6/10/2026,50,#1001\n"),
        (SPLIT, SPLIT.replace("A1", "A3").replace("A2", "A1").replace("A3", "A2")),
        (f"{PAID}\nF1,6/10/2026,25,1001\n", SPLIT),
        (SPLIT, LOCKBOX),
        (LOCKBOX, SPLIT),
    ],
    ids=["bank first", "bank last", "zeros", "reordered", "half first", "parts", "whole"],
)
def test_one_check_posts_whole_and_once(files):
    assert paid(*files)[0] == 50


@pytest.mark.usefixtures("customers")
def test_rows_that_only_an_ignored_column_tells_apart_are_warned_of():
    found, warnings = paid(SPLIT.replace("Invoice", "Site"))
    assert (found, "repeat another in the columns read: 1 (line 3" in warnings) == (25, True)


@pytest.mark.parametrize(
    ("headers", "cells", "doubtful"),
    [
        ("Phone 1,Phone 2", "3045550111,3045550112", ["Phone 1", "Phone 2"]),
        ("Active,Exempt,Colour", "No,Yes,red", ["Active", "Exempt"]),
        ("Standing,Contact Phone", "Closed,3045550111", ["Standing"]),
    ],
)
def test_an_accounts_lines_standing_and_exemption_are_not_dropped_in_silence(
    headers, cells, doubtful
):
    head, row = content_of("accounts-state-name.csv").decode().splitlines()[:2]
    reading = FileReading()
    import_accounts(file=file_of(f"{head},{headers}\n{row},{cells}\n"), name="f", reading=reading)
    assert [column.header for column in reading.columns if column.is_doubtful] == doubtful
