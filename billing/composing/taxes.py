from datetime import date
from decimal import Decimal

from billing.composing.book import Book
from billing.models import Category, InvoiceLine, LineKind, TaxRate
from billing.models.taxes import TaxLevel
from common.db.related import related
from common.money import ZERO, dollars, percent_of, plain, total


def tax_lines(
    book: Book, lines: list[InvoiceLine], day: date, *, has_days: bool
) -> list[InvoiceLine]:
    """`lines` have their positions. A flat tax is taken only by a bill for some days of service."""
    unregulated = [line for line in lines if line.category == Category.UNREGULATED]
    regulated = [line for line in lines if line.category != Category.UNREGULATED]
    taxes = []
    for tax in book.setting.taxes:
        if _applies(tax, book, day):
            category = Category.LOCAL_TAX if tax.level == TaxLevel.LOCAL else Category.TELECOM
            taxes.append(_line(tax, regulated, category, tax.per_bill * has_days))
            # Kept apart, so that a tax on unregulated charges can never end service.
            taxes.append(_line(tax, unregulated, Category.UNREGULATED, ZERO))
    return [line for line in taxes if line.amount]


def _line(tax: TaxRate, lines: list[InvoiceLine], category: str, flat: Decimal) -> InvoiceLine:
    taxed = [
        x
        for x in lines
        if tax.percent and x.taxed_as in tax.kinds and tax.jurisdiction in ("", x.jurisdiction)
    ]
    base = total(line.amount for line in taxed)
    return InvoiceLine(
        kind=LineKind.TAX,
        taxed_as=LineKind.TAX,
        description=tax.name,
        workings=f"{plain(tax.percent)}% of {dollars(base)}" if tax.percent else "",
        amount=percent_of(base, tax.percent) + flat,
        citation=tax.citation,
        category=category,
        figures={
            "percent": tax.percent,
            "base": base,
            "positions": [line.position for line in taxed],
            "place": " ".join(filter(None, [tax.city, tax.state])),
        },
    )


def _applies(tax: TaxRate, book: Book, day: date) -> bool:
    account = book.account
    return (
        day in tax.period
        and tax.state in ("", account.state)
        and tax.city.casefold() in ("", account.city.casefold())
        and (not tax.zip_codes or account.zip[:5] in tax.zip_codes)
        and tax.customer_class in ("", account.customer_class)
        and not any(
            day in each.period and each.level in ("", tax.level) and each.tax_name in ("", tax.name)
            for each in related(account, "tax_exemptions")
        )
    )
