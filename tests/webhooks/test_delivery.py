import json
import socket
from datetime import timedelta
from email.utils import format_datetime

import pytest
from django.db import transaction
from django.utils import timezone
from standardwebhooks import Webhook, WebhookVerificationError

from common.errors import Refusal
from disputes.operations.disputes import open_dispute, resolve_dispute
from disputes.operations.notices import draft_notice, send_notice
from disputes.operations.service import cut_off, restore
from tariffs.models import Ground
from tests.builders import D, bill, call, day, load_calls, open_account, pay
from tests.listener import listening
from webhooks.models import Endpoint, Message, new_secret
from webhooks.operations import RETRY_AFTER, deliver_due, replay, save_endpoint
from webhooks.targets import check_url, is_public

pytestmark = pytest.mark.django_db


@pytest.fixture
def receiver(settings):
    settings.PRIVATE_WEBHOOKS = True
    with listening(lambda request: (receiver.status, b"", receiver.headers)) as receiver:
        receiver.status, receiver.headers = 204, {}
        receiver.endpoint = save_endpoint(url=f"{receiver.url}/hook?x=1", events=[])
        yield receiver


def deliver(after=timedelta()):
    return deliver_due(clock=lambda: timezone.now() + after)


def suspended():
    account = open_account(numbers="3045550100")
    load_calls(call(seconds=6000))
    bill("2026-04-01")
    notice = draft_notice(account=account, day=day("2026-06-01"))
    send_notice(notice=notice, day=day("2026-06-01"), method="mail")
    cut_off(account=account, kind="suspend", day=day("2026-07-07"))
    return account


def test_each_event_arrives_signed_in_the_standard_form(receiver):
    account = suspended()
    deliver()
    restore(account=account, day=day("2026-07-08"))
    deliver()
    pay(account, "1", "2026-07-08")
    dispute = open_dispute(invoice=account.invoices.get(), reason="Not ours", day=day("2026-06-20"))
    resolve_dispute(dispute=dispute, credit=D(0), finding="Theirs", day=day("2026-07-08"))
    without_notice = Ground.objects.filter(
        revision__tariff=account.tariff, notice_days=None, never_sufficient=False
    ).first()
    cut_off(
        account=account,
        kind="disconnect",
        day=day("2026-07-09"),
        ground=without_notice.code,
        evidence="Seen",
    )
    deliver()
    news = [Webhook(receiver.endpoint.secret).verify(r.body, r.headers) for r in receiver.requests]
    assert [each["type"] for each in news] == [
        *("service.suspended", "invoice.issued", "service.restored", "service.disconnected"),
        *("payment.posted", "dispute.changed", "dispute.changed"),
    ]
    assert (news[0]["data"]["numbers"], news[1]["data"]["new_charges"]) == (["3045550100"], "21.90")
    assert (news[4]["data"]["amount"], news[6]["data"]["status"]) == ("1.00", "denied")
    assert receiver.requests[0].path == "/hook?x=1"
    with pytest.raises(WebhookVerificationError):
        Webhook(new_secret()).verify(receiver.requests[0].body, receiver.requests[0].headers)


def test_nothing_is_told_of_what_rolled_back_or_was_not_asked_for(receiver):
    save_endpoint(url=receiver.url, events=["invoice.issued"])
    account = open_account()
    with transaction.atomic():
        pay(account, "1", "2026-04-02")
        transaction.set_rollback(True)
    assert deliver() == 0
    pay(account, "2", "2026-04-02")
    assert deliver() == 1


def test_a_failure_is_retried_under_one_id_then_logged_and_replayed(receiver, admin_client):
    receiver.status = 307
    pay(open_account(), "1", "2026-04-02")
    assert (deliver(), deliver(timedelta(seconds=55))) == (1, 0)
    for days in range(len(RETRY_AFTER)):
        assert deliver(timedelta(days=2 * days + 1)) == 1
    (logged,) = admin_client.get("/api/v1/webhook-messages/").json()["results"]
    assert (logged["status"], [a["outcome"] for a in logged["attempts"]]) == (
        "failed",
        ["HTTP 307"] * 10,
    )
    receiver.status = 200
    admin_client.post(f"/api/v1/webhook-messages/{logged['id']}/replay/")
    assert (deliver(), Message.objects.get().status) == (1, "delivered")
    assert len({(r.headers["webhook-id"], r.path, r.body) for r in receiver.requests}) == 1
    assert "HTTP 307" in admin_client.get(receiver.endpoint.get_absolute_url()).text


def two_payments():
    account = open_account()
    for amount in "12":
        pay(account, amount, "2026-04-02")
    return account


