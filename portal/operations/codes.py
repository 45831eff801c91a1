"""One-time codes: the only way to a new login, or a new password for a forgotten one."""

from contextlib import suppress
from datetime import datetime, timedelta

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone

from accounts.models import Account
from accounts.operations.locking import lock_account
from accounts.queries import find_account
from billing.operations.issuing import can_email
from common.errors import Refusal
from common.models import Company
from common.running.work import enqueue
from portal.models import Code, CodeRequest, Portal
from portal.queries.addresses import addresses_for_codes
from portal.queries.logins import usable_codes

EMAIL, PRINT = Account.Delivery.EMAIL, Account.Delivery.PRINT
GOOD_FOR: dict[str, timedelta] = {EMAIL: timedelta(days=1), PRINT: timedelta(days=30)}
# Anyone can ask for any account's code, and must not be able to flood its mailbox.
BETWEEN_REQUESTS: dict[str, timedelta] = {EMAIL: timedelta(minutes=15), PRINT: timedelta(days=10)}


def _route(account: Account, method: str, now: datetime) -> tuple[str, str]:
    """The method and the address. With no method given, e-mail is preferred."""
    email, postal = addresses_for_codes(account, timezone.localdate(now))
    is_set_up = can_email(Company.current())
    if method != PRINT and email and is_set_up:
        return EMAIL, email
    if method == EMAIL and not is_set_up:
        raise Refusal("No mail server is set up, so a code can only go by mail.", field="method")
    if method == EMAIL or not postal:
        raise Refusal(
            f"The account has no {'e-mail' if method == EMAIL else 'postal'} address that has "
            "been on file for 30 days. A code may go to no other (47 CFR 64.2010).",
            field="method",
        )
    return PRINT, postal


def _issue(account: Account, method: str, address: str, now: datetime, **who: object) -> Code:
    code = Code(account=account, method=method, address=address, created_at=now, **who)
    code.digest, code.expires_at = Code.digest_of(code.text), now + GOOD_FOR[method]
    code.save()
    where = {"email" if method == EMAIL else "postal": address}
    account.portal_mail.create(code=code, method=method, created_at=now, **where)
    title = f"Code for online access sent {code.get_method_display().lower()}"
    asked = ", as asked on the portal" * code.is_requested
    account.portal_events.create(created_at=now, title=title + asked)
    return code


@transaction.atomic
def send_code(
    *, account: Account, now: datetime, method: str = "", user: User | None = None
) -> Code:
    """It takes the place of any code that is still unused."""
    account = lock_account(account)
    if not Portal.current().is_on:
        raise Refusal("The portal is off.")
    method, address = _route(account, method, now)
    usable_codes(now).filter(account=account).update(is_withdrawn=True)
    enqueue("portal.send_mail")
    return _issue(account, method, address, now, created_by=user)


@transaction.atomic
def request_code(*, account_number: str, by_post: bool) -> None:
    """The number proves nothing. It only says whose address of record gets a code."""
    CodeRequest.objects.create(account_number=account_number, by_post=by_post)
    enqueue("portal.send_mail")


def answer_requests(*, now: datetime) -> None:
    while True:
        with transaction.atomic():
            free = CodeRequest.objects.select_for_update(skip_locked=True)
            if (request := free.order_by("pk").first()) is None:
                return
            request.delete()
            if account := find_account(request.account_number):
                with suppress(Refusal):
                    _answer(lock_account(account), PRINT if request.by_post else "", now)


def _answer(account: Account, method: str, now: datetime) -> None:
    """A stranger may have asked, so no earlier code is withdrawn."""
    method, address = _route(account, method, now)
    unused = usable_codes(now).filter(account=account, address=address)
    if not unused.filter(created_at__gt=now - BETWEEN_REQUESTS[method]).exists():
        _issue(account, method, address, now, is_requested=True)
