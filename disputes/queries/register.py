from disputes.models import Complaint

COLUMNS = {
    "Number": "pk",
    "Account": "account__number",
    "Complainant": "name",
    "Address": "address",
    "Received": "received_date",
    "In writing": "is_written",
    "Nature": "nature",
    "Status due": "status_due_date",
    "Status sent": "status_sent_date",
    "Disposition": "disposition",
    "Closed": "closed_date",
}


def complaint_register() -> list[list[object]]:
    """For the Commission's inspection."""
    rows = Complaint.objects.order_by("pk").values_list(*COLUMNS.values())
    return [list(COLUMNS), *map(list, rows)]
