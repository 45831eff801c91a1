"""Debits, crossed with what else may happen to an account."""

import pytest

from autopay.models import Authority, DebitFile
from autopay.operations.files import withdraw_file
from autopay.operations.one_time import pay_once
from autopay.queries import coming_debits, debit_on_its_way
from billing.models import LedgerEntry
from billing.operations.payment_slips import correct_payment
from billing.operations.voiding import complete_void, start_void
from billing.queries.audit import check_books
from common.errors import Refusal
from conversion.models import Load
from conversion.operations.backing_out import back_out_load
from conversion.operations.open_items import load_open_items
from disputes.operations.notices import change_due_date
from tests.autopay import banking as b
from tests.builders import command
from tests.conversion.moving import sent
from tests.histories import scenes as s
from tests.histories.scenes import day, usd


@pytest.fixture(autouse=True)
def ours(db):
    b.company()


def test_a_reissued_bill_is_debited_once_on_its_own_date_and_its_dispute_follows():
    account, invoice = b.billed()
    s.dispute_last_call(invoice, "2026-04-03")
    again = s.reissue(invoice, "2026-04-06")
    assert again.parties["debit"]["amount"] == "197.10"
    assert (b.amounts("2026-04-30"), b.amounts("2026-05-05")) == ([], ["197.10"])
    b.settle("2026-05-06")
    s.bill(account, "2026-06-01")
    assert s.charged(account) == 219


def test_a_bill_reissued_while_its_debit_is_on_its_way_announces_no_second():
    account, invoice = b.billed()
    b.send("2026-04-30")
    assert "debit" not in s.reissue(invoice, "2026-04-30").parties
    b.settle("2026-05-01")
    assert (b.amounts("2026-06-01"), s.balance(account)) == ([], 0)


def test_a_voided_runs_debit_is_never_made_and_the_next_runs_is():
    account, invoice = b.billed(is_mailed=False)
    complete_void(start_void(run=invoice.run, reason="Wrong date"))
    assert not coming_debits(account)
    s.bill(account, "2026-04-01")
    assert b.amounts("2026-04-30") == ["219.00"]


def test_a_credit_that_waits_for_the_next_bill_lessens_the_debit_once_and_a_charge_does_not():
    (credited, _), (rerated, _), (charged, _) = (b.billed() for _ in "123")
    s.adjust(credited, -40, "2026-04-10")
    s.contract_rate(rerated, "0.10", "2026-03-01", today="2026-04-10")
    s.rerate(rerated, "2026-03-01", "2026-03-31", today="2026-04-10")
    s.adjust(charged, 40, "2026-04-10")
    assert b.amounts("2026-04-30") == ["179.00", "100.00", "219.00"]
    b.settle("2026-05-01")
    s.talk(credited, 100, "2026-04-12")
    assert s.bill(credited, "2026-05-04").parties["debit"]["amount"] == "21.90"
    assert (s.bill(rerated, "2026-05-04").balance, check_books()) == (0, [])


def test_a_withdrawn_debit_follows_a_change_of_bank_and_its_retry_is_on_its_way():
    account, _ = b.billed()
    b.send("2026-04-30")
    b.authorize(account, "2026-04-30", bank_account="55500987123")
    withdraw_file(file=DebitFile.objects.get(), reason="Unsent", day=day("2026-04-30"))
    (entry,) = b.send("2026-04-30")
    assert (entry.number, entry.amount) == ("55500987123", 219)
    b.answer(entry, "R01", "2026-05-04")
    assert debit_on_its_way(account, day("2026-05-04")).date == day("2026-05-07")


def test_a_return_reverses_the_payment_as_staff_corrected_it():
    (account, _), (struck_out, _) = b.billed(), b.billed()
    entries = b.send("2026-04-30")
    b.settle("2026-05-01")
    correct_payment(payment=account.payments.get(), day=day("2026-05-04"), reason="Bank's date")
    correct_payment(payment=struck_out.payments.get(), amount=usd(0), reason="Never came")
    assert [b.answer(entry, "R06", "2026-05-05").status for entry in entries] == ["posted"] * 2
    assert (s.balance(account), s.balance(struck_out), check_books()) == (219, 219, [])
    with pytest.raises(Refusal, match="The bank had this file"):
        withdraw_file(file=DebitFile.objects.get(), reason="Unsent", day=day("2026-05-06"))


