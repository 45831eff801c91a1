"""An invoice on paper: summary and remittance slip, the charges, then the calls."""

from typing import Any

from reportlab.platypus import Table

from billing.documents.call_detail import draw_call_detail
from billing.documents.carrier.joint_bills import draw_joint_bill
from billing.documents.carrier.printing import draw_tables, draw_terms
from billing.documents.carrier.statement import statement_of
from billing.documents.slip import draw_slip
from billing.models import BillDesign, Invoice, PrintBatch
from billing.queries.invoices import lines_by_kind
from common.files import pdf
from common.files.pdf import BOLD, SMALL, WIDTH, Document, figures, text
from common.jobs.progress import counted
from common.money import ZERO, dollars
from common.periods import long_date
from tariffs.models import CustomerClass

UNREGULATED = "† An unregulated charge. Leaving it unpaid cannot end your regulated service."


def invoice_pdf(invoice: Invoice, *, with_calls: bool = True) -> bytes:
    document = Document(str(invoice))
    _draw(document, invoice, invoice.parties, with_calls=with_calls)
    return document.finish()


def page_count(invoice: Invoice, *, with_calls: bool = True) -> int:
    document = Document(str(invoice))
    _draw(document, invoice, invoice.parties, with_calls=with_calls)
    return document.canvas.getPageNumber()


def batch_pdf(batch: PrintBatch) -> bytes:
    document = Document(str(batch))
    deliveries = batch.deliveries.select_related("invoice__account")
    for delivery in counted(deliveries.iterator(), "Invoices drawn", deliveries.count()):
        if delivery.joint_user:
            draw_joint_bill(document, delivery.invoice, delivery.joint_user)
            continue
        parties = delivery.invoice.parties
        parties = parties | {"address": delivery.address or parties["address"]}
        with_calls = delivery.with_calls and (delivery.is_copy or parties["prints_detail"])
        _draw(document, delivery.invoice, parties, with_calls=with_calls)
    return document.finish()


def _draw(
    document: Document, invoice: Invoice, parties: dict[str, Any], *, with_calls: bool
) -> None:
    statement = statement_of(invoice)
    groups = lines_by_kind(statement.listed_lines)
    document.begin(f"{invoice} · Account {invoice.account.number}")
    facts = [
        ("Account", invoice.account.number),
        ("Number", invoice.label),
        ("Date", long_date(invoice.date)),
    ]
    if invoice.period:
        facts.append(("Billing period", str(invoice.period)))
    if not invoice.is_credit_note:
        facts.append(
            ("Pay by", "Void: do not pay" if invoice.undoing_id else long_date(invoice.pay_by_date))
        )
    design = BillDesign.of(invoice)
    document.letterhead(parties, invoice.get_kind_display(), facts, logo=bytes(design.logo))
    if invoice.is_credit_note:
        verb = "cancels" if invoice.cancels_id else "reduces"
        document.add(
            text(f"This note {verb} {str(invoice.credits).lower()}. Reason: {parties['reason']}")
        )
        for words in parties.get("notes", ()):
            document.add(text(words))
    else:
        draw_terms(document, statement)
        _summary(document, invoice, groups)
        for words in filter(
            None, [parties.get("replaces"), parties.get("restated"), *parties.get("notes", ())]
        ):
            document.add(text(words), after=4)
        if design.message:
            document.add(text(design.message, pdf.STRONG), after=4)
        _notices(document, parties)
        if not invoice.undoing_id:
            draw_slip(document, invoice, parties)
        document.new_page()
    draw_tables(document, statement)
    _charges(document, invoice, groups)
    if shares := parties["shares"]:
        document.heading("Joint users' shares")
        document.add(
            figures([[text(name), *rest] for name, *rest in shares], [WIDTH - 170, 80, 90])
        )
    if invoice.is_credit_note:
        document.add(text(f"Your balance after this credit is {dollars(invoice.balance)}."))
        _notices(document, parties)
    elif with_calls and invoice.account.customer_class != CustomerClass.CARRIER:
        draw_call_detail(document, invoice)


