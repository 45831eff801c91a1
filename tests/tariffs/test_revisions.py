import pytest
from django.db import DatabaseError, transaction
from django.urls import reverse
from django.utils import timezone

from common.errors import Refusal
from common.periods import Period
from tariffs.filed.mileage import airline_miles
from tariffs.filed.promotion_limits import check_promotion
from tariffs.models import Fee, Rate, RateTable, Revision, Tariff
from tariffs.operations.revisions import publish, start_draft
from tariffs.queries import published_filings
from tariffweb.running.installation import load_reference_data
from tests.builders import D, call, day, load_calls, open_account, revise

pytestmark = pytest.mark.django_db


def draft_of(code="mcleod-wv", effective="2070-01-01"):
    return start_draft(tariff=Tariff.objects.get(code=code), effective_date=day(effective))


@pytest.mark.parametrize(
    ("start", "end", "miles"),
    [
        ((6152, 2174), (6212, 2299), 44),
        ((5769, 4535), (5352, 4530), 132),
        ((5498, 2895), (5527, 2873), 12),
        ((0, 0), (10, 30), 10),
        ((5, 5), (5, 5), 0),
    ],
)
def test_airline_miles(start, end, miles):
    assert airline_miles(start, end) == miles


@pytest.mark.parametrize(
    "edit",
    [
        lambda: Rate.objects.update(initial_rate=1),
        lambda: Fee.objects.filter(code="bill-copy").delete(),
        lambda: Revision.objects.update(note="changed"),
        lambda: Rate.objects.create(table=RateTable.objects.first(), initial_rate=1),
    ],
)
def test_the_database_refuses_to_change_a_published_revision(edit):
    with pytest.raises(DatabaseError), transaction.atomic():
        edit()


def test_regulatory_staff_change_a_rate_in_the_admin_from_a_date(signed_in, in_april):
    client, tariff = signed_in("Regulatory"), Tariff.objects.get(code="mcleod-wv")
    client.post(
        reverse("admin:tariffs_revision_add"), {"tariff": tariff.pk, "effective_date": "2026-05-01"}
    )
    draft = tariff.revisions.get(published_at=None)
    table = RateTable.objects.get(revision=draft, section="4.2.1")
    response = client.post(
        reverse("admin:tariffs_ratetable_change", args=[table.pk]),
        {
            **{"revision": draft.pk, "plan": table.plan_id, "section": "4.2.1", "basis": "minute"},
            **{"call_types": "outbound", "jurisdiction": "intrastate", "minimum_seconds": 0},
            **{"initial_seconds": 6, "increment_seconds": 6},
            **{"rates-TOTAL_FORMS": 1, "rates-INITIAL_FORMS": 1, "rates-0-tier_from": 0},
            **{"rates-0-id": table.rates.get().pk, "rates-0-initial_rate": "0.30"},
        },
    )
    assert response.status_code == 302
    open_account()
    assert load_calls(call("2026-05-02")).amount == D("0.22")
    signed_in("Regulatory", "second").post(
        reverse("admin:tariffs_revision_changelist"),
        {"action": "publish_drafts", "_selected_action": draft.pk},
    )
    assert load_calls(call("2026-04-30 23:59:59")).amount == D("0.22")
    assert load_calls(call("2026-05-01 00:00:00")).amount == D("0.30")
    assert (
        client.post(reverse("admin:tariffs_ratetable_change", args=[table.pk])).status_code == 403
    )


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda d: d.periodwindow_set.filter(period="evening").delete(), "gap on Mon at 17:00"),
        (
            lambda d: Rate.objects.filter(table__revision=d, min_miles=11).delete(),
            "gap after 10 miles",
        ),
        (
            lambda d: Rate.objects.filter(table__revision=d, max_miles=10).update(max_miles=12),
            "two rates",
        ),
        (
            lambda d: Rate.objects.filter(table__revision=d, table__section="5.3").update(
                initial_rate=1
            ),
            "ceiling",
        ),
        (lambda d: d.rule_set.filter(key="call_rounding").delete(), "needs the rule call_rounding"),
    ],
)
def test_an_unsound_draft_is_not_published(spoil, message):
    draft = draft_of()
    spoil(draft)
    with pytest.raises(Refusal, match=message):
        publish(revision=draft, now=timezone.now())


def test_only_a_correction_takes_effect_in_the_past():
    with pytest.raises(Refusal, match="Only a correction"):
        publish(revision=draft_of(effective="2024-01-01"), now=timezone.now())


def test_setup_again_overwrites_no_staff_edit():
    Tariff.objects.filter(code="snet-wv").update(phone="(800) 555-0100")
    revision = revise(
        "snet-wv", "2026-01-01", lambda d: d.fee_set.filter(code="returned-check").delete()
    )
    counts = Fee.objects.count(), Rate.objects.count()
    load_reference_data()
    assert (Fee.objects.count(), Rate.objects.count()) == counts
    assert not revision.fee_set.filter(code="returned-check").exists()
    assert Tariff.objects.get(code="snet-wv").phone == "(800) 555-0100"


def test_the_likely_misprints_are_loaded_as_printed_and_flagged():
    flagged = Fee.objects.filter(revision__tariff__code="deltacom-wv").exclude(review_note="")
    assert dict(flagged.values_list("section", "amount")) == {"4.3.4": 425, "4.3.6": 4200}


def test_promotions_keep_to_their_tariffs_time_limits():
    filings = published_filings()
    snet, deltacom = (
        filings.in_force(Tariff.objects.get(code=code).pk, day("2026-01-01"))
        for code in ("snet-wv", "deltacom-wv")
    )
    ninety_days = Period(day("2026-01-01"), day("2026-04-01"))
    check_promotion(ninety_days, [], snet)
    with pytest.raises(Refusal, match="91 days"):
        check_promotion(Period(day("2026-01-01"), day("2026-04-02")), [], snet)
    check_promotion(Period(day("2026-09-01"), day("2026-10-01")), [ninety_days], deltacom)
    with pytest.raises(Refusal, match="121 days"):
        check_promotion(Period(day("2026-10-01"), day("2026-11-01")), [ninety_days], deltacom)
