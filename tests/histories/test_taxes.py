"""Which tax is taken, and which is given back."""

from billing.operations.exemptions import exempt_from_tax
from tests.histories.scenes import (
    ASPECT,
    HORIZON,
    MINNESOTA,
    NEW_YORK,
    bill,
    bill_and_pay,
    carrier,
    carry,
    charged,
    close,
    customer,
    day,
    has_service,
    pay_up,
    price_list,
    reissue,
    talk,
    tax,
    usd,
)


def test_unused_days_return_their_tax_at_the_rate_that_was_taken():
    """DeltaCom §2.24. January 1 to March 10 is 2 × 191.17 + 63.72 = 446.06, all billed at 6%:
    $26.76. The rise to 7% does not enlarge the refund."""
    tax(6, before="2025-03-15")
    tax(7, since="2025-03-15")
    account = customer(ASPECT, "2025-01-01")
    has_service(account, "pin-package", "2025-01-01")
    bill_and_pay(account, "2025-02-01", "2025-03-01")
    close(account, "2025-03-10")
    bill_and_pay(account, "2025-04-01", "2025-05-01")
    assert charged(account) == usd("472.82")


def test_tax_that_was_never_taken_is_not_given_back():
    """DeltaCom §2.24. The customer was exempt when billed, and owes 2 × 191.17 + 63.72."""
    tax(6)
    account = customer(ASPECT, "2025-01-01")
    exempt_from_tax(
        account=account,
        level="",
        tax_name="",
        certificate="On file",
        first_date=day("2025-01-01"),
        last_date=day("2025-03-15"),
    )
    has_service(account, "pin-package", "2025-01-01")
    bill_and_pay(account, "2025-02-01", "2025-03-01")
    close(account, "2025-03-10")
    bill_and_pay(account, "2025-04-01", "2025-05-01")
    assert charged(account) == usd("446.06")


def test_a_reissued_invoice_keeps_its_tax_rate():
    """DeltaCom §2.24. $840 was billed at 6%: $890.40, before and after the rise to 7%."""
    tax(6, before="2025-02-15")
    tax(7, since="2025-02-15")
    account = customer(HORIZON, "2025-01-01")
    talk(account, 10_000, "2025-01-10")
    reissue(bill(account, "2025-02-01"), "2025-02-20")
    pay_up(account, "2025-02-20")
    bill_and_pay(account, "2025-03-01")
    assert charged(account) == usd("890.40")


def test_a_discount_is_shared_among_jurisdictions_as_its_usage_is():
    """DeltaCom §4.10, §2.24. Less 3%, $84 intrastate is 81.48 and $1,000 interstate is 970.
    6% of the one is 4.89, and 30% of the other 291: $1,347.37."""
    price_list()
    tax(6, jurisdiction="intrastate")
    tax(30, name="Universal service", jurisdiction="interstate")
    account = customer(HORIZON, "2025-01-01", association="yes")
    talk(account, 1000, "2025-01-10")
    talk(account, 10_000, "2025-01-11", to=NEW_YORK)
    bill(account, "2025-02-01")
    assert charged(account) == usd("1347.37")


def test_access_is_taxed_in_its_tariffs_state_wherever_the_bill_goes():
    """Minnesota §2.6.1(A). 1,160.03 and Minnesota's 5%, 58.00; not Georgia's 7%."""
    tax(5, state="MN", kinds=["access"])
    tax(7, state="GA", kinds=["access"])
    account = carrier(MINNESOTA, "2026-03-01", city="Atlanta", state="GA", zip="30303")
    carry(account, "2026-03-10")
    bill(account, "2026-04-01")
    assert charged(account) == usd("1218.03")
