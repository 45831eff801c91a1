"""Dry runs, backing out, and the parallel run."""

import pytest
from django.core.management import CommandError, get_commands, load_command_class
from django.db.models import Sum

from accounts.models import Account, Contact, Service
from billing.models import Invoice, Posting, TaxExemption
from billing.operations.backing_out import back_out_import
from billing.operations.credit_notes import cancel_invoice
from common.models import Activity
from conversion.models import Load
from disputes.models import Dispute
from reports.operations.closing import close_month
from tests.builders import command
from tests.conversion.moving import EXAMPLE, FILES, move_example_in, open_item
from tests.histories import scenes as s
from tests.histories.scenes import day, usd
from tests.reports.scenes import every_report, month, through

LOADS = EXAMPLE[:5]


def back_out(kind):
    command("back_out_load", str(Load.objects.get(kind=kind, backed_out_at=None).pk), "--why=Slip")


def test_every_import_command_takes_a_dry_run():
    names = {name: app for name, app in get_commands().items() if name.startswith("import_")}
    assert len(names) >= 11
    for name, app in names.items():
        assert "--dry-run" in load_command_class(app, name).create_parser("", name).format_help()


@pytest.mark.parametrize("name", LOADS[1:])
def test_a_dry_run_stores_nothing_and_a_file_cannot_be_loaded_twice(name):
    move_example_in(["accounts"])
    words = f"import_{name.replace('-', '_')}", str(FILES / f"{name}.csv")
    assert command(*words, "--dry-run") == command(*words)
    with pytest.raises(CommandError, match="already"):
        command(*words)
    assert Load.objects.count() == 2


def test_backing_every_load_out_leaves_the_books_of_a_carrier_that_loaded_once():
    move_example_in(LOADS)
    with pytest.raises(CommandError, match="First back out what was loaded onto them"):
        back_out("accounts")
    entries = Posting.objects.count()
    for name in reversed(LOADS):
        back_out(name.replace("-", "_"))
    assert Posting.objects.count() == 2 * entries
    by_day = Posting.objects.values_list("entry__date", "ledger_account").annotate(Sum("amount"))
    assert {amount for *_, amount in by_day} == {0}
    for rows in (Account, Service, TaxExemption, Dispute):
        assert not rows.objects.exists()
    assert not Contact.objects.filter(is_removed=False).exists()
    assert Activity.objects.filter(action="Back out the load").count() == 5
    with pytest.raises(CommandError, match="backed out already"):
        command("back_out_load", str(Load.objects.first().pk))

    move_example_in()
    command("run_billing", "--date=2026-04-01")
    balances = Invoice.objects.order_by("number").values_list("balance", flat=True)
    assert list(map(str, balances)) == ["67.91", "243.80", "12.50", "264.90"]


def test_a_load_stays_while_a_bill_rests_on_it():
    account = s.customer(s.MCLEOD, "2024-01-01", billing_start="2026-03-01")
    open_item(account, 200, "2026-01-01")
    first = s.bill(account, "2026-04-01")
    with pytest.raises(CommandError, match=f"Invoice 000001 of {account.number} was billed on"):
        back_out("open_items")
    cancel_invoice(invoice=first, reason="Wrong balance", day=day("2026-04-02"))
    back_out("open_items")
    open_item(account, 20, "2026-01-01")
    again = s.bill(account, "2026-04-02")
    assert (again.payments, again.balance) == (0, usd("20.30"))


def test_accounts_that_were_billed_for_their_past_are_loaded_again_once_that_is_cancelled(
    signed_in,
):
    forgotten = s.customer(s.PLAN_A, "2026-02-01", account="V1")
    s.bill(forgotten, "2026-04-01")
    for invoice in Invoice.objects.all():
        cancel_invoice(invoice=invoice, reason="Billed before", day=day("2026-04-01"))
    back_out("accounts")
    account = s.customer(s.PLAN_A, "2026-02-01", account="V1", billing_start="2026-03-01")
    assert command("run_billing", "--date=2026-04-01") == "Invoices issued: 1, for $22.50\n"
    assert s.balance(account) == usd("22.50")
    client = signed_in("Supervisor")
    assert "Cancelled by" in client.get("/invoices/1/").text
    assert "was backed out" in client.post("/api/v1/invoices/1/copies/").text


