"""Addresses, contacts, account numbers, and moving between tariffs."""

import pytest

from accounts.models import Account, Contact
from accounts.operations.importing import import_accounts
from billing.operations.changes import withdraw_change
from common.errors import Refusal
from common.files.tabular.report import FileReading
from common.models import Company
from tariffs.models import Tariff
from tests.builders import account_row
from tests.histories import scenes as s
from tests.histories.scenes import usd

OHIO = {
    "mailing_address": "PO Box 2",
    "mailing_city": "Columbus",
    "mailing_state": "Ohio",
    "mailing_zip": "43215",
}


def post(client, route, **values):
    return client.post(f"/api/v1/{route}/", values, content_type="application/json").json()


def test_tax_follows_the_service_address_and_the_bill_the_mailing_one():
    s.tax(6)
    s.tax(50, name="Ohio tax", state="OH")
    invoice = s.bill(s.customer(s.PLAN_A, "2026-03-01", **OHIO), "2026-04-01")
    assert invoice.new_charges == usd("23.85")
    assert invoice.parties["address"] == "PO Box 2\nColumbus, OH 43215"


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ({"state": "ZZ"}, "ZZ is no state"),
        (OHIO | {"mailing_state": "zz"}, "ZZ is no state"),
        ({"mailing_city": "Columbus"}, "needs its street, city, state and ZIP code"),
        ({"commitment_used": 5}, "commitment_used: It needs a billing start"),
    ],
)
def test_what_cannot_be_so_is_refused(columns, message):
    with pytest.raises(Refusal, match=message):
        s.customer(s.PLAN_A, "2026-03-01", **columns)


def test_a_load_warns_of_another_state_and_of_commitments_that_it_lacks():
    rows = [
        account_row(state="OH", account="A2"),
        account_row(s.HORIZON, "2025-01-01", term_months=24, billing_start="2026-03-01"),
    ]
    import_accounts(file=s.table(rows), name="a.csv", reading=(reading := FileReading()))
    expected = ("service address is in OH", "no commitment_used", "no annual_commitment")
    assert all(words in each for words, each in zip(expected, reading.warnings, strict=True))


def test_an_account_with_no_number_gets_the_next_of_the_series(signed_in):
    client, row = signed_in("CSR"), account_row(state="OH") | {"account": ""}
    first = post(client, "accounts", **row)
    assert first["account"] == "A1001"
    assert "service address is in OH" in first["warnings"][0]
    for number in ("V-0099", "V-0007", "HOUSE"):
        s.customer(s.PLAN_A, "2026-03-01", account=number)
    assert post(client, "accounts", **row)["account"] == "V-0100"


def test_a_hidden_tariffs_plans_are_offered_only_to_those_on_it(signed_in):
    account, client = s.customer(s.PLAN_A, "2026-03-01"), signed_in("CSR")
    Tariff.objects.filter(code__in=["snet-wv", "deltacom-wv"]).update(is_hidden=True)

    def offered(url):
        page = client.get(url).text
        plans = (s.PLAN_A, s.HORIZON, s.MCLEOD, s.US_LEC)
        return [each for each in plans if f'value="{each}"' in page]

    assert offered("/open-account/") == [s.MCLEOD, s.US_LEC]
    assert offered(f"/accounts/{account.number}/change-plan/") == [s.PLAN_A, s.MCLEOD]


def test_the_customer_is_told_of_a_new_mailing_address_or_person_who_may_act(signed_in):
    account, client = s.customer(s.PLAN_A, "2026-03-01"), signed_in("CSR")
    route = f"accounts/{account.number}"
    desk = post(client, f"{route}/contacts", name="Front desk", phone="(304) 555-0102")
    assert (desk["phone"], account.letters.count()) == ("3045550102", 0)
    assert post(client, f"contacts/{desk['id']}/details", may_act=True)["phone"] == "3045550102"
    assert post(client, f"{route}/details", **OHIO)["mailing_address"] == "PO Box 2"
    assert post(client, f"{route}/details", name="Renamed")["mailing_state"] == "OH"
    assert account.letters.count() == 2
    post(client, f"contacts/{desk['id']}/remove")
    assert not Contact.objects.filter(may_act=True).exists()


def test_bills_go_to_every_address_but_call_detail_to_the_accounts_own(signed_in, settings):
    settings.EMAIL_HOST = "localhost"
    Company.objects.update_or_create(pk=1, defaults={"email": "bills@example.com"})
    account, client = s.customer(s.PLAN_A, "2026-03-01"), signed_in("CSR")
    route = f"accounts/{account.number}/bill-addresses"
    post(client, route, email="payable@example.org")
    post(client, route, postal="PO Box 2\r\nColumbus, OH 43215")
    post(client, f"bill-addresses/{post(client, route, email='gone@example.org')['id']}/remove")
    deliveries = s.bill(account, "2026-04-01").deliveries
    assert list(deliveries.values_list("method", "address", "with_calls")) == [
        ("print", "", True),
        ("email", "payable@example.org", False),
        ("print", "PO Box 2\nColumbus, OH 43215", False),
    ]


def test_moving_to_another_tariff_keeps_the_balance_and_prices_each_day_by_its_own():
    account = s.customer(s.MCLEOD, "2026-01-01", term_months=12, commitment=20)
    s.talk(account, 100, "2026-01-10")
    s.talk(account, 100, "2026-02-10")
    # A longer term would be a free change within the tariff; this is leaving it (§2.5).
    assert s.change_plan(account, "2026-02-01", s.HORIZON, 24).items[0].amount == 11 * 20
    january = s.bill(account, "2026-02-01")
    # The last is DeltaCom's charge for the order.
    assert january.new_charges == usd("21.90") + 220 + 10
    assert january.parties["tariff"].startswith("McLeodUSA")
    s.pay(account, 200, "2026-02-02")
    february = s.bill(account, "2026-03-01")
    assert february.parties["tariff"].startswith("DeltaCom")
    assert february.previous_balance == january.balance
    assert february.lines.get(kind="usage").amount == usd("7.60")
    assert Account.objects.get().tariff.code == "deltacom-wv"


def test_a_move_can_be_withdrawn_and_stays_within_a_kind_of_service_and_a_carriers_state():
    account = s.customer(s.MCLEOD, "2026-01-01")
    s.change_plan(account, "2026-06-01", s.HORIZON)
    withdraw_change(contract=account.contracts.last())
    assert Account.objects.get().tariff.code == "mcleod-wv"
    carrier = s.carrier(s.MINNESOTA, "2026-01-01")
    for each in (account, carrier):
        with pytest.raises(Refusal, match="another state or kind of service"):
            s.change_plan(each, "2026-06-01", s.US_LEC, 12)
