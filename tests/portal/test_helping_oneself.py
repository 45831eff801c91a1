"""What a customer sees and does. It is April 10, 2026."""

import csv
import io
import re

import pytest
import time_machine
from django.utils import timezone

from accounts.models import FactorReport
from accounts.operations.carriers import review_factor
from autopay.queries import coming_debits, standing_authority
from billing.models import BillRun, DepositEntry
from billing.operations.credit_notes import cancel_invoice
from billing.operations.voiding import complete_void, start_void
from billing.queries.invoices import calls_on
from common.errors import Refusal
from common.models import Company
from disputes.models import Dispute
from disputes.operations.complaints import record_complaint
from portal.models import Mailing
from portal.operations import requests
from portal.operations.acting import Customer
from tests.builders import pdf_text
from tests.conversion.moving import open_item
from tests.histories import scenes as s
from tests.portal.customers import BANK, all_rows, billed_customer, enrolled, words


def dispute(client, url, **values):
    return words(client.post(f"{url}dispute/", {"reason": "Not ours", **values}, follow=True))


def test_a_customer_reads_the_balance_a_bill_its_pdf_and_why_a_call_cost_what_it_did():
    account, invoice, (long_call, _) = billed_customer()
    s.talk(account, 5, "2026-04-02")
    client = enrolled(account)
    home = words(client.get("/my/"))
    assert re.search(r"To pay \$24\.09 Due by \w+ \d+, 2026", home)
    assert "Calls not yet billed Next bill about May 1 $1.10" in home
    assert "Invoice 000001 $24.09 Due" in words(client.get("/my/bills/"))
    assert "Total $24.09" in words(client.get(f"/my/bills/{invoice.number}/"))
    assert "Calls: 2" in pdf_text(client.get(f"/my/bills/{invoice.number}/pdf/").getvalue())
    listed = client.get(f"/my/bills/{invoice.number}/calls/csv/").getvalue().decode()
    assert [row["amount"] for row in csv.DictReader(io.StringIO(listed))] == ["21.90", "2.19"]
    why = words(client.get(f"/my/calls/{long_call}/"))
    assert all(each in why for each in ("Why it cost $21.90", "$0.219 a minute", "§4.2.1"))


def test_calls_come_fifty_to_a_page_and_can_be_found_by_number():
    account = s.customer(s.MCLEOD, "2026-03-01")
    s.load_calls(*(s.call(account, "2026-04-02", 60, to=f"68155501{n:02}") for n in range(52)))
    client = enrolled(account)
    asked = [{}, {"page": 2}, {"page": "-1"}, {"page": 9}, {"number": "(681) 555-0107"}]
    found = [client.get("/my/calls/", each).text.count("(681) 555-01") for each in asked]
    assert found == [50, 2, 50, 0, 1]


def test_home_shows_the_commitment_and_the_deposit():
    account = s.customer(s.MMC, "2026-03-01", commitment=50)
    s.spend(account, 20, "2026-04-02")
    account.deposit_entries.create(kind=DepositEntry.Kind.BROUGHT, date="2026-03-01", amount=75)
    home = words(enrolled(account).get("/my/"))
    assert "$20.00 of $50.00 used" in home
    assert "We hold $75.00" in home


def test_a_disputed_call_is_protected_at_once_and_the_desk_sees_who_disputed_it(signed_in):
    s.tax(10)
    account, _, (long_call, _) = billed_customer()
    client = enrolled(account)
    assert "Your dispute of $21.90 is open" in dispute(client, f"/my/calls/{long_call}/")
    # $24.09 and $2.41 of tax, less the call and its $2.19 of tax.
    assert "To pay $2.41" in words(client.get("/my/"))
    assert "disputed already" in dispute(client, f"/my/calls/{long_call}/")
    page = words(signed_in("CSR").get(f"/accounts/{account.number}/"))
    assert f"{Dispute.objects.get().pk} on $21.90 On the portal, by pat@customer.example" in page
    s.pay(account, "2.41", "2026-04-10")
    assert not s.gets_notice(account, "2026-05-25")
    s.uphold(Dispute.objects.get(), "2026-04-10")
    assert "Our answer, April 10, 2026: Checked" in words(client.get("/my/disputes/"))
    assert "Nothing is due" in words(client.get("/my/"))


