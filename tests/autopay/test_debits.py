"""What is announced, and what is then taken."""

from datetime import UTC, date, datetime

import pytest
from achlens.core import FEDERAL_RESERVE_HOLIDAYS
from django.db import connection
from django.template.loader import render_to_string
from django.test.utils import CaptureQueriesContext

from autopay.models import Debit, DebitFile
from autopay.operations.authorities import revoke_authority
from autopay.operations.debits import cancel_debit
from autopay.operations.files import make_file, set_offset_account, withdraw_file
from autopay.operations.one_time import pay_once
from autopay.queries import coming_debits
from autopay.rules.banking_days import is_banking_day
from billing.documents.invoice_pdf import invoice_pdf
from billing.operations.delivery import make_print_batch, release_mail
from billing.operations.runs import complete_run, plan_run
from billing.queries.audit import check_books
from common.errors import Refusal
from tests.autopay import banking as b
from tests.builders import command, pdf_text
from tests.histories import scenes as s
from tests.histories.scenes import day, usd


@pytest.fixture(autouse=True)
def ours(db):
    b.company()


def test_the_bill_announces_its_debit_which_is_made_once_and_paid_on_settlement(tmp_path):
    account, invoice = b.billed(name="Zoë’s Café & Æther Works, Incorporated")
    words = "We will debit $219.00 from your checking account ending 8406 on May 1, 2026."
    assert words in pdf_text(invoice_pdf(invoice))
    assert words in render_to_string("billing/invoice_email.txt", {"invoice": invoice})
    path, nothing = tmp_path / "debits.ach", "0 debits, $0.00 in all: no file was made.\n"
    assert command("make_ach_file", path, "--date", "2026-04-29") == nothing
    assert not path.exists()
    said = [command("make_ach_file", path, "--date", "2026-04-30") for _ in "12"]
    assert said == ["1 debit, $219.00 in all, to settle on 2026-05-01.\n", nothing]
    assert b.entries_of(path.read_text()) == [
        (
            *("CCD", "PHONE BILL", "260501", "27", b.THEIR_BANK, b.NUMBER, usd(219)),
            *(account.number, "ZOE'S CAFE & AETHER WO", "", "990000010000001"),
        )
    ]
    assert path.stat().st_mode & 0o077 == 0
    assert (b.settle("2026-04-30"), s.balance(account)) == (0, 219)
    assert "Bank debits settled: 1" in command("run_daily", "--date", "2026-05-02")
    assert (b.settle("2026-05-02"), s.balance(account), check_books()) == (0, 0, [])
    assert account.payments.get().date == day("2026-05-01")


def test_the_validator_can_fail():
    b.billed()
    file = make_file(day=day("2026-04-30"), now=b.NOW).file
    with pytest.raises(AssertionError):
        b.entries_of(b.fetch_file(file=file, now=b.NOW).replace("0000021900", "0000021901", 1))


def test_banking_days_are_the_federal_reserves():
    weekdays = (date.fromordinal(n) for n in range(739_617, 739_617 + 730) if n % 7 not in (0, 6))
    closed = {each for each in weekdays if not is_banking_day(each)}
    theirs = {each for each in FEDERAL_RESERVE_HOLIDAYS if each.weekday() < 5}
    # July 4, 2026 and June 19 and December 25, 2027 are Saturdays, which close no Friday.
    assert len(closed) == 19
    assert closed >= {day("2027-07-05"), day("2026-10-12")}
    assert not closed & {day("2026-07-03"), day("2026-12-24"), day("2027-12-24")}
    # Its list has July 4, 2027, a Sunday, and not the Monday on which that is kept.
    assert closed - theirs == {day("2027-07-05")}


@pytest.mark.parametrize(
    ("kind", "billed", "debited"),
    [
        ("business", "2026-04-08", "2026-04-14"),
        ("residential", "2026-04-01", "2026-04-14"),
        ("residential", "2026-04-08", "2026-04-20"),
    ],
)
def test_deltacom_debits_within_14_days_unless_a_consumers_notice_needs_longer(
    kind, billed, debited
):
    account = s.customer(s.HORIZON, "2026-03-01", kind=kind)
    b.authorize(account)
    s.talk(account, 100, "2026-03-10")
    s.bill(account, billed)
    assert coming_debits(account).get().date == day(debited)


