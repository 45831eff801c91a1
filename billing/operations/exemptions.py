from datetime import date

from django.db import transaction

from accounts.models import Account
from accounts.operations.locking import lock_account
from billing.models import TaxExemption
from common.errors import Refusal
from common.periods import ONE_DAY


def exempt_from_tax(
    *,
    account: Account,
    level: str,
    tax_name: str,
    certificate: str,
    first_date: date,
    last_date: date | None,
) -> TaxExemption:
    if last_date and last_date < first_date:
        raise Refusal("It ends before it starts.", field="last_date")
    return account.tax_exemptions.create(
        level=level,
        tax_name=tax_name,
        certificate=certificate,
        start_date=first_date,
        end_date=last_date and last_date + ONE_DAY,
    )


@transaction.atomic
def end_exemption(*, exemption: TaxExemption, last_date: date | None) -> TaxExemption:
    """With no last day, it never applied. The next bill takes the tax that issued bills lack."""
    lock_account(exemption.account)
    exemption.refresh_from_db()
    if last_date and last_date < exemption.start_date:
        raise Refusal(f"It starts only on {exemption.start_date}.", field="last_date")
    exemption.end_date = last_date + ONE_DAY if last_date else exemption.start_date
    exemption.save(update_fields=["end_date"])
    return exemption