def test_no_more_than_a_charge_can_be_disputed_by_line_and_call_together():
    s.tax(10)
    account, invoice, (long_call, _) = billed_customer()
    client, url = enrolled(account), f"/my/lines/{invoice.lines.get(kind='usage').pk}/"
    assert "only $24.09 of this is left" in dispute(client, url, amount="24.10")
    assert "greater than or equal to 0.01" in dispute(client, url, amount="-5")
    dispute(client, url, amount="20")
    dispute(client, f"/my/calls/{long_call}/")
    assert "only $0.00 of this is left" in dispute(client, url)
    assert [str(each.amount) for each in Dispute.objects.all()] == ["4.09", "20.00"]
    tax = invoice.lines.get(kind="tax")
    assert client.get(f"/my/lines/{tax.pk}/dispute/").status_code == 404


def test_the_operations_themselves_refuse_another_customers_records():
    theirs, invoice, _ = billed_customer()
    enrolled(mine := s.customer(s.MCLEOD, "2026-03-01"))
    customer = Customer(mine.logins.get(), timezone.now())
    with pytest.raises(Refusal, match="not a charge on one of your bills"):
        requests.dispute_line(customer=customer, line=invoice.lines.get(), reason="No")
    with pytest.raises(Refusal, match="not one of your contacts"):
        requests.remove_contact(customer=customer, contact=theirs.contacts.create(name="Lee"))


def test_a_form_that_is_sent_twice_acts_once():
    account, invoice, _ = billed_customer()
    client, url = enrolled(account), f"/my/lines/{invoice.lines.get().pk}/"
    pages = [dispute(client, url, amount="5", submission="same") for _ in range(2)]
    assert ("have not done it twice" in pages[1], Dispute.objects.count()) == (True, 1)


def test_an_unbilled_call_and_a_bill_past_the_tariffs_limit_cannot_be_disputed():
    account = s.customer(s.HORIZON, "2022-01-01")
    s.talk(account, 10, "2026-04-02")
    client, old = enrolled(account), open_item(account, "50.00", "2022-01-01")
    url = re.search(r"/my/calls/[\d-]+/", client.get("/my/calls/").text)[0]
    assert "not on a bill yet" in dispute(client, url)
    refused = dispute(client, f"/my/lines/{old.lines.get().pk}/")
    assert re.search(r"The time to dispute this bill is over \(.*\)\. Please call us", refused)
    assert not Dispute.objects.exists()


def test_an_open_item_is_shown_and_can_be_disputed_but_has_no_pdf():
    account = s.customer(s.MCLEOD, "2026-03-01")
    item, client = open_item(account, "50.00", "2026-03-01"), enrolled(account)
    assert "Earlier bill OLD-1" in words(client.get(f"/my/bills/{item.number}/"))
    assert client.get(f"/my/bills/{item.number}/pdf/").status_code == 404
    assert client.get(f"/my/bills/{item.number}/calls/").status_code == 200
    assert "$50.00 is open" in dispute(client, f"/my/lines/{item.lines.get().pk}/")


@pytest.mark.parametrize("why", ["held", "dated ahead", "void"])
def test_a_bill_that_the_customer_was_never_meant_to_see_is_neither_shown_nor_owed(why):
    Company.objects.update(holds_mail=why == "held")
    account, invoice, (call, _) = billed_customer()
    if why == "void":
        complete_void(start_void(run=BillRun.objects.get(), reason="Too soon"))
    with time_machine.travel("2026-03-31 15:00Z" if why == "dated ahead" else timezone.now()):
        client = enrolled(account)
        assert "To pay $0.00" in words(client.get("/my/"))
        assert "Your first bill will be here" in words(client.get("/my/bills/"))
        assert client.get(f"/my/bills/{invoice.number}/pdf/").status_code == 404
        assert "not on a bill yet" in dispute(client, f"/my/calls/{call}/")
        assert "nothing to pay" in words(client.get("/my/payments/new/"))
        paid = client.post("/my/payments/new/", BANK | {"amount": "24.09"})
        assert (paid.status_code, account.debits.count()) == (200, 0)


def test_after_a_reissue_and_a_closing_the_dispute_stands_on_the_new_bill():
    account, first, (long_call, short_call) = billed_customer()
    client = enrolled(account)
    dispute(client, f"/my/calls/{long_call}/")
    cancel_invoice(invoice=first, reason="Wrong address", day=s.day("2026-04-02"))
    s.close(account, "2026-03-31")
    second = s.bill(account, "2026-04-03")
    assert "This bill was cancelled" in words(client.get(f"/my/bills/{first.number}/"))
    assert client.get(f"/my/lines/{first.lines.get().pk}/dispute/").status_code == 404
    assert "of which $21.90 is in dispute" in words(client.get(f"/my/bills/{second.number}/"))
    home = words(client.get("/my/"))
    assert ("Service ended on Mar 31, 2026" in home, "To pay $2.19" in home) == (True, True)
    assert "$2.19 is open" in dispute(client, f"/my/calls/{short_call}/")