def test_a_due_date_on_a_sunday_is_debited_on_the_monday_and_is_not_late():
    account = s.customer(s.MCLEOD, "2026-04-01")
    b.authorize(account)
    s.talk(account, 1000, "2026-04-10")
    assert s.bill(account, "2026-05-01").due_date == day("2026-05-31")
    assert (b.send("2026-05-28"), b.send("2026-05-29")[0].effective) == ([], "260601")
    s.bill(account, "2026-06-01")
    assert not coming_debits(account).filter(status="scheduled")
    b.settle("2026-06-01")
    s.bill(account, "2026-07-01")
    assert (s.charged(account), s.balance(account)) == (219, 0)


def test_a_debit_is_lessened_by_a_dispute_and_a_payment_but_never_raised():
    (disputing, invoice), (paying, _), (paid, _) = (b.billed() for _ in "123")
    s.dispute_last_call(invoice, "2026-04-10")
    s.pay(paying, 19, "2026-04-20")
    s.pay(paid, 219, "2026-04-20")
    owing_more, _ = b.billed()
    s.talk(owing_more, 100, "2026-04-10")
    s.bill(owing_more, "2026-05-01")
    assert b.amounts("2026-05-01") == ["197.10", "200.00", "219.00"]
    assert paid.debits.get().status == "cancelled"
    assert [each.amount for each in coming_debits(owing_more)] == [219, usd("21.90")]
    b.settle("2026-05-04")
    assert (s.balance(disputing), s.past_due(disputing, "2026-05-10")) == (usd("21.90"), 0)


def test_a_bill_that_was_paid_by_check_does_not_let_its_debit_take_the_next_bill_early():
    account, _ = b.billed()
    s.pay(account, 219, "2026-04-20")
    s.talk(account, 100, "2026-04-10")
    s.bill(account, "2026-05-01")
    assert (b.amounts("2026-05-01"), b.amounts("2026-05-29")) == ([], ["21.90"])


def test_an_authority_given_after_the_bill_takes_its_undisputed_rest_after_notice():
    account, invoice = b.billed(is_debited=False, kind="residential")
    s.dispute_last_call(invoice, "2026-04-10")
    b.authorize(account, "2026-04-24", is_online=True, kind="savings")
    letter = pdf_text(bytes(account.letters.first().content))
    assert "We will debit $197.10 on May 4, 2026. That is after the bill's due date" in letter
    assert b.send("2026-04-30") == []
    (entry,) = b.send("2026-05-01")
    assert (entry.entry_class, entry.code, entry.payment_type) == ("WEB", "37", "R")
    # Only a bill that said it would be debited is given longer.
    assert (entry.amount, account.due_date_changes.count()) == (usd("197.10"), 0)


def test_a_new_bank_account_takes_over_the_announced_debit_and_a_revoked_one_has_none():
    (moved, _), (revoked, _), (stopped, _) = (b.billed(kind="residential") for _ in "123")
    b.authorize(moved, "2026-04-29", bank_account="5550001")
    assert revoke_authority(account=revoked, day=day("2026-04-30")).sealed == ""
    cancel_debit(debit=stopped.debits.get(), reason="Asked", day=day("2026-04-30"))
    assert [(e.entry_class, e.number, e.amount) for e in b.send("2026-04-30")] == [
        ("PPD", "5550001", 219)
    ]
    with pytest.raises(Refusal, match="withdraw it"):
        cancel_debit(debit=moved.debits.get(), reason="Late", day=day("2026-04-30"))


def test_a_single_payment_is_held_to_what_is_undisputed_and_lessens_the_bills_debit():
    account, invoice = b.billed(kind="residential")
    s.dispute_last_call(invoice, "2026-04-10")
    once = {"account": account, "today": day("2026-04-30")}
    with pytest.raises(Refusal, match=r"At most \$197.10"):
        pay_once(amount=usd(219), **once)
    pay_once(amount=usd(50), **once)
    with pytest.raises(Refusal, match="made today already"):
        pay_once(amount=usd(50), **once)
    assert [(e.entry_class, e.payment_type, e.amount) for e in b.send("2026-04-30")] == [
        ("PPD", "", usd("147.10")),
        ("WEB", "S", 50),
    ]


def test_a_debit_waits_three_banking_days_after_its_prenote_and_the_offset_balances_it():
    b.company(ach_prenotes=True)
    set_offset_account(routing="", bank_account="24680135", kind="checking")
    b.billed()
    assert [(e.code, e.amount) for e in b.send("2026-04-30")] == [("28", 0)]
    assert (b.settle("2026-05-01"), b.send("2026-05-04")) == (0, [])
    assert [(e.code, e.routing, e.number, e.amount, e.effective) for e in b.send("2026-05-05")] == [
        ("27", b.THEIR_BANK, b.NUMBER, 219, "260506"),
        ("22", b.OUR_BANK, "24680135", 219, "260506"),
    ]


