"""The guided path, in Chromium, on an installation with no demo."""

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser import tour
from tests.browser.chromium import CHROMIUM, needs_chromium, submit
from tests.browser.filing import BASIC, OFFICE, file_two_plan_tariff
from tests.processes import database_copy, environment, serving

pytestmark = [pytest.mark.browser, pytest.mark.django_db, needs_chromium]
MAKE_USERS = """
for name in ("one", "two"):
    user = User.objects.create_user(name, password="a test password", is_staff=True)
    user.groups.add(Group.objects.get(name="Regulatory"))
"""


@pytest.fixture(scope="module")
def product(django_db_setup):
    with database_copy("filing") as name, serving(environment(name)) as product:
        product.manage("shell", "--command", MAKE_USERS)
        yield product


@pytest.fixture
def pages(product):
    with sync_playwright() as playwright:
        browser, errors = playwright.chromium.launch(executable_path=CHROMIUM), []
        expect.set_options(timeout=30_000)
        pages = [browser.new_page(base_url=product.url) for _ in range(2)]
        for page, user in zip(pages, ("one", "two"), strict=True):
            submit(page, "/", login=user, password="a test password")
            page.on("console", lambda line: line.type == "error" and errors.append(line.text))
        yield pages
        assert errors == []


def test_two_plans_with_monthly_charges_are_filed_in_at_most_eight_pages(product, pages):
    seen = set()
    for page in pages:
        page.on("framenavigated", lambda frame: seen.add((frame.page, frame.url)))
    totals = file_two_plan_tariff(*pages, effective_date="2026-03-01")
    # From the index to the approval, counting the review once for each of the two people.
    assert len(seen) <= 8
    # Two months, three lines, and 100 calls of 200 seconds: 40 cents each, or 20 on Office.
    assert totals == ["$59.90", "$74.00"]
    exported = product.manage("export_tariff", "example-tel-wv")
    assert f"plans: [{BASIC}], code: plan, name: Basic monthly charge, amount: 9.95" in exported
    assert f"plans: [{OFFICE}], code: plan-line, name: Office line charge, amount: 4.00" in exported


def test_each_step_fits_the_screen_and_keeps_what_is_missing_in_sight(pages):
    page = pages[0]
    page.goto("/admin/tariffs/tariff/start/")
    page.get_by_label("Start from").select_option("copy-snet-wv")
    details = {"carrier": "Copy Tel", "legal_name": "Copy Tel", "number": "No. 1", "state": "WV"}
    for name, value in (details | {"effective_date": "2026-03-01"}).items():
        page.fill(f"[name={name}]", value)
    with page.expect_navigation():
        page.get_by_role("button", name="Save and continue").click()
    draft = page.url.removesuffix("plans/")
    steps = [f"{draft}{step}/" for step in ("plans", "rates", "fees", "sample", "review", "rules")]
    starts = ["/admin/", "/admin/tariffs/tariff/start/", "/admin/tariffs/tariff/import/"]
    assert list(tour.faults(page, starts + steps)) == []
    for width in tour.WIDTHS:
        page.set_viewport_size({"width": width, "height": 700})
        page.get_by_role("button", name="Save and continue").scroll_into_view_if_needed()
        expect(page.locator("#missing")).to_be_in_viewport()
    page.goto(f"{draft}rules/#id_late_charge")
    expect(page.get_by_label("How often a late charge is taken", exact=True)).to_be_visible()
    page.get_by_label("The late charge, each time", exact=True).fill("2")
    page.once("dialog", lambda dialog: dialog.dismiss())
    with page.expect_event("dialog") as asked:
        page.get_by_role("link", name="Sample bill").click(no_wait_after=True)
    assert asked.value.type == "beforeunload"