@pytest.mark.parametrize("way", ["print", "email"])
def test_choosing_call_detail_online_waives_deltacoms_fee_from_the_next_bill(way):
    """§2.8.2(H): $8.35 a month, unless the customer elects to get call detail online."""
    account = s.customer(s.HORIZON, "2026-03-01", paper_detail="yes")
    s.talk(account, 10, "2026-03-10")
    march, client = s.bill(account, "2026-04-01"), enrolled(account)
    assert "save $8.35 on every bill" in words(client.get("/my/"))
    values = {"way": way, "email": "bills@customer.example"}
    saved = words(client.post("/my/account/delivery/", values, follow=True))
    assert "Your next bill will not have the $8.35 fee" in saved
    april = s.bill(account, "2026-05-01")
    client.post("/my/account/delivery/", {"way": "print_with_calls"})
    bills = march, april, s.bill(account, "2026-06-01")
    fees = [[str(x.amount) for x in b.lines.filter(citation__contains="2.8.2(H)")] for b in bills]
    assert fees == [["8.35"], [], ["8.35"]]
    assert [each.parties["prints_detail"] for each in bills] == [True, False, True]
    account.refresh_from_db()
    assert account.email == ("bills@customer.example" if way == "email" else "")


def test_going_paperless_needs_an_address_and_then_the_bill_goes_there(mail_server):
    account = s.customer(s.MCLEOD, "2026-03-01")
    client = enrolled(account)
    refused = client.post("/my/account/delivery/", {"way": "email"})
    assert "cannot go by e-mail without an address" in words(refused)
    client.post("/my/account/delivery/", {"way": "email", "email": "bills@customer.example"})
    s.talk(account, 10, "2026-03-10")
    delivery = s.bill(account, "2026-04-01").deliveries.get()
    assert (delivery.method, delivery.address) == ("email", "bills@customer.example")


def test_contacts_and_the_mailing_address_change_with_a_notice_to_the_old_one(admin_client):
    account = s.customer(s.MCLEOD, "2026-03-01")
    client, name = enrolled(account), "<b>Lee</b>"
    place = {"mailing_address": "PO Box 2", "mailing_city": "Elkins", "mailing_state": "wv"}
    refused = client.post("/my/account/addresses/", place)
    assert "needs its street, city, state and ZIP" in words(refused)
    client.post("/my/account/addresses/", place | {"mailing_zip": "26241", "address": "Elsewhere"})
    page = client.post("/my/contacts/new/", {"name": name, "may_act": "on"}, follow=True)
    assert (name in page.text, name in words(page)) == (False, True)
    url = f"/my/contacts/{account.contacts.get().pk}/"
    client.post(url, {"name": "Lee", "phone": "304-555-0123"})
    client.post(f"{url}remove/")
    account.refresh_from_db()
    assert (account.mailing_address, account.address) == (
        "PO Box 2\nElkins, WV 26241",
        "1 Example Street",
    )
    assert list(account.contacts.values_list("phone", "is_removed")) == [("3045550123", True)]
    notices = Mailing.objects.filter(code=None)
    assert [each.postal for each in notices] == ["1 Example Street\nCharleston, WV 25301"] * 3
    changes = admin_client.get("/api/v1/changes/", {"kind": "accounts.contact"}).json()["results"]
    assert {each["who"] for each in changes} == {"The customer, pat@customer.example"}


def test_letters_are_shown_but_not_those_about_another_persons_complaint():
    account = s.customer(s.MCLEOD, "2026-03-01")
    client, today = enrolled(account), s.day("2026-04-10")
    complaint = {"nature": "Noise", "is_written": True, "received_date": today, "today": today}
    record_complaint(account=account, **complaint)
    url = f"/my/letters/{account.letters.first().pk}/pdf/"
    assert "Noise" in pdf_text(client.get(url).getvalue())
    record_complaint(account=account, name="A Neighbor", **complaint)
    assert client.get(f"/my/letters/{account.letters.first().pk}/pdf/").status_code == 404


def test_paying_once_takes_no_more_than_the_undisputed_rest():
    account, _, (long_call, _) = billed_customer()
    client = enrolled(account)
    dispute(client, f"/my/calls/{long_call}/")
    assert 'value="2.19"' in client.get("/my/payments/new/").text
    assert "$2.19" in words(client.post("/my/payments/new/", BANK | {"amount": "24.09"}))
    paid = client.post("/my/payments/new/", BANK | {"amount": "2.19"}, follow=True)
    assert "We will debit $2.19 on Apr 13, 2026" in words(paid)
    (debit,) = coming_debits(account)
    assert (debit.authority.is_online, standing_authority(account)) == (True, None)


