from django.db.models import Exists, OuterRef

from accounts.models import Contract
from accounts.operations.locking import lock_accounts
from billing.models import Invoice
from common.errors import Refusal
from rating.models import BACKED_OUT, CallImport, UsageTotal
from rating.operations.removing import Removal, batches_of, remove_calls
from rating.store.writing import locked_store


def back_out_import(*, call_import: CallImport, why: str) -> Removal:
    """Removes its calls, so that the file, or a corrected one, can be imported afresh."""
    with locked_store():
        call_import.refresh_from_db()
        if call_import.status == BACKED_OUT or not call_import.is_finished:
            raise Refusal(f"This import is {call_import.get_status_display().lower()}.")
        batches = batches_of(call_import)
        totals = UsageTotal.objects.filter(batch_id__in=batches)
        accounts = set(totals.values_list("account_id", flat=True).distinct())
        pools = Contract.objects.filter(account__in=accounts, master__isnull=False)
        masters = dict(pools.values_list("account", "master"))
        # A bill run that is at one of these accounts finishes first, and is then seen.
        list(lock_accounts({*accounts, *masters.values()}).values_list("pk"))
        seen = totals.filter(
            batch_id__lte=OuterRef("usage_through_batch"), day__lt=OuterRef("usage_end_date")
        )
        billed = [
            Invoice.objects.filter(
                Exists(seen.of_account(OuterRef("account"))), account__in=accounts
            ),
            *(
                Invoice.objects.filter(Exists(seen.of_account(sub)), account=master)
                for sub, master in masters.items()
            ),
        ]
        for invoices in billed:
            if invoice := invoices.filter(undoing=None).first():
                raise Refusal(
                    f"Some of its calls are on {str(invoice).lower()}. Credit them instead."
                )
        return remove_calls(call_import, batches, why)
