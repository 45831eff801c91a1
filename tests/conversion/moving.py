"""Short ways to move an account in, and the guide's fictional carrier."""

from pathlib import Path

from billing.queries.due import standing_open_items
from common.files.tabular.report import FileReading
from conversion.operations import records
from conversion.operations.loads import SentFile
from conversion.operations.open_items import load_open_items
from tests.builders import command
from tests.histories.scenes import table

FILES = Path(__file__).parents[2] / "docs/examples/moving-in"
# In the order of loading. Each is read by the command of its name.
EXAMPLE = ("accounts", "services", "exemptions", "contacts", "open-items", "calls", "payments")


def move_example_in(names=EXAMPLE):
    """Its first bill run is that of 2026-04-01, and matches old-bills.csv."""
    for name in names:
        command(f"import_{name.replace('-', '_')}", str(FILES / f"{name}.csv"))


def sent(*rows):
    return SentFile(table(rows), "old.csv", FileReading())


def open_item(account, amount, on, reference="OLD-1", **columns):
    row = {"account": account.number, "reference": reference, "date": on, "amount": amount}
    load_open_items(file=sent(row | columns))
    return standing_open_items().latest("pk")


def had_service(account, fee, since, **columns):
    row = {"account": account.number, "fee": fee, "start": since}
    return records.load_services(file=sent(row | columns))
