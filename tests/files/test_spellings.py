"""What can be read in two ways is settled by the file or its sender, or else held or warned of."""

import io

import pytest
from django.core.management import CommandError

from accounts.models import Account, TrunkGroup
from billing.models import Payment
from common.errors import Refusal
from common.files.tabular.report import FileReading
from common.files.tabular.text import open_text
from rating.models import Call, CallImport
from rating.operations.held import release_held_calls
from rating.operations.importing import import_upload
from tests.builders import command, day
from tests.files.inputs import upload
from tests.files.test_calls import NATIVE, load, source_with
from tests.files.test_reading_report import chosen, said
from tests.histories.scenes import US_LEC, carrier

pytestmark = pytest.mark.usefixtures("customers")
ACCOUNTS = "account,name,class,plan,start,address,city,state,zip"
PAYMENTS = "account,date,amount,reference\n"
REST = "business,deltacom-horizon-1,2026-01-01,1 Example Street,Charleston,WV,25301"


def calls(*rows, separator=","):
    lines = [NATIVE.strip().split(",")]
    lines += [[str(n), "3045550100", "6815550150", *row] for n, row in enumerate(rows)]
    return "".join(separator.join(line) + "\n" for line in lines)


def lengths(*texts, separator=";"):
    return calls(*(("2026-06-04 12:00:00", text) for text in texts), separator=separator)


def dates(*texts):
    return calls(*((f"{text} 12:00:00", "600") for text in texts))


def days():
    return [f"{each.answered_at:%b %-d}" for each in Call.objects.order_by("answered_at")]


@pytest.mark.parametrize(
    ("texts", "seconds"),
    [
        (["1.200", "61"], [1200, 61]),
        (["1.200", "60,5"], [1200, 61]),
        (["1.200", "60.5", "7"], [2, 61, 7]),
        (["1.200", "1500"], [2, 1500]),
        (["1.200", "61.000"], [2, 61]),
        (["1,200", "61"], [1200, 61]),
        (["1,200", "0,500"], [2, 1]),
    ],
)
def test_the_other_lengths_say_whether_a_mark_is_decimal(texts, seconds):
    assert load(lengths(*texts)).rated == len(texts)
    assert list(Call.objects.order_by("line").values_list("seconds", flat=True)) == seconds


def test_a_length_that_nothing_settles_is_held_until_it_is_released():
    assert load(lengths("1.200", "0")).held == 1
    assert release_held_calls(reason=Call.objects.get(status="held").reason)["rated"] == 1
    assert Call.objects.get(status="rated").seconds == 2


@pytest.mark.parametrize(
    ("texts", "order", "read", "warns"),
    [
        (["03/04/2026", "05/04/2026"], "", ["Mar 4", "May 4"], True),
        (["03/04/2026", "03/14/2026"], "", ["Mar 4", "Mar 14"], False),
        (["04/04/2026"], "", ["Apr 4"], False),
        (["03/04/2026"], "month_first", ["Mar 4"], False),
        (
            ["03/04/26", "14.04.2026", "2026-05-06"],
            "day_first",
            ["Apr 3", "Apr 14", "May 6"],
            False,
        ),
    ],
)
def test_dates_that_could_have_the_day_first_are_warned_of(texts, order, read, warns):
    result = load(dates(*texts), reading=FileReading(date_order=order))
    assert (days(), "could have the day first" in result.warning) == (read, warns)


def test_a_file_that_comes_again_in_the_other_order_is_not_charged_again():
    load(dates("03/04/2026"))
    source = source_with(date_order="day_first")
    assert "other way round" in load(dates("03/04/2026", "05/04/2026"), source=source).warning
    assert load(dates("03/04/2026"), source=source).duplicates == 1
    assert days() == ["Mar 4", "Apr 5"]


def test_payments_may_have_the_day_first(tmp_path):
    (path := tmp_path / "p.csv").write_text("Account,Date Paid,Amount\nF1,30.06.2026,5\n")
    with pytest.raises(CommandError, match="Or give the date order day_first"):
        command("import_payments", path)
    command("import_payments", path, "--date-order", "day_first")
    assert Payment.objects.get().date == day("2026-06-30")


