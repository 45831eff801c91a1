"""Bills and password resets, sent to a real SMTP server."""

from contextlib import ExitStack
from datetime import timedelta

import pytest
from aiosmtpd.controller import Controller
from django.contrib.auth.models import User
from django.core.management import CommandError
from django.utils import timezone

from billing.models import Delivery
from billing.operations.delivery import send_emails
from common.models import Company
from tests.builders import bill, call, command, load_calls, open_account
from tests.outside.servers import free_port, fresh_settings, self_signed

pytestmark = pytest.mark.django_db
FIRST, SECOND = "a1@example.com", "a2@example.com"


class Postmaster:
    """Takes everything, but for the replies that it is given."""

    def __init__(self):
        self.replies, self.taken, self.only = {}, [], FIRST

    async def handle_MAIL(self, server, session, envelope, address, options):
        envelope.mail_from = address
        return self.replies.get("MAIL", "250 OK")

    async def handle_RCPT(self, server, session, envelope, address, options):
        envelope.rcpt_tos.append(address)
        return self._reply("RCPT", address)

    async def handle_DATA(self, server, session, envelope):
        reply = self._reply("DATA", *envelope.rcpt_tos)
        if reply == "hang up":
            server.transport.close()
        elif reply.startswith("250"):
            self.taken += envelope.rcpt_tos
        return reply

    async def handle_QUIT(self, server, session, envelope):
        return self.replies.get("QUIT", "221 Bye")

    def _reply(self, step, address):
        return self.replies.get(step, "250 OK") if self.only in (address, None) else "250 OK"


@pytest.fixture
def serve(settings, monkeypatch):
    """Starts a server, and takes the mail settings that the environment gives for it."""
    with ExitStack() as stack:

        def start(tls="no", **options):
            server = Controller(Postmaster(), hostname="127.0.0.1", port=free_port(), **options)
            server.start()
            stack.callback(server.stop)
            given = settings_from(monkeypatch, HOST="127.0.0.1", PORT=str(server.port), TLS=tls)
            for name in ("EMAIL_HOST", "EMAIL_PORT", "EMAIL_USE_TLS", "EMAIL_USE_SSL"):
                setattr(settings, name, given[name])
            settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
            Company.objects.update(email="bills@example.com")
            return server.handler

        yield start


def settings_from(monkeypatch, **variables):
    for name, value in variables.items():
        monkeypatch.setenv(f"TARIFFWEB_SMTP_{name}", value)
    return fresh_settings()


def two_bills(calls_on_the_first=1):
    open_account(email=FIRST)
    open_account(account="A2", email=SECOND)
    days = (
        f"2026-03-{1 + n % 28:02} {n % 24:02}:{n % 59:02}:00" for n in range(calls_on_the_first)
    )
    load_calls(*map(call, days), call(account="A2", to="6815550101"))
    bill("2026-04-01")


def send(after=timedelta()):
    return send_emails(now=timezone.now() + after)


def methods():
    return [each.method for each in Delivery.objects.all()]


@pytest.mark.parametrize(
    ("step", "reply"),
    [
        ("RCPT", "450 4.2.0 Greylisted"),
        ("RCPT", "452 4.2.2 Mailbox full"),
        ("DATA", "451 4.3.0 Try again"),
        ("RCPT", "554 5.7.1 <a1@example.com>: Relay access denied"),
        ("RCPT", "553 5.7.1 <bills@example.com>: Sender address rejected: not owned by user"),
        ("DATA", "550 5.4.5 Daily sending quota exceeded"),
        ("DATA", "554 5.2.252 SendAsDenied; a not allowed to send as b"),
        ("DATA", "554 5.2.0 STOREDRV.Submission.Exception:SubmissionQuotaExceededException"),
        ("DATA", "550 The from address does not match a verified Sender Identity"),
        ("RCPT", "550 SMTP AUTH is required"),
        ("RCPT", "554 5.7.1 Service unavailable; Client host [127.0.0.1] blocked"),
        ("RCPT", "550 5.1.1 Sender address rejected: User unknown"),
    ],
)
def test_a_bill_that_is_put_off_waits_and_holds_up_no_other(serve, step, reply):
    server = serve()
    server.replies[step] = reply
    two_bills()
    with pytest.raises(CommandError, match=reply[:9]):
        command("send_invoices")
    assert (server.taken, methods()) == ([SECOND], ["email", "email"])
    server.replies.clear()
    assert (send(), server.taken, Delivery.objects.first().error) == (1, [SECOND, FIRST], "")


