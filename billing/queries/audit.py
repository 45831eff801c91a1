"""Proof that totals, invoices and the ledger agree."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from itertools import pairwise

from django.db import connection, transaction

from accounts.models import Account
from billing.composing.book import Book
from billing.composing.charged import Charged
from billing.models import LedgerAccount, LineKind
from billing.queries.balances import aged
from billing.queries.books import chunks_of_books
from billing.queries.shortcuts import shortcut_differences
from billing.rules.settlement import Settlement
from common.db.related import related
from common.money import dollars, total
from rating.models.indexes import IN_STORED_WEEKS
from rating.store import audit as call_audit

# Each query returns only what is wrong; its columns fill the message.
CHECKS = {
    "Invoice numbers run to {0} and the counter to {1}, but there are {2} invoices.": """
        SELECT * FROM (
            SELECT coalesce(max(number), 0) AS last,
                   (SELECT coalesce(max(last_number), 0) FROM billing_invoicecounter) AS counter,
                   count(*) AS made
            FROM billing_invoice WHERE kind <> 'open_item'
        ) numbers WHERE last <> made OR counter <> made""",
    "Invoice {0} is for {1}, but its lines come to {2}.": """
        SELECT number, new_charges, coalesce(sum(amount), 0)
        FROM billing_invoice i LEFT JOIN billing_invoiceline ON invoice_id = i.id
        GROUP BY i.id HAVING new_charges <> coalesce(sum(amount), 0)""",
    "Invoice {0} shows a balance of {1}, which its other figures do not give.": """
        SELECT number, balance FROM billing_invoice
        WHERE balance <> previous_balance - payments + adjustments + new_charges""",
    "Invoice {0} bills {1} of usage, but its calls come to {2}.": f"""
        SELECT * FROM (
            SELECT number,
                (SELECT coalesce(sum(amount), 0) FROM billing_invoiceline
                 WHERE invoice_id = i.id AND figures ? 'usage') AS billed,
                (SELECT coalesce(sum(cents), 0) / 100
                 FROM rating_usagetotal JOIN rating_batch b ON b.id = batch_id
                 WHERE {IN_STORED_WEEKS} AND account_id = i.account_id
                   AND day < usage_end_date AND batch_id <= usage_through_batch
                   AND NOT (day < usage_prior_end_date AND batch_id <= usage_after_batch)
                   AND (coalesce(day >= usage_floor_date, true) OR b.kind = 'correction')
                ) AS rated
            FROM billing_invoice i WHERE kind <> 'credit_note' AND undoing_id IS NULL
        ) usage WHERE billed <> rated""",
    "Invoice {0} measures {1} seconds of access, but its records come to {2}.": f"""
        SELECT * FROM (
            SELECT i.number,
                (SELECT coalesce(sum((figures ->> 'new_seconds')::bigint), 0)::bigint
                 FROM billing_invoiceline WHERE invoice_id = i.id) AS measured,
                (SELECT coalesce(sum(seconds), 0)::bigint
                 FROM rating_usagetotal JOIN rating_pricebasis b ON b.id = basis_id
                 WHERE {IN_STORED_WEEKS} AND account_id = i.account_id AND access IS NOT NULL
                   AND day < usage_end_date AND batch_id <= usage_through_batch
                   AND NOT (day < usage_prior_end_date AND batch_id <= usage_after_batch)
                ) AS recorded
            FROM billing_invoice i JOIN accounts_account a ON a.id = account_id
            WHERE kind <> 'credit_note' AND customer_class = 'carrier' AND undoing_id IS NULL
        ) access WHERE measured <> recorded""",
    "Ledger entry {0} is out of balance by {1}.": """
        SELECT entry_id, sum(amount) FROM billing_posting GROUP BY 1 HAVING sum(amount) <> 0""",
    "Invoice {0} is for {1}, but the ledger has {2}.": """
        SELECT number, new_charges, coalesce(sum(amount), 0)
        FROM billing_invoice i LEFT JOIN billing_ledgerentry e ON invoice_id = i.id
        LEFT JOIN billing_posting ON entry_id = e.id AND ledger_account = %(receivable)s
        GROUP BY i.id HAVING new_charges <> coalesce(sum(amount), 0) OR count(e.id) = 0""",
    "Account {0} has {1} on deposit, but the ledger has {2}.": """
        SELECT number, sum(held), sum(posted) FROM (
            SELECT account_id, 0 AS posted,
                   CASE WHEN kind IN ('received', 'brought') THEN amount ELSE -amount END AS held
            FROM billing_depositentry
            WHERE kind IN ('received', 'brought', 'backed_out', 'bounced', 'refunded', 'applied')
                AND undoing_id IS NULL
            UNION ALL
            SELECT account_id, -amount, 0
            FROM billing_posting JOIN billing_ledgerentry e ON e.id = entry_id
            WHERE ledger_account = %(deposits)s
        ) deposits JOIN accounts_account a ON a.id = account_id
        GROUP BY number HAVING sum(held) <> sum(posted)""",
    "Dispute {0} is open on {1}, but its hold is for {2}, or has ended.": """
        SELECT * FROM (
            SELECT d.id, d.amount, (
                SELECT coalesce(sum(value::numeric), 0) FROM jsonb_each_text(h.lines)
            ) AS held, d.lines, h.lines AS held_lines, h.end_date, d.opened_date, h.invoice_id,
                d.invoice_id AS disputed
            FROM disputes_dispute d JOIN billing_hold h ON h.id = d.hold_id WHERE status = 'open'
        ) open WHERE held > amount OR invoice_id <> disputed OR end_date <= opened_date
            OR NOT held_lines ?& ARRAY(SELECT jsonb_object_keys(lines)) OR held <= 0""",
    "Payment {0} is for {1}, but the ledger has {2}.": """
        SELECT p.id, p.amount, abs(coalesce(sum(posting.amount), 0))
        FROM billing_payment p LEFT JOIN billing_ledgerentry e ON payment_id = p.id
        LEFT JOIN billing_posting posting ON entry_id = e.id AND ledger_account = %(receivable)s
        GROUP BY p.id HAVING p.amount <> abs(coalesce(sum(posting.amount), 0))""",
}
RECEIVABLES = """
    SELECT account_id, sum(amount)
    FROM billing_posting JOIN billing_ledgerentry e ON e.id = entry_id
    WHERE ledger_account = %(receivable)s GROUP BY 1
