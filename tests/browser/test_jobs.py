"""Each role's jobs, in Chromium, on the demo company."""

import re
from datetime import date, timedelta

import pytest
from django.db import connection
from playwright.sync_api import expect, sync_playwright

from tests.browser import tour
from tests.browser.chromium import launch, needs_chromium
from tests.processes import database_copy, environment, serving

pytestmark = [pytest.mark.browser, pytest.mark.django_db, needs_chromium]
# What htmx logs when further typing replaces a preview that is still on its way.
ABANDONED_PREVIEW = ("htmx:sendAbort", "htmx:afterRequest")
MAKE_USERS = """
roles = {"csr": "CSR", "ops": "Billing operator", "one": "Regulatory", "two": "Regulatory"}
for name, role in roles.items():
    user = User.objects.create_user(name, password="a test password", is_staff=role == "Regulatory")
    user.groups.add(Group.objects.get(name=role))
"""


@pytest.fixture(scope="module")
def product(django_db_setup):
    with (
        database_copy("browser") as name,
        serving(
            environment(name, DJANGO_SETTINGS_MODULE="tests.quick_settings"), "--demo"
        ) as product,
    ):
        product.manage("shell", "--command", MAKE_USERS)
        yield product
        assert product.manage("check_books") == "The books agree.\n"


@pytest.fixture(scope="module")
def page_of(product):
    """A page for each user, who signs in once."""
    pages = {}

    def page_of(user, url="/"):
        if user not in pages:
            page = pages[user] = browser.new_page(base_url=product.url)
            page.on("console", lambda line: line.type == "error" and errors.append(line.text))
            page.goto("/")
            page.get_by_label("Username").fill(user)
            page.get_by_label("Password").fill(
                product.password if user == "admin" else "a test password"
            )
            press(page, "Sign in")
        pages[user].goto(url)
        return pages[user]

    with sync_playwright() as playwright, pytest.MonkeyPatch.context() as patch:
        # Playwright keeps an event loop on this thread, which Django takes for async code.
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "yes")
        browser, errors = launch(playwright), []
        expect.set_options(timeout=30_000)
        yield page_of
        # Django opened it for that loop, and would not find it afterwards.
        connection.close()
        # A breach of the content security policy would be here.
        assert [each for each in errors if not each.startswith(ABANDONED_PREVIEW)] == []


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def follow(page, name):
    page.get_by_role("link", name=name).first.click()


def choose(page, menu, item):
    press(page, menu)
    follow(page, item)


def fill(page, **fields):
    for name, value in fields.items():
        page.locator(f"[name={name}]").fill(value)


def says(page, text):
    expect(page.locator("#content")).to_contain_text(text)


def test_find_an_account_and_take_a_payment_by_keyboard_alone(page_of):
    page = page_of("csr")
    page.keyboard.press("/")
    page.keyboard.type("+1 (304) 555-0171\n")
    says(page, "Make-Believe Motel")
    page.wait_for_load_state()
    for _ in range(40):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.textContent") == "Take a payment":
            break
    page.keyboard.press("Enter")
    expect(page.get_by_label("Amount")).to_be_focused()
    page.keyboard.press("Control+a")
    page.keyboard.type("$12.34\n")
    says(page, "Payment of $12.34 recorded")


def test_explain_a_call_after_the_password_and_dispute_it(page_of):
    page = page_of("csr", "/accounts/D1006/")
    page.locator("a[href^='/invoices/']", has_text="0000").first.click()
    follow(page, "Show call detail")
    for password, result in (("guess", "not the account's password"), ("example", "open to you")):
        page.get_by_label("Caller's password").fill(password)
        press(page, "Show call detail")
        says(page, result)
    page.locator("a[href^='/calls/']").first.click()
    says(page, "DeltaCom West Virginia Tariff No. 2")
    follow(page, "Dispute this call")
    fill(page, reason="Not our call")
    press(page, "Open a dispute")
    says(page, "Held from late charges and collection")


