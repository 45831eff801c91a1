import pytest
from django.contrib.auth.models import User
from django.urls import reverse

from billing.operations.delivery import PAGE_FEES
from tariffs.admin.filing.steps import STEPS, step_url
from tariffs.drafting.differences import differences
from tariffs.drafting.named_rows import NAMED_FEES
from tariffs.drafting.rule_wording import SUBJECTS, WORDINGS, choices_of, label_of
from tariffs.filed.rules import TARIFF_RULES
from tariffs.models import Fee, Plan, RateTable, Revision, Tariff
from tariffs.operations.revisions import start_draft
from tariffs.queries import filing_and_predecessor
from tests.builders import D, bill, call, day, load_calls, open_account, sums
from tests.tariffs.pages import DETAILS, approve, plan_fields, save, shown, start, two_plans

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("in_april")]
SHIPPED = ["deltacom-wv", "mcleod-mn", "mcleod-wv", "snet-wv", "uslec-wv"]


@pytest.fixture
def author(signed_in):
    return signed_in("Regulatory")


def missing(client, draft, step="plans"):
    return [words for words, _ in client.get(step_url(step, draft.pk)).context["barring"]]


def rules_of(draft, plan=None):
    return {r.key: (r.text, r.section) for r in draft.rule_set.filter(plan=plan)}


def test_every_rule_is_in_exactly_one_group():
    grouped = [key for subject in SUBJECTS.values() for key in subject.rules]
    assert sorted(grouped) == sorted(TARIFF_RULES)


def test_each_rule_has_words_that_stand_alone_and_offers_just_the_values_it_takes():
    labels = [label_of(key) for key in WORDINGS]
    assert len(set(labels)) == len(labels)
    assert [label for label in labels if label.startswith("...") or "_" in label] == []
    for key, wording in WORDINGS.items():
        for text in filter(None, [wording.suggested, wording.example, *choices_of(key)]):
            TARIFF_RULES[key].read(text)
        try:
            TARIFF_RULES[key].read("?")
        except ValueError as error:
            expected, _, choices = str(error).partition(": ")
            if expected == "one of":
                assert set(choices.split(", ")) == set(choices_of(key)), key


def test_every_fee_that_the_product_charges_by_itself_is_offered_by_name():
    constants = {value for name, value in vars(Fee).items() if name.isupper()}
    assert set(NAMED_FEES) == constants | set(PAGE_FEES.values())


def test_a_tariff_filed_from_a_blank_bills_its_plans_monthly_charges(author, signed_in):
    draft = two_plans(author)
    assert "A second person must approve it" in approve(author, draft)
    assert "Published" in approve(signed_in("Regulatory", "second"), draft)
    open_account("example-tel-wv-basic", "2026-05-01")
    lines = "3045550101 3045550102 3045550103"
    open_account("example-tel-wv-office", "2026-05-01", account="A2", numbers=lines)
    load_calls(call("2026-05-04", 61), call("2026-05-04", 61, account="A2"))
    basic, office = bill("2026-06-01")
    # May, and June in advance. 61 seconds are two minutes on Basic, and 66 seconds on Office.
    assert sums(basic) == {"recurring": "19.90", "usage": "0.20"}
    assert sums(office) == {"recurring": "24.00", "usage": "0.07"}


def test_what_is_missing_is_in_sight_at_every_step_until_it_is_supplied(author, signed_in):
    draft = start(author)
    for step in STEPS:
        assert missing(author, draft, step) == ["The tariff needs at least one plan."]
    assert "needs at least one plan" in approve(signed_in("Regulatory", "second"), draft)
    save(author, draft, "plans", plan_fields(0, name="Basic", section="4.1"))
    assert missing(author, draft) == [
        "How a call is rounded to the cent",
        "Days from a bill to its due date",
        "When monthly charges are billed",
    ]
    assert "Basic has no rates" in author.get(step_url("fees", draft.pk)).text
    save(author, draft, "rules", {"bills-section": "2", "renewal_months": 12, "terms-section": "3"})
    assert missing(author, draft) == ["Notice that stops a renewal"]
    save(author, draft, "rules", {"terms-section": "3"})
    assert missing(author, draft) == []
    assert rules_of(draft)["renewal_notice_days"] == ("30", "3")


