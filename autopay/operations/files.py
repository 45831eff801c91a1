"""Makes a day's file, hands it out, and withdraws one that the bank never had.

One lock covers every file and return, and a debit enters its file in the transaction that stores
the file. So no debit can stand in two.
"""

from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from string import ascii_uppercase, digits

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import F
from django.utils import timezone

from accounts.operations.locking import lock_accounts
from autopay.models import Debit, DebitFile, OffsetAccount
from autopay.nacha.entries import debit_entry, offset_entry
from autopay.nacha.writing import Entry, Origin, file_id, file_text
from autopay.numbers.checking import checked_routing, stored_fields
from autopay.numbers.sealing import Keys, UnreadableError
from autopay.operations.authorities import pass_to_new_authorities
from autopay.operations.choosing import HELD, choose_debits, count_unmailed, due_by
from autopay.queries.payments import standing_payment
from autopay.rules.banking_days import banking_days_after
from billing.models import DueDateChange
from billing.operations.payment_slips import correct_payment
from common.db.bulk import insert_rows, update_rows
from common.db.locks import Lock, lock_until_commit
from common.errors import Refusal
from common.models import Company
from common.money import ZERO, dollars, total

Kind, Status = Debit.Kind, Debit.Status
MODIFIERS = ascii_uppercase + digits
# The last seven digits of a trace number. They are used again only after all have been.
TRACES = 9_999_999
UNREADABLE = "Its number cannot be read without the bank key that it was encrypted under"


@dataclass(frozen=True)
class Made:
    file: DebitFile | None
    # Debits that were due, and wait because their key is missing.
    unreadable: int = 0
    # Debits that were due, and wait because their bills' mail is held.
    unannounced: int = 0
    # Consumers in the file whose bills were not printed or e-mailed here.
    unmailed: int = 0

    @property
    def count(self) -> int:
        return self.file.count if self.file else 0

    @property
    def amount(self) -> Decimal:
        return self.file.amount if self.file else ZERO

    @property
    def summary(self) -> str:
        words = f"{self.count} debit{'s' * (self.count != 1)}, {dollars(self.amount)} in all"
        if self.file and (prenotes := self.file.prenotes):
            words += f", and {prenotes} prenote{'s' * (prenotes != 1)}"
        words += (
            f", to settle on {self.file.settlement_date}." if self.file else ": no file was made."
        )
        if self.unannounced:
            words += f" Left out until their bills' mail is released: {self.unannounced:,}."
        if self.unmailed:
            words += (
                f" Consumers whose bills were not printed or e-mailed here: {self.unmailed:,}. "
                "Unless they had them ten days ahead in another way, withdraw this file."
            )
        return words

    @property
    def warning(self) -> str:
        if not self.unreadable:
            return ""
        return (
            f"Left out, because their numbers' bank key is missing: {self.unreadable:,}. Put that "
            "key back, or import their bank accounts again."
        )


def lock_debits(account_ids: set[int]) -> None:
    list(lock_accounts(account_ids).values_list("pk"))


@transaction.atomic
def make_file(*, day: date, now: datetime, user: User | None = None) -> Made:
    """Of the debits that are due on the next banking day, or were before."""
    origin, settles = _origin(), banking_days_after(day)
    lock_until_commit(Lock.BANK_FILE)
    account_ids = set(due_by(settles).values_list("account", flat=True))
    if not account_ids:
        return Made(None)
    lock_debits(account_ids)
    keys, entries, unreadable = Keys(), list[tuple[Debit, Entry]](), []
    for debit in choose_debits(account_ids, day):
        try:
            entries.append((debit, debit_entry(debit, keys.open(debit.authority.sealed))))
        except UnreadableError:
            unreadable.append(debit.pk)
    Debit.objects.filter(pk__in=unreadable).update(note=UNREADABLE)
    unannounced = due_by(settles).filter(note=HELD).count()
    if not entries:
        return Made(None, len(unreadable), unannounced)
    entries.sort(key=lambda pair: (pair[1].batch, pair[0].pk))
    debits = [debit for debit, _ in entries]
    prenotes = sum(debit.kind == Kind.PRENOTE for debit in debits)
    file = DebitFile(
        date=day,
        modifier=_next_modifier(day),
        settlement_date=settles,
        count=len(debits) - prenotes,
        prenotes=prenotes,
        amount=total(debit.amount for debit in debits),
        created_by=user,
    )
    _write(file, origin, [entry for _, entry in entries], keys, now)
    for debit, entry in entries:
        debit.status, debit.file, debit.trace = Status.IN_FILE, file, entry.trace
        debit.date = settles
    update_rows(debits, ["status", "file", "trace", "amount", "date"])
    _spare_late_charges(debits, settles)
    return Made(file, len(unreadable), unannounced, count_unmailed(debits))


