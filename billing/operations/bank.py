"""Posts what a bank's file holds. What matches nothing for certain waits for staff."""

from dataclasses import dataclass, field
from datetime import timedelta
from decimal import Decimal
from typing import IO, Any, cast

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Exists, OuterRef, QuerySet

from accounts.models import Account
from accounts.operations.locking import lock_account, lock_accounts
from accounts.queries import find_account
from billing.bank import read_bank_file, return_codes
from billing.bank.memos import read_memo
from billing.models import BankItem, Invoice, Payment
from billing.operations.drafts import stop_drafts
from billing.operations.payments import return_payment, take_payment
from billing.queries.due import standing_open_items
from billing.signals import correction_read, entry_answered, entry_owner_asked
from common.db.locks import Lock, lock_until_commit
from common.errors import Refusal
from common.files.horizon import Horizon
from common.files.tabular.report import FileReading
from common.money import total

Kind, Status = BankItem.Kind, BankItem.Status
# A consumer's bank may return a debit for 60 days; the rest is slack for the bank's file.
RETURNED_WITHIN = timedelta(days=90)
# As many invoice numbers as fit in a payment's reference.
MOST_NAMED = 8
TRACE_NUMBER = r"\d{15}"


@dataclass(frozen=True)
class BankImport:
    posted: int
    unmatched: int
    duplicates: int
    amount: Decimal
    reading: dict[str, Any] | None = field(default=None, compare=False)


@transaction.atomic
def import_bank_file(
    *,
    file: IO[bytes],
    name: str,
    user: User | None = None,
    reading: FileReading | None = None,
    horizon: Horizon | None = None,
) -> BankImport:
    reading = reading or FileReading()
    items = read_bank_file(file, name=name, reading=reading, horizon=horizon)
    lock_until_commit(Lock.BANK_FILE)
    known = set(
        BankItem.objects.filter(key__in=[i.key for i in items]).values_list("key", flat=True)
    )
    fresh = {item.key: item for item in items if item.key not in known}.values()
    owners = [_owners(item) for item in fresh]
    list(lock_accounts({each.pk for found in owners for each in found}).values_list("pk"))
    for item, found in zip(fresh, owners, strict=True):
        item.file_name = name.replace("\0", "")[-255:]
        try:
            if item.corrected_data.strip():
                item.save()
                correction_read.send(BankItem, item=item, text=item.corrected_data)
            if problem := _slip_problem(item):
                raise Refusal(problem)
            if len(found) != 1:
                raise Refusal("It fits several accounts." if found else "It names no account.")
            _post(item, found.pop(), user)
        except Refusal as refusal:
            item.note = f"{item.note} {refusal}".strip()
        item.save()
    posted = [item for item in fresh if item.status == Status.POSTED]
    amount = total(item.amount for item in posted)
    counts = len(posted), len(fresh) - len(posted), len(items) - len(fresh)
    return BankImport(*counts, amount, reading.as_json())


def _owners(item: BankItem) -> set[Account]:
    if item.kind == Kind.CHECK:
        memo = read_memo(item.memo)
        invoices = Invoice.objects.filter(number__in=memo.invoices).select_related("account")
        owners = {
            *filter(None, map(find_account, memo.words)),
            *(each.account for each in invoices),
        }
        # For some months, checks still quote an earlier system's invoices.
        items = standing_open_items().filter(reference__in=[w for w in memo.words if len(w) >= 4])
        return owners or {each.account for each in items}
    if item.kind == Kind.RETURNED_CREDIT:
        return set()
    answers = entry_owner_asked.send(BankItem, item=item)
    if sent := {cast(Account, owner) for _, owner in answers if owner}:
        return sent
    named = set(filter(None, [find_account(item.memo)]))
    if item.kind == Kind.CORRECTION or not item.reference:
        return named
    traced = _returnable(item).filter(reference__contains=item.reference, debit=None)
    owners = {each.account for each in traced}
    # Trace numbers come round again, so one that disagrees with the account named settles nothing.
    return owners & named or owners | named


def _slip_problem(item: BankItem) -> str:
    """Why a check's scan line cannot be trusted, if it has one that cannot."""
    if item.kind != Kind.CHECK:
        return ""
    memo = read_memo(item.memo)
    if memo.has_damaged_slip:
        return "Its scan line was misread: the length or the check digit is wrong."
    for slip in memo.slips:
        if not Invoice.objects.filter(number=slip.invoice, account=slip.account_id).exists():
            return "Its scan line names an invoice that its account does not have."
    return ""


