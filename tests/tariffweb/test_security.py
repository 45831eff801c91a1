import gzip
import io
import json
import logging
import re
import subprocess
import zipfile
from datetime import timedelta

import pytest
import time_machine
from allauth.mfa.totp.internal import auth as totp
from django.contrib.auth.models import Group, User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import IntegrityError, connection, transaction
from django.test import Client
from django.utils import timezone
from knox.models import AuthToken

from tariffweb.running.logs import JsonFormatter
from tariffweb.staff.tokens import create_token
from tests.builders import call, load_calls, open_account
from tests.processes import MANAGE, environment

pytestmark = pytest.mark.django_db


@pytest.fixture
def user():
    user = User.objects.create_user("desk", "desk@example.com", "a long password")
    user.groups.add(Group.objects.get(name="CSR"))
    return user


def sign_in(client, password="a long password"):
    return client.post("/auth/login/", {"login": "desk", "password": password})


def with_token(token):
    return Client(headers={"Authorization": f"Token {token}"}).get("/api/v1/accounts/")


def test_five_wrong_passwords_shut_the_right_one_out(client, user):
    for _ in range(5):
        sign_in(client, "guess")
    assert "Too many failed login attempts" in sign_in(client).text
    assert client.post("/admin/login/", {"username": "desk"}).url.startswith("/auth/login/")


def test_an_idle_session_ends_and_a_busy_one_does_not(client, user):
    sign_in(client)
    for minutes, status in ((29, 200), (58, 200), (89, 302)):
        with time_machine.travel(timezone.now() + timedelta(minutes=minutes)):
            assert client.get("/accounts/").status_code == status


def test_an_installation_can_require_a_second_factor(client, user, settings):
    settings.REQUIRE_TOTP = True
    sign_in(client)
    assert client.get("/api/v1/accounts/").status_code == 403
    for url in ("/accounts/", "/tokens/", "/admin/"):
        assert client.get(url).url == "/auth/2fa/totp/activate/"
    client.post("/auth/reauthenticate/", {"password": "a long password"})
    secret = client.get("/auth/2fa/totp/activate/").context["form"].secret

    def code():
        return totp.format_hotp_value(
            totp.hotp_value(secret, int(timezone.now().timestamp()) // 30)
        )

    with time_machine.travel(timezone.now(), tick=False):
        client.post("/auth/2fa/totp/activate/", {"code": code()})
        assert client.get("/accounts/").status_code == 200
        later = Client()
        assert sign_in(later).url == "/auth/2fa/authenticate/"
        assert later.get("/accounts/").status_code == 302
        later.post("/auth/2fa/authenticate/", {"code": code()})
        assert later.get("/accounts/").status_code == 200


def test_a_token_is_named_hashed_expiring_and_revocable(client, user, signed_in):
    sign_in(client)
    token = client.post("/tokens/", {"name": "Switch", "days": 2, "user": user.pk}).context[
        "secret"
    ]
    stored = AuthToken.objects.get()
    assert (with_token(token).status_code, stored.named.name) == (200, "Switch")
    assert token not in repr(vars(stored)) + client.get("/tokens/").text
    other = signed_in("Supervisor")
    other.post("/tokens/", {"revoke": stored.token_key})
    assert (
        other.post("/tokens/", {"name": "Theirs", "days": 2, "user": user.pk})
        .context["form"]
        .errors
    )
    assert with_token(token).status_code == 200
    client.post("/tokens/", {"revoke": stored.token_key})
    assert with_token(token).status_code == 401
    token = create_token(user=user, name="Short", days=1)
    with time_machine.travel(timezone.now() + timedelta(hours=25)):
        assert with_token(token).status_code == 401


def test_each_token_has_its_own_rate_limit(user, settings):
    settings.API_REQUESTS_A_MINUTE = 2
    one, other = (create_token(user=user, name=name, days=1) for name in "ab")
    with time_machine.travel(timezone.now().replace(second=15, microsecond=0), tick=False) as clock:
        answers = [with_token(token) for token in (one, one, other, one)]
        assert ([each.status_code for each in answers], answers[3]["Retry-After"]) == (
            [200, 200, 200, 429],
            "45",
        )
        clock.shift(45)
        assert with_token(one).status_code == 200


def test_the_deployment_check_is_clean_behind_tls_and_only_there():
    def check(tls):
        variables = environment(connection.settings_dict["NAME"], TARIFFWEB_BEHIND_TLS=tls)
        arguments = [*MANAGE, "check", "--deploy", "--fail-level", "WARNING", "--tag", "security"]
        return subprocess.run(arguments, env=variables, capture_output=True).returncode

    assert (check("yes"), check("no")) == (0, 1)


def test_pages_allow_only_our_own_scripts_and_are_not_cached(admin_client):
    for url in ("/", "/admin/", "/api/v1/"):
        response = admin_client.get(url)
        assert "default-src 'self'" in response["Content-Security-Policy"]
        assert "unsafe" not in response["Content-Security-Policy"]
        assert "no-store" in response["Cache-Control"]


def test_a_log_line_holds_no_call_detail_or_secret(caplog):
    open_account()
    load_calls(call())
    with pytest.raises(IntegrityError) as caught, transaction.atomic():
        connection.cursor().execute("INSERT INTO rating_call SELECT * FROM rating_call")
    assert "2026-03-10 16:00:00" in str(caught.value)
    secrets = ("redis://:hunter2@127.0.0.1", "ab" * 32, "whsec_abc", "(304) 555-0100")
    logging.getLogger("any").error("With %s %s %s %s", *secrets, exc_info=caught.value)
    line = json.loads(JsonFormatter().format(caplog.records[-1]))
    assert line["message"] == "With redis://[hidden]127.0.0.1 [hidden] [hidden] [hidden]"
    assert re.fullmatch(r"IntegrityError: duplicate key .*\n\[hidden\]", line["error"])


def zipped(name, content):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, content)
    return file.getvalue()


HEADER = b"account,date,amount\n"
PADDED = HEADER + (b" " * 50_000 + b"\n") * 60


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (gzip.compress(PADDED), "unpacks to over 1 MB"),
        (zipped("p.csv", PADDED), "unpacks to over 1 MB"),
        (zipped("xl/workbook.xml", PADDED), "unpacks to over 1 MB"),
        (HEADER + b"\n" * 50 + b"x" * 100_000 + b"\n", "a line of over 100,000"),
        (HEADER + b"\n" * 1_000_000 + b"x\n", "over 1,000,000 rows"),
    ],
    ids=["gzip", "zip", "workbook", "line", "rows"],
)
def test_a_file_over_a_limit_is_refused_by_name(admin_client, monkeypatch, content, message):
    monkeypatch.setattr("common.files.limits.ALWAYS_UNPACKED", 2**20)
    response = admin_client.post(
        "/api/v1/payments/import/", {"file": SimpleUploadedFile("p", content)}
    )
    assert message in response.json()["detail"]


def test_a_request_over_a_limit_is_refused_unread(admin_client):
    too_large = admin_client.post("/api/v1/imports/", CONTENT_LENGTH=str(2**31 + 1))
    assert (too_large.status_code, "2,048 MB" in too_large.json()["detail"]) == (413, True)
    assert admin_client.get("/api/v1/accounts/?page_size=1000").status_code == 200
    assert (
        admin_client.get("/api/v1/accounts/?page_size=1001").json()["errors"][0]["field"]
        == "page_size"
    )
    assert admin_client.get("/accounts/a%00/").status_code == 400
