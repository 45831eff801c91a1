"""A customer that an earlier system billed until this month, with its deposit and last bill."""

import io
from datetime import date

from accounts.operations.importing import import_accounts
from common.files.tabular.report import FileReading
from common.periods import add_months
from conversion.operations.loads import SentFile
from conversion.operations.open_items import load_open_items
from conversion.operations.records import load_contacts


def stage_moving_in(today: date) -> None:
    first = today.replace(day=1)
    start = add_months(first, -18)
    accounts = _file(
        "account,name,class,plan,start,billing_start,address,city,state,zip,deposit,deposit_date",
        f"D3001,Newcomer Sample Shop,business,mcleod-switched,{start},{first},"
        f"30 Example Street,Exampleton,WV,25991,100.00,{start}",
    )
    import_accounts(file=accounts.content, name=accounts.name)
    load_contacts(file=_file("account,name,email,may_act", "D3001,Owner,owner@example.com,yes"))
    load_open_items(file=_file("account,reference,date,amount", f"D3001,OLD-7001,{first},64.20"))


def _file(*lines: str) -> SentFile:
    return SentFile(io.BytesIO("\n".join(lines).encode()), "demo-old-system.csv", FileReading())
