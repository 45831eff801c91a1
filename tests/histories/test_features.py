"""DeltaCom §3.7: a feature belongs to one toll-free number, and replaces its rate."""

import pytest

from accounts.operations.services import end_item, order_work, start_service
from common.errors import Refusal
from tests.histories.scenes import HORIZON, TOLL_FREE, bill_and_pay, charged, customer, day, usd

SECOND = "8005550101"


def with_feature(fee, **columns):
    account = customer(HORIZON, "2025-01-01", toll_free_numbers=f"{TOLL_FREE} {SECOND}", **columns)
    start = day("2025-01-01")
    feature = start_service(
        account=account, fee_code=fee, start_date=start, number=SECOND, is_new_order=False
    )
    return account, feature


def test_the_package_replaces_its_own_numbers_rate():
    """§4.3.1, §4.5.4. January and February: 2 × (151.72 + 17.46)."""
    account, _ = with_feature("routing-package", term_months=12)
    bill_and_pay(account, "2025-02-01")
    assert charged(account) == usd("338.36")


def test_a_released_number_takes_its_features_with_it():
    """§8.2.1, §8.3.2. The package for January; the other number through April."""
    account, feature = with_feature("routing-package")
    end_item(item=account.numbers.get(number=SECOND), last_date=day("2025-01-31"))
    bill_and_pay(account, "2025-02-01", "2025-04-01")
    feature.refresh_from_db()
    assert feature.last_date == day("2025-01-31")
    assert charged(account) == usd("227.60") + 4 * usd("26.20")


@pytest.mark.parametrize("released", ["2025-03-31", "2025-05-31"])
def test_a_stopped_feature_owes_the_terms_rest_and_not_the_rate_it_replaced_as_well(released):
    """§2.15.2(A). 3 months served and 9 left, at $606.91; the other number through July."""
    account, feature = with_feature("menu-routing", term_months=12)
    end_item(item=feature, last_date=day("2025-03-31"))
    end_item(item=account.numbers.get(number=SECOND), last_date=day(released))
    bill_and_pay(account, "2025-02-01", "2025-07-01")
    assert charged(account) == 3 * usd("606.91") + usd("5462.19") + 7 * usd("17.46")


def test_a_feature_is_refused_for_a_number_that_has_it_or_is_not_the_accounts():
    account, _ = with_feature("routing-package")
    for number in (SECOND, "8005550199"):
        with pytest.raises(Refusal, match=number):
            start_service(
                account=account,
                fee_code="routing-package",
                start_date=day("2025-02-01"),
                number=number,
            )


@pytest.mark.parametrize(("plan", "may"), [(HORIZON, False), ("deltacom-horizon-3", True)])
def test_route_advance_dnis_and_ani_are_for_dedicated_service(plan, may):
    """§3.7.3 to §3.7.5."""
    account, on = customer(plan, "2025-01-01", toll_free_numbers=TOLL_FREE), day("2025-02-01")
    orders = [
        lambda: start_service(account=account, fee_code="route-advance", start_date=on),
        lambda: start_service(account=account, fee_code="ani-delivery", start_date=on),
        lambda: order_work(account=account, fee_code="dnis-install", day=on),
    ]
    for order in orders:
        if may:
            assert order().pk
        else:
            with pytest.raises(Refusal, match="for dedicated service"):
                order()
