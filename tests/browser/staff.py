"""An empty installation with its broker and worker, on a fixed day, and its staff in Chromium."""

import time
from contextlib import contextmanager
from datetime import UTC, datetime
from functools import cache
from tempfile import TemporaryDirectory

from playwright.sync_api import expect, sync_playwright

from tests.browser.chromium import launch, submit
from tests.processes import database_copy, environment, serving

# Just after the hourly job, so that none falls within a test.
NOW = datetime(2026, 5, 4, 15, 10, tzinfo=UTC)
MAKE_USERS = """
from django.contrib.auth.hashers import make_password
password = make_password("a test password")
for role, names in {
    "Billing operator": ["operator"],
    "Supervisor": ["supervisor", "second"],
    "Regulatory": ["author", "approver"],
}.items():
    for name in names:
        user = User.objects.create(username=name, password=password, is_staff=role == "Regulatory")
        user.groups.add(Group.objects.get(name=role))
"""


@contextmanager
def installation(name):
    with database_copy(name) as database, TemporaryDirectory() as folder:
        variables = environment(
            database,
            TARIFFWEB_DATA_DIR=folder,
            DJANGO_SETTINGS_MODULE="tests.browser.clock",
            SECONDS_BEHIND=str(time.time() - NOW.timestamp()),
        )
        with serving(variables) as product:
            product.manage("shell", "--command", MAKE_USERS)
            yield product


@contextmanager
def staff_of(product):
    """Gives each user's page by name. A user signs in when first asked for."""

    @cache
    def page_of(user):
        page = browser.new_page(base_url=product.url, viewport={"width": 1280, "height": 800})
        submit(page, "/", login=user, password="a test password")
        page.on("console", lambda line: line.type == "error" and errors.append(line.text))
        return page

    with sync_playwright() as playwright:
        browser, errors = launch(playwright), []
        expect.set_options(timeout=30_000)
        yield page_of
        assert errors == []


def click(scope, name, role="link"):
    """`scope` is a page or a part of one."""
    with getattr(scope, "page", scope).expect_navigation():
        scope.get_by_role(role, name=name, exact=True).click()


def send(page, button, **fields):
    for name, value in fields.items():
        page.fill(f"main [name={name}]", value)
    click(page, button, "button")


def upload(page, url, button, text, **fields):
    page.goto(url)
    file = {"name": "sent.csv", "mimeType": "text/csv", "buffer": text.encode()}
    page.set_input_files("[name=file]", file)
    send(page, button, **fields)


def says(page, text):
    expect(page.locator("#content")).to_contain_text(text)


def figure(page, label):
    return page.locator(f".subheader:text-is('{label}') + .figure")


def wait_for_the_worker(page, status="done"):
    expect(page.locator("#status")).to_have_text(status, ignore_case=True, timeout=60_000)


def run_bills(page, day):
    page.goto("/bill-runs/new/")
    send(page, "Start a bill run", date=day)
    wait_for_the_worker(page)
