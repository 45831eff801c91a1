import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import pytest
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import IntegrityError, connection
from django.test import Client

from billing.actions.corrections import Adjust
from rating.models import CallImport
from tariffweb.staff.tokens import create_token
from tests.builders import call, open_account, table

CREDIT = {"direction": "credit", "amount": "5.00", "reason": "Noise"}
URL = "/api/v1/accounts/A1/adjustments/"


def post(client, key, url=URL, **changes):
    return client.post(
        url, CREDIT | changes, content_type="application/json", headers={"Idempotency-Key": key}
    )


def test_a_retry_is_given_the_first_answer_and_another_body_is_refused(admin_client, signed_in):
    account = open_account()
    first, again = post(admin_client, "k"), post(admin_client, "k")
    assert (again.status_code, again.content, again["Idempotent-Replayed"]) == (
        201,
        first.content,
        "true",
    )
    for other in (
        post(admin_client, "k", amount="6"),
        post(admin_client, "k", "/api/v1/accounts/A1/payments/"),
    ):
        assert (other.status_code, other.json()["errors"][0]["field"]) == (422, "Idempotency-Key")
    assert (account.adjustments.count(), account.payments.count()) == (1, 0)
    assert post(admin_client, "k" * 256).status_code == 400
    assert post(signed_in("CSR"), "k").json()["id"] != first.json()["id"]


def test_an_upload_is_told_from_another_by_its_content(admin_client):
    one, other = table([call()]).read(), table([call()]).read()
    statuses = [
        admin_client.post(
            "/api/v1/imports/",
            {"file": SimpleUploadedFile("c.csv", content)},
            headers={"Idempotency-Key": "k"},
        ).status_code
        for content in (one, one, other)
    ]
    assert (statuses, CallImport.objects.count()) == ([202, 202, 422], 1)


@pytest.mark.parametrize(("is_locked", "performed"), [(True, 1), (False, 2)])
def test_two_at_once_act_once_because_of_the_lock(committing, monkeypatch, is_locked, performed):
    account = open_account()
    token = create_token(user=User.objects.create_superuser("root"), name="test", days=1)
    both_inside, entered, prepare = threading.Barrier(2), [], Adjust.prepare

    def meet(form):
        entered.append(form)
        with suppress(threading.BrokenBarrierError):
            both_inside.wait(1 if is_locked else 60)
        prepare(form)

    def send(_):
        try:
            return post(Client(headers={"Authorization": f"Token {token}"}), "k").content
        except IntegrityError:
            return b"The constraint is the backstop."
        finally:
            connection.close()

    monkeypatch.setattr(Adjust, "prepare", meet)
    if not is_locked:
        monkeypatch.setattr("common.web.idempotency.lock_until_commit", lambda *key: None)
    with ThreadPoolExecutor(2) as pool:
        answers = set(pool.map(send, range(2)))
    assert (len(entered), len(answers), account.adjustments.count()) == (performed, performed, 1)
