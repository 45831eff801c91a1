"""The guide's carrier moves in through the pages, makes every slip, and undoes each."""

import json
import re

import pytest
import time_machine
from playwright.sync_api import expect

from accounts.models import Account
from accounts.operations.importing import import_accounts
from tests.browser.books import books_after
from tests.browser.chromium import needs_chromium
from tests.browser.staff import (
    NOW,
    click,
    figure,
    installation,
    run_bills,
    says,
    send,
    staff_of,
    upload,
    wait_for_the_worker,
)
from tests.builders import command
from tests.conversion.moving import FILES, move_example_in
from tests.histories import scenes as s

pytestmark = [pytest.mark.browser, pytest.mark.django_db, needs_chromium]
LOADS = [
    ("accounts", "/import-accounts/", "Import accounts", "Opened 4 accounts"),
    ("services", "/loads/services/", "Load services", "a month, as filed: $60.61"),
    ("exemptions", "/loads/exemptions/", "Load exemptions", "Exemptions: 1"),
    ("contacts", "/loads/contacts/", "Load contacts", "Contacts: 3"),
    ("open-items", "/loads/open-items/", "Load open items", "net: $526.40"),
    ("payments", "/payments/import/", "Import payments", "$96.40 in all"),
    ("calls", "/imports/new/", "Import calls", "Rated"),
]
NEWCOMER = {
    "account": "V1005",
    "name": "Example Newcomer",
    "class": "residential",
    "plan": s.PLAN_A,
    "start": "2026-03-01",
    "address": "5 Example Street",
    "city": "Elkins",
    "state": "WV",
    "zip": "26241",
}
LAST_RUN = "2026-06-01"
PRINT_BOOKS = f"from tests.browser.books import books_after; print(books_after('{LAST_RUN}'))"


@time_machine.travel(NOW)
def books_with_no_slip():
    move_example_in()
    import_accounts(file=s.table([NEWCOMER]), name="new.csv")
    hardware, clinic = Account.objects.filter(number__in=["V1001", "V1002"]).order_by("number")
    s.correct_rates(clinic, "4.2.1", "2026-03-01", initial_rate="0.199")
    command("rerate_corrections")
    command("run_billing", "--date", "2026-04-01")
    s.pay(hardware, "67.91", "2026-04-15")
    s.pay(clinic, "200.00", "2026-04-16")
    command("run_billing", "--date", "2026-05-01")
    return json.loads(books_after(LAST_RUN))


def move_in_and_match_the_old_bills(operator):
    for name, url, button, report in LOADS:
        upload(operator, url, button, (FILES / f"{name}.csv").read_text())
        says(operator, report)
    wait_for_the_worker(operator)
    old_bills = (FILES / "old-bills.csv").read_text()
    upload(operator, "/compare-bills/", "Compare with old bills", old_bills, date="2026-04-01")
    says(operator, "Accounts that differ: 0 of 4")
    expect(figure(operator, "Ours")).to_have_text("$159.11")


def publish_rate(page_of, rate, difference):
    """McLeodUSA's §4.2.1 from March 1. The clinic and the mill have 300 minutes at it."""
    author, approver, operator = map(page_of, ("author", "approver", "operator"))
    author.goto("/admin/tariffs/revision/add/")
    author.select_option("[name=tariff]", label="McLeodUSA W.V. P.S.C. Tariff No. 1")
    author.check("[name=is_correction]")
    send(author, "Save", effective_date="2026-03-01")
    author.goto(author.url.replace("/plans/", "/review/"))
    click(author, re.compile(r"^§4\.2\.1 "))
    send(author, "Save", **{"cell-0-0": rate})
    approver.goto(author.get_by_role("link", name="Review the revision").get_attribute("href"))
    send(approver, "Approve and publish")
    operator.goto("/rate-corrections/")
    jobs = operator.locator("td a[href^='/rate-corrections/']").all()
    operator.goto(max(each.get_attribute("href") for each in jobs))
    wait_for_the_worker(operator)
    expect(figure(operator, "Corrected")).to_have_text("2")
    expect(figure(operator, "Difference")).to_have_text(difference)


def choose(page, account, menu, item):
    page.goto(f"/accounts/{account}/")
    page.get_by_role("button", name=menu, exact=True).click()
    click(page, item)


def choose_for_payment(page, account, text, link):
    page.goto(f"/payments/?account={account}")
    click(page.get_by_role("row").filter(has_text=text), link)


