"""From the guided path to a closed month, in Chromium, on an installation with no demo."""

import pytest
from playwright.sync_api import expect

from tests.browser import tour
from tests.browser.chromium import needs_chromium
from tests.browser.filing import BASIC, OFFICE, file_two_plan_tariff
from tests.browser.staff import (
    click,
    installation,
    run_bills,
    says,
    send,
    staff_of,
    upload,
    wait_for_the_worker,
)

pytestmark = [pytest.mark.browser, pytest.mark.django_db, needs_chromium]
TAXES = """name,citation,level,state,start,percent,per_line,usf,interstate_share
Federal USF,47 CFR 54.712,federal,,2026-04-01,37.6,,yes,25
E-911 fee,Sample,local,WV,2026-01-01,,1.50,,
"""
LINES = "3045550101;3045550102;3045550103"
BUSINESS = f"""account,name,class,plan,start,numbers,address,city,state,zip
B1,Example Bakery,business,{OFFICE},2026-03-01,{LINES},1 Example Street,Elkins,WV,26241
"""
CALLS = """call_id,from,to,answered_at,seconds
1,3045550101,6815550100,2026-03-10 10:00:00,600
2,3045550102,6815550100,2026-03-11 10:00:00,10
3,3045550103,6815550100,2026-03-12 10:00:00,200
4,3045550101,6145550100,2026-03-13 10:00:00,6000
5,3045550102,6145550100,2026-03-16 10:00:00,1210
"""


@pytest.fixture(scope="module")
def product(django_db_setup):
    with installation("filing") as product:
        yield product


@pytest.fixture
def page_of(product):
    with staff_of(product) as page_of:
        yield page_of


def file_in_at_most_eight_pages(product, pages):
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


def amounts_beside(page, text):
    row = page.get_by_role("row").filter(has_text=text)
    return [each.strip() for each in row.locator("td").all_inner_texts() if each.startswith("$")]


def test_a_tariff_is_filed_a_business_is_billed_to_the_cent_and_the_month_closes(product, page_of):
    """The bill of April 1, for three lines on Office since March 1:

    Monthly     March, and April in advance: 2 × (15.00 + 3 × 4.00)           54.00
    In-state    600, 18 and 204 seconds at 6 cents: 0.60 + 0.02 + 0.20         0.82
    Interstate  6,000 and 1,212 seconds at 5 cents: 5.00 + 1.01                6.01
    USF         37.6% of (6.01 + 25% of 54.00) = 7.33576, rounded down         7.33
    911         3 lines × 1.50                                                 4.50
                                                                              72.66
    """
    author, operator = page_of("author"), page_of("operator")
    file_in_at_most_eight_pages(product, [author, page_of("approver")])
    upload(author, "/tax-rates/import/", "Import tax rates", TAXES)
    upload(operator, "/import-accounts/", "Import accounts", BUSINESS)
    upload(operator, "/imports/new/", "Import calls", CALLS)
    wait_for_the_worker(operator)
    run_bills(operator, "2026-04-01")

    operator.goto("/invoices/1/")
    for line, amounts in {
        "Office monthly charge": ["$15.00", "$15.00"],
        "Office line charge": ["$12.00", "$12.00"],
        "Federal USF": ["$7.33"],
        "E-911 fee": ["$4.50"],
        "Total": ["$72.66"],
    }.items():
        assert amounts_beside(operator, line) == amounts, line

    click(operator, "Month end")
    click(operator, "Close a month")
    send(operator, "Run the checklist", month="2026-04")
    expect(operator.locator("#quote .badge")).to_have_text(["passed"] * 4, ignore_case=True)
    send(operator, "Confirm")
    says(operator, "Closed through April 2026")
    click(operator, "April 2026")
    assert amounts_beside(operator, "Accounts receivable")[-1] == "$72.66"


def test_each_step_fits_the_screen_and_keeps_what_is_missing_in_sight(page_of):
    page = page_of("author")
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
