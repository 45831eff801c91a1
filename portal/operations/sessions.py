"""Customers' sessions, which have their own table and cookie, apart from the staff's."""

import hashlib
import secrets
from datetime import datetime, timedelta

from django.conf import settings
from django.db import transaction
from django.db.models import Q

from common.errors import Refusal
from portal.models import Login, Session
from portal.queries.logins import live_logins

LONGEST = timedelta(hours=12)


def _digest(token: str) -> str:
    return hashlib.sha256(token.encode(errors="replace")).hexdigest()


def _is_fresh(now: datetime) -> Q:
    idle = timedelta(seconds=settings.SESSION_COOKIE_AGE)
    return Q(seen_at__gt=now - idle, created_at__gt=now - LONGEST)


@transaction.atomic
def open_session(*, logins: list[Login], now: datetime, message: str = "") -> str:
    """Returns the cookie's value, of which only a digest is kept. It starts at the first login."""
    # A login may have been ended, or given a new password, while its password was being checked.
    locked = live_logins().select_for_update(no_key=True, of=["self"])
    checked = {login.pk: login.hashed for login in logins}
    hashes = {each.pk: each.hashed for each in locked.filter(pk__in=checked)}
    ids = [pk for pk, hashed in checked.items() if hashes.get(pk) == hashed]
    if not ids:
        raise Refusal("That e-mail address and password do not match a login.")
    token = secrets.token_urlsafe(32)
    Session.objects.create(
        digest=_digest(token),
        login_id=ids[0],
        opened=ids,
        created_at=now,
        seen_at=now,
        message=message,
    )
    Login.objects.filter(pk__in=ids).update(signed_in_at=now)
    return token


def resume_session(*, token: str, now: datetime) -> Session | None:
    same = Session.objects.filter(_is_fresh(now), digest=_digest(token), login__ended_at=None)
    if session := same.select_related("login__account__tariff").first():
        same.update(seen_at=now)
    return session


def switch_login(*, session: Session, login_id: int) -> None:
    if login_id not in session.opened:
        raise Refusal("Sign in to that account first.")
    Session.objects.filter(pk=session.pk).update(login=login_id)


def leave_message(*, session: Session, message: str) -> None:
    Session.objects.filter(pk=session.pk).update(message=message)


def close_session(*, session: Session) -> None:
    Session.objects.filter(pk=session.pk).delete()


def forget_stale_sessions(*, now: datetime) -> None:
    Session.objects.exclude(_is_fresh(now)).delete()
