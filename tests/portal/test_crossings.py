"""The portal, crossed with debits, held mail and a second account. It is April 10, 2026."""

import re

import pytest
from django.utils import timezone

from autopay.operations.files import make_file
from common.models import Company
from portal.documents.letters import batch_pdf
from portal.operations.codes import send_code
from portal.operations.mail import print_letters, send_emails
from portal.operations.switch import set_portal
from tests.autopay.banking import authorize
from tests.builders import pdf_text
from tests.histories.scenes import day
from tests.portal.customers import BANK, PASSWORD, billed_customer, enrolled, sign_in, words


@pytest.fixture
def two_accounts():
    accounts = [billed_customer()[0] for _ in "12"]
    for account in accounts:
        enrolled(account)
    return sign_in()[0], *accounts


def test_the_copy_of_an_authority_goes_to_the_present_address(mail_server):
    account, *_ = billed_customer(email="old@customer.example")
    client = enrolled(account)
    client.post("/my/account/addresses/", {"email": "new@customer.example"})
    client.post("/my/autopay/", BANK)
    send_emails(now=timezone.now())
    (copy,) = (each for each in mail_server if "debit authority" in each.subject)
    assert copy.to == ["new@customer.example"]
    assert "checking account ending 6554" in copy.body
    assert "We will debit $24.09 on May 1, 2026." in copy.body
    assert BANK["bank_account"] not in copy.body


def test_without_e_mail_the_copy_of_a_single_payments_authority_is_printed():
    enrolled(billed_customer()[0]).post("/my/payments/new/", BANK | {"amount": "10"})
    now = timezone.now()
    assert "We will debit $10.00 on April 13" in pdf_text(batch_pdf(print_letters(now=now), now))


def test_a_form_is_refused_once_another_tab_has_switched_accounts(two_accounts):
    client, first, second = two_accounts
    hidden = dict(
        re.findall(r'"hidden" name="(\w+)" value="(.*?)"', client.get("/my/autopay/").text)
    )
    client.post(f"/my/switch/{second.logins.get().pk}/")
    assert "another of your accounts" in words(client.post("/my/autopay/", BANK | hidden))
    client.post(f"/my/switch/{first.logins.get().pk}/")
    client.post("/my/autopay/", BANK | hidden)
    assert (first.debit_authorities.count(), second.debit_authorities.count()) == (1, 0)


def test_a_new_password_replaces_the_old_on_every_account_that_it_opened(two_accounts):
    client, first, second = two_accounts
    client.post(f"/my/switch/{second.logins.get().pk}/")
    new = dict.fromkeys(("password", "again"), "quince ladder heron")
    client.post("/my/account/password/", {"present": PASSWORD, **new})
    assert f"Account {second.number}" in words(client.get("/my/"))
    assert client.post(f"/my/switch/{first.logins.get().pk}/").url == "/my/"
    assert "do not match" in words(sign_in()[1])
    assert first.portal_mail.filter(change__what__startswith="password").count() == 1


def test_a_held_bills_debit_is_not_shown_until_its_release():
    Company.objects.update(holds_mail=True)
    account, invoice, _ = billed_customer()
    authorize(account, "2026-04-02")
    client = enrolled(account)
    assert "24.09" not in words(client.get("/my/payments/"))
    invoice.run.mail_is_held = False
    invoice.run.save()
    assert "at most $24.09" in words(client.get("/my/payments/"))


def test_someone_who_disputes_is_told_of_a_debit_that_has_gone_already():
    account, _, (call, _) = billed_customer()
    authorize(account, "2026-04-02")
    make_file(day=day("2026-04-30"), now=timezone.now())
    answer = enrolled(account).post(f"/my/calls/{call}/dispute/", {"reason": "No"}, follow=True)
    assert "A debit of $24.09 has gone to the bank already" in words(answer)


def test_no_code_goes_out_while_the_portal_is_off(mail_server):
    send_code(account=billed_customer(email="pat@customer.example")[0], now=timezone.now())
    set_portal(is_on=False, address="")
    send_emails(now=timezone.now())
    assert mail_server == []