def test_autopay_is_set_up_paid_from_and_stopped():
    account, _, _ = billed_customer()
    client = enrolled(account)
    assert "need your authority" in words(client.post("/my/autopay/", BANK | {"agreed": ""}))
    page = words(client.post("/my/autopay/", BANK, follow=True))
    assert "From your checking account ending 6554" in page
    assert "Your bank debit authority" in words(client.get("/my/letters/"))
    client.post("/my/payments/new/", {"amount": "4.09", "agreed": "on"})
    assert coming_debits(account).get(kind="single").authority.last_digits == "6554"
    client.post("/my/autopay/stop/")
    assert standing_authority(account) is None
    assert [each.title for each in account.portal_events.all()][-3:] == [
        "Set up autopay from the checking account ending 6554",
        "Asked to pay $4.09 from the checking account ending 6554",
        "Stopped autopay",
    ]


def test_a_bank_number_is_in_no_page_no_log_and_no_table(caplog):
    account, _, _ = billed_customer()
    client, number = enrolled(account), BANK["bank_account"]
    slips = [{"routing": "123456789"}, {"again": "1"}, {"kind": number}, {"agreed": ""}, {}]
    for url in ("/my/payments/new/", "/my/autopay/"):
        pages = [client.post(url, BANK | {"amount": "1"} | each, follow=True) for each in slips]
        assert [bool(page.redirect_chain) for page in pages] == [False] * 4 + [True]
        assert not any(number in page.text or "12345678" in page.text for page in pages)
    everything = all_rows()
    assert ("ending 6554" in everything, number in everything + caplog.text) == (True, False)


def test_no_payment_is_taken_until_the_company_has_a_bank():
    Company.objects.update(ach_routing="")
    account, _, _ = billed_customer()
    client = enrolled(account)
    assert "Pay now" not in words(client.get("/my/"))
    assert "cannot take payments online yet" in words(client.post("/my/autopay/", BANK))
    assert standing_authority(account) is None


def test_a_fault_in_the_bank_key_is_told_to_the_log_and_not_to_the_customer(settings, caplog):
    settings.BANK_KEYS = ["not a key"]
    page = words(enrolled(billed_customer()[0]).post("/my/autopay/", BANK))
    assert "cannot take payments online yet" in page
    assert ("TARIFFWEB_BANK_KEY" in page, "TARIFFWEB_BANK_KEY" in caplog.text) == (False, True)


def test_a_carrier_gets_its_tables_and_records():
    account = s.carrier(s.MINNESOTA, "2026-03-01")
    s.carry(account, "2026-03-10")
    invoice, client = s.bill(account, "2026-04-01"), enrolled(account)
    page = client.get(f"/my/bills/{invoice.number}/")
    assert all(each in words(page) for each in ("Usage summary", "Dispute deadline", "$1,160.03"))
    assert client.get(f"/my/bills/{invoice.number}/xlsx/").getvalue().startswith(b"PK")
    records = re.search(r"/my/lines/\d+/records/", page.text)[0]
    assert "10,000:00 min" in words(client.get(records))
    (row,) = csv.DictReader(io.StringIO(client.get(f"{records}csv/").getvalue().decode()))
    assert (row["from"], row["seconds"], row["amount"]) == ("6125550100", "600000", "")
    record = f"/my/calls/{calls_on(invoice).get().reference}/"
    assert "no price of its own" in words(client.get(record))
    assert "$0.00 of this is left" in dispute(client, record)


def test_a_carriers_own_factor_counts_only_once_verified_and_then_from_its_arrival():
    """US LEC's reports state percent intrastate, and are due by the 20th of April."""
    account = s.carrier(s.US_LEC, "2026-03-01")
    client = enrolled(account)
    for kind in ("piu", "opvu"):
        client.post("/my/factors/", {"kind": kind, "percent": "30", "status": "verified"})
    assert list(account.factors.values_list("percent", "status", "effective_date")) == [
        (70, "pending", None),
        (30, "pending", None),
    ]
    report = FactorReport.objects.get(kind="piu")
    review_factor(report=report, decision="verified", day=s.day("2026-05-12"))
    assert "PIU 70% interstate Received on Apr 10, 2026; used from May 1, 2026" in words(
        client.get("/my/factors/")
    )
    with time_machine.travel("2026-04-21 15:00Z"):
        late = enrolled(account).post("/my/factors/", {"kind": "piu", "percent": "40"})
    assert "An update must arrive by day 20" in words(late)
    assert enrolled(s.customer(s.MCLEOD, "2026-03-01")).get("/my/factors/").status_code == 404
