from datetime import date, timedelta

from django.db import transaction

from accounts.models import Account
from accounts.operations.locking import lock_account
from accounts.queries import offer_on
from billing.documents.letters import write_letter
from common.errors import Refusal
from disputes.models import Complaint


@transaction.atomic
def record_complaint(
    *,
    account: Account,
    nature: str,
    is_written: bool,
    received_date: date,
    today: date,
    name: str = "",
    address: str = "",
) -> Complaint:
    """Also writes the statement of the right to go to the Commission."""
    days = offer_on(account, received_date).get("complaint_status_days")
    complaint = account.complaints.create(
        name=name or account.name,
        address=address or account.mailing_address,
        nature=nature,
        is_written=is_written,
        received_date=received_date,
        status_due_date=received_date + timedelta(days) if days and is_written else None,
    )
    _write(complaint, "Your complaint", "complaint_received", today)
    return complaint


@transaction.atomic
def update_complaint(*, complaint: Complaint, status: str, closes: bool, day: date) -> Complaint:
    """Writes the status notice. When it closes the complaint, it is the disposition."""
    lock_account(complaint.account)
    complaint.refresh_from_db()
    if complaint.closed_date:
        raise Refusal("This complaint is closed.")
    complaint.status_sent_date = complaint.status_sent_date or day
    if closes:
        complaint.disposition, complaint.closed_date = status, day
    complaint.save()
    _write(complaint, "Complaint status", "complaint_status", day, status=status)
    return complaint


def _write(complaint: Complaint, title: str, template: str, day: date, **values: str) -> None:
    write_letter(
        complaint.account,
        title,
        template,
        day,
        complaint=complaint,
        name=complaint.name,
        address=complaint.address,
        **values,
    )
