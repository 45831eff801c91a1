"""Entering rates and ending exemptions, as staff do."""

import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from billing.models import TaxRate
from billing.operations.tax_files import import_tax_rates
from common.errors import Refusal
from disputes.queries.work_queue import work_queue
from tests.builders import D, command, day, open_account, table

pytestmark = pytest.mark.django_db
SALES = {"name": "Sales", "citation": "Sample", "level": "state", "start": "2026-01-01"}
USF = SALES | {"name": "USF", "level": "federal", "usf": "yes", "percent": "37.6%"}


def load(*rows):
    result = import_tax_rates(file=table(rows), name="rates.csv")
    return result.added, result.ended, result.duplicates


def test_a_later_rate_ends_the_one_before_and_a_file_sent_again_adds_nothing():
    rows = SALES | {"percent": "7", "start": "7/1/2026"}, SALES | {"percent": "6.875"}, USF
    assert (load(*rows), load(*rows)) == ((3, 1, 0), (0, 0, 3))
    assert [(each.percent, each.last_date) for each in TaxRate.objects.all()] == [
        (D("6.875"), day("2026-06-30")),
        (7, None),
        (D("37.6"), day("2026-03-31")),
    ]


def test_other_capitals_or_another_order_of_zip_codes_make_no_second_tax():
    old = SALES | {"percent": "1", "state": "WV", "city": "Elkins", "zip_codes": "26241 26242"}
    new = old | {"name": "SALES", "city": "ELKINS", "zip_codes": "26242 26241"}
    load(old)
    assert load(new, new | {"percent": "2", "start": "2026-07-01"}) == (1, 1, 1)
    assert [(each.name, each.place, each.last_date) for each in TaxRate.objects.all()] == [
        ("Sales", "Elkins WV", day("2026-06-30")),
        ("Sales", "Elkins WV", None),
    ]


@pytest.mark.parametrize(
    ("row", "problem"),
    [
        (SALES | {"percent": "6", "per_line": "1"}, "Line 3: Enter a percentage or an amount"),
        (SALES | {"percent": "6", "also_taxes": "USG"}, "Line 3, also_taxes: There is no tax"),
        (SALES | {"percent": "6", "also_taxes": "Sales"}, "circle: Sales on Sales"),
        (SALES | {"percent": "6", "most_lines": "5"}, "Line 3, most_lines: Only a tax by the line"),
        (SALES | {"percent": "6", "state": "VW"}, "Line 3, state: There is no state VW"),
        (SALES | {"percent": "106"}, "Line 3, percent “106”"),
        (USF | {"start": "2026-04-01", "end": "2026-07-01"}, "Line 3, end: A factor is for one"),
        (USF | {"start": "2026-04-01", "percent": ""}, "Line 3, percent: Enter the factor"),
        (USF | {"name": "FUSF"}, "Line 3: Some of these days have a universal service factor"),
    ],
)
def test_a_bad_row_is_named_and_nothing_is_stored(row, problem):
    with pytest.raises(Refusal, match=problem):
        load(USF, row)
    assert not TaxRate.objects.exists()


def test_rates_load_by_command_and_by_the_api(tmp_path, admin_client):
    content = (
        b"Tax,Statute,Level,Effective Date,Fee per line,Max lines\n911,S,Local,1/1/26,$.80,50\n"
    )
    (path := tmp_path / "rates.csv").write_bytes(content)
    assert command("import_tax_rates", path, "--dry-run").startswith("Rates added: 1.")
    answer = admin_client.post(
        "/api/v1/tax-rates/import/", {"file": SimpleUploadedFile("r.csv", content)}
    )
    assert answer.json()["added"] == 1
    assert list(TaxRate.objects.values_list("per_line", "most_lines")) == [(D("0.80"), 50)]


def test_a_name_pasted_with_a_no_break_space_is_the_same_name():
    load(USF | {"name": "Federal\xa0USF"}, SALES | {"percent": "6", "also_taxes": "Federal  USF"})
    assert TaxRate.objects.get(also_taxes=["Federal USF"]).name == "Sales"


def test_a_factor_written_as_a_fraction_draws_a_warning():
    file = io.BytesIO(b"name,citation,level,start,usf,percent\nUSF,S,federal,2026-01-01,y,0.376\n")
    assert "write 37.6" in import_tax_rates(file=file, name="r.csv").reading["warnings"][0]


def test_a_quarter_with_no_factor_is_a_task_until_its_form_is_filled_in(admin_client):
    assert work_queue(day("2026-05-01")) == []
    load(USF | {"interstate_share": "25"})
    assert work_queue(day("2026-03-17")) == []
    (task,) = work_queue(day("2026-03-18"))
    assert task.title.endswith("factor for Apr 1 – Jun 30, 2026")
    form = admin_client.get(task.url).context["adminform"].form
    values = {each.name: each.value() for each in form if each.value() not in (None, False, [])}
    answer = admin_client.post(task.url, values | {"percent": "37", "per_bill": "0"})
    assert answer.status_code == 302
    assert TaxRate.objects.get(percent=37).interstate_share == 25
    assert [str(each.due_date) for each in work_queue(day("2026-08-01"))] == ["2026-07-01"]


def test_an_exemption_is_ended_or_withdrawn_from_the_accounts_page(admin_client):
    exemption = open_account().tax_exemptions.create(certificate="X-1", start_date="2026-03-01")
    url = f"/tax-exemptions/{exemption.pk}/end/"
    assert url in admin_client.get("/accounts/A1/").text
    assert "starts only on 2026-03-01" in admin_client.post(url, {"last_date": "2026-02-01"}).text
    page = admin_client.post(url, {"last_date": "2026-04-30"}, follow=True).text
    assert "from Mar 1, 2026 through Apr 30, 2026" in page
    admin_client.post(f"/api/v1{url}", {"never_applied": "yes"})
    assert "X-1), from" not in admin_client.get("/accounts/A1/").text
