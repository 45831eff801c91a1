from collections.abc import Collection, Iterable, Sequence
from datetime import date

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet

from accounts.models import Account
from accounts.operations.locking import lock_account
from autopay.models import Authority, Debit
from autopay.numbers.checking import stored_fields
from autopay.numbers.sealing import Keys
from autopay.operations.announcing import announce_open_bill
from autopay.queries import coming_debits, standing_authority
from autopay.queries.standing import standing_authorities
from autopay.rules.banking_days import banking_days_after
from billing.documents.letters import write_letter
from billing.models import DraftAuthority
from common.errors import Refusal
from common.models import Company
from common.money import ZERO

REPLACED = "Replaced by a new authority"
# A retry may go only to the bank account that returned the debit.
TAKEN_OVER = (Debit.Kind.BILL, Debit.Kind.FEE)


@transaction.atomic
def give_authority(
    *,
    account: Account,
    routing: str,
    bank_account: str,
    kind: str,
    authorized_date: date,
    is_online: bool = False,
    today: date | None = None,
    takes_open_bill: bool = True,
    user: User | None = None,
) -> Authority:
    """Replaces any standing authority. The customer's copy is a letter on the account.

    That letter also announces a debit of what is owed already. `today` is its date, if that is
    later than the authority's.
    """
    account, today = lock_account(account), today or authorized_date
    if authorized_date > today:
        raise Refusal("Enter today or an earlier date.", field="authorized_date")
    fields = stored_fields(routing, bank_account, kind, Keys())
    authority = Authority(
        account=account,
        **fields,
        authorized_date=authorized_date,
        is_online=is_online,
        created_by=user,
    )
    store_authorities([authority], today)
    if Company.current().ach_prenotes:
        authority.debits.create(
            account=account,
            kind=Debit.Kind.PRENOTE,
            announced_amount=ZERO,
            amount=ZERO,
            date=banking_days_after(today),
        )
    if takes_open_bill:
        announce_open_bill(authority, today)
    debits = coming_debits(account).filter(authority=authority)
    title = "Your bank debit authority"
    write_letter(account, title, "debit_authority", today, authority=authority, debits=debits)
    return authority


@transaction.atomic
def revoke_authority(*, account: Account, day: date, reason: str = "") -> Authority:
    """At once. A debit that is in a file already still settles."""
    account = lock_account(account)
    if (authority := standing_authority(account)) is None:
        raise Refusal("The account has no standing authority.")
    end_authorities([authority], day, reason or "Revoked by the customer")
    authority.refresh_from_db()
    return authority


def store_authorities(authorities: Sequence[Authority], today: date) -> None:
    """Each takes over from its account's standing one. The caller holds the accounts' locks."""
    by_account = {each.account_id: each for each in authorities}
    former = list(standing_authorities().filter(account__in=by_account))
    announced = Debit.objects.filter(
        authority__in=former, status=Debit.Status.SCHEDULED, kind__in=TAKEN_OVER
    )
    carried = list(announced)
    end_authorities(former, today, REPLACED)
    _end_drafts([each.account for each in authorities])
    Authority.objects.bulk_create(authorities, batch_size=2000)
    for debit in carried:
        debit.authority = by_account[debit.account_id]
        debit.save()


def pass_to_new_authorities(debits: QuerySet[Debit]) -> None:
    """For those of a withdrawn file whose customers have changed their banks since it was made."""
    for debit in debits.filter(kind__in=TAKEN_OVER, authority__end_reason=REPLACED):
        new = standing_authority(debit.account)
        same = {"invoice": debit.invoice_id, "kind": Debit.Kind.BILL, "status__in": Debit.COMING}
        if new and not new.debits.filter(**same).exists():
            debit.authority = new
            debit.save(update_fields=["authority"])


def end_authorities(authorities: Iterable[Authority], day: date, reason: str) -> None:
    """Their numbers are erased. The caller holds the accounts' locks."""
    ids = [each.pk for each in authorities]
    standing = Authority.objects.filter(pk__in=ids, end_date=None)
    standing.update(end_date=day, end_reason=reason, sealed="")
    Debit.objects.filter(authority__in=ids, status=Debit.Status.SCHEDULED).update(
        status=Debit.Status.CANCELLED, note=reason
    )


def end_with_backed_out_accounts(account_ids: Collection[int], day: date) -> None:
    on_its_way = Debit.objects.filter(account__in=account_ids, status=Debit.Status.IN_FILE)
    if debit := on_its_way.exclude(kind=Debit.Kind.PRENOTE).first():
        raise Refusal(f"{debit.account.number} has a bank debit on its way, in {debit.file}.")
    authorities = Authority.objects.filter(account__in=account_ids)
    end_authorities(authorities, day, "The account's load was backed out")


def _end_drafts(accounts: Sequence[Account]) -> None:
    """No later bill is both drafted by staff and debited."""
    billed_until = {each.pk: each.billed_until_date for each in accounts}
    for drafts in DraftAuthority.objects.filter(account__in=billed_until):
        if (drafts.end_date or date.max) > billed_until[drafts.account_id]:
            drafts.end_date = billed_until[drafts.account_id]
            drafts.save(update_fields=["end_date"])
