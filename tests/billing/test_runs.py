import csv
import json
from collections import Counter

import pgtrigger
import pytest
from django.core import mail
from django.core.management import CommandError
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from accounts.operations.details import change_details, name_account_code
from billing.documents.invoice_pdf import batch_pdf, invoice_pdf
from billing.models import Invoice, InvoiceLine, Posting
from billing.operations import delivery, runs
from billing.queries.audit import check_books
from common.errors import Refusal
from common.models import Company
from rating.models import Call, UsageTotal
from tests.builders import (
    CASES,
    D,
    bill,
    call,
    command,
    day,
    load_calls,
    open_account,
    pay,
    pdf_text,
    sums,
)

pytestmark = pytest.mark.django_db


def test_thirteen_accounts_over_three_months_match_the_cases():
    command("import_accounts", CASES / "months/accounts.csv")
    command("import_calls", CASES / "months/calls.csv")
    for date in ("2026-04-01", "2026-05-01", "2026-05-01", "2026-06-01"):
        command("run_billing", "--date", date)
    invoices = json.loads(command("export", "invoices", "--format", "json"))
    found = {(each["account"], each["date"]): Counter() for each in invoices}
    for each in invoices:
        for line in each["lines"]:
            assert "§" in line["citation"]
            found[each["account"], each["date"]][line["kind"]] += D(line["amount"])
    kinds = ("usage", "recurring", "shortfall", "discount")
    with (CASES / "months/expected.csv").open() as file:
        expected = {
            (r["account"], r["date"]): [D(r[k]) for k in kinds] for r in csv.DictReader(file)
        }
    assert {key: [totals[kind] for kind in kinds] for key, totals in found.items()} == expected
    assert [each["number"] for each in invoices] == list(range(1, 40))
    assert command("check_books") == "The books agree.\n"


def test_a_call_belongs_to_the_cycle_of_its_local_day():
    open_account(cycle_day=15)
    load_calls(call("2026-03-15T03:59:59Z"), call("2026-03-15T04:00:00Z", 120))
    assert bill("2026-03-14") == []
    assert [(str(each.period_end), sums(each)) for each in bill("2026-04-15")] == [
        ("2026-03-14", {"usage": "0.22"}),
        ("2026-04-14", {"usage": "0.44"}),
    ]


def test_a_new_cycle_day_leaves_no_day_billed_twice_or_never():
    account = open_account("deltacom-horizon-1", toll_free_numbers="8005550100")
    bill("2026-04-01")
    change_details(account=account, cycle_day=16)
    # April was billed ahead at $26.20; half comes back, and April 16 to May 15 is billed.
    assert sums(*bill("2026-04-16")) == {"recurring": "26.20", "credit": "-13.10"}


def test_a_preview_flags_an_unusual_bill_and_issues_nothing():
    open_account()
    load_calls(call("2026-03-10", 6000), call("2026-04-10", 60_000))
    bill("2026-04-01")
    item = runs.complete_run(
        runs.plan_run(bill_date=day("2026-05-01"), is_preview=True)
    ).items.get()
    assert (item.amount, item.usual_amount, item.is_unusual) == (D("219.00"), D("21.90"), True)
    assert Invoice.objects.count() == 1
    assert [each.new_charges for each in bill("2026-05-01")] == [item.amount]


def test_a_failing_account_is_set_aside_and_numbers_stay_gapless(monkeypatch):
    for number in ("A1", "A2", "A3"):
        open_account(account=number)
    issue = runs.issue

    def fail_after_numbering(bills, company):
        issue(bills, company)
        if any(each.invoice.account.number == "A2" for each in bills):
            raise Refusal("No good.")

    with monkeypatch.context() as patch:
        patch.setattr(runs, "issue", fail_after_numbering)
        with pytest.raises(CommandError, match="A2 was set aside: No good"):
            command("run_billing", "--date", "2026-04-01")
    bill("2026-04-01")
    assert list(Invoice.objects.order_by("number").values_list("number", "account__number")) == [
        (1, "A1"),
        (2, "A3"),
        (3, "A2"),
    ]


