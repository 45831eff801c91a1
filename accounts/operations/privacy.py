"""Passwords for call detail, and the checks that open it (47 CFR 64.2010)."""

from datetime import date, datetime, timedelta

from django.contrib.auth.hashers import check_password, make_password
from django.contrib.auth.models import User
from django.db import transaction

from accounts.models import Account, CallerCheck, CallerPassword, Proof
from accounts.operations.locking import lock_account
from accounts.signals import security_changed
from common.errors import Refusal

MOST_WRONG_PASSWORDS = 5
LOCKED_FOR = timedelta(hours=1)


def check_caller(
    *,
    account: Account | None,
    proof: str,
    user: User,
    now: datetime,
    password: str = "",
    reason: str = "",
) -> CallerCheck:
    """A wrong password is recorded, and then refused."""
    if proof == Proof.INTERNAL and not reason:
        raise Refusal("Say what the work is.", field="reason")
    with transaction.atomic():
        passed = proof == Proof.INTERNAL or (
            account is not None and (proof != Proof.PASSWORD or _is_right(account, password, now))
        )
        check = CallerCheck.objects.create(
            account=account, proof=proof, reason=reason, passed=passed, created_by=user
        )
    if not passed:
        raise Refusal("That is not the account's password.", field="password")
    return check


def _is_right(account: Account, password: str, now: datetime) -> bool:
    stored = lock_account(account).passwords.last()
    if stored is None:
        raise Refusal(
            "The account has no password. Call the customer back, or send a copy of the bill.",
            field="password",
        )
    wrong = account.caller_checks.filter(
        passed=False, created_at__gt=max(now - LOCKED_FOR, stored.created_at)
    )
    if wrong.count() >= MOST_WRONG_PASSWORDS:
        raise Refusal("Too many wrong passwords this hour. Call back instead.", field="password")
    return check_password(password, stored.hashed)


@transaction.atomic
def set_password(*, check: CallerCheck, password: str, day: date) -> CallerPassword:
    """`check` shows that the customer asked for it."""
    if not check.passed or check.proof == Proof.INTERNAL or check.account is None:
        raise Refusal("Only the customer may set the password.", field="proof")
    account = lock_account(check.account)
    security_changed.send(Account, account=account, what="password", day=day)
    return account.passwords.create(hashed=make_password(password), created_by=check.created_by)