def test_gone_turns_the_webhook_off_and_loses_no_message(receiver, admin_client):
    receiver.status = 410
    two_payments()
    assert (deliver(), deliver(timedelta(days=1)), Endpoint.objects.get().is_active) == (
        1,
        0,
        False,
    )
    assert "was turned off" in admin_client.get(receiver.endpoint.get_absolute_url()).text
    receiver.status = 204
    admin_client.post(f"/api/v1/webhooks/{receiver.endpoint.pk}/change/", {"is_active": "yes"})
    replay(message=Message.objects.get(status="failed"), now=timezone.now())
    assert (deliver(), Message.objects.filter(status="delivered").count()) == (2, 2)


@pytest.mark.parametrize(
    ("status", "retry_after", "hours"),
    [
        (429, lambda: "7200", 2),
        (503, lambda: format_datetime(timezone.now() + timedelta(hours=2), usegmt=True), 2),
        (503, lambda: f"{timezone.now() + timedelta(hours=2):%a %b %d %H:%M:%S %Y}", 2),
        (429, lambda: "9" * 5000, 72),
        (429, lambda: "Fri, 31 Dec 9999 23:59:59 -2300", 72),
    ],
)
def test_retry_after_holds_back_every_message_to_that_receiver(
    receiver, admin_client, status, retry_after, hours
):
    receiver.status, receiver.headers = status, {"Retry-After": retry_after()}
    account = two_payments()
    assert deliver() == 1
    assert "asked for nothing before" in admin_client.get(receiver.endpoint.get_absolute_url()).text
    pay(account, "3", "2026-04-02")
    receiver.status = 204
    assert deliver(timedelta(hours=hours, minutes=-10)) == 0
    assert deliver(timedelta(hours=hours, minutes=10)) == 3


@pytest.mark.parametrize("retry_after", ["", "soon", "-5", "0", "Thu, 01 Jan 1970 00:00:00 GMT"])
def test_an_overloaded_receiver_with_no_usable_wait_is_left_until_the_next_pass(
    receiver, retry_after
):
    receiver.status, receiver.headers = 429, {"Retry-After": retry_after}
    two_payments()
    assert deliver() == 1
    receiver.status = 204
    assert (deliver(), deliver(timedelta(minutes=2))) == (1, 1)


def test_a_late_suspension_never_follows_its_restoration(receiver):
    receiver.status = 500
    account = suspended()
    deliver()
    restore(account=account, day=day("2026-07-08"))
    receiver.status, receiver.requests[:] = 204, []
    deliver(timedelta(hours=1))
    assert [json.loads(r.body)["type"] for r in receiver.requests] == [
        "service.restored",
        "invoice.issued",
    ]
    with pytest.raises(Refusal, match="changed since"):
        replay(message=Message.objects.get(event="service.suspended"), now=timezone.now())


def test_a_name_that_resolves_to_loopback_is_never_connected_to(receiver, settings, monkeypatch):
    resolve, port = socket.getaddrinfo, receiver.url.rpartition(":")[2]

    def to_the_listener(host, *arguments, flags=0, **options):
        return resolve(host if flags else "127.0.0.1", *arguments, flags=flags, **options)

    monkeypatch.setattr(socket, "getaddrinfo", to_the_listener)
    settings.PRIVATE_WEBHOOKS = False
    save_endpoint(url=f"https://hooks.example:{port}/", events=[])
    pay(open_account(), "1", "2026-04-02")
    assert (deliver(), receiver.requests) == (2, [])
    assert all("private or loopback" in m.attempts.get().outcome for m in Message.objects.all())


@pytest.mark.parametrize(
    "host",
    [
        "127.0.0.1",
        "localhost",
        "a.LOCALHOST.",
        "[::1]",
        "2130706433",
        "0x7f.1",
        "[::ffff:127.0.0.1]",
    ],
)
def test_loopback_is_refused_in_any_spelling(host):
    with pytest.raises(Refusal, match="private or loopback"):
        check_url(f"https://{host}/")


def test_only_public_addresses_pass():
    private = ["10.0.0.1", "172.16.0.1", "192.168.0.1", "100.64.0.1", "169.254.0.1", "0.0.0.0"]
    private += ["224.0.0.1", "fd00::1", "fe80::1", "fec0::1", "64:ff9b::a00:1", "2002:a00:1::"]
    assert [each for each in [*private, "11.0.0.1", "2600::1"] if is_public(each)] == [
        "11.0.0.1",
        "2600::1",
    ]


def test_the_secret_is_shown_only_to_those_who_may_change_it(signed_in):
    form = {"url": "https://hooks.example/", "events": ["payment.posted"]}
    made = (
        signed_in("Integration")
        .post("/api/v1/webhooks/", form, content_type="application/json")
        .json()
    )
    assert made["secret"] == Endpoint.objects.get().secret
    for url in (
        f"/webhooks/{made['id']}/",
        "/api/v1/webhooks/",
        "/changes/?kind=webhooks.endpoint",
    ):
        text = signed_in("Auditor").get(url).text
        assert ("hooks.example" in text, "whsec_" in text) == (True, False)