def test_a_settlement_in_a_closed_month_is_posted_in_the_next_and_so_is_its_undoing():
    account, _ = b.billed()
    b.send("2026-04-30")
    command("close_month", "2026-05")
    b.settle("2026-06-02")
    assert LedgerEntry.objects.get(payment__account=account).date == day("2026-06-01")
    withdraw_file(file=DebitFile.objects.get(), reason="Unsent", day=day("2026-06-03"))
    assert (s.balance(account), check_books()) == (219, [])
    assert not LedgerEntry.objects.filter(date__month=5).exists()


def test_a_closed_accounts_final_bill_is_debited_unless_it_is_written_off():
    accounts = [s.customer(s.MCLEOD, "2026-03-01") for _ in "12"]
    for account in accounts:
        b.authorize(account)
        s.talk(account, 100, "2026-03-10")
        s.close(account, "2026-03-31")
        assert s.bill(account, "2026-04-01").kind == "final"
    s.write_off(accounts[1], "2026-04-20")
    assert [(e.account, e.amount) for e in b.send("2026-04-30")] == [
        (accounts[0].number, usd("21.90"))
    ]


def test_a_moved_in_accounts_first_bill_takes_its_open_items_but_not_the_disputed_one():
    account = s.customer(s.MCLEOD, "2025-01-01", billing_start="2026-03-01")
    b.authorize(account)
    item = {"account": account.number, "date": "2026-03-01", "due_date": "2026-04-15"}
    rows = [
        item | {"reference": "OLD-1", "amount": "40", "disputed": "no"},
        item | {"reference": "OLD-2", "amount": "7", "disputed": "yes"},
    ]
    load_open_items(file=sent(*rows))
    s.talk(account, 100, "2026-03-10")
    s.bill(account, "2026-04-01")
    assert b.amounts("2026-04-30") == ["61.90"]


def test_backing_out_a_load_waits_for_a_debit_in_a_file_and_erases_its_authorities(tmp_path):
    path = tmp_path / "accounts.csv"
    path.write_text(
        "account,name,class,plan,start,address,city,state,zip\n"
        f"M1,Example,business,{s.MCLEOD},2026-03-01,1 Example Street,Charleston,WV,25301\n"
    )
    command("import_accounts", path)
    accounts, account = Load.objects.get(), s.Account.objects.get()
    row = {"account": "M1", "date": "2026-03-01", "due_date": "2026-03-20"}
    items = load_open_items(file=sent(row | {"reference": "OLD-1", "amount": "40"}))
    b.authorize(account, "2026-03-05")
    assert b.amounts("2026-03-19") == ["40.00"]
    back_out_load(load=items, why="Wrong", now=b.NOW)
    with pytest.raises(Refusal, match="M1 has a bank debit on its way"):
        back_out_load(load=accounts, why="Wrong", now=b.NOW)
    withdraw_file(file=DebitFile.objects.get(), reason="Unsent", day=day("2026-03-19"))
    back_out_load(load=accounts, why="Wrong", now=b.NOW)
    assert (Authority.objects.get().sealed, b.send("2026-04-30")) == ("", [])


def test_a_moved_due_date_moves_the_debit_and_an_arrangement_keeps_its_later_parts():
    (_, invoice), (arranged, _) = b.billed(), b.billed()
    change_due_date(invoice=invoice, due_date=day("2026-05-20"), reason="Asked")
    arranged.arrangements.create(
        date=day("2026-04-20"), amount=219, first_date=day("2026-05-01"), parts=3
    )
    assert (b.amounts("2026-04-30"), b.amounts("2026-05-19")) == (["73.00"], ["219.00"])


def test_nobody_is_cut_off_while_a_debit_is_on_its_way():
    account, _ = b.billed(is_debited=False)
    s.send_notice(account, "2026-05-12")
    assert s.may_cut(account, "2026-06-09")
    numbers = {"routing": b.THEIR_BANK, "bank_account": b.NUMBER, "kind": "checking"}
    pay_once(account=account, amount=usd(219), today=day("2026-06-09"), **numbers)
    assert not s.may_cut(account, "2026-06-09")
    assert b.amounts("2026-06-09") == ["219.00"]
    with pytest.raises(Refusal, match="No bank debit is on its way"):
        s.suspend(account, "2026-06-09")
    withdraw_file(file=DebitFile.objects.get(), reason="Unsent", day=day("2026-06-09"))
    assert not s.may_cut(account, "2026-06-09")
