"""Codes, passwords and notices, against 47 CFR 64.2010."""

import re
from datetime import timedelta

import pytest
import time_machine
from django.contrib.auth.hashers import make_password
from django.test import Client
from django.utils import timezone

from accounts.models import Account
from accounts.operations.details import change_details
from common.errors import Refusal
from common.models import Activity
from common.running import mail
from conversion.models import Load
from conversion.operations.backing_out import back_out_load
from disputes.queries.work_queue import work_queue
from portal.models import Code, Login, Mailing, Session
from portal.operations.codes import send_code
from portal.tasks import send_mail, sweep
from tests.builders import pdf_text
from tests.histories import scenes as s
from tests.portal.customers import PASSWORD, all_rows, enrol, enrolled, is_signed_in, sign_in, words

CODE = r"\b\w{4}-\w{4}-\w{4}\b"
OF_RECORD = "office@customer.example"


@pytest.fixture
def account():
    return s.customer(s.MCLEOD, "2026-03-01", email=OF_RECORD)


def later(**delay):
    return time_machine.travel(timezone.now() + timedelta(**delay))


def printed(desk):
    batch = desk.post("/api/v1/portal-letters/").json()["id"]
    return pdf_text(desk.get(f"/portal/letters/{batch}/pdf/").getvalue())


def ask(number, **more):
    response = Client().post("/my/code/", {"account_number": number, **more})
    send_mail()
    return response


def test_a_code_asked_for_goes_to_the_address_of_record_and_works_once(account, mail_server):
    ask(account.number.lower())
    (message,) = mail_server
    assert (message.to, "https://my.telephone.example/my/" in message.body) == ([OF_RECORD], True)
    code, client = re.search(CODE, message.body)[0], Client()
    assert enrol(client, code.lower().replace("-", " ")).url == "/my/"
    assert is_signed_in(client)
    assert "has been used" in words(enrol(Client(), code, "other@customer.example"))
    send_mail()
    notice = mail_server[1]
    assert (notice.to, "list of online logins" in notice.body) == ([OF_RECORD], True)
    assert "pat@" not in notice.body


def test_with_no_mail_server_the_code_and_its_notice_are_printed_at_the_desk(account, signed_in):
    desk = signed_in("CSR")
    page = desk.post(f"/accounts/{account.number}/portal-codes/", follow=True)
    assert "waits to be printed" in page.text
    assert [t.title for t in work_queue(s.day("2026-04-10"))] == [
        "Print and mail the portal's letters: 1"
    ]
    letter = printed(desk)
    assert "1 Example Street Charleston, WV 25301" in letter
    assert work_queue(s.day("2026-04-10")) == []
    assert Activity.objects.filter(action="Download letters", user__username="csr").count() == 1
    batch = f"/portal/letters/{Mailing.objects.get().batch_id}/pdf/"
    with later(hours=25):
        assert signed_in("CSR").get(batch).status_code == 404
    assert enrol(Client(), re.search(CODE, letter)[0]).url == "/my/"
    assert "The list of online logins on your account was set or changed" in printed(desk)
    assert desk.post("/api/v1/portal-letters/").status_code == 400


def test_no_table_and_no_answer_holds_a_code_a_password_or_a_cookie(account, admin_client):
    client = enrolled(account)
    code = Code.objects.get().text
    everything = all_rows()
    assert "pat@customer.example" in everything
    for secret in (code, code.replace("-", ""), PASSWORD, client.cookies["customer"].value):
        assert secret not in everything
    login = Login.objects.get()
    assert everything.count(login.hashed) == 1
    for url in (
        *(f"/api/v1/portal-{kind}/" for kind in ("logins", "codes", "mail")),
        *("/portal/", "/portal/mail/", f"/admin/portal/login/{login.pk}/change/"),
        f"/admin/portal/code/{Code.objects.get().pk}/change/",
    ):
        shown = admin_client.get(url).text
        assert account.number in shown, url
        assert not any(each in shown for each in (code, login.hashed, str(Code.objects.get().seed)))


def test_a_code_goes_to_no_address_that_is_under_thirty_days_old(account, mail_server):
    change_details(account=account, email="new@customer.example")
    account.refresh_from_db()
    with pytest.raises(Refusal, match="no e-mail address that has been on file for 30 days"):
        send_code(account=account, now=timezone.now(), method="email")
    assert send_code(account=account, now=timezone.now()).address.startswith("1 Example Street")
    change_details(account=account, address="2 New Road")
    with later(days=29), pytest.raises(Refusal, match="no postal address"):
        send_code(account=account, now=timezone.now())
    with later(days=30):
        assert send_code(account=account, now=timezone.now()).address == "new@customer.example"