def _origin() -> Origin:
    company = Company.current()
    needed = ("name", "ach_routing", "ach_bank_name", "ach_company_id")
    if missing := [name for name in needed if not getattr(company, name).strip()]:
        raise Refusal(f"Enter the company's {', '.join(missing)} first, in the admin.")
    routing = checked_routing(company.ach_routing)
    return Origin(routing, company.ach_bank_name, company.ach_company_id, company.name)


def _next_modifier(day: date) -> str:
    if (made := DebitFile.objects.filter(date=day).count()) >= len(MODIFIERS):
        raise Refusal(f"A bank takes at most {len(MODIFIERS)} files a day.")
    return MODIFIERS[made]


def _write(
    file: DebitFile, origin: Origin, entries: list[Entry], keys: Keys, now: datetime
) -> None:
    if file.amount and (ours := OffsetAccount.objects.first()):
        try:
            number = keys.open(ours.sealed)
        except UnreadableError as error:
            raise Refusal(f"The offset account cannot be read. {error} Enter it again.") from None
        entries = [*entries, offset_entry(ours, number, file.amount, origin.company_name)]
    last = DebitFile.objects.values_list("last_trace", flat=True).first() or 0
    # Trace numbers must rise through a file.
    first = last + 1 if last + len(entries) <= TRACES else 1
    for serial, entry in enumerate(entries, start=first):
        entry.trace = f"{origin.routing[:8]}{serial:07}"
    identity = file_id(file.date, timezone.localtime(now).time(), file.modifier)
    text = file_text(origin, entries, identity=identity, settles=file.settlement_date)
    file.sealed, file.last_trace = keys.seal(text), first + len(entries) - 1
    file.save()


def _spare_late_charges(debits: list[Debit], settles: date) -> None:
    """A customer who was told not to pay is not late for a weekend, or for our own delay."""
    late = {
        (debit.account_id, debit.invoice.pk)
        for debit in debits
        if debit.is_on_bill and debit.invoice and debit.invoice.due_date < settles
    }
    why = "Its bank debit settles on this day"
    insert_rows(
        DueDateChange(account_id=account_id, invoice_id=invoice_id, due_date=settles, reason=why)
        for account_id, invoice_id in sorted(late)
    )


def _locked(file: DebitFile) -> DebitFile:
    lock_until_commit(Lock.BANK_FILE)
    file = DebitFile.objects.get(pk=file.pk)
    if file.withdrawn_date:
        raise Refusal(f"{file} was withdrawn.")
    return file


@transaction.atomic
def fetch_file(*, file: DebitFile, now: datetime) -> str:
    """Its text, the same each time. From now on it is taken to reach the bank, and will settle."""
    file = _locked(file)
    if file.sent_date or file.is_settled:
        raise Refusal(f"{file} has been to the bank. Sent again, it would debit everyone twice.")
    text = Keys().open(file.sealed)
    DebitFile.objects.filter(pk=file.pk, fetched_at=None).update(fetched_at=now)
    return text


@transaction.atomic
def record_sent(*, file: DebitFile, day: date) -> DebitFile:
    file = _locked(file)
    if file.sent_date:
        raise Refusal(f"{file} was sent on {file.sent_date}. Do not send it again.")
    file.sent_date, file.sealed = day, ""
    file.save()
    return file


@transaction.atomic
def withdraw_file(
    *, file: DebitFile, reason: str, day: date, user: User | None = None
) -> DebitFile:
    """Its debits wait for the next file, and any payments that it posted count as never made."""
    file = _locked(file)
    lock_debits(set(file.debits.values_list("account", flat=True)))
    if debit := file.debits.exclude(payment__reversal=None, return_code="").first():
        raise Refusal(f"The bank had this file: {debit.account.number}'s debit came back.")
    for debit in file.debits.exclude(payment=None).select_related("payment"):
        if payment := standing_payment(debit):
            correct_payment(
                payment=payment, amount=ZERO, reason=f"{file}: {reason}"[:200], user=user
            )
    pass_to_new_authorities(file.debits.all())
    unsent = {"file": None, "trace": "", "payment": None, "amount": F("announced_amount")}
    file.debits.exclude(authority__end_date=None).update(
        **unsent,
        status=Status.CANCELLED,
        note="Its file was withdrawn, and its authority had ended",
    )
    file.debits.update(**unsent, status=Status.SCHEDULED, note=f"{file} was withdrawn")
    file.withdrawn_date, file.withdrawn_reason, file.sealed = day, reason, ""
    file.save()
    return file


@transaction.atomic
def set_offset_account(*, routing: str, bank_account: str, kind: str) -> OffsetAccount | None:
    """With no account number, files carry no offset."""
    lock_until_commit(Lock.BANK_FILE)
    OffsetAccount.objects.all().delete()
    if not bank_account:
        return None
    routing = routing or Company.current().ach_routing
    return OffsetAccount.objects.create(**stored_fields(routing, bank_account, kind, Keys()))
