import pytest

from billing.queries.best_plan import compare_plans
from common.errors import Refusal
from tests.builders import D, bill, call, day, load_calls, open_account

pytestmark = pytest.mark.django_db


def costs(account):
    options = compare_plans(account=account, today=day("2026-04-10")).options
    return {(each.terms.plan, each.terms.term_months): each for each in options}


def test_calls_are_repriced_on_open_plans_with_their_fees_and_minimums():
    account = open_account("deltacom-aspect-d", toll_free_numbers="8005550100")
    load_calls(call(seconds=6000))
    options = costs(account)
    # 100 minutes at §4.1.1's $0.145, and at §4.5.1's $0.084 and $0.073.
    assert options["deltacom-aspect-d", 0].usage == D("14.50")
    assert options["deltacom-horizon-1", 0].usage == D("8.40")
    assert options["deltacom-horizon-1", 36].usage == D("7.30")
    rewards = options["deltacom-rewards", 12]
    assert (rewards.terms.commitment, rewards.usage + rewards.minimums) == (10, 10)
    assert not any(plan.startswith(("deltacom-unison", "snet")) for plan, _ in options)
    totals = [each.total for each in options.values()]
    assert totals == sorted(totals)


@pytest.mark.parametrize(
    ("plan", "columns"),
    [
        ("snet-plan-a", {"toll_free_numbers": "8005550100"}),
        ("mcleod-switched", {"term_months": 24, "commitment": 100}),
        ("mcleod-residential-2", {"class": "residential"}),
    ],
)
def test_the_present_plan_costs_what_its_bill_did(plan, columns):
    account = open_account(plan, **columns)
    load_calls(call(seconds=600), call(seconds=3000 if "snet" in plan else 24_000))
    (invoice,) = bill("2026-04-01")
    assert (
        compare_plans(account=account, today=day("2026-04-10")).present.total == invoice.new_charges
    )


def test_a_plan_with_no_rate_for_some_calls_says_so_and_comes_last():
    account = open_account("deltacom-horizon-1")
    load_calls(call(), call(type="card"))
    options = costs(account)
    assert options["deltacom-horizon-4", 0].unpriced == 1
    assert [each.unpriced for each in options.values()] == sorted(
        e.unpriced for e in options.values()
    )
    with pytest.raises(Refusal, match="no recent calls"):
        compare_plans(account=account, today=day("2026-09-01"))
