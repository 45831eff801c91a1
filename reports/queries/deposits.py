"""Deposits as the ledger holds them, with the interest that is earned and not yet credited."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date

from django.db.models import Prefetch, Q, QuerySet

from accounts.models import Account
from billing.composing.book import Book
from billing.composing.loading import current_setting
from billing.models import DepositEntry, LedgerAccount, Posting
from billing.queries.deposits import DepositStanding
from billing.rules.deposits import MissingRateError
from common.db.related import load_related
from common.jobs.progress import counted
from common.periods import ONE_DAY, long_date
from reports.queries.by_account import account_row
from reports.queries.posted import known_ids, undone_after
from reports.queries.shapes import Record, Row

LEDGER_COLUMNS = {LedgerAccount.DEPOSITS.value: "Held", LedgerAccount.UNCLAIMED.value: "Unclaimed"}
DEPOSIT_COLUMNS = ["Held", "Interest owed", "Unclaimed", "Total"]


def deposits(accounts: QuerySet[Account], day: date) -> Iterator[Row]:
    postings = Posting.objects.filter(
        ledger_account__in=LEDGER_COLUMNS, entry__date__lte=day, entry__account__in=accounts
    ).order_by("entry__date", "pk")
    posted = defaultdict(list)
    for pk, *values in postings.values_list(
        "entry__account", "ledger_account", "entry__date", "entry__description", "amount"
    ):
        posted[pk].append(values)
    entries = DepositEntry.recorded.filter(
        Q(undoing=None) | Q(undoing__in=undone_after(day)),
        date__lte=day,
        pk__lte=known_ids(day)["deposit_entries"],
    )
    holders = list(
        accounts.filter(pk__in=posted).prefetch_related(
            "tariff", Prefetch("deposit_entries", entries)
        )
    )
    load_related(holders, "contracts")
    setting = current_setting()
    for account in counted(holders, "Accounts", len(holders)):
        records: dict[str, list[Record]] = {column: [] for column in DEPOSIT_COLUMNS}
        for code, on, what, amount in posted[account.pk]:
            records[LEDGER_COLUMNS[code]].append(Record(on, account.number, what, -amount))
        note = ""
        try:
            # The day itself earns interest.
            if owed := DepositStanding(Book(account, setting), day + ONE_DAY).interest_owed():
                what = f"Interest through {long_date(day)}, less what was credited"
                records["Interest owed"].append(Record(day, account.number, what, owed))
        except MissingRateError as missing:
            note = f"Interest is left out: no rate is entered for {long_date(missing.day)}"
        records["Total"] = [record for each in records.values() for record in each]
        if any((row := account_row(account, records, note))[2:]):
            yield row
