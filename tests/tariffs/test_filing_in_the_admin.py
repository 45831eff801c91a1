import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from tariffs.drafting.differences import differences
from tariffs.filed.rules import with_unit
from tariffs.models import Plan, Rate, Tariff
from tariffs.operations.offices import save_office
from tariffs.operations.revisions import start_draft
from tariffs.queries import filing_and_predecessor
from tests.builders import D, bill, call, day, load_calls, open_account, pdf_text, revise
from tests.tariffs.pages import approve

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("in_april")]


def draft_of(code):
    return start_draft(tariff=Tariff.objects.get(code=code), effective_date=day("2026-05-01"))


def marked(draft):
    after, before = filing_and_predecessor(draft)
    return [(each.symbol, each.before, each.after) for each in differences(before, after)]


def edit_grid(client, table, **cells):
    url = reverse("admin:rate-grid", args=[table.pk])
    fields = client.get(url).context["form"].fields
    form = {name: field.initial or "" for name, field in fields.items()}
    return client.post(url, form | {name.replace("_", "-"): text for name, text in cells.items()})


def test_a_grid_edit_is_marked_measured_and_approved_only_by_a_second_person(signed_in):
    open_account()
    load_calls(call(seconds=600), call(seconds=61))
    author, second, draft = (
        signed_in("Regulatory"),
        signed_in("Regulatory", "second"),
        draft_of("mcleod-wv"),
    )
    table = draft.ratetable_set.get(section="4.2.1")
    assert edit_grid(author, table, cell_0_0="$0.30").status_code == 302
    assert marked(draft) == [("I", "$0.219", "$0.30")]
    impact = author.get(reverse("revision-impact", args=[draft.pk])).context
    # 10 and 1.1 minutes: $2.19 and $0.25, then $3.00 and $0.33.
    for (effect,) in (impact["plans"], impact["customers"]):
        assert (effect.calls, effect.before, effect.after) == (2, D("2.44"), D("3.33"))
    assert "A second person must approve it" in approve(author, draft)
    review = reverse("admin:revision-review", args=[draft.pk])
    as_read = second.get(review).context["as_read"]
    edit_grid(author, table, cell_0_0="0.40")
    assert (
        "changed since you read it" in second.post(review, {"as_read": as_read}, follow=True).text
    )
    assert "Published" in approve(second, draft)
    assert load_calls(call("2026-05-01")).amount == D("0.40")
    assert edit_grid(author, table, cell_0_0="0.10").status_code == 403
    assert "initial rate: 0.3 → 0.4" in author.get("/changes/?kind=tariffs.rate").text


@pytest.mark.parametrize(
    ("code", "symbols"), [("deltacom-wv", "DON"), ("mcleod-mn", "RDN"), ("snet-wv", "DOC")]
)
def test_each_tariff_marks_a_reduction_a_removal_and_an_addition_its_own_way(code, symbols):
    draft = draft_of(code)
    assert marked(draft) == []
    draft.fee_set.filter(code="returned-check").update(amount=1)
    draft.ground_set.first().delete()
    draft.waiver_set.create(code="new", name="New", section="9")
    assert "".join(symbol for symbol, *_ in marked(draft)) == symbols


@pytest.mark.parametrize(
    ("section", "cells", "message"),
    [
        ("5.3", {"cell_0_0": "1.00"}, "over the ceiling"),
        ("5.1", {"cell_1_0": "", "cell_1_1": ""}, "gap after 10 miles"),
        ("5.1", {"cell_1_0": ""}, "needs an initial one"),
        ("5.1", {"cell_1_0": "lots"}, "Enter a number"),
    ],
)
def test_a_grid_refuses_unsound_rates(signed_in, section, cells, message):
    draft = draft_of("mcleod-wv")
    table = draft.ratetable_set.filter(section=section).earliest("pk")
    assert message in edit_grid(signed_in("Regulatory"), table, **cells).text
    assert marked(draft) == []


@pytest.mark.parametrize("format", ["csv", "xlsx"])
def test_every_table_goes_out_and_comes_back_unchanged(signed_in, format):
    client = signed_in("Regulatory")
    for table in [
        *draft_of("mcleod-wv").ratetable_set.all(),
        *draft_of("snet-wv").ratetable_set.all(),
    ]:
        content = client.get(
            reverse("admin:rate-grid", args=[table.pk]), {"export": format}
        ).getvalue()
        file = SimpleUploadedFile(f"rates.{format}", content)
        preview = client.post(reverse("admin:rate-import", args=[table.pk]), {"file": file}).context
        assert (preview["faults"], preview["differences"]) == ([], []), table


def test_an_imported_file_changes_nothing_until_its_preview_is_applied(signed_in):
    client, draft = signed_in("Regulatory"), draft_of("mcleod-wv")
    url = reverse("admin:rate-import", args=[draft.ratetable_set.get(section="4.2.1").pk])
    file = SimpleUploadedFile("r.csv", b"Term Months;Initial Rate\n;$0.20\n12;0,15\n")
    preview = client.post(url, {"file": file}).context
    assert ([each.symbol for each in preview["differences"]], marked(draft)) == (["D", "N"], [])
    client.post(url, {"rows": preview["rows"]})
    assert marked(draft) == [("D", "$0.219", "$0.20"), ("N", "—", "rate $0.15")]


