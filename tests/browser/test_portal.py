"""A customer on a phone, against a web process that serves the portal alone."""

import re
import socket
import subprocess
import sys
import time
from contextlib import contextmanager

import pytest
import time_machine
from axe_playwright_python.sync_playwright import Axe
from django.contrib.auth.models import Group, User
from django.test import Client
from playwright.sync_api import expect, sync_playwright
from urllib3 import connection_from_url

from autopay.queries import coming_debits
from billing.queries.audit import check_books
from disputes.models import Dispute
from portal.models import PREFIX
from tests.autopay import banking
from tests.browser.chromium import CHROMIUM, needs_chromium
from tests.browser.staff import NOW, click, says, send
from tests.browser.tour import AXE
from tests.builders import pdf_text
from tests.histories import scenes as s
from tests.portal.customers import BANK, PASSWORD, open_portal
from tests.processes import ROOT, database_copy, environment, working_in
from tests.routes import filled, routes

pytestmark = [pytest.mark.browser, needs_chromium]
WIDTH = 390
# In seconds. It only keeps a broken test from hanging.
PATIENCE = 300


@pytest.fixture
def database(committing):
    with database_copy("portal") as name, working_in(name):
        yield name


@contextmanager
def portal_alone(database):
    variables = environment(
        database,
        DJANGO_SETTINGS_MODULE="tests.browser.clock",
        SECONDS_BEHIND=str(time.time() - NOW.timestamp()),
    )
    with socket.create_server(("127.0.0.1", 0)) as listener:
        command = [sys.executable, "-m", "gunicorn", "tariffweb.running.portal_wsgi", "--threads=2"]
        command += [f"--bind=fd://{listener.fileno()}", "--log-level=warning", "--timeout=0"]
        with subprocess.Popen(
            command, cwd=ROOT, env=variables, pass_fds=[listener.fileno()]
        ) as server:
            try:
                yield f"http://127.0.0.1:{listener.getsockname()[1]}"
            finally:
                server.terminate()


def shop_with_a_paid_bill_and_an_open_one():
    """At $0.219 a minute (McLeodUSA §4.2.1): $2.19 for March, and $21.90 and $2.19 for April."""
    open_portal()
    account = s.customer(s.MCLEOD, "2026-03-01")
    s.talk(account, 10, "2026-03-10")
    s.bill_and_pay(account, "2026-04-01")
    s.talk(account, 100, "2026-04-10")
    s.talk(account, 10, "2026-04-11")
    s.bill(account, "2026-05-01")
    return account


def code_from_the_letter(account, desk):
    desk.post(f"/accounts/{account.number}/portal-codes/")
    page = desk.post("/portal/letters/new/", follow=True).text
    letter = desk.get(re.search(r"/portal/letters/\d+/pdf/", page)[0]).getvalue()
    return re.search(r"Your code is: (\S+)", pdf_text(letter))[1]


def open_to(url, cookie):
    """The routes outside the portal that answer, even to a supervisor's cookie."""
    with connection_from_url(
        url, timeout=PATIENCE, retries=False, headers={"Cookie": cookie}
    ) as server:
        return {
            route: status
            for route, _ in routes()
            if not route.startswith(PREFIX)
            and (status := server.request("GET", filled(route), redirect=False).status) != 404
        }


def is_sound(page):
    assert page.evaluate("document.documentElement.scrollWidth") <= WIDTH, page.url
    assert [each["id"] for each in Axe().run(page, options=AXE).response["violations"]] == []


def enrol_dispute_and_set_up_autopay(page, code):
    page.goto("/")
    click(page, "I have a code")
    values = {"email": "pat@customer.example", "password": PASSWORD, "again": PASSWORD}
    send(page, "Save and sign in", code=code, **values)
    expect(page.locator(".amount")).to_have_text("$24.09")
    is_sound(page)

    click(page, re.compile("^Latest bill"))
    says(page, re.compile(r"Total\s*\$24\.09"))
    is_sound(page)
    click(page, "Calls on this bill")
    click(page, re.compile(r"\$21\.90"))
    says(page, "Why it cost $21.90")
    click(page, "Dispute this call")
    send(page, "Open the dispute", reason="The shop was shut")
    says(page, "Your dispute of $21.90 is open")

    click(page, "Home")
    expect(page.locator(".amount")).to_have_text("$2.19")
    click(page, "Set up autopay")
    is_sound(page)
    page.get_by_label("I authorize this").check()
    send(page, "Turn on autopay", **{n: BANK[n] for n in ("routing", "bank_account", "again")})
    says(page, "From your checking account ending 6554")


def test_a_customer_enrols_disputes_a_call_and_is_debited_only_the_rest(database):
    with time_machine.travel(NOW):
        account, desk = shop_with_a_paid_bill_and_an_open_one(), Client()
        desk.force_login(supervisor := User.objects.create(username="supervisor"))
        supervisor.groups.add(Group.objects.get(name="Supervisor"))
        code = code_from_the_letter(account, desk)
    with portal_alone(database) as url:
        answering = open_to(url, f"sessionid={desk.cookies['sessionid'].value}")
        assert answering == {"/": 302, "/healthz": 200, "/readyz": 200}
        with sync_playwright() as playwright:
            browser, errors = playwright.chromium.launch(executable_path=CHROMIUM), []
            page = browser.new_page(base_url=url, viewport={"width": WIDTH, "height": 844})
            page.set_default_timeout(PATIENCE * 1000)
            page.on("console", lambda line: line.type == "error" and errors.append(line.text))
            enrol_dispute_and_set_up_autopay(page, code)
            assert errors == []

    # The bill is due on Sunday, May 31, so the debit settles on Monday.
    assert coming_debits(account).get().date == s.day("2026-06-01")
    (entry,) = banking.send("2026-05-29")
    assert (entry.amount, entry.number) == (s.usd("2.19"), BANK["bank_account"])
    banking.settle("2026-06-01")
    check, debit = account.payments.order_by("date")
    assert s.balance(account) == s.usd("21.90")
    banking.answer(entry, "R01", "2026-06-03")
    # March's check was for the same amount.
    assert [each.reverses for each in account.payments.filter(kind="return")] == [debit]
    assert (check.amount, s.balance(account)) == (debit.amount, s.usd("24.09"))
    assert (Dispute.objects.get().status, check_books()) == ("open", [])
