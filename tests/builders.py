"""Short ways to set a scene, all through the product's own operations."""

import csv
import io
import itertools
from collections import Counter
from datetime import UTC, date, datetime
from decimal import Decimal
from pathlib import Path

import pytest
from django.core.management import call_command
from pypdf import PdfReader

from accounts.models import Account
from accounts.operations.importing import import_accounts
from billing.operations.payments import take_payment
from billing.operations.runs import complete_run, plan_run
from billing.queries.audit import check_books
from rating.operations.importing import import_file
from tariffs.models import Tariff
from tariffs.operations.revisions import publish, start_draft

CASES = Path(__file__).parent / "cases"
SAMPLES = Path(__file__).parents[2] / "shared" / "samples"
needs_samples = pytest.mark.skipif(not SAMPLES.is_dir(), reason="the public samples are absent")
D = Decimal
day = date.fromisoformat
_ids = itertools.count(1)


def table(rows):
    text = io.StringIO()
    writer = csv.DictWriter(text, list({column: None for row in rows for column in row}))
    writer.writeheader()
    writer.writerows(rows)
    return io.BytesIO(text.getvalue().encode())


def account_row(plan="mcleod-switched", start="2026-03-01", **columns):
    return {
        "account": "A1",
        "name": "Example Customer",
        "class": "business",
        "plan": plan,
        "start": start,
        "address": "1 Example Street",
        "city": "Charleston",
        "state": "WV",
        "zip": "25301",
        **columns,
    }


def open_account(plan="mcleod-switched", start="2026-03-01", **columns):
    (account,) = import_accounts(file=table([account_row(plan, start, **columns)]), name="a.csv")
    return Account.objects.get(pk=account.pk)


def call(at="2026-03-10 12:00:00", seconds=60, **columns):
    return {
        "call_id": f"c{next(_ids)}",
        "from": "3045550100",
        "to": "6815550100",
        "answered_at": at if len(at) > 10 else f"{at} 12:00:00",
        "seconds": seconds,
        "account": "A1",
        **columns,
    }


def load_calls(*rows, **options):
    return import_file(file=table(rows), name="calls.csv", **options)


def spend(account, amount, on):
    """Usage of exactly this amount, through a day's contract rate of $0.10 a minute."""
    account.negotiated_rates.create(
        plan=account.contracts.filter(start_date__lte=on).last().plan,
        call_type="outbound",
        rate=D("0.10"),
        start_date=on,
        end_date=date.fromordinal(day(on).toordinal() + 1),
    )
    whole, rest = divmod(int(D(amount) * 600), 60_000)
    lengths = [60_000] * whole + [rest]
    result = load_calls(*(call(on, seconds, account=account.number) for seconds in lengths))
    assert result.amount == D(amount)


def bill(on):
    """The invoices issued. Every bill run in every test also proves the books."""
    run = complete_run(plan_run(bill_date=day(on)))
    assert [item.reason for item in run.items.filter(status="set_aside")] == []
    assert (differences := check_books()) == [], differences
    return list(run.invoices.order_by("number"))


def sums(*invoices):
    totals = Counter()
    for invoice in invoices:
        for line in invoice.lines.all():
            totals[line.kind] += line.amount
    return {kind: str(amount) for kind, amount in totals.items()}


def pay(account, amount, on, **options):
    return take_payment(account=account, amount=D(amount), day=day(on), **options)


def revise(code, effective, change):
    """Publishes a revision after `change` has edited its draft."""
    tariff = Tariff.objects.get(code=code)
    draft = start_draft(tariff=tariff, effective_date=day(effective), is_correction=True)
    change(draft)
    return publish(revision=draft, now=datetime(2026, 1, 1, tzinfo=UTC))


def command(*arguments):
    out, err = io.StringIO(), io.StringIO()
    call_command(*map(str, arguments), stdout=out, stderr=err)
    return out.getvalue()


def pdf_text(content):
    pages = PdfReader(io.BytesIO(content)).pages
    return " ".join(word for page in pages for word in page.extract_text().split())
