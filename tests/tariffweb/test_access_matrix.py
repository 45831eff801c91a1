"""Every route, as a stranger, as each role and as two customers, against access_matrix.txt."""

import re
from functools import cache
from pathlib import Path

import pytest
from django.contrib.auth.models import AnonymousUser, Group, User
from django.core.handlers.wsgi import WSGIHandler
from django.db import transaction
from django.template.backends.django import Template
from django.test import RequestFactory
from django.urls import get_resolver, set_urlconf
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.renderers import OpenApiYamlRenderer

from common.web.roles import ROLES
from portal.models import PREFIX
from tests.builders import pdf_text
from tests.histories import scenes as s
from tests.portal.customers import billed_customer, enrolled, open_portal
from tests.routes import filled, routes

pytestmark = pytest.mark.django_db
LETTERS = {name[0]: name for name in ROLES}
THIS_CUSTOMER, ANOTHER_CUSTOMER = "c", "o"
# The customers are carriers on these, and retail customers on the rest.
FOR_CARRIERS = ("/factors/", "/records/", "/xlsx/")
# Whatever the other customer is shown must have none of these.
MARKS = ("Private", "private@", "555-0177", "$24.09")


def declared():
    matrix = {}
    for line in (Path(__file__).parent / "access_matrix.txt").read_text().splitlines():
        if heading := re.fullmatch(r"GET (\S+) +POST (\S+)", line):
            who = heading.groups()
        elif line.startswith("  /"):
            matrix[line.strip()] = who
    return matrix


def gets_in(route, response):
    """At the desk a 404 counts: permission is asked before a record is looked for."""
    assert response.status_code < 500, route
    signing_in = r"/(auth/login|admin/login|my/sign-in)/\?(?!out$)"
    is_sent_away = response.status_code == 302 and re.match(signing_in, response.url)
    refusals = (401, 403, 405, 404) if route.startswith(PREFIX) else (401, 403, 405)
    return not is_sent_away and response.status_code not in refusals


def user_of(letter):
    if letter not in LETTERS:
        return AnonymousUser()
    # These two have staff status, which the admin asks for besides the permission.
    user = User.objects.create(username=letter, is_staff=letter in "RA")
    user.groups.add(Group.objects.get(name=LETTERS[letter]))
    return user


def first_answer(function):
    answers = []

    def recall(*arguments, **options):
        if not answers:
            answers.append(function(*arguments, **options))
        return answers[0]

    return recall


@pytest.fixture(scope="module")
def product():
    """All the middleware and every view. Only what is the same for every user is done once."""
    resolver, render = get_resolver(), Template.render
    error_pages = {name: first_answer(render) for name in ("403.html", "404.html")}
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(resolver, "resolve", cache(resolver.resolve))
        patch.setattr(SchemaGenerator, "get_schema", first_answer(SchemaGenerator.get_schema))
        patch.setattr(OpenApiYamlRenderer, "render", first_answer(OpenApiYamlRenderer.render))
        patch.setattr(
            Template,
            "render",
            lambda page, *a, **k: error_pages.get(page.template.name, render)(page, *a, **k),
        )
        yield WSGIHandler()


def send(product, method, url, cookie=""):
    """Without the test client, which would copy the context of every template."""
    request = RequestFactory().generic(method, url, headers={"Cookie": cookie})
    request._dont_enforce_csrf_checks = True
    try:
        return product.get_response(request)
    finally:
        set_urlconf(None)


def customers():
    """This customer's record for each part of an address, and each customer's two cookies."""
    open_portal()
    retail, invoice, (call, _) = billed_customer(name="Private Shop")
    carrier = s.carrier(s.US_LEC, "2026-03-01", name="Private Carrier")
    s.carry(carrier, "2026-03-10", to="6815550177")
    access = s.bill(carrier, "2026-04-01")
    others = s.customer(s.MCLEOD, "2026-03-01"), s.carrier(s.US_LEC, "2026-03-01")
    cookies = {
        letter: [f"customer={enrolled(each, email).cookies['customer'].value}" for each in pair]
        for letter, email, pair in (
            (THIS_CUSTOMER, "private@customer.example", (retail, carrier)),
            (ANOTHER_CUSTOMER, "other@customer.example", others),
        )
    }
    keys = {
        "bills": (invoice.number, access.number),
        "lines": (invoice.lines.first().pk, access.lines.filter(figures__has_key="class")[0].pk),
        "calls": [call],
        "letters": [retail.letters.first().pk],
        "contacts": [retail.contacts.create(name="Private Person").pk],
        "switch": [retail.logins.get().pk],
    }
    return keys, cookies