@pytest.mark.parametrize(
    ("name", "encoding", "warns"),
    [
        ("José O’Müller", "cp1252", False),
        ("Иван", "windows-1251", True),
        ("Wałęsa", "windows-1250", True),
        ("Dvořák", "windows-1250", True),
        ("山田", "shift_jis", True),
        ("王", "gbk", True),
        ("Иван", "utf-8", False),
    ],
)
def test_another_code_page_is_warned_of_and_can_be_named(name, encoding, warns):
    def read(reading):
        file = io.BytesIO(("x\n" * 3000 + name + "\n").encode(encoding))
        with open_text(file, name="f", reading=reading) as text:
            return text.read().split("\n")[-2], ["line 3001" in each for each in reading.warnings]

    assert read(FileReading())[1] == [True] * warns
    assert read(FileReading(encoding=encoding)) == (name, [])


def test_a_page_stops_for_a_code_page_and_a_command_takes_its_name(admin_client, tmp_path):
    (path := tmp_path / "a.csv").write_text(f"{ACCOUNTS}\nX1,Иван,{REST}\n", "cp1251")
    assert "another code page" in said("import_accounts", path, "--dry-run")
    for encoding, words in (("rot13", "not an encoding"), ("utf-8", "not valid utf-8")):
        with pytest.raises(CommandError, match=words):
            command("import_accounts", path, "--encoding", encoding)
    page = admin_client.post("/import-accounts/", {"file": upload(path.read_bytes())})
    assert "Nothing was imported yet" in page.text
    admin_client.post("/import-accounts/", chosen(page) | {"encoding": "windows-1251"})
    assert Account.objects.get(number="X1").name == "Иван"


def test_a_worker_reads_calls_as_their_sender_said(admin_client):
    text = dates("03/04/2026").replace("seconds", "seconds,account_code").strip() + ",Иван"
    sent = {"encoding": "windows-1251", "date_order": "day_first"}
    admin_client.post("/imports/new/", {"file": upload(text.encode("cp1251")), **sent})
    import_upload(import_id=CallImport.objects.get().pk)
    assert (days(), Call.objects.get().account_code) == (["Apr 3"], "Иван")
    with pytest.raises(Refusal, match="not an encoding"):
        source_with(encoding="Martian")


@pytest.mark.parametrize("header", ["number", "Phone", "numbers", "Toll Free"])
def test_a_number_that_a_spreadsheet_shortened_is_refused(tmp_path, header):
    (path := tmp_path / "a.csv").write_text(f"{ACCOUNTS},{header}\nX1,Example,{REST},3.04555E+09\n")
    with pytest.raises(CommandError, match=r"Line 2, .*A spreadsheet shortened 3.04555E\+09"):
        command("import_accounts", path)


def test_a_reference_that_a_spreadsheet_shortened_is_warned_of(tmp_path):
    (path := tmp_path / "p.csv").write_text(
        "account,date,amount,reference\nF1,2026-06-30,5,1.2E+15"
    )
    assert "Line 2, reference: a spreadsheet" in said("import_payments", path)


@pytest.mark.parametrize("written", ['"1,001"', "1.001", "1 001"])
def test_a_check_whose_number_was_written_as_a_quantity_posts_once(tmp_path, written):
    for reference in ("1001", written):
        (path := tmp_path / "p.csv").write_text(f"{PAYMENTS}F1,2026-06-30,5,{reference}")
        command("import_payments", path)
    assert Payment.objects.count() == 1


def test_other_numbers_that_were_written_as_quantities_are_read(tmp_path):
    (path := tmp_path / "a.csv").write_text(f'{ACCOUNTS},number\nX1,A\0,{REST},"3,045,557,300"\n')
    assert "Line 2, name: it has a character that could not" in said("import_accounts", path)
    assert Account.objects.get(number="X1").numbers.get().number == "3045557300"
    access = carrier(US_LEC, "2026-03-01", billing_percent="37,5")
    assert access.interconnections.get().billing_percent == 37.5
    rows = (f"{access.number};EO1;direct;{name}\n" for name in ("1,001", "2002.0", "3.003"))
    path.write_text("account;office;route;trunk_group\n" + "".join(rows))
    assert "“3.003” was taken as it is" in said("import_trunk_groups", path)
    assert {each.trunk_group for each in TrunkGroup.objects.all()} == {"1001", "2002", "3.003"}
