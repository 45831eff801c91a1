from datetime import date

from accounts.models import Account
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
