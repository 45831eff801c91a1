"""Every route, as a stranger and as each role, against access_matrix.txt."""

import re
from pathlib import Path

import pytest
from django.contrib.auth.models import AnonymousUser, Group, User

from common.web.roles import ROLES
from tests.routes import filled, routes

pytestmark = pytest.mark.django_db
LETTERS = {name[0]: name for name in ROLES}


def declared():
    matrix = {}
    for line in (Path(__file__).parent / "access_matrix.txt").read_text().splitlines():
        if heading := re.fullmatch(r"GET (\S+) +POST (\S+)", line):
            who = heading.groups()
        elif line.startswith("  /"):
            matrix[line.strip()] = who
    return matrix


def gets_in(response):
    """A 404 counts: permission is asked before a record is looked for."""
    is_sent_away = response.status_code == 302 and re.match(r"/(auth|admin)/login/\?", response.url)
    return not is_sent_away and response.status_code not in (401, 403, 405)


def user_of(letter):
    if letter not in LETTERS:
        return AnonymousUser()
    # These two have staff status, which the admin asks for besides the permission.
    user = User.objects.create(username=letter, is_staff=letter in "RA")
    user.groups.add(Group.objects.get(name=LETTERS[letter]))
    return user


def walk(client):
    return {
        route: tuple(gets_in(send(filled(route))) for send in (client.get, client.post))
        for route, _ in routes()
    }


def test_the_matrix_lists_every_route_and_no_other():
    assert set(declared()) == {route for route, _ in routes()}


@pytest.mark.parametrize("letter", ["x", *LETTERS])
def test_each_role_gets_in_exactly_where_the_matrix_says(letter, client, monkeypatch):
    user = user_of(letter)
    # Only to spare thousands of requests the loading of a session, a user and its permissions.
    monkeypatch.setattr("django.contrib.auth.get_user", lambda request: user)
    expected = {route: tuple(letter in who for who in both) for route, both in declared().items()}
    assert walk(client) == expected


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
