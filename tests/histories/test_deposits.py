"""How large a deposit may be."""

from accounts.operations.services import order_work
from billing.operations.deposits import demand_deposit, take_deposit
from tests.histories.scenes import (
    MCLEOD,
    US_LEC,
    bill_and_pay,
    carrier,
    customer,
    day,
    is_refused,
    order_circuit,
    spend,
    tax,
    usd,
)


def demand(account, amount, on, **options):
    demand_deposit(account=account, amount=usd(amount), day=day(on), **options)


def take(account, amount, on, **options):
    take_deposit(account=account, amount=usd(amount), day=day(on), **options)


def test_a_business_deposit_is_capped_on_usage_alone():
    """McLeodUSA §2.7.2. 1½ × $100 of usage is $150, whatever the tax and the vendor's $900."""
    tax(6)
    account = customer(MCLEOD, "2026-01-01")
    for month in ("01", "02", "03"):
        spend(account, 100, f"2026-{month}-10")
    fee = "third-party-vendor"
    order_work(account=account, fee_code=fee, day=day("2026-03-12"), unit_price=usd(900))
    bill_and_pay(account, "2026-02-01", "2026-04-01")
    assert is_refused(demand, account, "150.01", "2026-04-10")
    assert not is_refused(demand, account, 150, "2026-04-10")


def test_a_residential_deposit_is_capped_before_tax():
    """McLeodUSA §2.7.2. A month's usage is $100; its $6 of tax does not count."""
    tax(6)
    account = customer(MCLEOD, "2026-01-01", kind="residential")
    for month in ("01", "02", "03"):
        spend(account, 100, f"2026-{month}-10")
    bill_and_pay(account, "2026-02-01", "2026-04-01")
    assert is_refused(take, account, 106, "2026-04-10")
    assert not is_refused(take, account, 100, "2026-04-10")


def test_a_further_deposit_goes_by_the_last_three_bills_when_no_estimate_is_given():
    """McLeodUSA §2.7.3. (100 + 100 + 400) / 3 × 1½ = $300, of which $150 is held."""
    account = customer(MCLEOD, "2026-01-01")
    demand(account, 150, "2026-01-01", monthly_estimate=usd(100))
    take(account, 150, "2026-01-02")
    for month in ("01", "02", "03", "04", "05", "06"):
        spend(account, 100, f"2026-{month}-10")
    spend(account, 400, "2026-07-10")
    bill_and_pay(account, "2026-02-01", "2026-08-01")
    assert is_refused(demand, account, "150.01", "2026-08-10")
    assert not is_refused(demand, account, 150, "2026-08-10")


def test_a_carriers_deposit_is_capped_on_one_months_charges_without_installation():
    """US LEC §2.5.4(A). 2 × the $300 port, though the first bill has two months and 24 trunks."""
    account = carrier(US_LEC, "2026-03-01")
    order_circuit(account, "port-ds1", "2026-03-01", trunks=24)
    bill_and_pay(account, "2026-04-01")
    assert is_refused(demand, account, "600.01", "2026-04-10")
    assert not is_refused(demand, account, 600, "2026-04-10")
