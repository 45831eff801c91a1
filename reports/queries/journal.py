"""Every posting, and the ledger's balances."""

from datetime import date
from typing import Any

from django.db.models import F, Q, Sum

from common.money import ZERO
from common.periods import Period
from reports.queries.posted import ledger_name, postings_in
from reports.queries.shapes import Fetched, Record, Records, Row, Table
from reports.queries.sums import RECORD_FIELDS, Sums, only

JOURNAL_COLUMNS = ["Date", "Entry", "Account", "Description", "Ledger account", "Debit", "Credit"]
BALANCE_COLUMNS = ["Opening", "Debits", "Credits", "Debit balance", "Credit balance"]


def journal_table(period: Period) -> Table:
    postings = postings_in(period)
    rows = postings.order_by("entry__date", "entry", "-amount", "pk").values_list(
        *("entry__date", "entry", "entry__account__number", "entry__description"),
        *("ledger_account", "amount", "pk"),
    )
    sums = postings.aggregate(
        debits=Sum("amount", filter=Q(amount__gt=0), default=ZERO),
        credits=Sum(-F("amount"), filter=Q(amount__lt=0), default=ZERO),
    )
    totals = ["Total", "", "", "", "", sums["debits"], sums["credits"]]
    return Table(JOURNAL_COLUMNS, Fetched(rows, _journal_row), totals, [True] * len(totals))


def _journal_row(values: tuple[Any, ...]) -> Row:
    *head, code, amount, pk = values
    return Row(
        [*head, f"{code} {ledger_name(code)}", max(amount, ZERO), max(-amount, ZERO)], str(pk)
    )


def journal_records(period: Period, key: str, column: str) -> Records | None:
    if not (key.isascii() and key.isdigit() and len(key) < 19):
        return None
    postings = postings_in(period).filter(pk=key)
    found = postings.values_list("amount", *RECORD_FIELDS[postings.model])
    records = [Record(day, who, what, abs(amount), on) for amount, day, who, what, on in found]
    return Records.of(records) if records else None


def balance_sums(period: Period) -> list[Sums]:
    during = Q(entry__date__gte=period.start)
    amounts = [
        only(~during),
        only(during & Q(amount__gt=0)),
        only(during & Q(amount__lt=0), -F("amount")),
        F("amount"),
        -F("amount"),
    ]
    postings = postings_in(Period(date.min, period.end))
    columns = dict(zip(BALANCE_COLUMNS, amounts, strict=True))
    return [Sums("ledger", postings, ["ledger_account"], columns)]


def trial_balance(period: Period) -> list[Row]:
    rows = []
    for key, (code,), amounts in balance_sums(period)[0].groups():
        *movements, debit, credit = amounts.values()
        if any(movements):
            cells = [code, ledger_name(code), *movements, max(debit, ZERO), max(credit, ZERO)]
            rows.append(Row(cells, key))
    return rows