def walk_portal(product, letter, keys, cookies):
    found, shown = {}, []
    for route in (route for route, _ in routes() if route.startswith(PREFIX)):
        which = any(part in route for part in FOR_CARRIERS)
        url = route.replace("<>", str(keys[route.split("/")[2]][which])) if "<>" in route else route
        answers = []
        for method in ("GET", "POST"):
            # Rolled back, since some sign out or remove a record.
            with transaction.atomic():
                response = send(product, method, url, cookies.get(letter, ["", ""])[which])
                body = response.getvalue()
                transaction.set_rollback(True)
            answers.append(gets_in(route, response))
            shown.append(pdf_text(body) if body[:4] == b"%PDF" else body.decode(errors="replace"))
        found[route] = tuple(answers)
    return found, {mark for mark in MARKS if any(mark in text for text in shown)}


def walk_desk(product, cookie):
    return {
        route: tuple(
            gets_in(route, send(product, method, filled(route), cookie))
            for method in ("GET", "POST")
        )
        for route, _ in routes()
        if not route.startswith(PREFIX)
    }


def expected(letter, *, on_portal):
    return {
        route: tuple(letter in who or (letter in "co" and "x" in who) for who in both)
        for route, both in declared().items()
        if route.startswith(PREFIX) == on_portal
    }


def sign_in_as(letter, monkeypatch):
    user = user_of(letter)
    # Only to spare thousands of requests the loading of a session, a user and its permissions.
    monkeypatch.setattr("django.contrib.auth.get_user", lambda request: user)


def test_the_matrix_lists_every_route_and_no_other():
    assert set(declared()) == {route for route, _ in routes()}


@pytest.mark.parametrize("letter", ["x", *LETTERS])
def test_each_role_gets_in_exactly_where_the_matrix_says(letter, product, monkeypatch):
    sign_in_as(letter, monkeypatch)
    assert walk_desk(product, "") == expected(letter, on_portal=False)


def test_at_the_desk_a_customer_is_a_stranger_even_to_its_own_records(product, in_april):
    keys, cookies = customers()
    for letter, (cookie, _) in cookies.items():
        assert walk_desk(product, cookie) == expected(letter, on_portal=False), letter
    for url in (f"/invoices/{keys['bills'][0]}/pdf/", f"/api/v1/calls/{keys['calls'][0]}/"):
        assert not gets_in(url, send(product, "GET", url, cookies[THIS_CUSTOMER][0]))


def test_on_the_portal_only_this_customer_reaches_its_records(product, in_april, monkeypatch):
    keys, cookies = customers()
    for letter in (THIS_CUSTOMER, ANOTHER_CUSTOMER, "x", *LETTERS):
        if letter not in cookies:
            sign_in_as(letter, monkeypatch)
        found, marks = walk_portal(product, letter, keys, cookies)
        assert found == expected(letter, on_portal=True), letter
        assert marks == (set(MARKS) if letter == THIS_CUSTOMER else set()), letter


def test_every_action_on_a_page_is_in_the_api():
    on_pages, in_api = set(), set()
    for route, view in routes():
        action = getattr(view, "view_initkwargs", {}).get("action")
        if route.startswith("/api/"):
            in_api.add(getattr(getattr(view, "cls", None), "performs", None))
        elif action:
            on_pages.add(action)
    # The API logs each look at call detail, and has no gate to open.
    assert {each.__name__ for each in on_pages - in_api} == {"OpenCalls"}
