import io
from datetime import timedelta

import pytest
from django.core.management import CommandError, call_command
from django.db import DatabaseError, connection, transaction

from billing.models import BankItem, DueDateChange, LedgerEntry, MonthClosing, Posting
from billing.operations import credit_notes, deposits
from billing.operations.ledger import post
from billing.queries.closings import first_open_date
from common.errors import Refusal
from common.models import Activity
from reports.models import FrozenReport, FrozenRow
from reports.operations.closing import close_month
from reports.operations.ledger_codes import set_ledger_code
from reports.queries.catalogue import REPORTS
from reports.queries.checklist import checklist
from tests.histories import scenes as s
from tests.histories.scenes import day, usd
from tests.reports.scenes import close_books, every_report, month, reopen, rows, through, totals

pytestmark = pytest.mark.django_db


def owing_200():
    """Billed on March 1, 2026."""
    account = s.customer(s.HORIZON, "2026-02-01")
    s.spend(account, 200, "2026-02-10")
    return account, s.bill(account, "2026-03-01")


def command(*arguments):
    out = io.StringIO()
    call_command("close_month", *arguments, stdout=out, stderr=out)
    return out.getvalue()


def test_a_payment_dated_into_a_closed_month_posts_in_the_open_one_and_is_still_on_time():
    account, _ = owing_200()
    close_books("2026-03")
    march = every_report("2026-03")
    payment = s.pay(account, 200, "2026-03-10")

    assert (payment.entry.date, payment.entry.true_date) == (day("2026-04-01"), day("2026-03-10"))
    assert every_report("2026-03") == march
    assert totals("aging", "2026-03")["Balance"] == 200
    assert rows("aging", "2026-04") == []
    assert rows("cash", "2026-04") == [
        [day("2026-03-10"), "Check", "Posted Apr 1, 2026: its month was closed", 200, 0, 200]
    ]
    s.bill(account, "2026-05-01")
    assert s.charged(account) == 200


def test_nothing_keyed_later_changes_a_closed_month_on_any_of_its_days():
    s.tax(5)
    account, invoice = owing_200()
    other = s.customer(s.MCLEOD, "2026-02-01")
    s.talk(other, 100, "2026-02-10")
    paid = s.pay(account, 50, "2026-03-02")
    close_books("2026-04")
    periods = ["2026-03", "2026-04", through("2026-03-01", "2026-04-20")]
    before = [every_report(each) for each in periods]

    s.bounce(paid, "2026-03-05")
    s.credit_line(s.line_of(invoice, 200), 20, "2026-03-06")
    DueDateChange.objects.create(account=account, invoice=invoice, due_date=day("2026-06-01"))
    s.talk(other, 100, "2026-03-10")
    s.reissue(s.bill(other, "2026-03-01"), "2026-03-07")
    s.pay(other, 100, "2026-03-08")
    s.refund(other, 10, "2026-03-09")
    deposits.take_deposit(
        account=other, amount=usd(100), day=day("2026-03-10"), monthly_estimate=usd(100)
    )
    s.write_off(account, "2026-04-15")

    assert [every_report(each) for each in periods] == before
    assert totals("cash", "2026-05")["Net"] == -50 + 100 - 10 + 100
    # 100 minutes at $0.219: billed, cancelled and billed again.
    assert totals("revenue", "2026-05")["Toll service"] == usd("21.90")
    assert totals("revenue", "2026-05")["Credits"] == -20
    assert totals("deposits", "2026-05")["Held"] == 100


def test_a_closed_month_keeps_its_names_codes_and_records():
    account, _ = owing_200()
    close_books("2026-03")
    march = every_report("2026-03")
    type(account).objects.update(name="Renamed")
    set_ledger_code(ledger_account="1100", code="12000", name="Trade debtors")
    s.pay(account, 50, "2026-03-10")

    assert every_report("2026-03") == march
    (record,), total = REPORTS["aging"].records(month("2026-03"), account.number, "Balance")
    assert (record.date, record.amount, total) == (day("2026-03-01"), 200, 200)


def test_the_database_refuses_a_closed_day_and_any_edit_of_a_closing():
    account, invoice = owing_200()
    close_books("2026-03")
    both_sides = [Posting(entry=invoice.entry, ledger_account="1000", amount=n) for n in (1, -1)]
    for edit, message in (
        (lambda: LedgerEntry.objects.create(date=day("2026-03-31"), account=account), "is closed"),
        (lambda: Posting.objects.bulk_create(both_sides), "is closed before 2026-04-01"),
        (lambda: MonthClosing.objects.update(month=day("2026-01-01")), "Cannot update"),
        (lambda: FrozenReport.objects.update(totals=[]), "Cannot update"),
        (lambda: FrozenRow.objects.all().delete(), "Cannot update or delete"),
    ):
        with pytest.raises(DatabaseError, match=message), transaction.atomic():
            edit()
    assert LedgerEntry.objects.create(date=day("2026-04-01"), account=account).pk


