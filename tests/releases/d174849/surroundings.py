"""The part of the release's history that is no account's: staff, files, webhooks and lists."""

import io
from datetime import date, timedelta
from decimal import Decimal

from allauth.account.models import EmailAddress, EmailConfirmation
from allauth.mfa.recovery_codes.internal.auth import RecoveryCodes
from allauth.socialaccount.models import SocialAccount, SocialApp, SocialToken
from django.contrib.admin.models import ADDITION, LogEntry
from django.contrib.auth.models import Group, Permission, User
from django.core.cache import cache
from django.test import Client, override_settings
from django.utils import timezone
from tariffweb.tokens import create_token

from billing.operations.bank import import_bank_file
from rating.operations.sources import save_source
from rating.operations.watching import watch_folders
from tariffs.models import FederalRate, Tariff
from tariffs.operations.geography import import_rate_centers
from tariffs.operations.price_lists import load_price_list
from tariffs.operations.revisions import start_draft
from tariffweb.demo.desk import DECK, _lockbox
from tests.listener import listening
from webhooks.operations import deliver_due, save_endpoint

WAITING_CALLS = (
    "call_id,account,from,to,answered_at,seconds\n"
    "dropped,TAXED,3045550100,6815550100,2026-05-19 09:00:00,600\n"
)


def fill_the_other_tables(today):
    user = _staff()
    _lists(today, user)
    _files(today)
    with listening() as server, override_settings(PRIVATE_WEBHOOKS=True):
        endpoint = save_endpoint(url=server.url, events=[])
        _requests(user)
        deliver_due(clock=timezone.now)
    save_endpoint(endpoint=endpoint, url="https://example.com/", events=[], is_active=False)


def _staff():
    user = User.objects.get(username="supervisor")
    user.groups.add(Group.objects.get(name="Supervisor"))
    user.user_permissions.add(Permission.objects.get(codename="view_office"))
    address = EmailAddress.objects.create(user=user, email="supervisor@example.com")
    EmailConfirmation.objects.create(email_address=address, key="example")
    RecoveryCodes.activate(user)
    SocialToken.objects.create(
        app=SocialApp.objects.create(provider="openid_connect", name="Example", client_id="x"),
        account=SocialAccount.objects.create(user=user, provider="sso", uid="example"),
        token="example",
    )
    cache.set("example", 1)
    Client().force_login(user)
    return user


def _lists(today, user):
    import_rate_centers(file=io.BytesIO(b"npa_nxx,v,h\n304555,6152,2174\n"), name="centers.csv")
    load_price_list(
        file=io.BytesIO(DECK), file_name="deck.csv", name="Sample list", effective_date=today
    )
    rate = FederalRate.objects.create(
        tariff=Tariff.objects.get(code="mcleod-mn"),
        name="Sample switching",
        rate=Decimal("0.001"),
        citation="Sample, not filed",
        first_date=date(2027, 1, 1),
    )
    LogEntry.objects.log_actions(user.pk, [rate], ADDITION)
    start_draft(tariff=Tariff.objects.get(code="snet-wv"), effective_date=date(2027, 1, 1))


def _files(today):
    """A check that fits no account, and a call file that no worker has imported yet."""
    import_bank_file(file=io.BytesIO(_lockbox(today)), name="lockbox.bai")
    source = save_source(code="switch", name="Example switch", timezone="America/New_York")
    source.folder.mkdir(parents=True)
    (source.folder / "may.csv").write_text(WAITING_CALLS)
    for minutes in (0, 1):
        watch_folders(now=timezone.now() + timedelta(minutes=minutes))


def _requests(user):
    token = create_token(user=user, name="Example", days=1)
    api = Client(headers={"Authorization": f"Token {token}", "Host": "localhost"})
    paid = api.post(
        "/api/v1/accounts/TAXED/payments/", {"amount": "5.00"}, headers={"Idempotency-Key": "one"}
    )
    looked = api.get("/api/v1/calls/?account=TAXED")
    assert (paid.status_code, looked.status_code) == (201, 200)
