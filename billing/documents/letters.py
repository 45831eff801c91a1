from datetime import date
from typing import Any

from django.template.loader import render_to_string

from accounts.models import Account
from accounts.queries import offer_on
from billing.composing.heading import letterhead
from billing.models import BillDesign, Letter
from common.files.pdf import Document, text
from common.models import Company
from common.periods import long_date


def letter_pdf(
    account: Account, title: str, template: str, day: date, context: dict[str, Any]
) -> bytes:
    document = Document(title)
    draw_letter(document, account, title, template, day, context)
    return document.finish()


def draw_letter(
    document: Document,
    account: Account,
    title: str,
    template: str,
    day: date,
    context: dict[str, Any],
) -> None:
    """`context` may replace the addressee's name and address."""
    values = letterhead(account, Company.current(), offer_on(account, day).tariff) | context
    document.begin(f"{title} · Account {account.number}")
    facts = [("Account", account.number), ("Date", long_date(day))]
    document.letterhead(values, title, facts, logo=bytes(BillDesign.current().logo))
    for paragraph in render_to_string(f"letters/{template}.txt", values).split("\n\n"):
        if paragraph.strip():
            document.add(text(paragraph.strip()))


def write_letter(account: Account, title: str, template: str, day: date, **context: Any) -> Letter:
    return account.letters.create(
        date=day, title=title, content=letter_pdf(account, title, template, day, context)
    )
