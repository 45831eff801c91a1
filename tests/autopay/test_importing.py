import io

import pytest
from cryptography.fernet import Fernet
from django.core.management import CommandError

from autopay.models import Authority, DebitFile
from autopay.numbers.sealing import Keys
from autopay.operations.authorities import revoke_authority
from autopay.operations.files import make_file, set_offset_account
from autopay.operations.importing import import_bank_accounts
from common.errors import Refusal
from tests.autopay import banking as b
from tests.builders import command
from tests.histories import scenes as s
from tests.histories.scenes import day

pytestmark = pytest.mark.django_db
HEADER = "account,routing,bank_account,type,authorized_date\n"


def row(account, routing=b.THEIR_BANK, number=b.NUMBER, kind="checking", on="2025-06-01"):
    return f"{account},{routing},{number},{kind},{on}\n"


def load(text):
    return import_bank_accounts(file=io.BytesIO(text.encode()), name="b", today=day("2026-04-01"))


def test_imported_authorities_need_no_prenote_and_an_old_file_revives_none(tmp_path):
    b.company(ach_prenotes=True)
    account, other = (s.customer(s.PLAN_A, "2026-03-01") for _ in "12")
    path = tmp_path / "banks.csv"
    path.write_text(
        HEADER + row(account.number, number="00123456", kind="Savings") + row(other.number)
    )
    command("import_bank_accounts", path, "--dry-run")
    assert not Authority.objects.exists()
    assert command("import_bank_accounts", path).startswith("Added 2 authorities")
    revoke_authority(account=other, day=day("2026-03-05"))
    again = load(path.read_text())
    assert (again.added, again.skipped, "line 3" in again.reading["warnings"][0]) == (0, 2, True)
    s.complete_run(s.plan_run(bill_date=day("2026-04-01")))
    assert [(e.code, e.number) for e in b.send("2026-04-30")] == [("37", "00123456")]


def test_a_spreadsheets_headers_and_lost_zero_are_read_with_a_warning():
    account = s.customer(s.PLAN_A, "2026-03-01")
    header = "Customer No,ABA Number,Bank Account #,Account Type,Date Signed\n"
    result = load(header + row(account.number, "90000007", f"{b.NUMBER}.0", "C", "6/1/2025"))
    authority = Authority.objects.get()
    assert (authority.routing, Keys().open(authority.sealed)) == ("090000007", b.NUMBER)
    assert "lost their first zero" in result.reading["warnings"][0]


def test_every_bad_row_is_named_and_no_message_repeats_a_number():
    numbers = [s.customer(s.PLAN_A, "2026-03-01").number for _ in range(6)]
    bad = {
        row(numbers[0], routing="991234562"): "Line 2, routing: The routing number's check digit",
        row(numbers[1], number="7.39155E+10"): "Line 3, bank_account: A spreadsheet shortened",
        row(numbers[2], number="****8406"): "Line 4, bank_account: The account number is masked",
        row(numbers[3], kind="loan"): "Line 5, type: Choose checking or savings",
        row(numbers[4], on="2026-04-02"): "Line 6, authorized_date: 2026-04-02 is in the future",
        row(b.NUMBER): "Line 7, account: There is no account …8406",
    }
    with pytest.raises(Refusal) as refusal:
        load(HEADER + "".join(bad) + row(numbers[5]))
    assert [words for words in bad.values() if words not in str(refusal.value)] == []
    with pytest.raises(Refusal, match="Line 2, authorized_date “…8406”"):
        load(HEADER + row(numbers[0], on=b.NUMBER))
    with pytest.raises(Refusal, match="stands earlier with other values"):
        load(HEADER + row(numbers[0]) + row(numbers[0], number="5550001"))
    assert not Authority.objects.exists()


@pytest.mark.parametrize("is_in_environment", [False, True])
def test_after_a_change_of_key_the_old_one_is_not_needed(settings, is_in_environment):
    b.company()
    set_offset_account(routing="", bank_account="24680135", kind="checking")
    account, _ = b.billed()
    b.answer(b.foreign_entry(account, 0), "C01", "2026-04-16", "5550001")
    make_file(day=day("2026-04-30"), now=b.NOW)
    (old,) = Keys().texts
    if is_in_environment:
        settings.BANK_KEYS = [Fernet.generate_key().decode(), old]
    assert command("change_bank_key").startswith("Encrypted 4 records again")
    new, kept = Keys().texts
    assert (kept, settings.BANK_KEY_FILE.stat().st_mode & 0o077) == (old, 0)
    settings.BANK_KEYS = [new]
    assert command("change_bank_key").startswith("Encrypted 4 records again")
    assert b.NUMBER in b.fetch_file(file=DebitFile.objects.get(), now=b.NOW)


def test_without_its_key_a_debit_waits_and_an_import_restores_its_number(settings, tmp_path):
    b.company()
    account, _ = b.billed()
    settings.BANK_KEY_FILE.unlink()
    b.billed()
    with pytest.raises(CommandError, match="bank key is missing: 1"):
        command("make_ach_file", tmp_path / "a.ach", "--date", "2026-04-30")
    assert len(b.entries_of((tmp_path / "a.ach").read_text())) == 1
    assert load(HEADER + row(account.number)).restored == 1
    assert [entry.account for entry in b.send("2026-04-30")] == [account.number]


def test_no_key_is_made_where_it_might_not_last_and_a_bad_one_is_named(settings):
    settings.MAKES_BANK_KEY = False
    with pytest.raises(Refusal, match="Set TARIFFWEB_BANK_KEY"):
        Keys()
    settings.BANK_KEYS = ["short"]
    with pytest.raises(Refusal, match="TARIFFWEB_BANK_KEY must hold keys"):
        Keys()
