"""Files of accounts, payments and reference data, and the bank's."""

from datetime import timedelta

import pytest
from django.core.management import CommandError
from django.utils import timezone

from accounts.models import Account, FactorReport, Interconnection
from accounts.operations.importing import import_accounts
from billing.bank.records import item_key
from billing.models import BankItem, Payment
from billing.operations.bank import import_bank_file
from billing.operations.payment_files import import_payments
from common.errors import Refusal
from common.files.tabular.report import FileReading
from tariffs.models import AreaCode, Office
from tariffs.operations.geography import import_area_codes
from tariffs.operations.offices import import_offices
from tests.builders import D, command, day, pay
from tests.files.inputs import INPUTS, content_of, file_of, upload, workbook

pytestmark = pytest.mark.django_db
PAYMENTS = "account,date,amount,reference\n"


def opened(given):
    (account,) = import_accounts(file=file_of(given), name="f")
    return account


def posted(given):
    import_payments(file=file_of(given), name="f")
    return [(str(p.date), str(p.amount), p.reference) for p in Payment.objects.order_by("pk")]


@pytest.mark.parametrize(
    ("name", "field", "value"),
    [
        ("accounts-acctfmt.xlsx", "number", "000123"),
        ("accounts-zipfmt.xlsx", "zip", "02134"),
        ("accounts-hidden-lists.xlsx", "zip", "25301"),
        ("accounts-state-name.csv", "state", "WV"),
        ("accounts-number-col.csv", "email", "a@example.com"),
        ("accounts-number-col.csv", "address", "1 St, Suite 4"),
        ("accounts-start-dmon-yy.csv", "number", "X1"),
    ],
)
def test_an_account_is_read_as_its_file_shows_it(name, field, value):
    account = opened(name)
    assert getattr(account, field) == value
    assert account.numbers.values_list("number", "start_date").get() == (
        "3045557300",
        day("2026-03-04"),
    )


def test_an_account_file_may_use_other_words_but_a_contacts_phone_is_not_billed():
    account = opened(
        "Acct #,Customer Name,Customer Type,Rate Plan,Start Date,Street,City,ST,Postal Code,"
        "Contact Phone\nX1,Ann,business,snet-plan-a,3/4/2026,1 St,Town,W.Va.,25301,3045557300\n"
    )
    assert (account.number, account.state, account.numbers.count()) == ("X1", "WV", 0)


def test_percentages_are_read_as_shown():
    opened("carriers-pct-100.xlsx")
    assert dict(FactorReport.objects.values_list("kind", "percent")) == {"piu": 100, "opvu": 0}
    assert Interconnection.objects.get().billing_percent == 50


@pytest.mark.usefixtures("customers")
@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ("payments-4dp.csv", [("12.50", "a")]),
        ("payments-time12am.csv", [("12.50", "a")]),
        ("payments-datetime.xlsx", [("12.50", "1001")]),
        ("payments-check-no-col.csv", [("25.00", "1001"), ("25.00", "1002")]),
        (f"{PAYMENTS}V100,2026-04-03,12.50,a,\n", [("12.50", "a")]),
        (f"{PAYMENTS}V100,2026-04-03,12.50,a\nTotal,,12.50,\n", [("12.50", "a")]),
        (f"{PAYMENTS}V100,2026-04-03,12.50,a\n,,12.50,\n", [("12.50", "a")]),
        (f"{PAYMENTS}V100,2026-04-03,12.50,Total due\n", [("12.50", "Total due")]),
        ("Acct;Date Paid;Amount Paid;Check #\nV100;3-Apr-26;1.234,50;7\n", [("1234.50", "7")]),
    ],
)
def test_payments_are_read_in_their_usual_spellings(given, expected):
    assert posted(given) == [("2026-04-03", *each) for each in expected]


@pytest.mark.usefixtures("customers")
@pytest.mark.parametrize(
    ("given", "message"),
    [
        ("payments-unquoted-thousands-emptyref.csv", "Line 2: it has a cell too many"),
        (f"{PAYMENTS}V100,2026-04-03,1,234.56\n", "Line 2: it has a cell too many"),
        (f"{PAYMENTS}V100,2026-04-03,12,50,\n", "Line 2: it has a cell too many"),
        (f"{PAYMENTS}V100,2026-04-03,1.500,a\n", "Line 2, amount “1.500”"),
        ("payments-future.csv", "Line 2, date: 2062-04-03 is in the future"),
        ("bai2.txt", "is a BAI2 statement"),
        ("returns-with-iat.ach", "Import it under Bank items"),
    ],
)
def test_payments_that_would_be_misread_are_refused(given, message):
    with pytest.raises(Refusal, match=message):
        posted(given)
    assert not Payment.objects.exists()


@pytest.mark.usefixtures("customers")
def test_an_upload_refuses_next_weeks_payment(admin_client):
    text = f"{PAYMENTS}V100,{timezone.localdate() + timedelta(7)},1,a\n"
    answer = admin_client.post("/api/v1/payments/import/", {"file": upload(text)})
    assert (answer.status_code, "is in the future" in answer.text) == (400, True)


@pytest.mark.usefixtures("customers")
def test_a_total_that_disagrees_is_warned_of():
    text = f"{PAYMENTS}V100,2026-04-03,12.50,a\nGrand total,,20.00,\n"
    (warning,) = import_payments(file=file_of(text), name="f").reading["warnings"]
    assert warning == "Line 3 gives a total of $20.00, but the rows above it come to $12.50."


