"""The reports, by key."""

from collections.abc import Callable
from functools import partial
from typing import Any

from django.http import Http404

from billing.queries.balances import AGES
from common.periods import Period
from reports.queries import cash, form_499, journal, journal_summary, revenue, taxes
from reports.queries.aging import AGING_COLUMNS, aging
from reports.queries.by_account import AccountRows, account_records, all_rows
from reports.queries.deposits import DEPOSIT_COLUMNS, deposits
from reports.queries.posted import REVENUE_KINDS
from reports.queries.report import Report
from reports.queries.shapes import Records
from reports.queries.stored_aging import is_aging_stored, stored_aging
from reports.queries.sums import Sums, behind
from reports.queries.unearned import UNEARNED_COLUMNS, unearned

__all__ = ["AGES", "REPORTS", "REVENUE_KINDS", "Report", "find_report"]


def _by_account(
    key: str,
    title: str,
    explanation: str,
    labels: list[str],
    amounts: list[str],
    rows: AccountRows,
    **options: Any,
) -> Report:
    return Report(
        title,
        explanation,
        [*labels, *amounts],
        partial(all_rows, rows),
        labels=len(labels),
        is_snapshot=True,
        key=key,
        records_for=partial(account_records, rows),
        **options,
    )


def _summed(sums: Callable[[Period], list[Sums]]) -> Callable[[Period, str, str], Records | None]:
    return lambda period, key, column: behind(sums(period), key, column)


_ALL = [
    _by_account(
        "aging",
        "Aging",
        "What each account owed at the end of the day, by days past due.",
        ["Account", "Name"],
        AGING_COLUMNS,
        aging,
        is_slow=True,
        stored_for=stored_aging,
        is_stored_for=is_aging_stored,
    ),
    Report(
        "Revenue",
        "Billed by tariff and plan, less credit notes, with card fees. Taxes are left out.",
        ["Tariff", "Plan", *revenue.REVENUE_COLUMNS],
        revenue.revenue,
        labels=2,
        key="revenue",
        records_for=_summed(revenue.revenue_sums),
    ),
    Report(
        "Tax collected",
        "Taxes and surcharges billed in each place, and what was exempt, less credit notes.",
        ["Tax", "Place", "Authority", *taxes.TAX_COLUMNS],
        taxes.tax_billed,
        labels=3,
        key="tax",
        records_for=taxes.tax_records,
        counts=taxes.COUNTS,
    ),
    Report(
        "General-ledger journal",
        "Every posting, by date.",
        journal.JOURNAL_COLUMNS,
        lambda period: list(journal.journal_table(period).rows),
        labels=5,
        key="journal",
        records_for=journal.journal_records,
        table_for=journal.journal_table,
    ),
    Report(
        "Trial balance",
        "Each ledger account from the first day to the last. An opening credit is negative.",
        ["Code", "Ledger account", *journal.BALANCE_COLUMNS],
        journal.trial_balance,
        labels=2,
        key="trial-balance",
        records_for=_summed(journal.balance_sums),
    ),
    Report(
        "Journal summary",
        "The postings as one entry, in the company's own ledger codes, with each tax apart.",
        ["Code", "Ledger account", "For", "Debit", "Credit"],
        journal_summary.journal_summary,
        labels=3,
        key="journal-summary",
        records_for=_summed(journal_summary.summary_sums),
    ),
    Report(
        "Daily cash",
        "Money in and out by day and method, with card fees, to tie to the bank's statement.",
        ["Date", "Method", "Note", *cash.CASH_COLUMNS],
        cash.daily_cash,
        labels=3,
        key="cash",
        records_for=_summed(cash.cash_sums),
    ),
    _by_account(
        "deposits",
        "Deposits",
        "Deposits held at the end of the day, and interest earned but not yet credited.",
        ["Account", "Name", "Note"],
        DEPOSIT_COLUMNS,
        deposits,
        is_slow=True,
    ),
    _by_account(
        "unearned",
        "Unearned and unbilled",
        "At the end of the day, before tax: monthly charges billed for later days, and service "
        "that no invoice had carried. Neither is posted to the ledger.",
        ["Account", "Name", "Note"],
        UNEARNED_COLUMNS,
        unearned,
        is_slow=True,
    ),
    Report(
        "Form 499",
        "Billed revenue, net of credits, by quarter and year. Check the line numbers against "
        "this year's instructions before you file.",
        ["Year", "Line", "Revenue", "Jurisdiction", *form_499.FORM_COLUMNS],
        form_499.form_499,
        labels=4,
        key="form-499",
        records_for=_summed(form_499.form_sums),
        by_year=True,
    ),
]
REPORTS = {each.key: each for each in _ALL}


def find_report(key: str) -> Report:
    if key not in REPORTS:
        raise Http404(f"The reports are: {', '.join(REPORTS)}.")
    return REPORTS[key]