@pytest.mark.parametrize("code", SHIPPED)
def test_saving_each_step_untouched_changes_nothing_of_a_shipped_tariff(author, code):
    draft = start_draft(tariff=Tariff.objects.get(code=code), effective_date=day("2026-05-01"))
    plan = draft.tariff.plans.last().code
    for step, query in [("plans", ""), ("fees", ""), ("rules", ""), ("rules", f"?plan={plan}")]:
        assert save(author, draft, step, query=query).status_code == 302
    after, before = filing_and_predecessor(draft)
    assert differences(before, after) == []
    assert author.get(step_url("rates", draft.pk)).status_code == 200


def test_a_copy_has_plans_of_its_own_and_leaves_its_source_alone(author):
    source = Revision.objects.get(tariff__code="mcleod-wv")
    draft = start(author, start="copy-mcleod-wv")
    assert missing(author, draft) == []
    assert set(rules_of(source)) - set(rules_of(draft)) == {"notice_phone"}
    table = draft.ratetable_set.get(section="4.2.1")
    assert (table.plan.code, table.rates.get().initial_rate) == (
        "example-tel-wv-commercial-switched",
        D("0.219"),
    )
    assert save(author, draft, "plans", {f"plan-{table.plan_id}-remove": "on"}).status_code == 302
    assert (draft.tariff.plans.count(), source.tariff.plans.count()) == (8, 9)
    assert source.ratetable_set.filter(section="4.2.1").exists()
    assert start(author, start="copy-mcleod-mn", number="No. 2").tariff.kind == "access"


def test_a_plans_figures_are_changed_and_cleared_where_they_were_entered(author):
    draft = two_plans(author)
    plan = Plan.objects.get(name="Office")
    changes = {"name": "Pro", "section": "5", "rate": "", "toll_free_rate": "0.0825"}
    changes |= {"line_fee": "4.50", "account_fee": "0"}
    save(author, draft, "plans", {f"plan-{plan.pk}-{name}": new for name, new in changes.items()})
    table = draft.ratetable_set.get(plan=plan)
    assert (table.call_types, table.section, table.initial_seconds) == (["toll_free"], "5", 18)
    assert table.rates.get().initial_rate == D("0.0825")
    assert set(plan.fee_set.values_list("name", "basis", "amount", "section")) == {
        ("Pro monthly charge", "each_account", 0, "5"),
        ("Pro line charge", "each_line", D("4.50"), "5"),
    }


def test_a_plans_own_rule_replaces_the_tariffs_and_a_blank_removes_it(author):
    draft, plan = two_plans(author), Plan.objects.get(name="Office")
    query = f"?plan={plan.code}"
    assert "As the tariff: 30 days" in author.get(step_url("rules", draft.pk) + query).text
    save(author, draft, "rules", {"due_days": 20, "due_days-section": "4.2(B)"}, query)
    assert rules_of(draft, plan) == {"due_days": ("20", "4.2(B)")}
    assert rules_of(draft)["due_days"] == ("30", "2.8")
    save(author, draft, "rules", {"due_days": ""}, query)
    assert rules_of(draft, plan) == {}


def test_fees_and_grounds_entered_by_name_get_the_codes_that_the_product_looks_for(author):
    draft = two_plans(author)
    fees = {"returned-check-amount": "25", "returned-check-section": "2.9"}
    save(author, draft, "fees", fees | {"bill-copy-at_cost": "on", "bill-copy-section": "2.7"})
    general = draft.fee_set.filter(plan=None).values_list("code", "amount")
    assert dict(general) == {"returned-check": 25, "bill-copy": None}
    save(author, draft, "fees", {"returned-check-amount": ""})
    assert dict(general.all()) == {"bill-copy": None}
    save(author, draft, "rules", {"nonpayment-notice_days": 10, "nonpayment-section": "2.13"})
    assert list(draft.ground_set.values_list("code", "notice_days")) == [("nonpayment", 10)]


@pytest.mark.parametrize(
    ("step", "entered", "message"),
    [
        ("plans", plan_fields(0, rate="0.0777"), "This field is required"),
        ("plans", plan_fields(0, name="X", section="1", rate="-0.0777"), "greater than or equal"),
        ("plans", plan_fields(0, name="X", section="1", initial_seconds="777"), "equal to 600"),
        ("fees", {"reconnection-amount": "17.77"}, "Enter the section"),
        ("rules", {"dispute_days": "777"}, "Enter the section that states these rules"),
        ("rules", {"due_days": "77.5"}, "Enter a whole number"),
        ("rules", {"terms": "77 months", "terms-section": "3"}, "Enter a whole number"),
    ],
)
def test_a_mistake_is_named_and_nothing_is_saved_or_lost(author, step, entered, message):
    draft = two_plans(author)
    as_read = shown(author, step_url(step, draft.pk))["as_read"]
    page = save(author, draft, step, entered)
    assert message in page.text
    assert all(f'value="{text}"' in page.text for text in entered.values())
    assert page.context["as_read"] == as_read


