"""Carriers' individual rates, routes, and orders that are partly or wholly called off."""

from datetime import date

import time_machine

from accounts.operations.circuit_orders import cancel_circuit_order
from billing.operations.changes import negotiate_rate
from common.models import Company
from common.periods import Period
from tests.histories.scenes import (
    MINNESOTA,
    US_LEC,
    bill,
    bill_and_pay,
    carrier,
    carry,
    charged,
    day,
    order_circuit,
    usd,
)


def test_an_individual_case_rate_is_billed_in_place_of_the_filed_elements():
    """Minnesota §2.1.8. From March 16, though keyed in April: 1,160.03 + 10,000 × 0.02."""
    account = carrier(MINNESOTA, "2026-03-01")
    carry(account, "2026-03-10")
    carry(account, "2026-03-20")
    bill_and_pay(account, "2026-04-01")
    negotiate_rate(
        account=account,
        call_type="access",
        rate=usd("0.02"),
        period=Period(day("2026-03-16"), date.max),
        reference="ICB 7",
        today=day("2026-04-05"),
    )
    line = bill(account, "2026-05-01").lines.get(amount=200)
    assert "§2.1.8; ICB 7" in line.citation
    assert charged(account) == usd("1360.03")


def test_a_cancelled_part_of_an_order_owes_its_minimum_period_and_the_rest_is_installed():
    """Minnesota §3.2.4(B)(3). Of two DS1s one is cancelled: $147.60, less than its $400 of costs.
    The other pays the $50 order, 24 × 31.76 + 249, and April and May at 147.60."""
    account = carrier(MINNESOTA, "2026-03-01", piu=0)
    order = {"ordered": "2026-03-02", "quantity": 2, "trunks": 48}
    circuit = order_circuit(account, "transport-ds1", "2026-04-01", **order)
    cancel_circuit_order(service=circuit, costs=usd(400), day=day("2026-03-20"), quantity=1)
    bill_and_pay(account, "2026-04-01", "2026-05-01")
    assert charged(account) == usd("1061.24") + 3 * usd("147.60")


def test_cancelled_trunks_owe_their_costs_if_those_are_less():
    """Minnesota §3.2.4(B)(3). $30 of costs; the $50 order, 12 × 31.76 + 249, and April."""
    account = carrier(MINNESOTA, "2026-03-01", piu=0)
    circuit = order_circuit(account, "transport-ds1", "2026-04-01", ordered="2026-03-02", trunks=24)
    cancel_circuit_order(service=circuit, costs=usd(30), day=day("2026-03-20"), trunks=12)
    bill(account, "2026-04-01")
    assert charged(account) == 30 + usd("680.12") + usd("147.60")


def test_what_others_levy_is_within_the_cap_on_a_cancelled_order():
    """US LEC §2.5.6(A). DS3 transport has no installation charge: the $105 order, and the $800."""
    account = carrier(US_LEC, "2026-03-01")
    circuit = order_circuit(account, "transport-ds3", "2026-04-01", ordered="2026-03-02")
    cancel_circuit_order(service=circuit, costs=usd(250), levied=usd(800), day=day("2026-03-20"))
    bill(account, "2026-04-01")
    assert charged(account) == usd("905.00")


def test_a_circuit_that_the_carrier_has_already_bears_no_order_or_installation(admin_client):
    """US LEC §6.1, §6.5. March and April: 2 × (80 + 12 × 22)."""
    account = carrier(US_LEC, "2026-03-01")
    circuit = {"fee": "transport-ds1", "office": "EO1", "trunks": 24, "date": "2026-03-01"}
    url = f"/api/v1/accounts/{account.number}/circuits/"
    # The charges that this waives are more than one person may, at the usual limit.
    Company.objects.update_or_create(pk=1, defaults={"adjustment_limit": 100_000})
    assert admin_client.post(url, circuit | {"existing": True}).status_code == 201
    bill(account, "2026-04-01")
    assert charged(account) == usd("688.00")


def test_a_local_rate_entered_alone_keeps_the_meet_point_share(admin_client):
    """Minnesota §2.6.5. 533.63, and 10,000 × 12 × 40% × 0.00522 = 250.56."""
    account = carrier(MINNESOTA, "2026-03-01", billing_percent=40)
    with time_machine.travel("2026-03-05 15:00Z"):
        form = {"local_rate": "0.04", "billing_percent": "", "date": "2026-03-05"}
        url = f"/api/v1/accounts/{account.number}/interconnections/"
        assert admin_client.post(url, form).json()["billing_percent"] == "40.00"
    carry(account, "2026-03-10")
    bill(account, "2026-04-01")
    assert charged(account) == usd("784.19")
