import io
from collections import Counter

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError
from django.urls import reverse

from common.errors import Refusal
from tariffs.drafting.differences import differences
from tariffs.drafting.whole_tariff import WholeTariff
from tariffs.drafting.yaml_reading import read_tariff_file
from tariffs.models import Plan, Revision, Tariff
from tariffs.operations.shipped import DATA
from tariffs.operations.whole_tariffs import import_tariff
from tariffs.queries import authors_of, filing_and_predecessor, filings_of
from tests.builders import D, command, day, revise
from tests.tariffs.pages import approve, two_plans

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("in_april")]
SMALL = """\
tariff: {code: example, carrier: Example, legal_name: Example Co., number: No. 1, state: WV,
         time_zone: America/New_York}
effective_date: 2026-05-01
rules:
  call_rounding: [up, 3.1]
  due_days: [30, 2.8]
  monthly_charges: [advance, 2.8]
plans:
  basic: {name: Basic, section: 4.1}
rate_tables:
  - {plans: [basic], call_types: [outbound], section: 4.1, columns: [initial_rate], rows: [[0.10]]}
fees:
  - {plans: [basic], code: plan, name: Plan charge, amount: 9.95, section: 4.1,
     timing: monthly, basis: each_account}
"""


def load(text, **options):
    content = text if isinstance(text, bytes) else text.encode()
    return import_tariff(file=io.BytesIO(content), name="t.yaml", **options)


def contents(whole):
    """Every value of every row, whatever their order."""

    def frozen(values):
        return tuple((k, tuple(v) if isinstance(v, list) else v) for k, v in sorted(values.items()))

    rows = ((e.model, e.plan, frozen(e.values), *map(frozen, e.rates)) for e in whole.entries)
    return whole.tariff, whole.effective_date, whole.plans, Counter(rows)


def stored(revision):
    return contents(WholeTariff.of(filings_of([revision])[0]))


@pytest.mark.parametrize("code", ["deltacom-wv", "mcleod-mn", "mcleod-wv", "snet-wv", "uslec-wv"])
def test_each_shipped_tariff_goes_out_and_comes_back_the_same(code, tmp_path):
    file = tmp_path / "out.yaml"
    file.write_text(text := command("export_tariff", code))
    with (DATA / "tariffs" / f"{code}.yaml").open("rb") as shipped:
        as_shipped = contents(read_tariff_file(shipped, name=code))
    assert command("import_tariff", file, "--correction").startswith("Saved")
    draft = Revision.objects.get(tariff__code=code, number=2)
    after, before = filing_and_predecessor(draft)
    assert differences(before, after) == []
    assert stored(draft) == as_shipped
    assert command("export_tariff", code, "--revision", 2) == text
    assert "dates:" not in text


def test_odd_text_and_a_holiday_of_ones_own_come_back_the_same():
    def change(draft):
        draft.holiday_set.create(date=day("2026-06-20"), name="Founders' Day", section="1")
        draft.fee_set.filter(code="returned-check").update(name=' "a": [b], #c & *d\n\té ')
        draft.rule_set.filter(key="due_days").update(reading="yes\r\n- no\u2028\x85")

    revision = revise("snet-wv", "2026-05-01", change)
    assert stored(load(command("export_tariff", "snet-wv")).draft) == stored(revision)


def test_a_later_revision_keeps_the_holidays_of_earlier_years():
    revision = revise("snet-wv", "2026-05-01", lambda draft: None)
    assert "from_year: 2014" in (text := command("export_tariff", "snet-wv"))
    assert stored(load(text).draft) == stored(revision)


