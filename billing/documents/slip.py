"""The remittance slip, at the foot of a bill's first page."""

from datetime import date
from typing import Any

from reportlab.lib import colors
from reportlab.platypus import Flowable

from billing.bank.memos import scan_line
from billing.models import Invoice
from common.files.pdf import (
    BOLD,
    FACT_VALUE,
    MARGIN,
    MUTED,
    PAGE_HEIGHT,
    SMALL,
    STRONG,
    WIDTH,
    Document,
    figures,
    text,
)
from common.money import ZERO, dollars
from common.periods import long_date

SLIP_HEIGHT, BOX_HEIGHT = 146, 104
# Ten characters to the inch, as banks' readers expect.
SCAN_FONT = "Courier", 12


def draw_slip(document: Document, invoice: Invoice, parties: dict[str, Any]) -> None:
    document.need(SLIP_HEIGHT)
    document.y = MARGIN + SLIP_HEIGHT
    canvas = document.canvas
    canvas.saveState()
    canvas.setDash(3, 3)
    canvas.setStrokeColor(MUTED)
    canvas.line(MARGIN, document.y, MARGIN + WIDTH, document.y)
    if invoice.number:
        canvas.setFillColor(colors.black)
        canvas.setFont(*SCAN_FONT)
        canvas.drawRightString(MARGIN + WIDTH, MARGIN + 2, scan_line(invoice))
    canvas.restoreState()
    document.y -= 4
    debit = parties.get("debit")
    words = "Remittance slip: please detach it and return it with your payment."
    if debit:
        words = "Remittance slip: you pay by bank debit. Use this only to pay in another way."
    document.add(text(words, SMALL))
    top = PAGE_HEIGHT - document.y
    sides = (
        ("From", parties["name"], parties["address"]),
        ("Pay to", parties["provider"], parties["provider_address"]),
    )
    for column, (label, name, address) in enumerate(sides):
        party: list[Flowable] = [text(label, SMALL), text(name, STRONG), text(address)]
        document.place(party, (MARGIN + 152 * column, top, 142, BOX_HEIGHT))
    rows = [
        ["Account", text(invoice.account.number, FACT_VALUE)],
        ["Invoice", invoice.label],
        ["Debited on", long_date(date.fromisoformat(debit["date"]))]
        if debit
        else ["Pay by", long_date(invoice.pay_by_date)],
        ["Total due", dollars(max(invoice.balance, ZERO))],
        ["Amount enclosed", "$ ______________"],
    ]
    amounts = figures(rows, [80, 128], ("FONT", (0, 3), (-1, 3), BOLD, 9.5))
    document.place([amounts], (MARGIN + WIDTH - 208, top, 208, BOX_HEIGHT))
    document.y = MARGIN
