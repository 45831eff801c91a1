from collections.abc import Sequence
from datetime import date

from django.contrib.auth.models import User
from django.db import transaction

from accounts.models import Account
from accounts.operations.locking import lock_account
from autopay.models import Authority, Debit
from autopay.numbers.checking import stored_fields
from autopay.numbers.sealing import Keys
from autopay.operations.announcing import announce_open_bill
from autopay.queries import standing_authority
from autopay.rules.banking_days import banking_days_after
from billing.documents.letters import write_letter
from billing.models import DraftAuthority
from common.errors import Refusal
from common.models import Company
from common.money import ZERO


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
    if former := standing_authority(account):
        end_authorities([former], today, "Replaced by a new authority")
    end_drafts([account])
    authority = account.debit_authorities.create(
        **fields, authorized_date=authorized_date, is_online=is_online, created_by=user
    )
    if Company.current().ach_prenotes:
        authority.debits.create(
            account=account,
            kind=Debit.Kind.PRENOTE,
            announced_amount=ZERO,
            amount=ZERO,
            date=banking_days_after(today),
        )
    debits = announce_open_bill(authority, today) if takes_open_bill else []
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


def end_authorities(authorities: Sequence[Authority], day: date, reason: str) -> None:
    """The caller holds the accounts' locks."""
    ids = [each.pk for each in authorities]
    Authority.objects.filter(pk__in=ids, end_date=None).update(end_date=day, end_reason=reason)
    Debit.objects.filter(authority__in=ids, status=Debit.Status.SCHEDULED).update(
        status=Debit.Status.CANCELLED, note=reason
    )


def end_drafts(accounts: Sequence[Account]) -> None:
    """No later bill is both drafted by staff and debited."""
    billed_until = {each.pk: each.billed_until_date for each in accounts}
    for drafts in DraftAuthority.objects.filter(account__in=billed_until):
        if (drafts.end_date or date.max) > billed_until[drafts.account_id]:
            drafts.end_date = billed_until[drafts.account_id]
            drafts.save(update_fields=["end_date"])