def test_a_file_edited_and_uploaded_replaces_the_draft_and_needs_a_second_person(signed_in):
    author, uploader = signed_in("Regulatory"), signed_in("Regulatory", "uploader")
    draft = two_plans(author)
    answer = author.get(reverse("admin:revision-yaml", args=[draft.pk]))
    assert answer["Content-Disposition"] == 'attachment; filename="example-tel-wv-1.yaml"'
    edited = answer.content.replace(b"9.95", b"12.50").replace(b"name: Office", b"name: Pro")

    def upload(**form):
        file = SimpleUploadedFile("edited.yaml", edited)
        return uploader.post(reverse("admin:tariff-import"), {"file": file, **form}, follow=True)

    assert "Publish or delete" in upload().text
    assert "edited.yaml is now a draft" in upload(replaces_draft="on").text
    assert set(draft.fee_set.values_list("plan__name", "basis", "amount")) == {
        ("Basic", "each_account", D("12.50")),
        ("Pro", "each_line", D("4")),
    }
    assert "A second person must approve it" in approve(uploader, draft)
    assert "Published" in approve(signed_in("Regulatory", "third"), draft)


def test_a_file_does_not_rename_what_is_published_and_says_so():
    text = command("export_tariff", "snet-wv").replace("name: Plan A", "name: Plan Z")
    assert load(text).notes == ["Plan A keeps its name: edit that in the admin."]
    assert Plan.objects.get(code="snet-plan-a").name == "Plan A"


def test_a_dry_run_reports_what_is_missing_and_stores_nothing(tmp_path):
    file = tmp_path / "t.yaml"
    file.write_text(SMALL.replace("  due_days: [30, 2.8]\n", ""))
    assert command("import_tariff", file, "--dry-run", "--date", "2026-07-01").splitlines() == [
        "Would save Example No. 1, revision 1 (draft for 2026-07-01).",
        "Before it can be published: Basic needs the rule due_days.",
    ]
    assert not Tariff.objects.filter(code="example").exists()


def test_exporting_what_does_not_exist_says_what_does():
    with pytest.raises(CommandError, match=r"no tariff “snet”\. Choose from: deltacom-wv"):
        command("export_tariff", "snet")
    with pytest.raises(CommandError, match="has no revision 9"):
        command("export_tariff", "snet-wv", "--revision", 9)


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("[up, 3.1]", "[up, 3.1", "Line 6, column 11: This is not YAML"),
        (
            "due_days",
            "due_day",
            "Line 6, rules: “due_day” is not known here. Did you mean due_days?",
        ),
        ("[30, 2.8]", "[soon, 2.8]", "Line 6, rules.due_days[1]: Enter a whole number."),
        ("[30, 2.8]", "30", "Line 6, rules.due_days: Expected a list"),
        ("[30, 2.8]", "[30]", "Line 6, rules.due_days: Expected [value, section]"),
        ("call_rounding: [up", "due_days: [20", "Line 6, rules: “due_days” is given twice."),
        ("2026-05-01", "May Day", "Line 3, effective_date: “May Day” value has an invalid date"),
        ("2026-05-01", "9999-05-01", "Line 3, effective_date: Enter a date between"),
        ("America/New_York", "Mars", "Line 2, tariff.time_zone: Enter a time zone"),
        ("state: WV", "state: wv", "Line 1, tariff.state: Enter the state's two capital letters"),
        ("carrier: Example, ", "", "Line 1, tariff: It lacks carrier."),
        ("[[0.10]]", "[[0.10, 2]]", "Line 11, rate_tables[1].rows[1]: Expected 1 values"),
        (
            "[[0.10]]",
            "[[NaN]]",
            "Line 11, rate_tables[1].rows[1][1]: “NaN” value must be a decimal",
        ),
        ("[[0.10]]", "[[any]]", "Line 11, rate_tables[1].rows[1]: It lacks initial_rate."),
        ("[outbound]", "[]", "Line 11, rate_tables[1].call_types: This field cannot be blank."),
        ("[outbound]", "[local]", "Line 11, rate_tables[1].call_types[1]: “local” is not known"),
        ("[basic], code", "[gold], code", "Line 13, fees[1].plans[1]: “gold” is not known"),
        ("9.95", "-1", "Line 13, fees[1].amount: Ensure this value is greater than or equal to 0."),
        ("name: Plan charge", 'name: "a\\0"', "Line 13, fees[1].name: It holds a character"),
        ("name: Plan charge", "name: a\x07", "Line 13: It holds a control character."),
        ("each_account", "each_line, regulated: maybe", "Line 14, fees[1].regulated: “maybe”"),
        ("timing: monthly", "timing: one_time", "Line 14, fees[1].timing: A fee for each account"),
        ("fees:", "holidays: {section: 1, names: [Pi Day]}\nfees:", "Line 12, holidays.names: The"),
        ("fees:", "fee:", "Line 12: “fee” is not known here. Did you mean fees?"),
        ("[[0.10]]", "[" * 50 + "]" * 50, "Line 11: Lists are nested too deeply."),
        ("[[0.10]]", "&a [*a]", "Line 11, rate_tables[1].rows[1][1]: Expected one value"),
        ("basic", "SNET-plan-a", "plans.SNET-plan-a: SNET P.S.C. W.Va. Tariff No. 1 has the plan"),
        (
            "code: example",
            "code: mcleod-mn",
            "tariff.state: McLeodUSA Minnesota P.U.C. No. 9 has MN",
        ),
        (SMALL, "", "The file is empty."),
        (SMALL, "- a", "Line 1: Expected names with values"),
    ],
    ids=lambda text: text[:25],
)
def test_a_bad_file_is_refused_whole_with_the_place_of_its_fault(right, wrong, message):
    with pytest.raises(Refusal) as refusal:
        load(SMALL.replace(right, wrong))
    assert message in str(refusal.value)
    assert (Tariff.objects.count(), Revision.objects.count()) == (5, 5)


