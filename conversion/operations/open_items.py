"""What an earlier system billed or credited, and is still open."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date, timedelta
from decimal import Decimal
from typing import Any

from django import forms
from django.db import transaction
from django.db.models import Max

from accounts.models import Account
from accounts.queries import offer_on
from billing.composing import keys
from billing.composing.book import Bill
from billing.composing.lines import new_line
from billing.models import Category, Invoice, InvoiceLine, LineKind
from billing.models.invoices import FIRST_OPEN_ITEM
from billing.operations.ledger import post_bills
from billing.queries.due import live_invoices
from common.db.bulk import insert_rows
from common.db.locks import Lock, lock_until_commit
from common.errors import Refusal
from common.files.horizon import far_off
from common.files.tabular.words import Wanted
from common.money import ZERO, total
from common.periods import ONE_DAY, add_months, long_date
from common.web.fields import DateField, MoneyField, YesNoField
from conversion.models import Load
from conversion.operations.loads import (
    Row,
    SentFile,
    Totals,
    accounts_named,
    record_load,
    take_rows,
    warn,
)
from tariffs.filed.filing import Filings, Offer
from tariffs.queries import published_filings

_ITEM = "invoice|inv|bill|document|doc|item"
WANTED = (
    Wanted("reference", ["reference|ref", _ITEM], also=f"id|{_ITEM}"),
    Wanted("date", ["date", "issued|billed"], also=_ITEM),
    Wanted("due_date", ["due date|on|by"], also="payment", default="the tariff's days to pay"),
    Wanted("amount", ["balance|open|unpaid|outstanding", "amount|amt"], also="amount|amt|open|due"),
    Wanted("disputed", ["disputed|dispute"], also="is"),
    Wanted("late_charged", ["late charged"], also="is"),
)


class SignedMoneyField(MoneyField):
    """Takes a credit as ledgers print it too: (12.50), 12.50- or 12.50 CR."""

    def __init__(self) -> None:
        super().__init__(min_value=None)

    def to_python(self, value: Any) -> Any:
        text = str(value or "").strip().replace("−", "-")
        bare = text.upper().removesuffix("CR").removesuffix("-")
        if text.startswith("(") and text.endswith(")"):
            bare = text[1:-1]
        if len(bare) == len(text):
            return super().to_python(text)
        amount = super().to_python(bare)
        return -abs(amount) if amount and amount.is_finite() else amount


class _ItemRow(forms.Form):
    account = forms.CharField()
    reference = forms.CharField(max_length=60)
    date = DateField()
    due_date = DateField(required=False)
    amount = SignedMoneyField()
    unregulated = YesNoField()
    disputed = YesNoField()
    late_charged = YesNoField()


@transaction.atomic
def load_open_items(*, file: SentFile) -> Load:
    """All rows or none. One invoice's unregulated or disputed part is a row of its own."""
    every = file.rows(_ItemRow({}), "open_items", WANTED)
    rows = {line: row for line, row in every.items() if row["amount"]}
    if skipped := len(every) - len(rows):
        file.reading.notes.append(f"Rows skipped because nothing is open: {skipped:,}.")
    filings = published_filings()
    lock_until_commit(Lock.OPEN_ITEMS)
    items = _Items(filings, accounts_named(rows).values())
    bills = take_rows(rows, items.add, source=file.name)
    store_items(bills)
    warn(file.reading, list(_doubts(rows, bills)))
    disputed = [bill for bill in bills if bill.lines[0].figures["disputed"]]
    for bill in disputed:
        _carry_dispute(bill, offer_on(bill.invoice.account, bill.invoice.date, filings), file)
    invoices = [bill.invoice for bill in bills]
    amounts = [each.new_charges for each in invoices]
    totals: Totals = {
        "Open items": len(bills),
        "accounts": len({each.account_id for each in invoices}),
        "owed": total(each for each in amounts if each > 0),
        "credits": -total(each for each in amounts if each < 0) + ZERO,
        "net": total(amounts),
        "unregulated": total(row["amount"] for row in rows.values() if row["unregulated"]),
        "disputed": total(bill.invoice.new_charges for bill in disputed),
    }
    return record_load(Load.Kind.OPEN_ITEMS, invoices, totals, name=file.name, user=file.user)


def _doubts(lines: Iterable[int], bills: list[Bill]) -> Iterator[str]:
    for line, bill in zip(lines, bills, strict=True):
        item, first = bill.invoice, bill.invoice.account.earliest_billable_date
        # The earlier system's last bill may have gone out some days into our first cycle.
        if item.new_charges > 0 and item.date >= add_months(first, 1):
            yield (
                f"Line {line}, {item.account.number}: It is dated {item.date}, but we bill the "
                f"days from {first}, so they may be billed twice. Check its billing start."
            )