def _summary(document: Document, invoice: Invoice, groups: list[Any]) -> None:
    due = f"{dollars(invoice.balance)} is due by {long_date(invoice.pay_by_date)}"
    if invoice.undoing_id:
        due = "This invoice is void. Nothing is due on it."
    elif invoice.balance <= 0:
        due = "Nothing is due" + (
            f": you are {dollars(-invoice.balance)} in credit" if invoice.balance else ""
        )
    elif invoice.past_due:
        due = (
            f"{dollars(invoice.balance)} is due. {dollars(invoice.past_due)} of it is past due: "
            "please pay that now."
        )
    box: list[Any] = [("BACKGROUND", (0, 0), (-1, -1), pdf.SHADE)]
    box += [(f"{side}PADDING", (0, 0), (-1, -1), 9) for side in ("TOP", "BOTTOM", "LEFT")]
    words = [text(due, pdf.HEADING)]
    if (debit := invoice.parties.get("debit")) and not invoice.undoing_id:
        words.append(text(debit["words"], pdf.STRONG))
    document.add(Table([[words]], [WIDTH], style=box), after=10)
    carried = invoice.balance - invoice.new_charges
    account = [
        ["Your account", ""],
        ["Previous balance", dollars(invoice.previous_balance)],
        ["Payments", dollars(ZERO - invoice.payments)],
        *([["Credit notes", dollars(invoice.adjustments)]] if invoice.adjustments else []),
        ["Balance carried forward", dollars(carried)],
        ["    of which past due", dollars(invoice.past_due)],
        ["Current charges", dollars(invoice.new_charges)],
        ["Total due", dollars(invoice.balance)],
    ]
    current = [
        ["Current charges", ""],
        *([label, dollars(amount)] for label, _, amount in groups),
        ["Total current charges", dollars(invoice.new_charges)],
    ]
    half, last_bold = WIDTH / 2 - 12, ("FONT", (0, -1), (-1, -1), BOLD, 9.5)
    close = [(f"{side}PADDING", (0, 0), (-1, -1), 1.5) for side in ("TOP", "BOTTOM")]
    tables = [
        figures(rows, [half - 80, 80], last_bold, *close, header=True)
        for rows in (account, current)
    ]
    document.add(Table([tables], [WIDTH - half - 6, half + 6], style=pdf.FLUSH), after=10)


def _notices(document: Document, parties: dict[str, Any]) -> None:
    ways = [
        parties["provider_phone"] and f"call {parties['provider_phone']}, toll free",
        parties["provider_address"]
        and "write to " + parties["provider_address"].replace("\n", ", "),
    ]
    contact = ", or ".join(filter(None, ways)) or f"contact {parties['provider']}"
    words = (
        f"Your plan is {parties['plan']}, under {parties['tariff']}. To ask about a charge or "
        f"dispute it, {contact}."
    )
    if parties["commission"]:
        words += f" If we do not resolve it, you may contact the {parties['commission']}."
    document.add(text(words, SMALL))


def _charges(document: Document, invoice: Invoice, groups: list[Any]) -> None:
    document.heading("Charges in detail")
    for label, lines, amount in groups:
        rows: list[list[Any]] = [[label, dollars(amount)]]
        for line in lines:
            why = " · ".join(filter(None, [line.workings, line.citation]))
            what = line.description + " †" * line.is_unregulated
            rows.append([[text(what), text(why, SMALL)], dollars(line.amount)])
        document.need(50)
        document.add(figures(rows, [WIDTH - 90, 90], header=True))
    whole = [
        [
            "Total of this note" if invoice.is_credit_note else "Total current charges",
            dollars(invoice.new_charges),
        ]
    ]
    document.add(figures(whole, [WIDTH - 90, 90], header=True), after=16)
    if any(line.is_unregulated for _, lines, _ in groups for line in lines):
        document.add(text(UNREGULATED, SMALL), after=12)