def test_posting_and_closing_take_locks_that_exclude_each_other():
    def held():
        with connection.cursor() as cursor:
            cursor.execute(
                "SELECT mode FROM pg_locks "
                "WHERE relation = 'billing_ledgerentry'::regclass AND pid = pg_backend_pid()"
            )
            return {mode for (mode,) in cursor.fetchall()} - {"AccessShareLock"}

    post([])
    assert held() == {"RowExclusiveLock"}
    close_books("2026-03")
    assert held() == {"RowExclusiveLock", "ShareRowExclusiveLock"}


def test_closing_takes_the_earlier_months_and_reopening_the_later_ones():
    account, _ = owing_200()
    close_books("2026-05")
    assert [str(each) for each in MonthClosing.objects.all()] == [
        *("May 2026", "April 2026", "March 2026")
    ]
    reopen("2026-04")
    assert first_open_date() == day("2026-04-01")
    assert s.pay(account, 50, "2026-04-10").entry.date == day("2026-04-10")
    assert totals("aging", "2026-04")["Balance"] == 150
    close_books("2026-04")
    assert totals("aging", "2026-04")["Balance"] == 150
    assert MonthClosing.objects.filter(month=day("2026-04-01")).count() == 2


def test_after_a_reopening_nothing_is_posted_before_what_it_undoes():
    account = s.customer(s.HORIZON, "2026-02-01")
    s.spend(account, 200, "2026-02-10")
    close_books("2026-03")
    invoice, payment = s.bill(account, "2026-03-01"), s.pay(account, 50, "2026-03-02")
    reopen("2026-03")
    note = credit_notes.cancel_invoice(invoice=invoice, reason="Wrong", day=day("2026-03-05"))
    s.bounce(payment, "2026-03-06")
    s.pay(account, 30, "2026-03-07")

    assert {note.entry.date, payment.reversal.entry.date} == {day("2026-04-01")}
    assert totals("aging", "2026-03")["Balance"] == -30


def test_a_month_that_is_closed_unfinished_or_open_is_refused_as_the_case_may_be():
    with pytest.raises(Refusal, match="March 2026 is not over yet"):
        close_month(month=day("2026-03-01"), today=day("2026-04-01") - timedelta(1))
    with pytest.raises(Refusal, match="March 2026 is not closed"):
        reopen("2026-03")
    close_books("2026-03")
    with pytest.raises(Refusal, match="February 2026 is closed already"):
        close_books("2026-02")


def test_the_checklist_counts_only_what_belongs_to_the_month():
    account, _ = owing_200()
    unbilled = s.customer(s.HORIZON, "2026-02-01")
    for on in ("2026-03-31", "2026-04-01"):
        assert s.load_calls(s.call(account, on, 60, to="01144205550100")).held == 1
        BankItem.objects.create(key=on, kind="check", date=day(on), amount=5)
    found = checklist(day("2026-03-01"))

    assert found.outstanding == ["Held calls: 1", "Accounts unbilled: 1", "Unmatched bank items: 1"]
    assert found.checks[1].examples == [unbilled.number]


def test_books_that_do_not_agree_stop_the_closing_unless_that_is_overridden():
    account, _ = owing_200()
    with transaction.atomic():
        entry = LedgerEntry(date=day("2026-03-05"), account=account)
        post([(entry, {"1100": usd(1), "1000": usd(-1)})])
        with pytest.raises(CommandError, match=r"do not agree(.|\n)*\$201.00 by the ledger"):
            command("2026-03")
        assert "Warning: Differences in the books: 1" in command("2026-03", "--force")
        transaction.set_rollback(True)


def test_the_command_shows_the_checklist_closes_once_and_reopens():
    s.customer(s.HORIZON, "2026-02-01")
    assert "Held calls: none\nAccounts unbilled: 1" in command("2026-03", "--dry-run")
    with pytest.raises(CommandError, match="Nothing was closed:\nAccounts unbilled: 1"):
        command("2026-03", "--strict")
    with pytest.raises(CommandError, match="“2026-13” is not a month"):
        command("2026-13")
    assert not MonthClosing.objects.exists()

    assert command("2026-03") == "Warning: Accounts unbilled: 1\nMarch 2026 is closed.\n"
    assert command("2026-03") == "March 2026 is closed already.\n"
    assert command("2026-03", "--reopen", "Too soon") == "March 2026 is open again.\n"
    assert MonthClosing.objects.get().reopening.reason == "Too soon"
    assert [each.action for each in Activity.objects.all()] == ["Reopen a month", "Close a month"]