def test_an_address_changed_under_an_earlier_release_is_not_trusted(account):
    Account.objects.update(contact_changed_date="2026-04-01")
    with pytest.raises(Refusal, match="no postal address"):
        send_code(account=account, now=timezone.now())


@pytest.mark.parametrize("end", ["expiry", "another code", "a new address"])
def test_a_code_stops_working_after(account, end):
    code = send_code(account=account, now=timezone.now())
    if end == "another code":
        send_code(account=account, now=timezone.now())
    elif end == "a new address":
        change_details(account=account, address="2 New Road")
    with later(days=30 if end == "expiry" else 29, minutes=1):
        assert "That code is wrong" in words(enrol(Client(), code.text))
    assert not Login.objects.exists()


def test_a_weak_password_does_not_use_the_code_up(account):
    code = send_code(account=account, now=timezone.now())
    assert "too common" in words(enrol(Client(), code.text, password="password1"))
    assert enrol(Client(), code.text).url == "/my/"


def test_strangers_who_ask_for_codes_withdraw_none_and_cause_one_letter(account):
    for _ in range(3):
        ask(account.number, by_post="on")
    first = Code.objects.get()
    with later(days=11):
        ask(account.number, by_post="on")
        assert Code.objects.count() == 2
        assert enrol(Client(), first.text).url == "/my/"


def test_no_answer_tells_a_customer_from_a_stranger(account):
    enrolled(account)
    real, false = (ask(number) for number in (account.number, "NOBODY"))
    assert (real.status_code, real.url) == (false.status_code, false.url)
    real, false = (sign_in(email, "wrong")[1] for email in ("pat@customer.example", "x@y.example"))
    assert (real.status_code, words(real)) == (false.status_code, words(false))
    assert "do not match a login" in words(real)


@pytest.mark.parametrize("email", ["pat@customer.example", "nobody@customer.example"])
def test_ten_tries_at_one_address_close_it_from_anywhere_for_a_quarter_hour(account, email):
    enrolled(account)
    tries = [sign_in(email, "wrong", REMOTE_ADDR=f"192.0.2.{n}")[1] for n in range(11)]
    assert [each.status_code for each in tries] == [200] * 10 + [429]
    assert sign_in(email.upper())[1].status_code == 429
    with later(minutes=16):
        assert is_signed_in(sign_in(email)[0]) == email.startswith("pat")


def test_one_visitor_may_try_only_so_many_codes_accounts_and_addresses(client):
    assert [enrol(client, "AAAA").status_code for _ in range(11)] == [200] * 10 + [429]
    assert [ask(f"N{n}").status_code for n in range(11)] == [302] * 10 + [429]
    tries = [sign_in(f"{n}@y.example")[1].status_code for n in range(31)]
    assert tries == [200] * 30 + [429]


def test_a_forgotten_password_is_replaced_by_a_code_and_the_old_sessions_end(account):
    old = enrolled(account)
    new = enrolled(account, "PAT@customer.example", "another long phrase")
    assert (is_signed_in(old), is_signed_in(new), Login.objects.count()) == (False, True, 1)
    assert not is_signed_in(sign_in()[0])
    assert Mailing.objects.first().change.what == "password for online access"


def test_a_change_of_password_needs_the_present_one_and_is_noticed(account):
    here, there = enrolled(account), sign_in()[0]
    values = dict.fromkeys(["password", "again"], "another long phrase")
    refused = here.post("/my/account/password/", values | {"present": "wrong"})
    assert "not your present password" in words(refused)
    here.post("/my/account/password/", values | {"present": PASSWORD})
    assert (is_signed_in(here), is_signed_in(there)) == (True, False)
    assert is_signed_in(sign_in(password="another long phrase")[0])
    assert Mailing.objects.first().change.what == "password for online access"


def test_a_password_kept_by_an_older_recipe_still_opens_and_is_kept_anew(account, settings):
    enrolled(account)
    scrypt = "django.contrib.auth.hashers.ScryptPasswordHasher"
    settings.PASSWORD_HASHERS = [*settings.PASSWORD_HASHERS, scrypt]
    Login.objects.update(hashed=make_password(PASSWORD, hasher="scrypt"))
    assert is_signed_in(sign_in()[0])
    assert Login.objects.get().hashed.startswith("md5$")