@pytest.mark.usefixtures("customers")
def test_a_check_that_was_posted_without_its_number_is_not_posted_again():
    posted("account,date,amount\nV100,2026-04-03,25.00\n")
    for _ in range(2):
        assert [each[2] for each in posted("payments-check-no-col.csv")] == ["", "1002"]


@pytest.mark.usefixtures("customers")
def test_a_workbooks_sheet_of_notes_is_passed_over_and_two_tables_are_refused():
    rows = [["account", "date", "amount"], ["V100", "2026-04-03", 12.5]]
    notes = [["Prepared by", "Example Clerk", "April"], ["Checked", "yes", "no"]]
    assert posted(workbook(Notes=notes, April=rows)) == [("2026-04-03", "12.50", "")]
    with pytest.raises(Refusal, match=r"several sheets \(April, May\)"):
        posted(workbook(April=rows, May=rows))


def test_offices_are_known_by_their_words_and_their_total_is_no_office():
    text = "CLLI Code,V Coord,H Coord\nEXAMPLE1,6152,2174\nTotal: 1 office,,\n"
    assert import_offices(file=file_of(text), name="f") == 1
    assert Office.objects.values_list("code", "v", "h").get() == ("EXAMPLE1", 6152, 2174)


def test_nanpas_names_for_the_territories_are_read():
    AreaCode.objects.all().delete()
    import_area_codes(file=file_of("npa-2020.csv"), name="f")
    assert dict(AreaCode.objects.values_list()) == {"304": "WV", "340": "VI", "787": "PR"}


def test_a_statement_is_named_by_the_command():
    with pytest.raises(CommandError, match=r"bai2\.txt is a BAI2 statement"):
        command("import_payments", INPUTS / "bai2.txt")


def banked(given):
    result = import_bank_file(file=file_of(given), name="bank")
    return result.posted, result.unmatched, result.duplicates


@pytest.mark.usefixtures("customers")
def test_an_ordinary_return_posts_and_an_international_one_waits():
    pay(Account.objects.get(number="F3"), "25.00", "2026-06-15", method="bank")
    assert banked("returns-with-iat.ach") == (1, 1, 0)
    waiting = BankItem.objects.get(status="unmatched")
    assert (waiting.amount, "IAT" in waiting.memo, "333444" in str(vars(waiting))) == (
        30,
        True,
        False,
    )


def test_a_batch_of_returns_must_add_up():
    with pytest.raises(Refusal, match=r"line 5: the total is \$26.00"):
        banked(
            content_of("returns-with-iat.ach").replace(
                b"000000002500000000", b"000000002600000000", 1
            )
        )


def lockbox(box_total=5000, deposited="260615"):
    return "\n".join(
        [
            "100EXAMPLE CO00000000002606151800",
            f"50010000000001{deposited}",
            *(
                f"6001{item:03}{2500:010}{0:029}061526PAYER {memo}\n4001{item:03}6019{memo}"
                for item, memo in ((1, "F1"), (2, "F2"))
            ),
            f"70010000000001{deposited}002{5000:010}",
            f"80000000000001{deposited}0002{box_total:010}",
            "9000009",
        ]
    )


@pytest.mark.usefixtures("customers")
def test_two_payers_equal_checks_with_empty_bank_fields_both_post_once():
    assert (banked(lockbox()), banked(lockbox())) == ((2, 0, 0), (0, 0, 2))


@pytest.mark.usefixtures("customers")
def test_a_check_stored_before_its_place_counted_is_still_known():
    key, deposited = item_key(day("2026-06-15"), D("25.00"), "0" * 29), day("2026-06-15")
    BankItem.objects.create(key=key, date=deposited, amount=25, payer="PAYER F1", memo="F1")
    assert banked(lockbox()) == (1, 0, 1)
    assert Payment.objects.get().account.number == "F2"


@pytest.mark.parametrize(
    ("text", "message"),
    [(lockbox(5001), r"line 8: the total is \$50.01"), (lockbox(deposited="620615"), "the future")],
    ids=["type 8 total", "future"],
)
def test_a_lockbox_file_that_cannot_be_right_is_refused(text, message):
    with pytest.raises(Refusal, match=message):
        banked(text)


@pytest.mark.parametrize("place", [",US", "WV,Elsewhere", "WV,"])
def test_an_area_code_is_not_sent_abroad_by_a_slip(place):
    with pytest.raises(Refusal, match="Line 2, location"):
        import_area_codes(
            file=file_of(f"NPA,USE,LOCATION,COUNTRY,ASSIGNED\n304,G,{place},Y\n"), name="f"
        )


def test_bad_values_do_not_make_a_column_vanish():
    text, reading = content_of("accounts-number-col.csv").decode(), FileReading()
    bad = text.replace("3045557300", "3.05E+09").replace("X1", "X2")
    with pytest.raises(Refusal, match=r"Line 3, numbers “3\.05E"):
        opened(text + bad.splitlines()[1])
    import_accounts(file=file_of(bad.replace("3.05E+09", "17")), name="f", reading=reading)
    assert "“number” was ignored" in reading.as_json()["warnings"][0]
