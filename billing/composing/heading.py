"""What stands at the head of an invoice: the parties, and the account's balance."""

from decimal import Decimal
from typing import Any

from accounts.models import Account
from billing.composing.book import Book
from billing.composing.carrier_heading import carrier_heading, joint_shares
from billing.composing.tax_parts import mirrored
from billing.models import Invoice, InvoiceLine
from common.db.related import related
from common.models import Company
from common.money import ZERO, dollars, total
from common.periods import long_date
from tariffs.models import Fee, Tariff


def letterhead(account: Account, company: Company, tariff: Tariff | None = None) -> dict[str, Any]:
    tariff = tariff or account.tariff
    return {
        "name": account.name,
        "address": account.mailing_address,
        "tariff": str(tariff),
        "provider": company.name or tariff.legal_name,
        "provider_address": company.address or tariff.address,
        "provider_phone": company.phone or tariff.phone,
        "commission": tariff.commission,
    }


def parties(book: Book, invoice: Invoice) -> dict[str, Any]:
    account, offer = book.account, book.offer(invoice.period_end)
    has_detail_fee = Fee.Basis.PAPER_DETAIL in offer.filing.fee_bases
    return letterhead(account, book.setting.company, offer.tariff) | {
        "plan": offer.plan.name,
        "shares": joint_shares(book, invoice) if book.is_carrier else [],
        "prints_detail": account.paper_detail or not has_detail_fee,
        # Sentences for the first page.
        "notes": [],
    }


def _restated(book: Book, invoice: Invoice) -> Decimal:
    """What its balance lacked for counting payments that have since been undone."""
    undoings = related(book.account, "undoings")
    return total(Decimal(each.restated.get(str(invoice.pk), 0)) for each in undoings)


def fill_heading(book: Book, invoice: Invoice, lines: list[InvoiceLine]) -> None:
    items = [*(bill.invoice for bill in book.open_items), *book.backed_out]
    issued = (bill.invoice for bill in book.history if not bill.invoice.is_open_item)
    earlier = [each for each in issued if each is not invoice]
    last = max((n for n, each in enumerate(earlier) if not each.is_credit_note), default=-1)
    standing = total(each.new_charges for each in (*items, *earlier)) + total(
        payment.effect for payment in book.payments if payment.date <= invoice.date
    )
    standing += book.horizon.balance if book.horizon else ZERO
    shown = earlier[last] if last >= 0 else None
    restated = _restated(book, shown) if shown else ZERO
    # Open items join the previous balance of the first bill after they were loaded.
    invoice.previous_balance = (shown.balance + restated if shown else ZERO) + total(
        each.new_charges for each in items if not shown or (shown.pk and each.pk > shown.pk)
    )
    invoice.adjustments = total(each.new_charges for each in earlier[last + 1 :])
    invoice.payments = invoice.previous_balance + invoice.adjustments - standing
    invoice.new_charges = total(line.amount for line in lines)
    invoice.balance = standing + invoice.new_charges
    invoice.past_due = ZERO
    # Money of the bill's own day may go to its new charges, and leave older ones unpaid.
    is_paid_today = any(payment.date == invoice.date for payment in book.payments)
    # And any bill of a reissue may carry old charges.
    is_reissue = any(each.version and each.date == invoice.date for each in (*earlier, invoice))
    if invoice.balance > 0 and (standing > 0 or is_reissue or is_paid_today):
        past_due = book.settlement(invoice.date).through(invoice.date).past_due(invoice.date)
        invoice.past_due = min(past_due, invoice.balance)
    invoice.parties = parties(book, invoice)
    if restated:
        invoice.parties["restated"] = (
            f"The previous balance is corrected: {str(earlier[last]).lower()} showed "
            f"{dollars(earlier[last].balance)} through our error."
        )
    if invoice.cancels:
        invoice.untaxed = mirrored(invoice.cancels.untaxed)
    if invoice.version:
        first = book.first_version(invoice)
        invoice.parties["replaces"] = (
            f"This replaces {str(first).lower()}. What that one showed is still due by "
            f"{long_date(book.due_date(first))}, and payments toward it count here."
        )
    if book.is_carrier:
        invoice.parties["carrier"] = carrier_heading(book, invoice, lines)
