"""Endpoints, and delivery in the Standard Webhooks form."""

import base64
import hmac
from collections.abc import Callable, Sequence
from datetime import UTC, datetime, timedelta
from email.utils import parsedate_to_datetime
from http import HTTPStatus

from django.db import transaction
from urllib3.exceptions import HTTPError

from common.errors import Refusal
from common.running.work import enqueue
from webhooks import targets
from webhooks.models import SECRET_PREFIX, Endpoint, Message, new_secret

RETRY_AFTER = [timedelta(minutes=n) for n in (1, 5, 30, 120, 300, 600, 840, 1200, 1440)]
LONGEST_PAUSE = timedelta(days=3)
OVERLOADED = (429, 502, 503, 504)
MESSAGES_A_TASK = 100
WAITING = Message.Status.WAITING


def save_endpoint(
    *,
    url: str,
    events: Sequence[str],
    endpoint: Endpoint | None = None,
    is_active: bool = True,
    replace_secret: bool = False,
) -> Endpoint:
    if is_active:
        targets.check_url(url)
    endpoint = endpoint or Endpoint()
    endpoint.url, endpoint.events, endpoint.is_active = url, list(events), is_active
    endpoint.resume_at = None
    if replace_secret:
        endpoint.secret = new_secret()
    endpoint.save()
    return endpoint


def deliver_due(*, clock: Callable[[], datetime]) -> int:
    """Tries some of the messages that are due, and says how many."""
    down: set[int] = set()
    for tried in range(MESSAGES_A_TASK):
        with transaction.atomic():
            due = Message.objects.filter(
                status=WAITING, due_at__lte=clock(), endpoint__is_active=True
            )
            message = (
                due.exclude(endpoint__in=down)
                .exclude(endpoint__resume_at__gt=clock())
                .select_related("endpoint")
                .select_for_update(skip_locked=True, of=["self"])
                # A switch's orders do not wait behind a bill run's invoices.
                .order_by("-switch", "pk")
                .first()
            )
            if message is None:
                return tried
            if not _attempt(message, clock()):
                down.add(message.endpoint_id)
    return MESSAGES_A_TASK


def _attempt(message: Message, now: datetime) -> bool:
    """Whether the endpoint is fit to be sent more in this pass."""
    status = None
    try:
        status = targets.post(message.endpoint.url, message.body.encode(), _headers(message, now))
        outcome = f"HTTP {status}"
    except Refusal as refusal:
        outcome = str(refusal)
    except (HTTPError, OSError, UnicodeError) as error:
        outcome = f"No answer: {type(error).__name__}"
    # Staff may have given it another address meanwhile, for which this answer does not speak.
    endpoint = Endpoint.objects.filter(pk=message.endpoint_id, url=message.endpoint.url)
    if status and 200 <= status < 300:
        message.status = Message.Status.DELIVERED
    elif status == HTTPStatus.GONE:
        endpoint.update(is_active=False)
        message.status = Message.Status.FAILED
        outcome += ", so the webhook was turned off"
    elif message.failures < len(RETRY_AFTER):
        message.due_at = now + RETRY_AFTER[message.failures]
        message.failures += 1
    else:
        message.status = Message.Status.FAILED
    if status and status >= 300 and (resume_at := _resume_at(status.retry_after, now)):
        endpoint.update(resume_at=resume_at)
        message.due_at = max(message.due_at, resume_at)
    message.attempts.create(made_at=now, outcome=outcome)
    message.save()
    return status is not None and status not in OVERLOADED


def _resume_at(retry_after: str, now: datetime) -> datetime | None:
    """Retry-After is seconds or a date (RFC 9110). What is neither is passed over."""
    if retry_after.isdecimal():
        return now + timedelta(seconds=min(float(retry_after), LONGEST_PAUSE.total_seconds()))
    try:
        asked = parsedate_to_datetime(retry_after)
    except (ValueError, OverflowError):
        return None
    return min(asked.replace(tzinfo=asked.tzinfo or UTC), now + LONGEST_PAUSE)


def _headers(message: Message, now: datetime) -> dict[str, str]:
    timestamp = str(int(now.timestamp()))
    key = base64.b64decode(message.endpoint.secret.removeprefix(SECRET_PREFIX))
    signed = f"{message.webhook_id}.{timestamp}.{message.body}".encode()
    return {
        "Content-Type": "application/json",
        "webhook-id": message.webhook_id,
        "webhook-timestamp": timestamp,
        "webhook-signature": f"v1,{base64.b64encode(hmac.digest(key, signed, 'sha256')).decode()}",
    }


@transaction.atomic
def replay(*, message: Message, now: datetime) -> Message:
    message = Message.objects.select_for_update().get(pk=message.pk)
    if message.status == Message.Status.SUPERSEDED:
        raise Refusal("The account's service has changed since, so this must not be sent again.")
    message.status, message.failures, message.due_at = WAITING, 0, now
    message.save()
    enqueue("webhooks.deliver")
    return message
