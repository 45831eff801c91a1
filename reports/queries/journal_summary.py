"""The period's postings as one journal entry, in the company's own codes."""

from collections.abc import Iterator
from typing import Any

from django.db.models import F, Q
from django.db.models.fields.json import KT

from billing.models import LedgerAccount, LineKind
from common.money import ZERO
from common.periods import Period
from reports.models import LedgerCode
from reports.queries.posted import ledger_name, lines_in, postings_in
from reports.queries.shapes import Row
from reports.queries.sums import Sums, tallied

FILE_COLUMNS = [
    *("Journal No.", "Journal Date", "Account Name", "Debits", "Credits"),
    *("Description", "Name", "Account Code"),
]
# Accounting packages want a customer on each line of accounts receivable.
CUSTOMER = "Billing customers"


@tallied
def summary_sums(period: Period) -> list[Sums]:
    """Billed taxes are one ledger account, so they are told apart by their invoices' lines."""
    is_billed_tax = Q(ledger_account=LedgerAccount.TAX, entry__invoice__isnull=False)
    return [
        Sums(
            "ledger",
            postings_in(period).exclude(is_billed_tax),
            ["ledger_account"],
            {"Debit": F("amount"), "Credit": -F("amount")},
        ),
        Sums(
            "tax",
            lines_in(period).filter(kind=LineKind.TAX),
            ["description", KT("figures__place")],
            {"Debit": -F("amount"), "Credit": F("amount")},
        ),
    ]


def journal_summary(period: Period) -> list[Row]:
    ledger, taxes = summary_sums(period)
    groups = [([*each.labels, "", ""], each) for each in ledger.groups()]
    groups += [([LedgerAccount.TAX.value, *each.labels], each) for each in taxes.groups()]
    codes = {(x.ledger_account, x.tax_name, x.place): x for x in LedgerCode.objects.all()}
    rows = []
    for (account, tax, place), group in sorted(groups, key=lambda pair: pair[0]):
        own = codes.get((account, tax, place)) or codes.get((account, tax, ""))
        own = own or codes.get((account, "", ""))
        code, name = (own.code, own.name) if own else (account, ledger_name(account))
        subject = ", ".join(filter(None, [tax, place])) or ledger_name(account)
        if any(amounts := [max(each, ZERO) for each in group.amounts.values()]):
            rows.append(Row([code, name, subject, *amounts], group.key))
    return rows


def import_file_rows(period: Period) -> Iterator[list[Any]]:
    """In today's codes, even for a closed month: they must match the package's chart."""
    yield FILE_COLUMNS
    number, day = f"{period.start:%Y%m%d}-{period.last:%Y%m%d}", f"{period.last:%m/%d/%Y}"
    for row in journal_summary(period):
        code, name, subject, debit, credit = row
        customer = CUSTOMER if row.key == f"ledger|{LedgerAccount.RECEIVABLE}" else ""
        yield [number, day, name, debit or "", credit or "", subject, customer, code]
