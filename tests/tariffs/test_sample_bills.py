import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from tariffs.admin.filing.steps import step_url
from tariffs.models import Revision
from tests.builders import D, bill, call, load_calls, open_account
from tests.tariffs.pages import approve, start, two_plans

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("in_april")]


def samples(client, revision, **customer):
    page = client.get(step_url("sample", revision.pk), customer)
    return {each.plan.name: each for each in page.context["samples"]}


def amounts(lines):
    return [(line.description, line.workings, line.amount, line.citation) for line in lines]


def test_a_drafts_sample_bills_come_to_the_tariffs_figures_and_store_nothing(signed_in):
    client = signed_in("Regulatory")
    draft = two_plans(client)
    with CaptureQueriesContext(connection) as queries:
        found = samples(client, draft, lines=3, toll_free_numbers=1, outbound=100, seconds=200)
    # Any page keeps the sign-in alive.
    verbs = {query["sql"].split()[0] for query in queries if "django_session" not in query["sql"]}
    assert verbs - {"SAVEPOINT", "RELEASE"} == {"SELECT"}
    # Two months of $9.95, and 100 calls of four minutes at 10 cents.
    assert found["Basic"].bill.invoice.new_charges == D("59.90")
    # Two months of three lines at $4, and 100 calls of 204 seconds at 6 cents: 20 cents each.
    assert found["Office"].bill.invoice.new_charges == D("44.00")


def test_the_sample_is_the_bill_that_such_a_customer_then_gets(signed_in):
    client = signed_in("Regulatory")
    draft = two_plans(client)
    sample = samples(client, draft, lines=0, outbound=2, seconds=61)["Basic"]
    approve(signed_in("Regulatory", "second"), draft)
    open_account(sample.plan.code, "2026-05-01")
    load_calls(call("2026-05-01 10:00:00", 61), call("2026-05-02 10:00:00", 61))
    (invoice,) = bill("2026-06-01")
    assert amounts(sample.bill.lines) == amounts(invoice.lines.all())
    assert (sample.bill.invoice.due_date, invoice.new_charges) == (invoice.due_date, D("20.30"))


def test_a_sample_bears_the_order_charge_of_a_new_customer(signed_in):
    deltacom = Revision.objects.get(tariff__code="deltacom-wv")
    for sample in samples(signed_in("Regulatory"), deltacom, outbound=0).values():
        # §7.1
        assert [x.amount for x in sample.bill.lines if x.kind == "one_time"] == [D("10.00")]


def test_calls_with_no_rate_are_reported_and_not_priced_at_nothing(signed_in):
    client = signed_in("Regulatory")
    (warning,) = samples(client, two_plans(client), interstate=7)["Basic"].warnings
    assert warning.startswith("7 of these calls would be held")
    assert "Basic has no price for an interstate call" in warning


def test_a_draft_with_something_missing_has_no_sample_yet(signed_in):
    client = signed_in("Regulatory")
    assert "once what is still missing" in client.get(step_url("sample", start(client).pk)).text


def test_a_sample_carries_the_minimum_and_refuses_a_term_that_is_not_offered(signed_in):
    client, snet = signed_in("Regulatory"), Revision.objects.get(tariff__code="snet-wv")
    # §3.6.2(A): at least $22.50 a month.
    assert samples(client, snet, outbound=1)["Plan A"].bill.invoice.new_charges == D("22.50")
    assert samples(client, snet, term_months=12)["Plan A"].warnings == [
        "Plan A has terms of 0 months."
    ]


def test_a_carriers_sample_prices_its_minutes_by_element(signed_in):
    revision = Revision.objects.get(tariff__code="mcleod-mn")
    customer = {"originating": 1000, "terminating": 0, "seconds": 60, "miles": 10}
    (sample,) = samples(signed_in("Regulatory"), revision, **customer).values()
    # 1,000 minutes at the rates of §5.2 and §6.5(A) to (D); the facility is for ten miles.
    # The order is §6.1(D)'s $50, of which the intrastate share is billed.
    assert sorted(line.amount for line in sample.bill.lines if line.amount) == [
        D(each) for each in ("3.36", "11.30", "13.44", "25.00", "25.26", "52.20")
    ]


def test_every_shipped_plan_has_a_sample_bill(signed_in):
    client = signed_in("Regulatory")
    for revision in Revision.objects.all():
        found = samples(client, revision, toll_free_numbers=1, toll_free=5, outbound=3000)
        assert sum(bool(each.bill) for each in found.values()) == revision.tariff.plans.count()
