from dataclasses import dataclass
from typing import Any

from django.conf import settings
from django.db import transaction

from autopay.models import Authority, Correction, DebitFile, OffsetAccount
from autopay.numbers.sealing import Keys, UnreadableError, new_key, store_keys
from common.db.bulk import update_rows
from common.db.locks import Lock, lock_until_commit

HOLDING_NUMBERS: tuple[Any, ...] = (Authority, Correction, OffsetAccount, DebitFile)


@dataclass(frozen=True)
class Resealed:
    count: int
    unreadable: int


@transaction.atomic
def change_key() -> Resealed:
    """Encrypts everything again under a new key, or under the first of those in the environment.

    The file gains the new key before any row uses it, and keeps the old ones. So a crash loses
    nothing, and neither does a number that is being stored under an old key meanwhile.
    """
    lock_until_commit(Lock.BANK_FILE)
    if not settings.BANK_KEYS:
        store_keys([new_key(), *Keys().texts])
    keys, count, unreadable = Keys(), 0, 0
    for model in HOLDING_NUMBERS:
        rows = list(model.objects.exclude(sealed="").select_for_update(no_key=True).only("sealed"))
        for row in rows:
            try:
                row.sealed = keys.seal(keys.open(row.sealed))
                count += 1
            except UnreadableError:
                unreadable += 1
        if rows:
            update_rows(rows, ["sealed"])
    return Resealed(count, unreadable)
