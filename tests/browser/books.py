"""An installation's books as JSON, so that another process can print them."""

import json
import re
from collections import Counter
from datetime import date

from accounts.models import Account
from billing.composing.loading import load_book
from billing.models import LedgerAccount, Posting
from billing.operations.runs import complete_run, plan_run
from billing.queries.audit import check_books
from billing.queries.balances import balance_of
from billing.queries.deposits import DepositStanding
from common.periods import Period
from reports.queries.catalogue import REPORTS

HEADING = ("date", "due_date", "previous_balance", "payments", "past_due", "new_charges", "balance")


def books_after(run_date):
    """Runs that day's bills first."""
    day = date.fromisoformat(run_date)
    complete_run(plan_run(bill_date=day))
    aging = REPORTS["aging"].table(Period.through(day, day))
    trial = REPORTS["trial-balance"].table(Period.through(day, day))
    books = {
        "trial balance": {row[1]: row[-2:] for row in trial.rows if any(row[-2:])},
        "differences": check_books(),
        "aging": [dict(zip(aging.columns, row, strict=True)) for row in aging.rows],
    }
    accounts = {each.number: _books_of(each, day) for each in Account.objects.all()}
    return json.dumps(books | accounts, default=str)


def _books_of(account, day):
    book, ledger = load_book(account), Counter()
    for each in Posting.objects.filter(entry__account=account):
        ledger[LedgerAccount(each.ledger_account).label] += each.amount
    bill = book.live_bills[-1]
    return {
        "service": [account.start_date, account.end_date],
        "balance": balance_of(account),
        "deposit": DepositStanding(book, day).held,
        "ledger": {name: amount for name, amount in ledger.items() if amount},
        "last bill": {name: getattr(bill.invoice, name) for name in HEADING},
        "its lines": [
            # Voided invoices keep their numbers, so later ones have others.
            (line.kind, re.sub(r"invoice \d{6}", "an invoice", line.description), line.amount)
            for line in bill.lines
        ],
    }
