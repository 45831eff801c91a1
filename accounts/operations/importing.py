from typing import IO

from accounts.forms import ApplicationForm, application_from
from accounts.models import Account
from accounts.operations.opening import open_existing_customers
from common.files.tabular.forms import cleaned_rows
from tariffs.queries import plan_choices, published_filings


def import_accounts(*, file: IO[bytes], name: str) -> list[Account]:
    form = ApplicationForm({})
    form.offer_plans(plan_choices(published_filings()))
    rows = cleaned_rows(file, name=name, form=form)
    by_line = {line: application_from(values) for line, values in rows.items()}
    return open_existing_customers(by_line=by_line, source=name)
