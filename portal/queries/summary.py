"""Where an account stands, from the same book as the desk's page of it."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from accounts.models import Account
from accounts.queries import fees_on
from autopay.queries import payable_now
from billing.composing.book import Book
from billing.queries.books import Standing, recent_book, standing_of
from billing.rules.settlement import DISPUTED, UNDISPUTED, Debt
from common.models import Company
from common.money import ZERO, total
from common.periods import recent_months
from portal.queries.records import unreleased_bills
from tariffs.models import Fee


@dataclass(frozen=True)
class Summary:
    book: Book
    standing: Standing
    # These leave out any bill that has not been released to the customer.
    balance: Decimal
    past_due: Decimal
    disputed: Decimal
    due_date: date | None

    @property
    def to_pay(self) -> Decimal:
        return max(self.balance - self.disputed, ZERO)

    @property
    def credit(self) -> Decimal:
        return max(-self.balance, ZERO)


def summary_of(account: Account, today: date) -> Summary:
    book = recent_book(account, today, usage_since=recent_months(today)[0])
    standing = standing_of(book, today)
    unreleased = dict(unreleased_bills(account, today).values_list("pk", "new_charges"))
    shown = [debt for debt in standing.debts if debt.invoice.pk not in unreleased]
    owed = [debt for debt in shown if debt.unpaid_of(UNDISPUTED)]
    late = total(debt.unpaid_of(UNDISPUTED) for debt in owed if debt.due_date < today)
    return Summary(
        book=book,
        standing=standing,
        balance=standing.balance - total(unreleased.values()),
        past_due=min(standing.past_due, late) if unreleased else standing.past_due,
        disputed=total(debt.unpaid_of([DISPUTED]) for debt in shown),
        due_date=min((debt.due_date for debt in owed if debt.due_date >= today), default=None),
    )


def debts_by_invoice(book: Book, today: date) -> dict[int, Debt]:
    return {debt.invoice.pk: debt for debt in book.present_standing(today).debts}


def most_payable(account: Account, today: date) -> Decimal:
    unreleased = unreleased_bills(account, today).values_list("new_charges", flat=True)
    return max(payable_now(account, today) - max(total(unreleased), ZERO), ZERO)


def takes_debits() -> bool:
    """Without these no debit file can be made, and a payment asked for would never be taken."""
    company = Company.current()
    return bool(company.ach_routing and company.ach_company_id)


def paper_detail_fee(account: Account, today: date) -> Fee | None:
    fees = fees_on(account, today).values()
    return next((fee for fee in fees if fee.basis == Fee.Basis.PAPER_DETAIL), None)
