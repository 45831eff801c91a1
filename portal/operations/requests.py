"""What a customer asks for. Each is the desk's own operation, on the customer's own account."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from accounts.models import Account, Contact, FactorReport
from accounts.operations import carriers, contacts, details
from billing.models import InvoiceLine
from common.errors import Refusal
from common.money import dollars
from disputes.models import Dispute
from disputes.operations.disputes import open_dispute
from portal.operations.acting import Customer, Deed, acting
from portal.queries.records import disputable_lines, own_call


def _dispute(customer: Customer, deed: Deed, **claim: Any) -> Dispute:
    try:
        dispute = open_dispute(day=customer.today, **claim)
    except Refusal as refusal:
        # These two are worded for staff.
        if refusal.field == "late_reason":
            limit = str(refusal).rpartition(" A supervisor")[0]
            raise Refusal(f"{limit} Please call us, and we will look into it.") from refusal
        if refusal.field == "calls":
            raise Refusal("This call has been disputed already.") from refusal
        raise
    deed.title = f"Opened {str(dispute).lower()} on {dollars(dispute.amount)}"
    return dispute


def dispute_line(
    *, customer: Customer, line: InvoiceLine, reason: str, amount: Decimal | None = None
) -> Dispute:
    with acting(customer) as deed:
        if not disputable_lines(deed.account, customer.today).filter(pk=line.pk).exists():
            raise Refusal("That is not a charge on one of your bills.")
        return _dispute(
            customer, deed, invoice=line.invoice, line=line, amount=amount, reason=reason
        )


def dispute_call(*, customer: Customer, reference: str, reason: str) -> Dispute:
    with acting(customer) as deed:
        call, invoice = own_call(deed.account, reference, customer.today)
        if invoice is None:
            raise Refusal("This call is not on a bill yet, so there is nothing to dispute.")
        return _dispute(customer, deed, invoice=invoice, calls=[call.reference], reason=reason)


def _change(customer: Customer, title: str, **values: Any) -> None:
    with acting(customer) as deed:
        if any(getattr(deed.account, name) != value for name, value in values.items()):
            details.change_details(account=deed.account, day=customer.today, **values)
            deed.title = title


def choose_delivery(
    *, customer: Customer, delivery: str, paper_detail: bool, email: str = ""
) -> None:
    """A fee for call detail on paper goes by `paper_detail`, from the next bill."""
    how = Account.Delivery(delivery).label.lower()
    title = f"Chose bills {how}" + ", with call detail on paper" * paper_detail
    given = {"email": email} if email else {}
    _change(customer, title, delivery=delivery, paper_detail=paper_detail, **given)


def change_addresses(*, customer: Customer, email: str, mailing: Sequence[str]) -> None:
    """Where bills and letters go. The service address decides tax, so only staff change it.

    `mailing` is the street, city, state and ZIP code; all empty means the service address.
    """
    parts = dict(zip(details.MAILING, mailing, strict=True))
    _change(customer, "Changed the postal or e-mail address", email=email, **parts)


def save_contact(*, customer: Customer, contact: Contact | None = None, **values: Any) -> Contact:
    with acting(customer) as deed:
        verb = "Changed" if contact else "Added"
        contact = _own(deed, contact) if contact else Contact(account=deed.account)
        contact = contacts.save_contact(contact=contact, day=customer.today, **values)
        deed.title = f"{verb} the contact {contact}"
        return contact


def remove_contact(*, customer: Customer, contact: Contact) -> Contact:
    with acting(customer) as deed:
        deed.title = f"Removed the contact {contact}"
        return contacts.remove_contact(contact=_own(deed, contact))


def _own(deed: Deed, contact: Contact) -> Contact:
    if contact.account_id != deed.account.pk:
        raise Refusal("That is not one of your contacts.")
    return contact


def file_factor(*, customer: Customer, kind: str, percent: int) -> FactorReport:
    """It changes no bill until a supervisor has verified it."""
    with acting(customer) as deed:
        report = carriers.report_factor(
            account=deed.account,
            kind=kind,
            percent=percent,
            received_date=customer.today,
            awaits_review=True,
        )
        deed.title = f"Filed {report}"
        return report