def test_a_stale_page_does_not_undo_what_another_person_entered(author, signed_in):
    draft = two_plans(author)
    url = step_url("rules", draft.pk)
    stale, other = shown(author, url), signed_in("Regulatory", "other")
    save(other, draft, "rules", {"dispute_days": 60, "disputes-section": "2.10"})
    assert "has changed since you opened" in author.post(url, stale).text
    assert rules_of(draft)["dispute_days"] == ("60", "2.10")
    assert "A second person must approve it" in approve(other, draft)


def test_neither_a_published_revision_nor_an_auditor_can_save_a_step(author, signed_in):
    draft, published = two_plans(author), Revision.objects.get(tariff__code="snet-wv")
    auditor = signed_in("Auditor")
    User.objects.filter(username="auditor").update(is_staff=True)
    for client, revision in [(author, published), (auditor, draft)]:
        for step in ("plans", "fees", "rules"):
            assert "Save and continue" not in client.get(step_url(step, revision.pk)).text
            assert client.post(step_url(step, revision.pk)).status_code == 403


def test_starting_the_same_tariff_twice_makes_one(author):
    start(author)
    assert "is here already" in author.post(reverse("admin:tariff-start"), DETAILS).text
    assert Tariff.objects.filter(carrier="Example Tel").count() == 1


def test_a_row_opened_from_a_step_offers_its_tariffs_plans_and_returns_there(author):
    draft = two_plans(author)
    fees = step_url("fees", draft.pk)
    url = author.get(fees).context["listings"][0].add_url
    plans = author.get(url).context["adminform"].form.fields["plan"].queryset
    assert [plan.name for plan in plans] == ["Basic", "Office"]
    form = {"revision": draft.pk, "section": "5", "code": "care", "name": "Care", "amount": "2"}
    form |= {"block_size": 1, "basis": "each_line", "timing": "one_time"}
    assert "is monthly, or once a bill" in author.post(url, form).text
    assert author.post(url, form | {"timing": "monthly"}).url == fees
    assert "Monthly, each line" in author.get(fees).text


def test_names_stay_text_at_every_step(author):
    draft = start(author, carrier="<b>Tel")
    save(author, draft, "plans", plan_fields(0, name="<b>A", section="<b>1", account_fee="1"))
    save(author, draft, "rules", {"bills-section": "<b>2"})
    for url in ["/admin/", *(step_url(step, draft.pk) for step in STEPS)]:
        text = author.get(url).text
        assert "&lt;b&gt;Tel" in text
        assert "<b>" not in text


def test_the_index_leads_with_the_tariffs_and_each_opens_to_its_parts(author):
    page = author.get("/admin/")
    listed = [model["model"] for app in page.context["app_list"] for model in app["models"]]
    assert not {Fee, RateTable, Plan} & set(listed)
    assert page.text.index("SNET P.S.C.") < page.text.index("State rules")
    revision = Revision.objects.get(tariff__code="snet-wv")
    for step, words in {
        "plans": "Plan A",
        "rates": "$0.47",
        "fees": "Returned check charge",
        "rules": "On each bill, while it is unpaid",
    }.items():
        assert f'href="{step_url(step, revision.pk)}"' in page.text
        assert words in author.get(step_url(step, revision.pk)).text


def test_of_a_published_tariff_only_a_plan_that_its_draft_added_can_be_removed(author):
    draft = start_draft(tariff=Tariff.objects.get(code="snet-wv"), effective_date=day("2026-05-01"))
    assert (
        "has a plan of this name"
        in save(author, draft, "plans", plan_fields(0, name="Plan A", section="9")).text
    )
    save(author, draft, "plans", plan_fields(0, name="Plan B", section="9", rate="0.05"))
    assert draft.tariff.plans.count() == 4
    save(author, draft, "plans", {f"plan-{plan.pk}-remove": "on" for plan in Plan.objects.all()})
    assert set(draft.tariff.plans.values_list("code", flat=True)) == {
        "snet-plan-a",
        "snet-hvc2-mmc",
        "snet-hvc2-mac",
    }


def test_a_minimum_that_would_never_be_billed_is_pointed_out(author):
    draft = two_plans(author)
    save(author, draft, "rules", {"commitment_amount": "20", "commitments-section": "3"})
    assert "but not its kind" in author.get(step_url("review", draft.pk)).text