def test_one_try_shows_every_fault():
    with pytest.raises(Refusal) as refusal:
        load(SMALL.replace("[up,", "[down,").replace("0.10", "ten").replace("9.95", "$9.95"))
    places = [line.split(",")[0] for line in str(refusal.value).splitlines()[1:]]
    assert places == ["Line 5", "Line 11", "Line 13"]


def test_a_file_in_another_encoding_is_refused_at_its_line():
    with pytest.raises(Refusal, match="Line 9: This is not UTF-8"):
        load(SMALL.replace("Basic", "Básico").encode("cp1252"))


def test_a_file_that_marks_itself_as_utf_16_is_read():
    load(SMALL.replace("Basic", "Básico").encode("utf-16"))
    assert Plan.objects.filter(name="Básico").exists()


def test_a_short_file_cannot_stand_for_endless_rows():
    plans = "".join(f"  p{n}: {{name: P, section: 1}}\n" for n in range(250))
    every = f"[{', '.join(f'p{n}' for n in range(250))}]"
    text = SMALL.replace("plans:\n", f"plans:\n{plans}").replace("[basic], call", f"{every}, call")
    with pytest.raises(Refusal, match="stands for over 50,000 rows"):
        load(text.replace("[[0.10]]", f"[&r [0.10]{', *r' * 250}]"))


def test_a_tariff_comes_in_and_goes_out_through_the_api(signed_in):
    def send(client, text, **values):
        file = SimpleUploadedFile("example.yaml", text.encode())
        return client.post("/api/v1/tariff-imports/", {"file": file, **values})

    author, url = signed_in("Regulatory"), "/api/v1/tariffs/example/yaml/"
    assert send(author, SMALL, dry_run="yes").json()["obstacles"] == []
    assert author.get(url).status_code == 404
    misspelt = send(author, SMALL.replace("due_days", "due_day"))
    assert (misspelt.status_code, "Line 6" in misspelt.text) == (400, True)
    assert send(author, SMALL).json()["draft"]["published_at"] is None
    assert (
        author.get(url, {"revision": 1}).text.strip() == command("export_tariff", "example").strip()
    )
    assert author.get(url, {"revision": 2}).status_code == 404
    second = signed_in("Regulatory", "second")
    assert send(second, SMALL.replace("9.95", "8.95"), replaces_draft="yes").status_code == 201
    assert "8.95" in author.get(url).text
    assert len(authors_of(Revision.objects.get(tariff__code="example"))) == 2
