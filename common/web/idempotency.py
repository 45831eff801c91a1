"""Does a keyed request once, however often and however nearly together it arrives."""

import json
import zlib
from collections.abc import Callable, Mapping
from datetime import datetime, timedelta
from typing import Any, NamedTuple

from django.contrib.auth.models import User
from django.db import transaction
from django.utils.crypto import salted_hmac

from common.db.locks import Lock, lock_until_commit
from common.errors import Refusal
from common.files.digests import sha256_of
from common.models import StoredAnswer

KEPT_FOR = timedelta(days=30)
KEY = r"[!-~]{1,255}"


class KeyReusedError(Refusal):
    pass


class Answer(NamedTuple):
    status: int
    body: str
    is_replay: bool = False


def fingerprint(path: str, values: Mapping[str, Any]) -> str:
    text = json.dumps([path, dict(values.items())], sort_keys=True, default=sha256_of)
    # Keyed, because a request may hold a password.
    return salted_hmac("idempotency", text, algorithm="sha256").hexdigest()


@transaction.atomic
def answer_once(*, user: User, key: str, request: str, work: Callable[[], Answer]) -> Answer:
    """`request` is its fingerprint. The work and its answer commit together, or neither does."""
    lock_until_commit(Lock.REQUEST, zlib.crc32(f"{user.pk} {key}".encode()) >> 1)
    if first := StoredAnswer.objects.filter(user=user, key=key).first():
        if first.fingerprint != request:
            raise KeyReusedError("This key was used for another request.", field="Idempotency-Key")
        return Answer(first.status, first.body, is_replay=True)
    answer = work()
    StoredAnswer.objects.create(
        user=user, key=key, fingerprint=request, status=answer.status, body=answer.body
    )
    return answer


def forget_old_answers(*, now: datetime) -> None:
    StoredAnswer.objects.filter(created_at__lt=now - KEPT_FOR).delete()
