"""Every posting, and the ledger's balances."""

from collections import defaultdict
from datetime import date
from decimal import Decimal
from typing import Any

from django.db.models import F, Q, Value

from common.money import ZERO, total
from common.periods import Period
from reports.queries.posted import ledger_name, postings_in
from reports.queries.shapes import Fetched, Record, Records, Row, Table
from reports.queries.sums import MONEY, RECORD_FIELDS, Sums, only, row_key, tallied

JOURNAL_COLUMNS = ["Date", "Entry", "Account", "Description", "Ledger account", "Debit", "Credit"]
BALANCE_COLUMNS = ["Opening", "Debits", "Credits", "Debit balance", "Credit balance"]


@tallied
def _movement_sums(period: Period) -> list[Sums]:
    amounts = {
        "Debits": only(Q(amount__gt=0)),
        "Credits": only(Q(amount__lt=0), -F("amount")),
        "Postings": Value(1, MONEY),
    }
    return [Sums("ledger", postings_in(period), ["ledger_account"], amounts)]


def _movements(period: Period) -> dict[str, dict[str, Decimal]]:
    """By ledger account and column, with zero for what is not there."""
    found = {each.labels[0]: each.amounts for each in _movement_sums(period)[0].groups()}
    return defaultdict(lambda: defaultdict(lambda: ZERO), found)


def journal_table(period: Period) -> Table:
    rows = (
        postings_in(period)
        .order_by("entry__date", "entry", "-amount", "pk")
        .values_list(
            *("entry__date", "entry", "entry__account__number", "entry__description"),
            *("ledger_account", "amount", "pk"),
        )
    )
    sums = _movements(period).values()
    debits, credits, count = (total(x[y] for x in sums) for y in ("Debits", "Credits", "Postings"))
    totals = ["Total", "", "", "", "", debits, credits]
    postings = Fetched(rows, _journal_row, int(count))
    return Table(JOURNAL_COLUMNS, postings, totals, [True] * len(totals))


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
    before, during = _movements(Period(date.min, period.start)), _movements(period)
    rows = []
    for code in sorted({*before, *during}):
        earlier, now = before[code], during[code]
        movements = earlier["Debits"] - earlier["Credits"], now["Debits"], now["Credits"]
        balance = movements[0] + now["Debits"] - now["Credits"]
        if any(movements):
            cells = [code, ledger_name(code), *movements, max(ZERO, balance), max(ZERO, -balance)]
            rows.append(Row(cells, row_key("ledger", [code])))
    return rows
