"""Notifications of change: a bank's word that an account's numbers are now others."""

from accounts.models import Account
from autopay.models import Correction
from autopay.nacha.corrections import corrected_parts
from autopay.numbers.checking import last_digits
from autopay.numbers.sealing import Keys
from autopay.operations.returns import traced_debit
from autopay.queries import standing_authority
from billing.models import BankItem
from common.errors import Refusal


def keep_correction(*, item: BankItem, text: str) -> None:
    """Encrypted, until it is applied."""
    if not (parts := corrected_parts(item.return_code, text)):
        return
    if number := parts.pop("number", ""):
        parts |= {"last_digits": last_digits(number), "sealed": Keys().seal(number)}
    item.note = f"It gives {_in_words(Correction.objects.create(item=item, **parts))}."


def apply_correction(*, item: BankItem, account: Account, is_chosen: bool) -> bool:
    """Unless it is of a debit of ours, staff must say that it is about today's authority."""
    if (correction := Correction.objects.filter(item=item.pk).first()) is None:
        return False
    debit = traced_debit(item, account)
    if not (debit or is_chosen):
        raise Refusal("It is of no debit made here. Match it to correct the account's authority.")
    if (wrong := debit.authority if debit else standing_authority(account)) is None:
        raise Refusal(f"{account.number} has no authority for debits. Enter it, then match this.")
    fields = ("routing", "kind", "last_digits", "sealed")
    same = account.debit_authorities.filter(
        end_date=None, routing=wrong.routing, last_digits=wrong.last_digits
    )
    if not same.update(**{name: new for name in fields if (new := getattr(correction, name))}):
        raise Refusal("Its authority has ended, so there is nothing to correct.")
    item.note = f"{account.number}'s authority now has {_in_words(correction)}."
    correction.delete()
    return True


def _in_words(correction: Correction) -> str:
    parts = (
        correction.routing and f"the routing number {correction.routing}",
        correction.last_digits and f"an account number ending {correction.last_digits}",
        correction.kind and f"the type {correction.kind}",
    )
    return " and ".join(filter(None, parts))
