import gc
import secrets

from django.contrib.auth.models import User
from django.core.management import call_command
from django.db import transaction
from django.db.models import Q
from django.utils import timezone

from common.db.locks import Lock, lock_until_commit
from common.models import Company
from common.web.roles import load_roles
from tariffs.operations.shipped import load_shipped_data

ADMINISTRATOR = "admin"


def set_up() -> None:
    migrate()
    call_command("createcachetable", verbosity=0)
    load_reference_data()


def migrate() -> None:
    usual = gc.get_threshold()
    # It makes objects by the million, and would spend a third of its time collecting them.
    gc.set_threshold(50_000, 20)
    try:
        call_command("migrate", interactive=False, verbosity=0, skip_checks=True)
    finally:
        gc.set_threshold(*usual)
    gc.collect()


@transaction.atomic
def load_reference_data() -> None:
    lock_until_commit(Lock.SETUP)
    load_shipped_data(now=timezone.now())
    load_roles()
    Company.current()


def make_first_administrator() -> str | None:
    """Returns the new password, or None if there is an administrator already."""
    if User.objects.filter(Q(is_superuser=True) | Q(username=ADMINISTRATOR)).exists():
        return None
    password = secrets.token_urlsafe(12)
    User.objects.create_superuser(ADMINISTRATOR, password=password)
    return password