def test_a_credit_keeps_what_was_typed_and_a_double_click_gives_it_once(page_of):
    page = page_of("csr", "/accounts/D1003/")
    choose(page, "Money", "Give a credit")
    fill(page, amount="lots", reason="Noise on the line")
    press(page, "Give a credit or make an adjustment")
    expect(page.get_by_label("Amount")).to_have_accessible_description("Enter a number.")
    fill(page, amount="4")
    page.get_by_role("button", name="Give a credit").dblclick()
    expect(page.locator("#timeline").get_by_text("Noise on the line")).to_have_count(1)


def test_report_an_outage(page_of):
    page = page_of("csr", "/accounts/D1006/")
    choose(page, "Money", "Report an outage")
    start = date.today() - timedelta(days=5)  # noqa: DTZ011
    fill(
        page,
        started_at=f"{start}T08:00",
        ended_at=f"{start + timedelta(days=3)}T10:00",
        monthly="10",
    )
    press(page, "Report an outage")
    says(page, "74 of 720 hours × $10.00")


def test_add_a_number_a_feature_and_a_note(page_of):
    page = page_of("csr", "/accounts/D1009/")
    choose(page, "Service", "Add a number")
    fill(page, number="800.555.0142")
    press(page, "Add a number")
    choose(page, "Service", "Add a feature")
    page.get_by_label("What").select_option("holiday-routing")
    press(page, "Add a feature")
    fill(page, text="Wants a call back")
    press(page, "Add a note")
    for text in ("(800) 555-0142 added", "Holiday routing (800) 555-0142 added", "Note by csr"):
        says(page, re.compile(re.escape(text), re.IGNORECASE))


def test_find_the_best_plan_and_change_to_it(page_of):
    page = page_of("csr", "/accounts/D1008/")
    follow(page, "Best plan")
    follow(page, "Choose")
    press(page, "Get a quote")
    press(page, "Confirm")
    says(page, "The charge for it is estimated at $10.00")


def test_quote_leaving(page_of):
    page = page_of("csr", "/accounts/D1001/")
    choose(page, "Contract", "Close the account")
    press(page, "Get a quote")
    says(page, re.compile(r"(19|20) × \$150.00"))


def test_take_a_deposit(page_of):
    page = page_of("csr", "/accounts/D1002/")
    choose(page, "Collection", "Take a deposit")
    fill(page, amount="10")
    press(page, "Take a deposit")
    says(page, "Deposit: $10.00 held")


def test_send_a_bill_copy_and_export_a_list(page_of):
    page = page_of("csr", "/accounts/D1010/")
    follow(page, "Send a copy of")
    press(page, "Send a copy")
    says(page, "Copy by mail: waiting")
    follow(page, "Accounts")
    with page.expect_download() as download:
        choose(page, "Export", "CSV")
    assert "Specimen Garage" in download.value.path().read_text()


def test_map_columns_on_a_live_preview(page_of):
    page = page_of("ops", "/sources/new/")
    fill(page, name="Old switch", code="old")
    press(page, "Add a source")
    follow(page, "Map the columns")
    sample = b"61|3045550161|6815550100|3/10/2026 4:00:05 PM\r\n"
    page.get_by_label("Sample file").set_input_files(
        {"name": "s.txt", "mimeType": "text/plain", "buffer": sample}
    )
    says(page, "Say where these stand")
    fill(page, seconds="1", to="3", answered_at="4", **{"from": "2"})
    page.keyboard.press("Tab")
    expect(page.locator("#read")).to_contain_text("Mar 10, 2026 16:00:05 EDT")
    press(page, "Confirm")
    says(page, "Mapped columns")


def test_match_a_stray_check(page_of):
    page = page_of("ops")
    follow(page, "Bank items to match")
    follow(page, "Match")
    fill(page, account="D1012")
    press(page, "Match it to an account")
    says(page, "Payment of $25.00 recorded")


