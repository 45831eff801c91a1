"""Short ways to tell what passes between the company and its bank."""

import io
import itertools
from datetime import UTC, datetime
from typing import NamedTuple

from achlens.core import validate

from autopay.operations.authorities import give_authority
from autopay.operations.files import fetch_file, make_file
from autopay.operations.settling import settle_debits
from billing.models import BankItem
from billing.operations.bank import import_bank_file
from common.models import Company
from tests.histories import scenes as s
from tests.histories.scenes import day, usd

OUR_BANK, THEIR_BANK, NUMBER = "990000013", "991234561", "73915528406"
NOW = datetime(2026, 4, 1, 19, 30, tzinfo=UTC)
_serial = itertools.count(1)


class Entry(NamedTuple):
    entry_class: str
    description: str
    effective: str
    code: str
    routing: str
    number: str
    amount: object
    account: str
    name: str
    payment_type: str
    trace: str


def company(**fields):
    ours = {
        "ach_routing": OUR_BANK,
        "ach_bank_name": "Example Bank",
        "ach_company_id": "1123456789",
    }
    Company.objects.update(name="Example Telephone", **ours | fields)


def authorize(account, on="2026-03-01", **options):
    options = {"routing": THEIR_BANK, "bank_account": NUMBER, "kind": "checking"} | options
    return give_authority(account=account, authorized_date=day(on), **options)


def billed(plan=s.MCLEOD, *, is_debited=True, is_mailed=True, **columns):
    """On McLeodUSA, $219.00 in two calls, billed on April 1 and due on Friday, May 1."""
    account = s.customer(plan, "2026-03-01", **columns)
    if is_debited:
        authorize(account)
    s.load_calls(s.call(account, "2026-03-10", 54_000), s.call(account, "2026-03-11", 6000))
    invoice = s.bill(account, "2026-04-01")
    if is_mailed:
        invoice.deliveries.update(sent_at=NOW)
    return account, invoice


def entries_of(text):
    """Read by the published positions, once the independent validator has no word against it."""
    assert [(each.rule_id, each.message) for each in validate(text).findings] == []
    entries = []
    for line in text.splitlines():
        if line[0] == "5":
            batch = line[50:53], line[53:63].strip(), line[69:75]
        elif line[0] == "6":
            entry = line[1:3], line[3:12], line[12:29].strip(), usd(line[29:39]) / 100
            rest = (line[a:b].strip() for a, b in ((39, 54), (54, 76), (76, 78), (79, 94)))
            entries.append(Entry(*batch, *entry, *rest))
    return entries


def send(on):
    """The entries of that day's file."""
    file = make_file(day=day(on), now=NOW).file
    return entries_of(fetch_file(file=file, now=NOW)) if file else []


def amounts(on):
    return [str(f"{entry.amount:.2f}") for entry in send(on)]


def settle(on):
    return settle_debits(today=day(on))


def answer_text(entry, code, on, corrected=""):
    """The bank's return of an entry, or its notification of change."""
    is_change = code.startswith("C")
    cents = 0 if is_change else int(entry.amount * 100)
    records = [
        f"101 {OUR_BANK} {THEIR_BANK}{day(on):%y%m%d}0600A094101",
        f"{'5225EXAMPLE':69}{entry.effective}",
        f"626{OUR_BANK}{entry.number:17}{cents:010}{entry.account:15}{entry.name:22}  1"
        f"{next(_serial):015}",
        f"{798 if is_change else 799}{code}{entry.trace}{'':6}{entry.routing[:8]}{corrected}",
        "8225",
        f"9{0:030}{cents:012}{0:012}",
    ]
    return "".join(f"{record:94}\n" for record in records).encode()


def answer(entry, code, on, corrected=""):
    import_bank_file(file=io.BytesIO(answer_text(entry, code, on, corrected)), name="returns.ach")
    return BankItem.objects.latest("pk")


def foreign_entry(account, amount, trace="990000010000001"):
    """One that was sent by an earlier system, or keyed at the bank."""
    batch = "PPD", "PHONE BILL", "260414"
    return Entry(*batch, "27", THEIR_BANK, NUMBER, usd(amount), account.number, "A", "", trace)
