"""A plan that is added to a published tariff."""

from importlib import import_module

import pytest
from django.apps import apps
from django.utils import timezone

from accounts.models import Contract
from common.errors import Refusal
from tariffs.models import Plan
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


def test_the_api_lists_it_once_it_is_published_with_its_first_revision(account, signed_in):
    client, draft = signed_in("CSR"), load(BARE_GOLD).draft
    assert "Gold" not in client.get("/api/v1/plans/").text
    assert client.get("/api/v1/plans/gold/").status_code == 404
    publish(revision=draft, now=timezone.now())
    publish(revision=load(BARE_GOLD.replace("07-01", "09-01")).draft, now=timezone.now())
    plans = (client.get(f"/api/v1/plans/{code}/").json() for code in ("basic", "gold"))
    firsts = [(each["first_revision"], each["first_date"]) for each in plans]
    assert firsts == [(1, "2026-05-01"), (2, "2026-07-01")]


def test_an_upgrade_links_each_plan_to_the_first_revision_that_named_it(account):
    publish(revision=load(GOLD_WITH_A_FEE).draft, now=timezone.now())
    load(BARE_GOLD.replace("gold", "draft"))
    linked = dict(Plan.objects.values_list("code", "first_revision__number"))
    assert (linked["basic"], linked["gold"], linked["draft"]) == (1, 2, None)
    Plan.objects.update(first_revision=None)
    import_module("tariffs.migrations.0010_link_plans").link_plans(apps, None)
    assert dict(Plan.objects.values_list("code", "first_revision__number")) == linked


def test_deleting_its_draft_does_not_put_it_on_sale(account):
    load(GOLD_WITH_A_FEE).draft.delete()
    assert s.is_refused(s.change_plan, account, "2026-07-01", "gold")
