"""What must be the same for an account whose slip was undone, and for its twin that had none."""

from collections import Counter

from billing.composing.loading import load_book
from billing.models import LedgerAccount, Posting
from billing.queries.balances import total_receivable

HEADING = (
    *("kind", "sequence", "version", "date", "due_date", "start_date", "end_date"),
    *("previous_balance", "payments", "adjustments", "past_due", "new_charges", "balance"),
    "usage_floor_date",
)


def bills_of(account):
    return [
        (
            [getattr(bill.invoice, name) for name in HEADING],
            bill.invoice.parties.get("replaces"),
            [(line.kind, line.amount) for line in bill.lines],
        )
        for bill in load_book(account).history
    ]


def ledger_of(account):
    sums = Counter()
    for each in Posting.objects.filter(entry__account=account).select_related("entry"):
        sums[each.entry.date, LedgerAccount(each.ledger_account).label] += each.amount
    return {key: amount for key, amount in sums.items() if amount}


def assert_same_books(account, twin):
    assert bills_of(account) == bills_of(twin)
    assert ledger_of(account) == ledger_of(twin)
    book = load_book(account)
    for day in set(Posting.objects.values_list("entry__date", flat=True)):
        in_ledger = total_receivable(entry__account=account, entry__date__lte=day)
        assert book.settlement(day).through(day).balance == in_ledger, day