def test_one_person_edits_a_grid_and_another_approves_it(page_of):
    page = page_of("one", "/admin/")
    follow(page, "For review")
    follow(page, "draft for")
    follow(page, "§5.1 Operator Services for Payphone")
    page.get_by_label("11–22 miles, day: initial").fill("0.31")
    press(page, "Save")
    follow(page, "Review the revision")
    says(page, "a second person must approve it")
    page = page_of("two", page.url)
    expect(page.locator("#differences")).to_contain_text(re.compile(r"\(I\).*\$0.30\$0.31"))
    follow(page, "Impact on")
    says(page, "D1001 Example Hardware")
    page.go_back()
    press(page, "Approve and publish")
    says(page, "Approved by two")


# `python -m tests.browser.tour` takes every page, and minutes.
PAGES = [
    "/",
    "/accounts/",
    "/accounts/D1008/",
    "/accounts/D2001/",
    "/accounts/D1006/best-plan/",
    "/accounts/D1006/payments/",
    "/open-account/",
    "/invoices/1/",
    "/disputes/1/",
    "/held-calls/",
    "/imports/1/",
    "/tokens/",
    "/bill-runs/1/",
    "/reports/aging/",
    "/sources/demo-switch/columns/",
    "/admin/tariffs/tariff/for-review/",
]


def test_pages_fit_the_screen_and_have_no_serious_accessibility_finding(page_of):
    assert list(tour.faults(page_of("admin"), PAGES)) == []


def test_on_a_phone_a_list_shows_every_value_without_scrolling_sideways(page_of):
    page = page_of("ops", "/payments/?account=D1006")
    page.set_viewport_size({"width": 390, "height": 800})
    expect(page.locator("td[data-label=Amount]").first).to_be_in_viewport(ratio=1)


def test_a_doubtful_column_is_mapped_without_choosing_the_file_again(page_of):
    page = page_of("ops", "/offices/import/")
    table = b"office,v,h,Rate zone\nEXAMPLE9,6152,2174,embarq\n"
    page.get_by_label("File").set_input_files(
        {"name": "offices.csv", "mimeType": "text/csv", "buffer": table}
    )
    press(page, "Import offices")
    says(page, "May bear on money")
    page.get_by_label("Read Rate zone as").select_option("area")
    press(page, "Import offices")
    says(page, "“Rate zone” as area")


def test_an_old_customer_is_opened_on_a_short_form_and_its_large_balance_fits(page_of):
    page = page_of("admin", "/open-account/")
    page.set_viewport_size({"width": 1280, "height": 800})
    page.select_option("[name=class]", "business")
    expect(page.locator("option[value=uslec-wv-access]")).to_be_disabled()
    page.select_option("[name=plan]", "mcleod-switched")
    for name in ("piu", "association", "billing_start"):
        expect(page.locator(f"[name={name}]")).to_be_hidden()
    page.get_by_label("An existing customer").check()
    today = date.today()  # noqa: DTZ011
    fill(page, account="BIG1", name="Example Refinery", address="1 Example Street", city="Elkins")
    fill(page, state="WV", zip="26241", start="2024-01-01", billing_start=str(today))
    press(page, "Open an account")
    says(page, "Opened BIG1")
    page.goto("/loads/open-items/")
    rows = f"account,reference,date,amount\nBIG1,INV-000123456,{today - timedelta(90)},812909.59"
    file = {"name": "open.csv", "mimeType": "text/csv", "buffer": rows.encode()}
    page.set_input_files("[name=file]", file)
    press(page, "Load open items")
    says(page, "net: $812,909.59")
    page.goto("/accounts/BIG1/")
    figures = [each.bounding_box() for each in page.locator(".tile .figure").all()]
    assert len(figures) == 6
    assert len({(each["y"], each["height"]) for each in figures}) == 1
    for part in (page.locator(".table-responsive").first, *page.locator(".figure").all()):
        assert part.evaluate("each => each.scrollWidth <= each.clientWidth")
