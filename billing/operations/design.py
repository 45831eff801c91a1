from django.contrib.auth.models import User
from django.db import transaction

from billing.models import BillDesign, InvoiceCounter


@transaction.atomic
def change_design(*, message: str, logo: bytes | None, user: User | None = None) -> BillDesign:
    """For the invoices issued from now on. With None for a logo, the present one stays."""
    # The lock waits for invoices that are being issued.
    counter, _ = InvoiceCounter.objects.select_for_update().get_or_create(pk=1)
    return BillDesign.objects.create(
        message=" ".join(message.split()),
        logo=BillDesign.current().logo if logo is None else logo,
        after_number=counter.last_number,
        created_by=user,
    )