def test_every_notice_in_a_run_of_changes_goes_to_the_address_of_record(account, mail_server):
    client = enrolled(account)
    for email in ("first@new.example", "second@new.example"):
        client.post("/my/account/addresses/", {"email": email})
    send_mail()
    assert [message.to for message in mail_server] == [[OF_RECORD]] * 3
    assert "postal or e-mail address" in mail_server[2].body
    assert not any("new.example" in message.body for message in mail_server)


def test_mail_that_fails_waits_and_then_a_notice_goes_on_paper(account, mail_server, monkeypatch):
    def put_off(message):
        raise mail.PutOffError("Later.")

    monkeypatch.setattr(mail, "send", put_off)
    enrolled(account)
    code = send_code(account=account, now=timezone.now())
    sweep()
    assert list(Mailing.objects.filter(error="Later.").values_list("method")) == [("email",)] * 2
    with later(hours=13):
        sweep()
    code.refresh_from_db()
    assert (Mailing.objects.get(code=None).method, code.is_withdrawn) == ("print", True)


def test_one_password_opens_only_the_accounts_that_it_was_set_for(account):
    branch, other = (s.customer(s.MCLEOD, "2026-03-01", name=n) for n in ("Branch", "Other"))
    enrolled(account), enrolled(branch), enrolled(other, password="someone else's phrase")
    client = sign_in()[0]
    assert client.post(f"/my/switch/{other.logins.get().pk}/").status_code == 404
    client.post(f"/my/switch/{branch.logins.get().pk}/")
    page = words(client.get("/my/account/"))
    assert f"Account {branch.number} Branch" in page
    assert (f"Account {account.number} Open" in page, "Other" in page) == (True, False)


def test_a_session_ends_when_idle_when_old_and_on_signing_out(account):
    idle = enrolled(account)
    with later(minutes=31):
        assert not is_signed_in(idle)
    busy, leaving = sign_in()[0], sign_in()[0]
    Session.objects.filter(pk=Session.objects.order_by("created_at")[1].pk).update(
        created_at=timezone.now() - timedelta(hours=12)
    )
    assert (is_signed_in(busy), is_signed_in(leaving)) == (False, True)
    cookie = leaving.cookies["customer"].value
    leaving.post("/my/sign-out/")
    leaving.cookies["customer"] = cookie
    assert not is_signed_in(leaving)
    with later(minutes=31):
        sweep()
    assert not Session.objects.exists()


@pytest.mark.parametrize(
    ("wanted", "url"),
    [("/my/bills/", "/my/bills/"), ("//other.example/my/", "/my/"), ("/my/../admin/", "/my/")],
)
def test_signing_in_leads_on_only_within_the_portal(account, wanted, url):
    enrolled(account)
    assert sign_in(query_params={"next": wanted})[1].url == url


def test_a_csr_sees_a_login_and_ends_it_with_the_codes_that_are_out(account, signed_in):
    client, desk = enrolled(account), signed_in("CSR")
    code, login = send_code(account=account, now=timezone.now()), Login.objects.get()
    assert f"/portal/logins/{login.pk}/end/" in desk.get(f"/accounts/{account.number}/").text
    url = f"/api/v1/portal-logins/{login.pk}/end/"
    assert desk.post(url, {"reason": "Left the firm"}).json()["ended_by"] == "csr"
    assert desk.post(url, {"reason": "Again"}).status_code == 400
    assert (is_signed_in(client), is_signed_in(sign_in()[0])) == (False, False)
    assert "That code is wrong" in words(enrol(Client(), code.text))
    page = words(desk.get(f"/accounts/{account.number}/"))
    assert "Login of pat@customer.example ended: Left the firm" in page
    assert is_signed_in(enrolled(account))


def test_backing_out_a_load_ends_its_logins_and_gives_the_next_account_none(account):
    client, number = enrolled(account), account.number
    code = send_code(account=account, now=timezone.now())
    back_out_load(load=Load.objects.get(), why="Wrong file", now=timezone.now())
    successor = s.customer(s.MCLEOD, "2026-03-01", account=number)
    assert (is_signed_in(client), is_signed_in(sign_in()[0])) == (False, False)
    assert "That code is wrong" in words(enrol(Client(), code.text))
    assert (successor.logins.count(), work_queue(s.day("2026-04-10"))) == (0, [])