def test_a_consumer_is_not_debited_while_the_bill_is_held_nor_for_ten_days_after():
    b.company(holds_mail=True)
    _, invoice = b.billed(kind="residential", is_mailed=False)
    assert b.send("2026-04-30") == []
    release_mail(run=invoice.run, day=invoice.date)
    make_print_batch(now=datetime(2026, 5, 1, 15, tzinfo=UTC))
    assert (b.amounts("2026-05-07"), b.amounts("2026-05-08")) == ([], ["219.00"])


def test_a_file_warns_of_a_consumer_whose_bill_nobody_sent_and_can_be_put_right():
    account, _ = b.billed(kind="residential", is_mailed=False)
    made = make_file(day=day("2026-04-30"), now=b.NOW)
    assert "Consumers whose bills were not printed or e-mailed here: 1. Unless" in made.summary
    withdraw_file(file=made.file, reason="The bill had not gone", day=day("2026-04-30"))
    make_print_batch(now=datetime(2026, 5, 1, 15, tzinfo=UTC))
    assert (b.amounts("2026-05-07"), b.amounts("2026-05-08")) == ([], ["219.00"])
    b.settle("2026-05-11")
    s.bill(account, "2026-06-01")
    assert s.balance(account) == 0


def test_an_authority_given_while_a_bill_is_held_does_not_debit_it():
    b.company(holds_mail=True)
    account, _ = b.billed(is_debited=False, is_mailed=False)
    b.authorize(account, "2026-04-02")
    assert (coming_debits(account).count(), b.amounts("2026-04-30")) == (1, [])


def test_a_withdrawn_files_debits_go_in_the_next_with_new_trace_numbers():
    account, _ = b.billed()
    traces = []
    for on, settles in (("2026-04-30", False), ("2026-04-30", True), ("2026-05-04", True)):
        traces += [entry.trace[-1] for entry in b.send(on)]
        assert (b.settle("2026-05-05") if settles else 0) == settles
        if on < "2026-05":
            withdraw_file(file=DebitFile.objects.first(), reason="Never sent", day=day(on))
            assert (b.settle("2026-05-05"), s.balance(account)) == (0, 219)
    assert (traces, s.balance(account), check_books()) == (["1", "2", "3"], 0, [])
    assert [file.modifier for file in DebitFile.objects.order_by("pk")] == ["A", "B", "A"]


def test_a_file_that_could_not_be_written_posts_nothing_and_is_written_by_the_next_run(tmp_path):
    b.billed()
    with pytest.raises(Exception, match="run this again"):
        command("make_ach_file", tmp_path / "missing" / "a.ach", "--date", "2026-04-30")
    assert b.settle("2026-05-01") == 0
    assert command("make_ach_file", tmp_path / "a.ach", "--date", "2026-04-30").startswith(
        "1 debit"
    )
    b.billed()
    with pytest.raises(Exception, match="may not be sent yet"):
        command("make_ach_file", tmp_path / "a.ach", "--date", "2026-04-30")
    assert DebitFile.objects.count() == 1


def test_no_file_is_made_without_the_companys_details():
    b.company(ach_company_id="")
    with pytest.raises(Refusal, match="ach_company_id"):
        b.send("2026-04-30")


def test_announcing_making_and_settling_take_as_many_queries_for_six_accounts_as_for_two():
    def counted(work):
        with CaptureQueriesContext(connection) as queries:
            work()
        return [each["sql"] for each in queries]

    def run(cycle_day, count, is_debited=True):
        start, end = f"2026-03-{cycle_day:02}", day(f"2026-04-{cycle_day:02}")
        accounts = [s.customer(s.PLAN_A, start, cycle_day=cycle_day) for _ in range(count)]
        for account in accounts * is_debited:
            b.authorize(account)
        return counted(lambda: complete_run(plan_run(bill_date=end, cycle_day=cycle_day)))

    assert sum("autopay_" in sql for sql in run(1, 2, is_debited=False)) == 1
    counts = [
        [len(run(cycle_day, count)), len(counted(lambda: (b.send(on), b.settle("2026-06-01"))))]  # noqa: B023
        for cycle_day, count, on in ((2, 2, "2026-05-11"), (3, 6, "2026-05-12"))
    ]
    assert counts[0] == counts[1]
    assert Debit.objects.filter(status="settled").count() == 8