def test_a_chunk_takes_the_same_queries_for_few_accounts_as_for_many():
    def selects(count, prefix):
        for n in range(count):
            open_account("mcleod-residential-2", account=f"{prefix}{n}")
            load_calls(call(account=f"{prefix}{n}"))
        run = runs.plan_run(bill_date=day("2026-04-01"))
        with CaptureQueriesContext(connection) as queries:
            runs.bill_chunk(run_id=run.pk)
        return len(queries)

    assert selects(1, "A") == selects(6, "B")


def test_the_schedule_bills_each_cycle_day_once_it_is_turned_on():
    open_account()
    open_account(account="A2", cycle_day=15)
    assert runs.start_scheduled_run(today=day("2026-03-17")) is None
    Company.objects.update(bills_automatically=True, billing_delay_days=2)
    assert runs.start_scheduled_run(today=day("2026-03-16")) is None
    run = runs.start_scheduled_run(today=day("2026-03-17"))
    assert runs.start_scheduled_run(today=day("2026-03-17")) is None
    assert [each.account.number for each in runs.complete_run(run).invoices.all()] == ["A2"]


@pytest.mark.parametrize(
    ("tamper", "message"),
    [
        (lambda: Call.objects.update(cents=1), "its calls differ from its totals"),
        (lambda: Call.objects.all().delete(), "counts 1 rated, but 0 are stored"),
        (
            lambda: UsageTotal.objects.update(cents=1),
            "bills $0.22 of usage, but its calls come to $0.01",
        ),
        (lambda: InvoiceLine.objects.update(amount=1), "its lines come to $1.00"),
        (lambda: Invoice.objects.update(number=5), "Invoice numbers run to 5"),
        (lambda: Posting.objects.filter(amount__gt=0).update(amount=9), "out of balance"),
    ],
)
def test_check_books_finds_tampering(tamper, message):
    open_account()
    load_calls(call())
    bill("2026-04-01")
    connection.check_constraints()
    with pgtrigger.ignore():
        tamper()
    assert message in "\n".join(check_books())
    with pytest.raises(CommandError):
        command("check_books")


def test_the_pdf_holds_what_the_tariff_and_the_rules_require():
    account = open_account(name="<b>Smith & Łukasz</b>", toll_free_numbers="8005550100")
    name_account_code(account=account, code="10", label="Sales")
    load_calls(call(seconds=600), *(call("2026-04-10", account_code="10") for _ in range(150)))
    bill("2026-04-01")
    pay(account, "2.00", "2026-04-20")
    text = pdf_text(invoice_pdf(*bill("2026-05-02")))
    for words in (
        *("McLeodUSA Telecommunications Services, LLC", "<b>Smith & Łukasz</b>", "(800) 347-1991"),
        *("Apr 1 – Apr 30, 2026", "Jun 1, 2026", "Toll service $33.00", "Monthly services $4.95"),
        *("of which past due $5.14", "Total due $43.09", "Remittance slip", "§4.2.1", "10 Sales"),
    ):
        assert words in text
    assert text.count("(681) 555-0100") == 150


def test_invoices_go_by_email_or_in_one_print_batch(settings):
    settings.EMAIL_HOST = "localhost"
    Company.objects.update(email="billing@example.com", name="Line\nBreak Telephone")
    open_account(email="customer@example.com")
    open_account("deltacom-horizon-1", account="A2", paper_detail="yes")
    open_account("deltacom-horizon-1", account="A3")
    load_calls(call(account="A2"), call(account="A3", to="6815550133"))
    bill("2026-04-01")
    assert [delivery.send_emails(now=timezone.now()) for _ in range(2)] == [1, 0]
    (message,) = mail.outbox
    assert (message.to, message.subject) == (
        ["customer@example.com"],
        "Invoice 000001 from Line Break Telephone",
    )
    assert "Remittance slip" in pdf_text(message.attachments[0][1])
    text = pdf_text(batch_pdf(delivery.make_print_batch(now=timezone.now())))
    assert (text.count("Remittance slip"), "555-0100" in text, "555-0133" in text) == (
        2,
        True,
        False,
    )
    with pytest.raises(Refusal, match="No invoice is waiting"):
        delivery.make_print_batch(now=timezone.now())
