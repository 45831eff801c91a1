"""Files a tariff as a small carrier would. Other browser tests can go on from here."""

from playwright.sync_api import expect

BASIC, OFFICE = "example-tel-wv-basic", "example-tel-wv-office"
PLANS = [
    {"Name": "Basic", "Section": "4.1", "Each account": "9.95", "In-state calls": "0.10"},
    {
        "Name": "Office",
        "Section": "4.2",
        "Each account": "15.00",
        "Each line": "4.00",
        "In-state calls": "0.06",
        "Interstate calls": "0.05",
        "First period": "18",
        "Then steps of": "6",
    },
]


def _fill(scope, values):
    for label, value in values.items():
        scope.get_by_label(label, exact=True).fill(value)


def _go_on(page, role="button", name="Save and continue"):
    with page.expect_navigation():
        page.get_by_role(role, name=name, exact=True).click()


def _draft_two_plan_tariff(page, effective_date):
    """From the admin's index to the sample bills. Monthly charges are billed in advance."""
    _go_on(page, "link", "File a new tariff")
    details = {
        "In force from": effective_date,
        "Carrier's short name": "Example Tel",
        "Legal name": "Example Telephone Company",
        "Tariff's name and number": "Tariff No. 1",
        "State": "WV",
    }
    _fill(page, details)
    _go_on(page)
    expect(page.locator("#missing")).to_contain_text("needs at least one plan")
    for number, plan in enumerate(PLANS, start=1):
        _fill(page.get_by_role("group", name=f"New plan {number}"), plan)
    _go_on(page)
    returned_check = page.get_by_role("group", name="Returned check charge")
    _fill(returned_check, {"Dollars": "25", "Section": "2.9"})
    _go_on(page)
    expect(page.locator("#missing")).to_contain_text("Days from a bill to its due date")
    _fill(page, {"Section for bills": "2.8"})
    unpaid_bill = page.get_by_role("group", name="An unpaid bill")
    _fill(unpaid_bill, {"Days of notice": "10", "Section": "2.13"})
    _go_on(page)
    expect(page.locator("#missing")).to_contain_text("Nothing bars approval")


def _have_it_approved(author, approver):
    """From the sample bills to a published tariff."""
    _go_on(author, "link", "Continue")
    expect(author.get_by_role("button", name="Approve and publish")).to_have_count(0)
    approver.goto(author.url)
    _go_on(approver, name="Approve and publish")
    expect(approver.locator(".messagelist")).to_contain_text("Published Example Tel Tariff No. 1")


def file_two_plan_tariff(author, approver, effective_date):
    """`author` and `approver` are pages of two regulatory users. The plans are BASIC and OFFICE.

    Returns the total of each plan's sample bill.
    """
    author.goto("/admin/")
    _draft_two_plan_tariff(author, effective_date)
    totals = author.locator(".sample-bill tfoot td").all_inner_texts()
    _have_it_approved(author, approver)
    return totals
