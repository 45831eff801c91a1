"""The part of an account file's load that lies above `accounts`: its deposits and its record."""

from collections.abc import Iterable, Iterator, Mapping

from django.contrib.auth.models import User

from accounts.models import Account
from billing.models import DepositEntry, LedgerAccount, LedgerEntry
from billing.operations.ledger import post
from common.files.tabular.report import FileReading
from common.money import ZERO, total
from common.periods import add_months, cycle_containing
from conversion.models import Load
from conversion.operations.loads import Row, Totals, record_load, warn
from tariffs.filed.filing import Filings
from tariffs.queries import published_filings


def record_accounts(
    *,
    accounts: list[Account],
    rows: Mapping[int, Row],
    name: str,
    reading: FileReading,
    user: User | None,
) -> None:
    if not accounts:
        return
    pairs = list(zip(accounts, rows.values(), strict=True))
    deposits = [_deposit(account, row, user) for account, row in pairs if row["deposit"]]
    store_deposits(deposits)
    totals: Totals = {
        "Accounts": len(accounts),
        "billed before": sum(bool(each.moved_in_date) for each in accounts),
        "in term": sum(bool(row["term_months"]) for row in rows.values()),
        "telephone numbers": sum(len({*r["numbers"], *r["toll_free_numbers"]}) for _, r in pairs),
        "commitments used": total(each.commitment_used or ZERO for each in accounts),
        "deposits": len(deposits),
        "deposits held": total(each.amount for each in deposits),
    }
    load = record_load(Load.Kind.ACCOUNTS, accounts, totals, name=name, user=user)
    if deposits or any(each.billing_start_date for each in accounts):
        reading.notes.append(f"{load.summary}.")
    filings = published_filings()
    warn(
        reading,
        [
            f"Line {line}, {account.number}: {doubt}"
            for line, (account, row) in zip(rows, pairs, strict=True)
            for doubt in _doubts(account, row, filings)
        ],
    )


def _deposit(account: Account, row: Row, user: User | None) -> DepositEntry:
    return DepositEntry(
        account=account,
        kind=DepositEntry.Kind.BROUGHT,
        date=row["deposit_date"] or account.start_date,
        amount=row["deposit"],
        interest_paid_through=row["interest_paid_through"],
        created_by=user,
    )


def store_deposits(entries: Iterable[DepositEntry]) -> None:
    """No cash moves: they post against the opening balances."""
    post(
        (
            LedgerEntry(date=each.date, account_id=each.account_id, description=str(each)),
            {LedgerAccount.OPENING: each.effect, LedgerAccount.DEPOSITS: -each.effect},
        )
        for each in DepositEntry.objects.bulk_create(entries, batch_size=2000)
    )


def _doubts(account: Account, row: Row, filings: Filings) -> Iterator[str]:
    yield from account.warnings
    if row["deposit"] and not row["deposit_date"]:
        yield "The deposit has no date, so its interest and refund run from the start of service."
    if (first := account.moved_in_date) is None:
        return
    if cycle_containing(first, account.cycle_day).start != first:
        yield f"Its cycles begin on day {account.cycle_day}, so its first bill is for part of one."
    offer = filings.offer(filings.plans_by_code[row["plan"].lower()].pk, first)
    kind, months, start = offer.get("commitment"), row["term_months"], account.start_date
    is_in_term = months and (offer.get("renewal_months") or first < add_months(start, months))
    if not (is_in_term and kind in ("annual", "annual_from_usage")):
        if account.commitment_used or account.annual_commitment:
            yield "It has no annual commitment running, so the figures for one count for nothing."
        return
    if account.commitment_used is None and (first.month, first.day) != (start.month, start.day):
        yield "With no commitment_used, its year's shortfall will count only the calls billed here."
    month = offer.get("commitment_base_month") if kind == "annual_from_usage" else None
    if month and account.annual_commitment is None and add_months(start, month - 1) < first:
        yield f"Month {month} set its commitment. With no annual_commitment, that will be too low."
