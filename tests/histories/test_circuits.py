"""Carriers' circuits: their miles, shares, orders and moves."""

from accounts.operations.carriers import set_interconnection
from accounts.operations.circuit_orders import move_circuit
from tests.histories.scenes import (
    MINNESOTA,
    US_LEC,
    WIRE_CENTER,
    bill,
    bill_and_pay,
    carrier,
    charged,
    correct_fee,
    day,
    has_service,
    office,
    order_circuit,
    place_office,
    rerate,
    usd,
)


def test_a_move_to_another_building_pays_for_its_trunks_again():
    """Minnesota §3.2.6(2)(b). Installing is 24 × 31.76 + 249 + 50 = 1,061.24, and so is moving.
    March to May is 3 × (58.68 + 12 × 7.41) = 442.80."""
    account = carrier(MINNESOTA, "2026-03-01", piu=0)
    circuit = order_circuit(account, "transport-ds1", "2026-03-01", trunks=24)
    bill_and_pay(account, "2026-04-01")
    move_circuit(service=circuit, day=day("2026-04-16"), same_building=False)
    bill_and_pay(account, "2026-05-01")
    assert charged(account) == usd("2565.28")


def test_a_move_within_the_building_pays_half_for_its_trunks():
    """Minnesota §3.2.6(2)(a). Moving is (24 × 31.76 + 249) / 2 + the $50 order = 555.62,
    beside 1,061.24 to install and 442.80 for March to May."""
    account = carrier(MINNESOTA, "2026-03-01", piu=0)
    circuit = order_circuit(account, "transport-ds1", "2026-03-01", trunks=24)
    bill_and_pay(account, "2026-04-01")
    move_circuit(service=circuit, day=day("2026-04-16"), same_building=True)
    bill_and_pay(account, "2026-05-01")
    assert charged(account) == usd("2059.66")


def test_a_rearrangement_is_charged_as_a_new_installation():
    """US LEC §5.3.3. Installing is 24 × (25 + 220) + 249 + 105 = 6,234, and so is moving.
    March to May is 3 × (80 + 12 × 22) = 1,032."""
    account = carrier(US_LEC, "2026-03-01")
    circuit = order_circuit(account, "transport-ds1", "2026-03-01", trunks=24)
    bill_and_pay(account, "2026-04-01")
    move_circuit(service=circuit, day=day("2026-04-16"), same_building=False)
    bill_and_pay(account, "2026-05-01")
    assert charged(account) == usd("13500.00")


def test_correcting_an_office_corrects_its_circuits_miles_from_the_start():
    """US LEC §3.2, §6.1. It was always 7 miles. March to June: 4 × (900 + 7 × 180) + 105."""
    account = carrier(US_LEC, "2026-03-01")
    order_circuit(account, "transport-ds3", "2026-03-01")
    bill_and_pay(account, "2026-04-01")
    place_office(7)
    bill_and_pay(account, "2026-05-01", "2026-06-01")
    assert charged(account) == usd("8745.00")


def test_a_circuits_miles_follow_a_new_wire_center_from_its_date():
    """US LEC §3.2, §6.1. March and April are 12 miles, 2 × 3,060; May and June are 7, 2 × 2,160.
    With the $105 order, $10,545."""
    account = carrier(US_LEC, "2026-03-01")
    order_circuit(account, "transport-ds3", "2026-03-01")
    bill_and_pay(account, "2026-04-01")
    nearer = {"wire_center_v": 5515, "wire_center_h": 2885}
    set_interconnection(account=account, start_date=day("2026-05-01"), **nearer)
    bill_and_pay(account, "2026-05-01", "2026-06-01")
    assert charged(account) == usd("10545.00")


def test_a_billing_percentage_that_starts_in_mid_cycle_applies_to_a_circuit():
    """US LEC §2.8. A month is 900 + 12 × 180 × 40% = 1,764.
    March 10 through May is 1,764 × (22/30 + 2); with the $105 order, $4,926.60."""
    account = carrier(US_LEC, "2026-03-01")
    route = {"office": office(), "billing_percent": usd(40), **WIRE_CENTER}
    set_interconnection(account=account, start_date=day("2026-03-10"), **route)
    order_circuit(account, "transport-ds3", "2026-03-10")
    bill_and_pay(account, "2026-04-01", "2026-05-01")
    assert charged(account) == usd("4926.60")


def test_a_corrected_monthly_rate_reaches_every_month_since_its_date():
    """Minnesota §6.2(B). In June, $92.18 is corrected to $80 from March. To August: 6 × 80."""
    account = carrier(MINNESOTA, "2026-03-01", piu=0)
    has_service(account, "entrance-ds1", "2026-03-01")
    bill_and_pay(account, "2026-04-01", "2026-06-01")
    correct_fee(account, "entrance-ds1", 80, "2026-03-01")
    rerate(account, "2026-03-01", "2026-06-30", today="2026-06-20")
    bill_and_pay(account, "2026-07-01", "2026-08-01")
    assert charged(account) == usd("480.00")


def test_the_second_circuit_of_an_order_is_installed_at_the_additional_rate():
    """US LEC §6.1, §6.5. 355 + 220 + one $105 order; and two months of two at $190."""
    account = carrier(US_LEC, "2026-03-01")
    order_circuit(account, "entrance-ds1", "2026-03-01", circuit="101/T1")
    order_circuit(account, "entrance-ds1", "2026-03-01", circuit="102/T1")
    bill(account, "2026-04-01")
    assert charged(account) == usd("1440.00")


def test_trunks_are_activated_by_the_order_and_office_not_by_the_circuit():
    """Minnesota §6.1(C). Two circuits of 12 trunks: 24 × 31.76 + one 249 + 50 = 1,061.24.
    Two months of two at 147.60 are 590.40."""
    account = carrier(MINNESOTA, "2026-03-01", piu=0)
    order_circuit(account, "transport-ds1", "2026-03-01", circuit="101/T1", trunks=12)
    order_circuit(account, "transport-ds1", "2026-03-01", circuit="102/T1", trunks=12)
    bill(account, "2026-04-01")
    assert charged(account) == usd("1651.64")
