"""A joint user's own bill for its share of an invoice (US LEC §2.7). The customer owes all."""

from decimal import Decimal
from typing import Any, NamedTuple

from django.core.mail import EmailMessage

from billing.documents.carrier.printing import draw_terms
from billing.documents.carrier.statement import statement_of
from billing.models import BillDesign, Delivery, Invoice
from billing.queries.invoices import lines_by_kind
from common.files.pdf import BOLD, HEADING, SMALL, WIDTH, Document, figures, text
from common.models import Company
from common.money import apportion, dollars
from common.periods import long_date


class JointShare(NamedTuple):
    name: str
    percent: Decimal
    amount: Decimal


def shares_of(invoice: Invoice) -> list[JointShare]:
    """As the invoice printed them. The last is the customer's own."""
    return [
        JointShare(name, *(Decimal(x.translate(str.maketrans("", "", "$,%"))) for x in rest))
        for name, *rest in invoice.parties.get("shares", ())
    ]


def joint_bills_pdf(invoice: Invoice, names: list[str]) -> bytes:
    document = Document(f"Joint users' shares of {str(invoice).lower()}")
    for name in names:
        draw_joint_bill(document, invoice, name)
    return document.finish()


def joint_bill_email(delivery: Delivery, company: Company) -> EmailMessage:
    invoice, name = delivery.invoice, delivery.joint_user
    subject = f"Your share of {str(invoice).lower()} from {invoice.parties['provider']}"
    message = EmailMessage(
        subject=" ".join(subject.split()),
        body=f"{name},\n\n{subject} is attached.\n{_due(invoice, _share(invoice, name))}.\n",
        from_email=company.email,
        to=[delivery.address],
    )
    message.attach(
        f"share-{invoice.label}.pdf", joint_bills_pdf(invoice, [name]), "application/pdf"
    )
    return message


def _share(invoice: Invoice, name: str) -> JointShare:
    return next(each for each in shares_of(invoice) if each.name == name)


def _due(invoice: Invoice, share: JointShare) -> str:
    if share.amount > 0:
        return f"{dollars(share.amount)} is due by {long_date(invoice.pay_by_date)}"
    return f"You are credited {dollars(-share.amount)}" if share.amount else "Nothing is due"


def draw_joint_bill(document: Document, invoice: Invoice, name: str) -> None:
    """It shows nothing of the customer's balance, or of other users' shares."""
    parties, share, account = invoice.parties, _share(invoice, name), invoice.account.number
    address = parties.get("carrier", {}).get("joint_users", {}).get(name, {}).get("address")
    to = {"name": name, "address": address or f"c/o {parties['name']}\n{parties['address']}"}
    facts = [("Account", account), ("Share of", str(invoice)), ("Date", long_date(invoice.date))]
    if invoice.period:
        facts.append(("Billing period", str(invoice.period)))
    document.begin(f"Share of {str(invoice).lower()} · Account {account}")
    title = "Joint user's credit" if invoice.is_credit_note else "Joint user's bill"
    document.letterhead(parties | to, title, facts, logo=bytes(BillDesign.of(invoice).logo))
    draw_terms(document, statement_of(invoice))
    document.add(text(_due(invoice, share), HEADING))
    groups = lines_by_kind(list(invoice.lines.all()))
    parts = apportion(share.amount, [amount for _, _, amount in groups])
    rows = [
        ["", "All charges", f"Your {share.percent}%"],
        *([x[0], dollars(x[2]), dollars(part)] for x, part in zip(groups, parts, strict=False)),
        ["Total", dollars(invoice.new_charges), dollars(share.amount)],
    ]
    style: list[Any] = [("ALIGN", (1, 0), (1, -1), "RIGHT"), ("FONT", (0, -1), (-1, -1), BOLD, 9.5)]
    document.add(figures(rows, [WIDTH - 200, 100, 100], *style, header=True))
    if invoice.credits:
        verb = "cancels" if invoice.cancels_id else "reduces"
        document.add(text(f"This {verb} your share of {str(invoice.credits).lower()}."))
    elif share.amount > 0:
        document.add(
            text(
                f"Pay {parties['provider']}, quoting account {account} and {str(invoice).lower()}."
            )
        )
    if replaces := parties.get("replaces"):
        document.add(text(replaces))
    words = (
        f"{parties['name']} has named you a joint user of its service under {parties['tariff']}. "
        "You are responsible for the charges billed to you, and it remains responsible for all."
    )
    document.add(text(words, SMALL))
