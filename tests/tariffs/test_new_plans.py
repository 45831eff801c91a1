"""A plan that is added to a published tariff."""

import pytest
from django.utils import timezone

from accounts.models import Contract
from common.errors import Refusal
from tariffs.operations.revisions import publish
from tariffs.queries import plan_choices, published_filings
from tests.builders import command
from tests.histories import scenes as s
from tests.tariffs.test_yaml import SMALL, load

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("in_april")]
# Its rate is for every plan.
FIRST = SMALL.replace("plans: [basic], call_types", "call_types")
BARE_GOLD = FIRST.replace("05-01", "07-01").replace(
    "rate_tables:", "  gold: {name: Gold, section: 4.2}\nrate_tables:"
)
GOLD_WITH_A_FEE = BARE_GOLD.replace("[basic], code", "[basic, gold], code")


@pytest.fixture
def account():
    publish(revision=load(FIRST).draft, now=timezone.now())
    return s.customer("basic", "2026-05-01")


def is_listed(code):
    return any(code in dict(plans) for _, plans in plan_choices(published_filings())[1:])


@pytest.mark.parametrize("text", [BARE_GOLD, GOLD_WITH_A_FEE], ids=["bare", "with a fee"])
def test_it_can_be_ordered_only_once_it_is_approved_and_only_from_its_date(account, text):
    draft = load(text).draft
    assert not is_listed("gold")
    assert "gold" not in command("export_tariff", "example")
    assert s.is_refused(s.customer, "gold", "2026-07-01")
    with pytest.raises(Refusal, match="Gold is not in the published revision"):
        s.change_plan(account, "2026-07-01", "gold")

    publish(revision=draft, now=timezone.now())
    assert is_listed("gold")
    assert s.is_refused(s.customer, "gold", "2026-06-30")
    with pytest.raises(Refusal, match="only from 2026-07-01"):
        s.change_plan(account, "2026-06-30", "gold")
    s.change_plan(account, "2026-07-01", "gold")
    s.customer("gold", "2020-01-01", billing_start="2026-07-01")
    assert Contract.objects.filter(plan__code="gold").count() == 2


def test_deleting_its_draft_does_not_put_it_on_sale(account):
    load(GOLD_WITH_A_FEE).draft.delete()
    assert s.is_refused(s.change_plan, account, "2026-07-01", "gold")