def _invoices_named(item: BankItem, account: Account) -> list[Invoice]:
    if item.kind != Kind.CHECK:
        return []
    numbers = read_memo(item.memo, account_number=account.number).invoices
    bills = account.invoices.exclude(kind=Invoice.Kind.CREDIT_NOTE)
    return list(bills.filter(number__in=numbers).order_by("number"))


def _returnable(item: BankItem) -> QuerySet[Payment]:
    return Payment.objects.filter(
        kind=Payment.Kind.PAYMENT,
        amount=item.amount,
        reversal=None,
        date__range=(item.date - RETURNED_WITHIN, item.date),
    )


def _post(
    item: BankItem,
    account: Account,
    user: User | None,
    payment_id: int | None = None,
    *,
    is_chosen: bool = False,
) -> None:
    code = item.return_code
    if return_codes.concerns_earlier_return(code):
        raise Refusal(f"{code} concerns an earlier return, and reverses nothing more.")
    if item.kind == Kind.RETURNED_DEBIT and code in return_codes.STOPPING:
        stop_drafts(account=account, code=code, day=item.date)
    if item.kind in (Kind.RETURNED_DEBIT, Kind.CORRECTION):
        facts = {"account": account, "payment_id": payment_id, "is_chosen": is_chosen, "user": user}
        if any(is_done for _, is_done in entry_answered.send(BankItem, item=item, **facts)):
            item.status = Status.POSTED
            return
    if item.kind == Kind.RETURNED_DEBIT and item.amount:
        item.payment = return_payment(
            payment=_returned_payment(item, account, payment_id),
            day=item.date,
            reason=f"Returned by the bank, {code}",
            charge_fee=code in return_codes.LACK_OF_FUNDS,
            user=user,
        )
    elif item.kind == Kind.CORRECTION or not item.amount:
        raise Refusal("It moves no money. Act on it, then dismiss it.")
    else:
        is_check, invoices = item.kind == Kind.CHECK, _invoices_named(item, account)
        reference = f"{'Check' if is_check else 'Refund returned,'} {item.reference}"
        if len(invoices) > 1:
            # A payment has one invoice of its own. It pays others that its reference names.
            reference += ", for " + " ".join(each.label for each in invoices[:MOST_NAMED])
        item.payment = take_payment(
            account=account,
            amount=item.amount,
            day=item.date,
            method=Payment.Method.CHECK if is_check else Payment.Method.BANK,
            reference=reference,
            invoice=invoices[0] if len(invoices) == 1 else None,
            user=user,
        )
    item.status, item.note = Status.POSTED, ""


def _returned_payment(item: BankItem, account: Account, payment_id: int | None) -> Payment:
    fitting = _returnable(item).filter(account=account)
    found = list(fitting.filter(pk=payment_id)) if payment_id else _sure_fits(item, account)
    if len(found) != 1:
        listed = "; ".join(f"{each.pk}, of {each.date}" for each in fitting)
        raise Refusal(
            f"Choose which of {account.number}'s payments it was: {listed}."
            if listed
            else f"{account.number} has no standing payment of that amount in the 90 days before.",
            field="payment",
        )
    return found[0]


def _sure_fits(item: BankItem, account: Account) -> list[Payment]:
    """None, if it may be a second word on a payment that is returned already."""
    same = account.payments.filter(kind=Payment.Kind.PAYMENT, amount=item.amount, debit=None)
    by_another = BankItem.objects.filter(payment=OuterRef("reversal")).exclude(
        reference=item.reference
    )
    returned = same.filter(~Exists(by_another), reversal__date__gte=item.date - RETURNED_WITHIN)
    standing = same & _returnable(item)
    if item.reference:
        if returned.filter(reference__contains=item.reference).exists():
            return []
        if traced := list(standing.filter(reference__contains=item.reference)):
            return traced
    if returned.filter(method=Payment.Method.BANK).exists():
        return []
    return list(standing.filter(method=Payment.Method.BANK).exclude(reference__regex=TRACE_NUMBER))


def _unmatched(item: BankItem) -> BankItem:
    item = BankItem.objects.select_for_update().get(pk=item.pk)
    if item.status != Status.UNMATCHED:
        raise Refusal(f"It was {item.status} already.")
    return item


@transaction.atomic
def match_item(
    *, item: BankItem, account: Account, payment_id: int | None = None, user: User | None = None
) -> BankItem:
    lock_until_commit(Lock.BANK_FILE)
    item = _unmatched(item)
    _post(item, lock_account(account), user, payment_id, is_chosen=True)
    item.save()
    return item


@transaction.atomic
def dismiss_item(*, item: BankItem, why: str) -> BankItem:
    item = _unmatched(item)
    item.status, item.note = Status.DISMISSED, why
    item.save()
    return item