@pytest.mark.parametrize(
    ("step", "reply"),
    [
        ("RCPT", "550 5.1.1 User unknown in relay recipient table"),
        ("RCPT", "550 <sender@example.com> No such user here"),
        ("DATA", "552 5.3.4 Too big"),
        ("DATA", "554 5.7.1 Looks like spam"),
    ],
)
def test_a_bill_that_is_refused_for_good_goes_on_paper(serve, step, reply):
    server = serve()
    server.replies[step] = reply
    two_bills()
    assert (send(), server.taken, methods()) == (2, [SECOND], ["print", "email"])
    assert Delivery.objects.first().error == f"The e-mail was refused: {reply}"


def test_a_bill_over_the_servers_declared_size_goes_on_paper_and_the_next_is_sent(serve):
    server = serve(data_size_limit=80_000)
    two_bills(calls_on_the_first=1500)
    assert (send(), server.taken, methods()) == (2, [SECOND], ["print", "email"])
    assert "552" in Delivery.objects.first().error


@pytest.mark.parametrize(
    ("step", "reply"),
    [
        ("MAIL", "530 5.7.0 Authentication required"),
        ("MAIL", "550 5.7.1 Unknown sender"),
        ("MAIL", "451 4.7.1 Slow down"),
        ("RCPT", "530 5.7.0 Must issue a STARTTLS command first"),
        ("RCPT", "421 4.3.2 Shutting down"),
    ],
)
def test_a_fault_of_the_server_or_our_account_puts_nothing_on_paper(serve, step, reply):
    server = serve()
    server.replies[step], server.only = reply, None
    two_bills()
    assert (send(), send(), methods()) == (0, 0, ["email", "email"])
    server.replies.clear()
    assert (send(), sorted(server.taken)) == (2, [FIRST, SECOND])


def test_a_bill_on_which_the_server_hangs_up_holds_up_no_other(serve):
    server = serve()
    server.replies["DATA"] = "hang up"
    two_bills()
    assert (send(), send(), server.taken, methods()) == (0, 1, [SECOND], ["email", "email"])


def test_a_bill_put_off_for_five_days_goes_on_paper(serve):
    serve().replies["RCPT"] = "452 4.2.2 Mailbox full"
    two_bills()
    assert (send(), send(timedelta(days=4)), methods()[0]) == (1, 0, "email")
    assert (send(timedelta(days=6)), methods()[0]) == (1, "print")


def test_a_bad_goodbye_does_not_send_a_bill_twice(serve):
    server = serve()
    server.replies["QUIT"] = "451 Oops"
    two_bills()
    assert (send(), send(), server.taken) == (2, 0, [FIRST, SECOND])


@pytest.mark.parametrize(("tls", "option"), [("implicit", "ssl_context"), ("yes", "tls_context")])
def test_bills_go_over_tls_only_to_a_server_that_is_trusted(
    serve, tmp_path, monkeypatch, tls, option
):
    certificate = self_signed(tmp_path)
    server = serve(tls, **{option: certificate.context})
    two_bills()
    assert (send(), methods()) == (0, ["email", "email"])
    assert "certificate" in Delivery.objects.first().error
    monkeypatch.setenv("SSL_CERT_FILE", str(certificate.path))
    assert (send(), sorted(server.taken)) == (2, [FIRST, SECOND])


@pytest.mark.parametrize(
    ("port", "tls", "from_the_start", "by_starttls"),
    [("465", "", True, False), ("465", "no", False, False), ("", "", False, True)],
)
def test_port_465_speaks_tls_from_the_start(monkeypatch, port, tls, from_the_start, by_starttls):
    given = settings_from(monkeypatch, PORT=port, TLS=tls)
    assert (given["EMAIL_USE_SSL"], given["EMAIL_USE_TLS"]) == (from_the_start, by_starttls)


def test_a_password_reset_is_mailed_only_to_a_user_and_tells_nobody_who_is_one(serve, client):
    server = serve()
    server.replies["RCPT"] = "550 5.1.1 No such mailbox"
    for email in (FIRST, SECOND):
        User.objects.create_user(email, email, "a long password")
    pages = {
        client.post("/auth/password/reset/", {"email": email}).url
        for email in (FIRST, SECOND, "stranger@example.com")
    }
    assert (server.taken, pages) == ([SECOND], {"/auth/password/reset/done/"})