def test_open_items_of_a_closed_month_are_backed_out_in_the_open_one():
    account = s.customer(s.MCLEOD, "2024-01-01", billing_start="2026-03-01")
    open_item(account, 200, "2026-01-01")
    close_month(month=day("2026-02-01"), today=day("2026-03-05"))
    closed_days = through("2026-01-01", "2026-02-15")
    before = every_report(closed_days)
    back_out("open_items")
    assert every_report(closed_days) == before
    assert (s.balance(account), every_report(month("2026-03"))["aging"]) == (0, [])
    assert open_item(account, 30, "2026-02-01", "OLD-2").entry.date == day("2026-03-01")
    command("back_out_load", str(Load.objects.first().pk))
    # Its name would leave the closed month's reports.
    with pytest.raises(CommandError, match="January 2026 is closed"):
        back_out("accounts")


def test_accounts_with_calls_or_money_are_not_backed_out():
    account = s.customer(s.MCLEOD, "2026-03-01")
    calls = s.talk(account, 10, "2026-03-10")
    with pytest.raises(CommandError, match="First back out the import of their calls"):
        back_out("accounts")
    back_out_import(call_import=calls, why="Slip")
    s.pay(account, 5, "2026-03-11")
    with pytest.raises(CommandError, match=r"used since: Payment of \$5.00"):
        back_out("accounts")


def test_a_parallel_run_shows_what_either_side_lacks_and_opens_to_our_lines(signed_in):
    for number in ("P1", "P2"):
        s.customer(s.PLAN_A, "2024-01-01", account=number, billing_start="2026-03-01")
    rows = [("p1", "20.00"), ("P1", "2.00"), ("GONE", "99.00"), ("Grand total", "121.00")]
    file = s.table([{"Account": number, "New charges": amount} for number, amount in rows])
    client = signed_in("Billing operator")
    made = client.post("/api/v1/comparisons/", {"file": file, "date": "2026-04-01"}).json()
    assert [(x["account"], x["theirs"], x["ours"], x["difference"]) for x in made["bills"]] == [
        ("GONE", "99.00", "0.00", "-99.00"),
        ("P2", "0.00", "22.50", "22.50"),
        ("P1", "22.00", "22.50", "0.50"),
    ]
    page = client.get(f"/comparisons/{made['id']}/").text
    assert "There is no such account here." in page
    assert "Minimum usage charge" in page
    assert (
        "GONE,There is no such account here.,99.00,0.00,-99.00"
        in client.get(f"/comparisons/{made['id']}/?export=csv").getvalue().decode()
    )
    assert not Invoice.objects.exists()


def test_the_api_tries_loads_and_backs_out_and_an_open_item_has_its_page(signed_in, in_april):
    move_example_in(["accounts"])
    client = signed_in("Supervisor")

    def send(**options):
        with (FILES / "open-items.csv").open("rb") as file:
            return client.post("/api/v1/open-item-imports/", {"file": file, **options}).json()

    assert send(dry_run="true")["load"]["totals"]["net"] == "$526.40"
    assert client.get("/api/v1/open-items/").json()["results"] == []
    load = send()["load"]
    (item,) = client.get("/api/v1/open-items/?account=V1001").json()["results"]
    assert "OLD-5301" in client.get("/accounts/V1001/").text
    assert "OLD-5301" in client.get("/search/?q=old-5301", follow=True).text
    assert client.get(f"/invoices/{item['number']}/pdf/").status_code == 404
    paid = {"amount": "6.40", "invoice": item["number"]}
    assert client.post("/api/v1/accounts/V1001/payments/", paid).status_code == 201
    assert "$90.00" in client.get(f"/invoices/{item['number']}/").text
    answer = client.post(f"/api/v1/loads/{load['id']}/back-out/", {"why": "Wrong month"}).json()
    assert (answer["status"], answer["amount"]) == ("pending", "536.40")
    second = signed_in("Supervisor", "second")
    second.post(f"/api/v1/approvals/{answer['id']}/decide/", {"decision": "approve"})
    assert Load.objects.get(pk=load["id"]).backed_out_by.username == "supervisor"
    assert "Wrong month" in client.get("/loads/").text
    assert s.balance(Account.objects.get(number="V1001")) == usd("-6.40")