"""


def check_books() -> list[str]:
    """The differences, if any."""
    is_outermost = not connection.in_atomic_block
    with transaction.atomic(), connection.cursor() as cursor:
        if is_outermost:
            # One snapshot, so that work going on meanwhile shows no false difference.
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")
        found = list(call_audit.differences())
        arguments = {
            "receivable": LedgerAccount.RECEIVABLE.value,
            "deposits": LedgerAccount.DEPOSITS.value,
        }
        for message, query in CHECKS.items():
            cursor.execute(query, arguments)
            found += [message.format(*map(_shown, row)) for row in cursor.fetchall()]
        cursor.execute(RECEIVABLES, arguments)
        receivables = dict(cursor.fetchall())
        for books in chunks_of_books(Account.objects.all()):
            played = [book.settlement(date.max).through(date.max) for book in books]
            for book, settlement in zip(books, played, strict=True):
                in_ledger = receivables.get(book.account.pk, Decimal(0))
                found += _account_differences(book, settlement, in_ledger)
            found += shortcut_differences(books, played)
    return found


def _shown(value: object) -> object:
    return dollars(value) if isinstance(value, Decimal) else value


def _account_differences(book: Book, settlement: Settlement, in_ledger: Decimal) -> Iterator[str]:
    name = f"Account {book.account.number}"
    if (owed := total(aged(settlement, date.max)) - settlement.credit) != in_ledger:
        yield (
            f"{name} owes {dollars(owed)} by its invoices and payments, but {dollars(in_ledger)} "
            "by the ledger."
        )
    yield from (f"{name}: {each}" for each in _credits_beyond_charges(book))
    live = [bill.invoice for bill in book.live_bills]
    for before, after in pairwise(live):
        if after.sequence != (before.sequence or 0) + 1 and after.sequence != before.sequence:
            continue  # A cancelled bill between them awaits its replacement.
        seen = (before.end_date, before.window.end, before.window.through_batch)
        if (after.start_date, after.window.prior_end, after.window.after_batch) != seen:
            yield f"{name}: invoice {after.number} does not begin where {before.number} ended."
    if live and live[-1].end_date != book.account.billed_until_date:
        yield f"{name} is marked as billed until {book.account.billed_until_date}, but is not."
    for bill in book.history:
        notes = [
            each.invoice for each in book.history if each.invoice.cancels_id == bill.invoice.pk
        ]
        if notes and total(note.new_charges for note in notes) != -bill.invoice.new_charges:
            yield f"{name}: invoice {bill.invoice.number} is not mirrored by its cancellation."


def _credits_beyond_charges(book: Book) -> Iterator[str]:
    """An account that the present format has not billed yet may still await such a correction."""
    if not book.credit_notes or book.awaits_reissue or not related(book.account, "settled_points"):
        return
    charged = Charged.of(book)
    lines = (x for note in book.credit_notes for x in note.lines if x.kind != LineKind.TAX)
    for charge, line in {charged.charge_of(line): line for line in lines}.items():
        if (net := charged.net(charge)) < 0:
            yield f"“{line}” is credited {dollars(-net)} beyond what was charged."
