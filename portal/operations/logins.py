"""Enrolling, passwords and the end of a login (47 CFR 64.2010(c), (e) and (f))."""

from collections.abc import Iterable
from datetime import datetime

from django.contrib.auth.hashers import check_password, get_hasher, make_password
from django.contrib.auth.models import User
from django.db import transaction
from django.utils.crypto import constant_time_compare

from accounts.models import Account
from accounts.operations.locking import lock_account, lock_accounts
from accounts.signals import security_changed
from common.errors import Refusal
from portal.models import Code, Login, Session
from portal.operations.acting import Customer, acting
from portal.queries.logins import live_logins, usable_codes

BAD_CODE = "That code is wrong, has been used, or has run out. You can ask for a new one."


def _recipe(hashed: str) -> str:
    return hashed.rpartition("$")[0]


def _hashed(email: str, password: str) -> str:
    """An address's logins share a salt, so that one hash tries them all, however many."""
    hasher = get_hasher()
    alike = Login.objects.filter(email=email, hashed__startswith=f"{hasher.algorithm}$").first()
    return make_password(password, hasher.decode(alike.hashed)["salt"] if alike else None)


def logins_opened_by(*, email: str, password: str) -> list[Login]:
    """A stranger's address costs the same one hash as a customer's."""
    tried = _hashed(email := email.lower(), password)

    def opens(login: Login) -> bool:
        if _recipe(login.hashed) == _recipe(tried):
            return constant_time_compare(login.hashed, tried)
        # It was stored by an older and weaker recipe.
        if is_right := check_password(password, login.hashed):
            Login.objects.filter(pk=login.pk, hashed=login.hashed).update(hashed=tried)
            login.hashed = tried
        return is_right

    return list(filter(opens, live_logins().filter(email=email)))


def _sign_out_everywhere(logins: Iterable[int]) -> None:
    Session.objects.filter(opened__overlap=list(logins)).delete()


def _set_password(customer: Customer, hashed: str, *, is_new: bool = False) -> None:
    with acting(customer) as deed:
        login = customer.login
        login.hashed = hashed
        login.save(update_fields=["hashed"])
        _sign_out_everywhere([login.pk])
        what = "list of online logins" if is_new else "password for online access"
        security_changed.send(Account, account=deed.account, what=what, day=customer.today)
        deed.title = "Enrolled for online access" if is_new else "Set a new password"


@transaction.atomic
def enrol(*, code: str, email: str, password: str, now: datetime) -> Login:
    """Makes a login; or, if the account has one for that address, gives it this password."""
    hashed = _hashed(email := email.lower(), password)
    same = usable_codes(now).filter(digest=Code.digest_of(code))
    if (found := same.first()) is None:
        raise Refusal(BAD_CODE, field="code")
    account = lock_account(found.account)
    # A code dies with its address, which may have been changed because it was not safe.
    if not same.filter(address__in=[account.email, account.mailing_address]).update(used_at=now):
        raise Refusal(BAD_CODE, field="code")
    login, is_new = account.logins.get_or_create(
        email=email, ended_at=None, defaults={"created_at": now}
    )
    _set_password(Customer(login, now), hashed, is_new=is_new)
    return login


@transaction.atomic
def change_password(*, customer: Customer, present: str, password: str) -> list[Login]:
    """For every account that the present one opens. Returns their logins."""
    opened = logins_opened_by(email=customer.login.email, password=present)
    if customer.login not in opened:
        raise Refusal("That is not your present password.", field="present")
    hashed = _hashed(customer.login.email, password)
    list(lock_accounts({login.account_id for login in opened}).values_list("pk"))
    for login in opened:
        _set_password(Customer(login, customer.now), hashed)
    return opened


@transaction.atomic
def end_login(*, login: Login, why: str, now: datetime, user: User | None = None) -> Login:
    """At once. Unused codes go too, since that person may be holding one."""
    account = lock_account(login.account)
    login.refresh_from_db()
    if login.ended_at:
        raise Refusal(f"The login of {login} was ended already.")
    _end(live_logins().filter(pk=login.pk), [account.pk], why, now, user)
    account.portal_events.create(created_at=now, title=f"Login of {login} ended: {why}")
    login.refresh_from_db()
    return login


def end_all_access(*, account_ids: list[int], why: str, now: datetime) -> None:
    """The caller holds the accounts' locks."""
    _end(live_logins().filter(account__in=account_ids), account_ids, why, now, None)


def _end(
    logins: Iterable[Login], account_ids: list[int], why: str, now: datetime, user: User | None
) -> None:
    ids = [login.pk for login in logins]
    _sign_out_everywhere(ids)
    Login.objects.filter(pk__in=ids).update(ended_at=now, ended_by=user, why_ended=why)
    usable_codes(now).filter(account__in=account_ids).update(is_withdrawn=True)
