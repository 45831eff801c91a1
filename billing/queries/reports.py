from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any

from django.db.models import QuerySet, Sum
from django.http import Http404

from accounts.models import Account
from billing.models import InvoiceLine, LedgerAccount, LineKind, Posting
from billing.queries.books import each_book
from billing.rules.settlement import Settlement
from common.money import ZERO, total
from common.periods import Period

AGES = {"Not yet due": 0, "1–30 days": 30, "31–60 days": 60, "61–90 days": 90}
REVENUE_KINDS = [kind for kind in LineKind if kind not in (LineKind.TAX, LineKind.OPENING)]


@dataclass(frozen=True)
class Report:
    title: str
    explanation: str
    columns: list[str]
    rows_for: Callable[[Period], list[list[Any]]]
    # The first this many columns are labels; the rest are amounts, and are summed.
    labels: int
    # It describes the period's last day alone.
    is_snapshot: bool = False

    def totals(self, rows: list[list[Any]]) -> list[Any]:
        sums = [total(row[n] for row in rows) for n in range(self.labels, len(self.columns))]
        return ["Total", *[""] * (self.labels - 1), *sums]


def aged(settlement: Settlement, day: date) -> list[Decimal]:
    buckets = [ZERO] * (len(AGES) + 1)
    for debt in (*settlement.items, *settlement.refunded):
        days_late = (day - debt.due_date).days
        buckets[sum(days_late > limit for limit in AGES.values())] += debt.unpaid
    return buckets


def _aging(period: Period) -> list[list[Any]]:
    day, rows = period.last, []
    for book in each_book(Account.objects.all()):
        settlement = book.settlement(day).through(day)
        buckets = aged(settlement, day)
        if any(buckets) or settlement.credit:
            rows.append(
                [
                    book.account.number,
                    book.account.name,
                    *buckets,
                    ZERO - settlement.credit,
                    settlement.balance,
                ]
            )
    return rows


def _lines(period: Period) -> QuerySet[InvoiceLine]:
    return InvoiceLine.objects.filter(
        invoice__date__gte=period.start, invoice__date__lt=period.end
    ).order_by()


def _revenue(period: Period) -> list[list[Any]]:
    amounts: dict[tuple[str, str], dict[str, Decimal]] = defaultdict(dict)
    lines = _lines(period).filter(kind__in=REVENUE_KINDS)
    names = ("plan__tariff__carrier", "plan__tariff__number", "plan__name", "kind")
    for carrier, number, plan, kind, amount in lines.values_list(*names).annotate(Sum("amount")):
        amounts[f"{carrier} {number}", plan][kind] = amount
    return [
        [*key, *(by_kind.get(kind, ZERO) for kind in REVENUE_KINDS), total(by_kind.values())]
        for key, by_kind in sorted(amounts.items())
    ]


def _tax(period: Period) -> list[list[Any]]:
    sums: dict[tuple[str, ...], list[Decimal]] = defaultdict(lambda: [ZERO, ZERO])
    lines = _lines(period).filter(kind=LineKind.TAX)
    for name, citation, figures, amount, credits in lines.values_list(
        "description", "citation", "figures", "amount", "invoice__credits"
    ).iterator():
        row = sums[name, figures["place"], citation]
        row[0] += Decimal(figures["base"]) * (-1 if credits else 1)
        row[1] += amount
    return [[*key, *row] for key, row in sorted(sums.items())]


def _journal(period: Period) -> list[list[Any]]:
    postings = Posting.objects.filter(entry__date__gte=period.start, entry__date__lt=period.end)
    names = (
        "entry__date",
        "entry",
        "entry__account__number",
        "entry__description",
        "ledger_account",
        "amount",
    )
    return [
        [*head, f"{code} {LedgerAccount(code).label}", max(amount, ZERO), max(-amount, ZERO)]
        for *head, code, amount in postings.order_by("entry__date", "entry", "-amount").values_list(
            *names
        )
    ]


REPORTS = {
    "aging": Report(
        "Aging",
        "What each account owed at the end of the day, by days past due.",
        ["Account", "Name", *AGES, "Over 90 days", "Credit", "Balance"],
        _aging,
        labels=2,
        is_snapshot=True,
    ),
    "revenue": Report(
        "Revenue",
        "Billed by tariff and plan, less credit notes, by invoice date. Taxes are left out.",
        ["Tariff", "Plan", *(kind.label for kind in REVENUE_KINDS), "Total"],
        _revenue,
        labels=2,
    ),
    "tax": Report(
        "Tax collected",
        "Taxes and surcharges billed, less credit notes, by invoice date.",
        ["Tax", "Place", "Authority", "Taxed", "Tax billed"],
        _tax,
        labels=3,
    ),
    "journal": Report(
        "General-ledger journal",
        "Every posting, by date.",
        ["Date", "Entry", "Account", "Description", "Ledger account", "Debit", "Credit"],
        _journal,
        labels=5,
    ),
}


def find_report(key: str) -> Report:
    if key not in REPORTS:
        raise Http404(f"The reports are: {', '.join(REPORTS)}.")
    return REPORTS[key]
