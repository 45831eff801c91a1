import json
import uuid
from collections.abc import Iterable, Mapping

from django.core.serializers.json import DjangoJSONEncoder
from django.db.models import Q
from django.utils import timezone

from common.running.work import enqueue
from webhooks.models import Endpoint, Event, Message


def announce(event: Event, records: Iterable[Mapping[str, object]], *, switch: str = "") -> None:
    """Call it inside the transaction that makes the change.

    With a `switch`, earlier messages for it are dropped: a late "suspended" must never follow
    its "restored".
    """
    if switch:
        Message.objects.filter(switch=switch).update(status=Message.Status.SUPERSEDED)
    endpoints = Endpoint.objects.filter(Q(events=[]) | Q(events__contains=[event]), is_active=True)
    if not endpoints:
        return
    now = timezone.now()
    bodies = {
        f"msg_{uuid.uuid4().hex}": json.dumps(
            {"type": event, "timestamp": now, "data": record}, cls=DjangoJSONEncoder
        )
        for record in records
    }
    Message.objects.bulk_create(
        Message(endpoint=each, webhook_id=key, event=event, body=body, switch=switch, due_at=now)
        for key, body in bodies.items()
        for each in endpoints
    )
    enqueue("webhooks.deliver")
