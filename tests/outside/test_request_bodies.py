"""Bodies as they come off the wire, to a real gunicorn."""

import hashlib
import http.client
import io
import json
import socket
from types import SimpleNamespace

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart

from tests.builders import account_row, call, table
from tests.outside.servers import gunicorn
from tests.processes import connect, database_copy, environment, manage

pytestmark = pytest.mark.django_db
JSON, FORM = "application/json", "application/x-www-form-urlencoded"
PREVIEW = {"account": "A1", "preview": "true", "date": "2026-04-01"}
SET_UP = """
import io
from accounts.operations.importing import import_accounts
from tariffweb.staff.tokens import create_token
import_accounts(file=io.BytesIO({!r}), name="a.csv")
print(create_token(user=User.objects.create_superuser("root"), name="test", days=1))
"""


@pytest.fixture(scope="module")
def site(django_db_setup):
    with database_copy("bodies") as name, connect(name) as database:
        variables, script = environment(name), SET_UP.format(table([account_row()]).read())
        token = manage(variables, "shell", "-v0", "--command", script).strip()
        with gunicorn(variables) as port:
            yield SimpleNamespace(
                port=port,
                token=token,
                database=database,
                runs=lambda: database.execute("SELECT id FROM billing_billrun").fetchall(),
            )


def send(site, route, content_type, framing, body):
    head = (
        f"POST /api/v1/{route} HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Type: {content_type}\r\n"
        f"Authorization: Token {site.token}\r\n{framing}\r\n\r\n"
    )
    with socket.create_connection(("127.0.0.1", site.port)) as wire:
        wire.sendall(head.encode() + body)
        wire.shutdown(socket.SHUT_WR)
        answer = http.client.HTTPResponse(wire)
        answer.begin()
        return answer.status, json.load(answer)


def send_chunked(site, route, content_type, body, size=7):
    parts = [body[start : start + size] for start in range(0, len(body), size)]
    chunks = b"".join(b"%x\r\n%s\r\n" % (len(part), part) for part in [*parts, b""])
    return send(site, route, content_type, "Transfer-Encoding: chunked", chunks)


@pytest.mark.parametrize(
    ("content_type", "body"),
    [
        (JSON, json.dumps(PREVIEW).encode()),
        (FORM, b"account=A1&preview=true&date=2026-04-01"),
        (MULTIPART_CONTENT, encode_multipart(BOUNDARY, PREVIEW)),
    ],
    ids=["json", "form", "multipart"],
)
def test_a_chunked_preview_is_a_preview(site, content_type, body):
    status, run = send_chunked(site, "bill-runs/", content_type, body)
    assert (status, run["is_preview"], run["date"], run["accounts"]) == (202, True, "2026-04-01", 1)


def test_a_chunked_closing_keeps_its_date(site):
    body = json.dumps({"last_date": "2026-06-01"}).encode()
    status, answer = send_chunked(site, "accounts/A1/close/", JSON, body)
    (end,) = site.database.execute("SELECT end_date::text FROM accounts_account").fetchone()
    assert (status, end) == (200, "2026-06-02"), answer


def test_a_chunked_upload_too_large_for_memory_arrives_whole(site):
    content = table([call(note="x" * 1000) for _ in range(3000)]).read()
    body = encode_multipart(BOUNDARY, {"file": SimpleUploadedFile("c.csv", content)})
    status, upload = send_chunked(site, "imports/", MULTIPART_CONTENT, body, size=50_000)
    assert (status, upload["sha256"]) == (202, hashlib.sha256(content).hexdigest())


@pytest.mark.parametrize(
    ("framing", "body"),
    [
        ("Transfer-Encoding: chunked", b"a\r\naccount=A1\r\n"),
        ("Transfer-Encoding: chunked", b"a\r\naccount=A1\r\nnot a size\r\n"),
        ("Content-Length: 23", b"account=A1"),
        ("Content-Length: 23", b""),
    ],
    ids=["no last chunk", "bad chunk", "short", "missing"],
)
def test_a_body_that_is_cut_short_starts_nothing(site, framing, body):
    before = site.runs()
    status, problem = send(site, "bill-runs/", FORM, framing, body)
    assert (status, "cut short" in problem["detail"], site.runs()) == (400, True, before)


def chunked_by(client, url, content_type, body):
    server = {"wsgi.input": io.BytesIO(body), "wsgi.input_terminated": True}
    return client.generic("POST", url, CONTENT_TYPE=content_type, **server)


def test_a_chunked_body_has_the_same_limits(admin_client, monkeypatch):
    monkeypatch.setattr("common.files.limits.LARGEST_UPLOAD", 4 * 2**20)
    text = chunked_by(admin_client, "/api/v1/bill-runs/", JSON, b"{}" + b" " * 3 * 2**20)
    body = encode_multipart(BOUNDARY, {"file": SimpleUploadedFile("c.csv", b"x" * 4 * 2**20)})
    upload = chunked_by(admin_client, "/api/v1/imports/", MULTIPART_CONTENT, body)
    assert (text.status_code, "over 2.5 MB" in text.json()["detail"]) == (413, True)
    assert (upload.status_code, "at most 4 MB" in upload.json()["detail"]) == (413, True)


def test_a_server_that_cannot_read_chunks_refuses_them(admin_client):
    headers = {"Transfer-Encoding": "chunked"}
    assert admin_client.generic("POST", "/api/v1/bill-runs/", headers=headers).status_code == 411


@pytest.mark.parametrize("url", ["/accounts/new/", "/auth/login/", "/api/v1/accounts/"])
@pytest.mark.parametrize(
    ("body", "status", "limit"),
    [("name=" + "x" * 3 * 2**20, 413, "over 2.5 MB"), ("a=1&" * 1001, 400, "over 1,000 fields")],
    ids=["size", "fields"],
)
def test_an_oversized_form_is_told_its_limit(admin_user, url, body, status, limit):
    browser = Client(enforce_csrf_checks=True)
    browser.force_login(admin_user)
    browser.cookies["csrftoken"] = "a" * 32
    response = browser.post(url, body, content_type=FORM)
    assert (response.status_code, limit in response.text) == (status, True)


def test_a_host_that_is_not_ours_is_told_the_setting(client):
    response = client.get("/auth/login/", headers={"Host": "other.example"})
    assert (response.status_code, "TARIFFWEB_HOSTS" in response.text) == (400, True)