def test_the_impact_of_an_access_rate_is_on_the_months_minutes(signed_in):
    save_office(office="X1", v=6000, h=2000)
    open_account("uslec-wv-access", **{"class": "carrier"})
    load_calls(call(seconds=60_000, office="X1", direction="originating", route="direct"))
    draft = draft_of("uslec-wv")
    draft.accessrate_set.create(name="New element", section="9", rate=D("0.002"))
    page = signed_in("Regulatory").get(reverse("revision-impact", args=[draft.pk]))
    assert [each.change for each in page.context["plans"]] == [D("2.00")]


def test_a_tariff_is_read_and_printed_as_of_any_date(signed_in):
    revision = revise(
        "mcleod-wv",
        "2026-02-01",
        lambda draft: Rate.objects.filter(table__revision=draft, table__section="4.2.1").update(
            initial_rate="0.3141"
        ),
    )
    client, url = signed_in("Regulatory"), reverse("admin:rate-sheet", args=[revision.tariff_id])
    assert "$0.3141" not in client.get(url, {"date": "2026-01-31"}).text
    assert "$0.3141" in pdf_text(client.get(url, {"date": "2026-02-01", "pdf": 1}).getvalue())
    assert "was not in force" in client.get(url, {"date": "2023-01-18"}).text
    assert client.get("/api/v1/tariffs/mcleod-wv/rate-sheet/").json()[0]["rows"] == [
        ["All calls", "$0.3141"]
    ]
    for tariff in Tariff.objects.all():
        printed = client.get(reverse("admin:rate-sheet", args=[tariff.pk]), {"pdf": 1})
        assert "Grounds for cutting service off" in pdf_text(printed.getvalue())


@pytest.mark.parametrize(
    ("key", "text", "printed"),
    [
        ("late_charge_percent", "1.5", "1.5%"),
        ("abnormal_toll_amount", "20", "$20"),
        ("draft_notice_working_days", "10", "10 working days"),
        ("deposit_months_residential", "1", "1 month"),
        ("default_piu", "50", "50%"),
        ("piu_report_months", "1", "1"),
        ("call_rounding", "half_up", "half up"),
    ],
)
def test_a_rate_sheet_gives_each_term_its_unit(key, text, printed):
    assert with_unit(key, text) == printed


def test_a_drafts_rate_is_offered_for_editing_as_it_is_filed(signed_in):
    tariff = Tariff.objects.get(code="snet-wv")
    draft = start_draft(tariff=tariff, effective_date=day("2026-06-01"))
    rate = Rate.objects.filter(table__revision=draft, initial_rate=D("0.47")).first()
    url = reverse("admin:tariffs_ratetable_change", args=[rate.table_id])
    assert 'initial_rate" value="0.47"' in signed_in("Regulatory").get(url).text


def test_flagged_rates_and_unconfirmed_rules_are_listed(signed_in):
    text = signed_in("Regulatory").get(reverse("admin:for-review")).text
    assert ("$4,200.00" in text, "Minn. R. ch. 7810" in text, "§24-3-8" in text) == (
        True,
        True,
        False,
    )


def test_a_new_tariff_is_made_in_the_admin_and_bills_with_no_code(signed_in):
    client = signed_in("Regulatory")

    def add(model, **form):
        response = client.post(reverse(f"admin:tariffs_{model}_add"), form)
        assert response.status_code == 302, response.context["errors"]

    names = {"carrier": "Example", "legal_name": "Example LLC", "number": "Tariff No. 7"}
    add("tariff", code="example", kind="retail", state="WV", time_zone="America/New_York", **names)
    tariff = Tariff.objects.get(code="example")
    add("plan", tariff=tariff.pk, code="example-flat", name="Flat", section="3")
    add("revision", tariff=tariff.pk, effective_date="2026-01-01")
    draft = tariff.revisions.get()
    assert "needs the rule call_rounding" in approve(signed_in("Regulatory", "second"), draft)
    for key, text in {
        "call_rounding": "up",
        "due_days": "20",
        "monthly_charges": "arrears",
    }.items():
        add("rule", revision=draft.pk, section="2", key=key, text=text)
    add(
        "ratetable",
        **{
            "revision": draft.pk,
            "plan": Plan.objects.get(code="example-flat").pk,
            "section": "3.1",
        },
        **{"call_types": "outbound", "jurisdiction": "intrastate", "basis": "minute"},
        **{"initial_seconds": 30, "increment_seconds": 6, "minimum_seconds": 0},
        **{"rates-TOTAL_FORMS": 1, "rates-INITIAL_FORMS": 0},
        **{"rates-0-tier_from": 0, "rates-0-initial_rate": "0.07"},
    )
    assert "Published" in approve(signed_in("Regulatory", "second"), draft)
    open_account("example-flat")
    load_calls(call(seconds=61))
    (invoice,) = bill("2026-04-01")
    (line,) = invoice.lines.all()
    assert (line.amount, line.citation, invoice.due_date) == (
        D("0.08"),
        "Example Tariff No. 7 §3.1",
        day("2026-04-21"),
    )