def have_it_approved(asker, second, outcome):
    says(asker, "waits for a second person")
    second.goto("/approvals/")
    click(second, "Decide")
    second.select_option("[name=decision]", "approve")
    send(second, "Save the decision")
    says(second, re.compile(rf"Approved\. .*{re.escape(outcome)}"))


def make_the_slips(product, page_of):
    """The wrong rate, start and closing all reach April's bills."""
    operator, supervisor, second = map(page_of, ("operator", "supervisor", "second"))
    # 300 minutes at 70 cents more than the $0.219 that was filed.
    publish_rate(page_of, "0.919", difference="$210.00")
    too_early = s.table([NEWCOMER | {"start": "2025-12-01"}]).getvalue().decode()
    upload(operator, "/import-accounts/", "Import accounts", too_early)
    choose(supervisor, "V1001", "Contract", "Close the account")
    send(supervisor, "Get a quote", last_date="2026-03-31", notice_date="2026-03-01")
    send(supervisor, "Confirm")
    says(supervisor, "Service through Mar 31, 2026")
    run_bills(operator, "2026-04-01")
    # The newcomer has four, for December to March.
    expect(figure(operator, "Invoices")).to_have_text("8")

    for account, amount, day in (("V1001", "679.10", "15"), ("V1003", "200.00", "16")):
        operator.goto(f"/accounts/{account}/payments/")
        send(operator, "Take a payment", amount=amount, date=f"2026-04-{day}")
        says(operator, f"Payment of ${amount} recorded")
    choose(supervisor, "V1004", "Money", "Write off a debt")
    send(supervisor, "Write off a debt", amount="200", date="2026-04-20", reason="Gone away")
    have_it_approved(supervisor, second, "$200.00 recorded")

    # The page refuses next year's date, and the command only warns.
    operator.goto("/bill-runs/new/")
    send(operator, "Start a bill run", date="2027-05-01")
    says(operator, "Only a preview may be dated after today")
    # Thirteen months for each of the four open accounts, and the closed one's late charge.
    assert "Invoices issued: 53," in product.manage("run_billing", "--date", "2027-05-01")


def undo_the_slips(page_of):
    operator, supervisor, second = map(page_of, ("operator", "supervisor", "second"))
    operator.goto("/bill-runs/")
    click(operator, re.compile("May 1, 2027"))
    click(operator, "Void the run")
    send(operator, "Void the run", reason="Wrong year")
    have_it_approved(operator, second, "is being voided")
    operator.reload()
    wait_for_the_worker(operator, "voided")

    choose_for_payment(supervisor, "V1004", "Gone away", "Undo")
    send(supervisor, "Undo the write-off", reason="Wrong customer")
    choose_for_payment(operator, "V1001", "$679.10", "Correct")
    send(operator, "Correct this payment", amount="67.91", reason="A slipped point")
    says(operator, "should have been $67.91")
    choose_for_payment(operator, "V1003", "$200.00", "Correct")
    send(operator, "Correct this payment", account="V1002", reason="The clinic's check")
    have_it_approved(operator, second, "on V1002")

    choose(supervisor, "V1001", "Contract", "Withdraw the closing")
    send(supervisor, "Withdraw the closing", reason="Wrong customer")
    have_it_approved(supervisor, second, "The account stays open")
    choose(supervisor, "V1005", "Contract", "Move the start of service")
    send(supervisor, "Move the start of service", date="2026-03-01", reason="Wrong month")
    have_it_approved(supervisor, second, "Service starts on 2026-03-01")
    # The same minutes at 72 cents less.
    publish_rate(page_of, "0.199", difference="-$216.00")


def test_a_carrier_that_moves_in_and_undoes_every_slip_has_the_books_of_one_that_made_none():
    """May's bills put April's right, and June's are then the same line for line."""
    with installation("moving_in") as product, staff_of(product) as page_of:
        move_in_and_match_the_old_bills(page_of("operator"))
        make_the_slips(product, page_of)
        undo_the_slips(page_of)
        run_bills(page_of("operator"), "2026-05-01")
        books = json.loads(product.manage("shell", "--no-imports", "--command", PRINT_BOOKS))
    twin = books_with_no_slip()
    assert books["trial balance"] == twin["trial balance"]
    assert "Toll revenue" in books["trial balance"]
    assert books == twin
    assert (books["differences"], books["V1002"]["deposit"]) == ([], "150.00")
    assert len(books["aging"]) == 5
