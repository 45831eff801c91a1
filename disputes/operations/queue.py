"""Keeps the stored work queue equal to what the records give, so that pages need only read it."""

from datetime import date

from django.db import transaction
from django.db.models import QuerySet

from accounts.models import Account
from billing.composing.facts import setting_digest
from billing.composing.loading import current_setting
from billing.models import Change
from common.db.bulk import insert_rows
from common.db.locks import Lock, lock_until_commit
from disputes.models import QueuedTask, QueueState
from disputes.queries.work_queue import Task, account_tasks, general_tasks


@transaction.atomic
def refresh_queue(*, today: date) -> QuerySet[QueuedTask]:
    """Works out every account's tasks once a day, and otherwise those of accounts that changed."""
    lock_until_commit(Lock.WORK_QUEUE)
    notes = dict(
        Change.objects.filter(subject=Change.Subject.TASKS).values_list("pk", "account_id")
    )
    state = {"day": today, "digest": setting_digest(current_setting())}
    accounts, stored = Account.objects.all(), QueuedTask.objects.filter(follows_account=True)
    if is_current := QueueState.objects.filter(**state).exists():
        ids = set(notes.values())
        accounts, stored = accounts.filter(pk__in=ids), stored.filter(account__in=ids)
    else:
        QueueState.objects.update_or_create(pk=1, defaults=state)
    if notes or not is_current:
        stored.delete()
        insert_rows([_row(task, follows_account=True) for task in account_tasks(accounts, today)])
        Change.objects.filter(pk__in=notes).delete()
    _refresh_general(today)
    return QueuedTask.objects.select_related("account")


def _refresh_general(today: date) -> None:
    rows = [_row(task, follows_account=False) for task in general_tasks(today)]
    stored = QueuedTask.objects.filter(follows_account=False)
    fields = ("due_date", "account_id", "title", "url")
    if set(stored.values_list(*fields)) != {tuple(getattr(x, f) for f in fields) for x in rows}:
        stored.delete()
        insert_rows(rows)


def _row(task: Task, *, follows_account: bool) -> QueuedTask:
    return QueuedTask(**vars(task), follows_account=follows_account)