class _Items:
    """Checks rows against what is stored and against one another."""

    def __init__(self, filings: Filings, account_ids: Iterable[int]) -> None:
        self.filings, ids = filings, list(account_ids)
        stored = InvoiceLine.objects.filter(
            kind=LineKind.OPENING,
            invoice__account__in=ids,
            invoice__cancels=None,
            invoice__cancellation=None,
        )
        self.seen = {_identity(line.invoice, line) for line in stored.select_related("invoice")}
        self.billed = set(live_invoices().filter(account__in=ids).values_list("account", flat=True))

    def add(self, account: Account, row: Row) -> Bill:
        day, amount = row["date"], row["amount"]
        for name, why in far_off(row, "date", "due_date"):
            raise Refusal(why, field=name)
        offer = offer_on(account, day, self.filings)
        due = row["due_date"] or day + timedelta(offer.get("due_days"))
        if due < day:
            raise Refusal(f"It is due before its date, {day}.", field="due_date")
        if amount < 0 and row["disputed"]:
            raise Refusal("A credit cannot be in dispute.", field="disputed")
        if amount < 0 and account.pk in self.billed:
            raise Refusal(
                f"{account.number} is billed here already. Give the credit as an adjustment.",
                field="amount",
            )
        invoice = open_item(account, row["reference"], day, due, amount)
        invoice.is_late_charged = row["late_charged"]
        line = new_line(
            LineKind.OPENING,
            f"{'Invoice' if amount > 0 else 'Credit'} {row['reference']} of {long_date(day)}",
            amount,
            offer,
            "Billed by an earlier system",
            category=Category.UNREGULATED if row["unregulated"] else Category.TELECOM,
            figures={"disputed": row["disputed"]},
        )
        if (identity := _identity(invoice, line)) in self.seen:
            raise Refusal(
                f"{account.number} has the open item {row['reference']} already.", field="reference"
            )
        self.seen.add(identity)
        return Bill(invoice, [line])


def _identity(item: Invoice, line: InvoiceLine) -> tuple[object, ...]:
    part = str(line.category), line.figures["disputed"], line.amount > 0
    return item.account_id, item.reference.upper(), item.date, part


def open_item(account: Account, reference: str, day: date, due: date, amount: Decimal) -> Invoice:
    return Invoice(
        account=account,
        kind=Invoice.Kind.OPEN_ITEM,
        reference=reference,
        date=day,
        due_date=due,
        **dict.fromkeys(("start_date", "end_date", "cycle_start_date", "cycle_end_date"), day),
        **dict.fromkeys(("previous_balance", "payments", "adjustments", "past_due"), ZERO),
        new_charges=amount,
        balance=amount,
        fees_waived=False,
        parties={},
    )


def store_items(bills: Sequence[Bill]) -> None:
    """Numbers, stores and posts them. The caller holds the accounts' locks, and `OPEN_ITEMS`."""
    last = Invoice.with_open_items.aggregate(last=Max("number", default=0))["last"]
    for number, bill in enumerate(bills, start=max(last + 1, FIRST_OPEN_ITEM)):
        bill.invoice.number = number
    insert_rows(bill.invoice for bill in bills)
    for bill in bills:
        (line,) = bill.lines
        line.invoice, line.position = bill.invoice, 1
        line.key = line.key or f"{keys.OPENING}|{bill.invoice.number}"
    insert_rows(bill.lines[0] for bill in bills)
    post_bills(bills)


def _carry_dispute(bill: Bill, offer: Offer, file: SentFile) -> None:
    """It was raised in time with the earlier system. Our own clocks start with our billing."""
    invoice, (line,) = bill.invoice, bill.lines
    account, lines = invoice.account, {str(line.pk): line.amount}
    day = max(invoice.date, account.earliest_billable_date)
    hold_days, protected_days = offer.get("dispute_hold_days"), offer.get("disputed_bill_days")
    hold = account.holds.create(
        invoice=invoice,
        lines=lines,
        parts={line.category: line.amount},
        after_number=invoice.number,
        end_date=hold_days and day + timedelta(hold_days) + ONE_DAY,
        collectable_date=protected_days and invoice.date + timedelta(protected_days),
    )
    account.disputes.create(
        invoice=invoice,
        amount=line.amount,
        lines=lines,
        reason="In dispute when the account moved in.",
        opened_date=day,
        opened_by=file.user,
        hold=hold,
    )
