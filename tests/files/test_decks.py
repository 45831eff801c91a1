import pytest

from common.errors import Refusal
from rating.models import Call
from rating.operations.importing import import_file
from rating.queries import all_calls
from rating.store.pricing_again import explain_call
from tariffs.operations.price_lists import load_price_list
from tests.builders import D, bill, call, day, load_calls
from tests.files.inputs import file_of

pytestmark = pytest.mark.django_db


def load(given, on="2026-06-01"):
    return load_price_list(file=file_of(given), file_name="d", name="Deck", effective_date=day(on))


def rates(given):
    return [
        f"{r.prefix} {r.rate.normalize():f} {r.initial_seconds}/{r.increment_seconds}"
        + (f" +{r.connection_fee.normalize():f}" if r.connection_fee else "")
        for r in load(given).rates.all()
    ]


def price(to, on="2026-07-02", seconds=60):
    result = load_calls(call(on, seconds, to=to, account="F1"))
    return "held" if result.held else str(result.amount)


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ("deck-sub-interval.csv", ["4420 0.6 30/6"]),
        ("deck-min-dur.csv", ["1212555 0.6 12/6"]),
        ("deck-init-duration.csv", ["1212555 0.6 12/6 +0.25"]),
        ("deck-initial-increment.csv", ["1212 0.6 30/60"]),
        ("deck-prefix-range.csv", ["44 0.02 60/60", *(f"447{n} 0.6 60/60" for n in (7, 8, 9))]),
        ("deck-prefix-list.csv", ["4477 0.6 60/60", "4478 0.6 60/60"]),
        ("deck-country-and-city-code.csv", ["4420 0.02 60/60", "5255 0.03 60/60"]),
        ("deck-inter-rate.csv", ["1212555 0.6 12/6"]),
        ("deck-1npanxx.csv", ["1212555 0.6 60/60"]),
        ("deck-country-and-description.csv", ["4420 0.6 60/60"]),
        ("deck-decimal-commas.csv", ["44 0.025 60/60", "53 1.125 60/60", "881 0.0412 60/60"]),
        ("Country Code,Code,Rate\n44,4420,0.1\n", ["4420 0.1 60/60"]),
        ("Country Code,Prefix,Rate\nGB,4420,0.1\n", ["4420 0.1 60/60"]),
        (
            'CC,City Codes,Rate\n44,"70-71, 75",0.1\n44,,0.2\n',
            ["44 0.2 60/60", *(f"447{n} 0.1 60/60" for n in (0, 1, 5))],
        ),
        ("NPA,NXX,Interstate Rate,Intrastate Rate\n212,555,0.1,0.2\n", ["1212555 0.1 60/60"]),
        ("NPA,Prefix,Rate\n212,555,0.1\n", ["1212555 0.1 60/60"]),
        (
            "prefix,rate_cost,rate_increment,rate_minimum,rate_surcharge\n44,0.1,6,30,0.02\n",
            ["44 0.1 30/6 +0.02"],
        ),
        ("Numbering plan,Rate,Increment 1,Increment 2\n44,0.1,30,6\n", ["44 0.1 30/6"]),
        ("Code(s),Price($),Round Rules,Initial Rate\n44,0.1,1/1,0.2\n", ["44 0.1 1/1"]),
        ("Prefix,Inter,Intra\n212555,0.1,0.2\n", ["1212555 0.1 60/60"]),
        ("Prefix,Rate\n1-304,0.1\n44-20,0.2\n", ["1304 0.1 60/60", "4420 0.2 60/60"]),
        ("Code,Old Rate,New Rate,Interval 1,Interval N\n44,0.2,0.1,30,6\n", ["44 0.1 30/6"]),
        ("Code,Rate,Setup Fee,Minimum Seconds,Pulse\n44,0.1,$0.05,30s,6s\n", ["44 0.1 30/6 +0.05"]),
        ("Code,Rate,Effective\n44,0.2,5/1/2026\n44,0.1,1/1/2026\n", ["44 0.2 60/60"]),
    ],
)
def test_a_deck_is_read_as_its_carrier_means_it(given, expected):
    assert rates(given) == expected


@pytest.mark.parametrize(
    "header", ["Rate (inter)", "Price / min", "Cost / Min (USD)", "RatePerMinute", "Standard Rate"]
)
def test_the_rate_is_known_by_its_words(header):
    assert rates(f"Dial Prefix,Rate (intra),{header}\n44,0.9,0.1\n") == ["44 0.1 60/60"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Code,Gold Rate,Silver Rate\n44,0.1,0.2\n", "rate may be “Gold Rate” or “Silver Rate”"),
        ("Code,Rate (EUR)\n44,0.1\n", "has no column rate"),
        ("Code,Rate (cents)\n44,10\n", "has no column rate"),
        ("Code,Rate\n4479-4477,0.1\n", "Line 2, prefix “4479-4477”: A range must rise"),
        ("Code,Rate\n4400000-4499999,0.1\n", "by less than 10,000"),
        ('Code,Rate\n"4,477",0.1\n', "may have grouped"),
        ("Code,Rate,Name\n44,0,125,\n", "Line 2: it has a cell too many"),
        ("Code,Rate\n44,\n", "has no rates"),
    ],
)
def test_a_deck_that_could_be_read_two_ways_is_refused(text, message):
    with pytest.raises(Refusal, match=message):
        load(text)


@pytest.mark.usefixtures("customers")
@pytest.mark.parametrize(
    ("name", "amount"), [("sub-interval", "0.36"), ("min-dur", "0.12"), ("prefix-range", "6.00")]
)
def test_a_call_costs_what_its_deck_says(name, amount):
    load(f"deck-{name}.csv")
    assert import_file(file=file_of(f"deck-{name}-call.csv"), name="c").amount == D(amount)


@pytest.mark.usefixtures("customers")
def test_a_connection_fee_is_charged_explained_and_billed():
    load("deck-init-duration.csv")
    assert price("2125550100", "2026-06-10", seconds=5) == "0.37"
    step = explain_call(all_calls().get()).steps[-1]
    assert (step.label, step.amount) == ("Connection fee", D("0.25"))
    lines = [
        line for each in bill("2026-07-01") for line in each.lines.filter(jurisdiction="interstate")
    ]
    assert sum(line.amount for line in lines) == D("0.37")


@pytest.mark.usefixtures("customers")
def test_each_row_runs_from_its_own_date_and_the_old_rate_until_then():
    load("deck-effective-utc.csv")
    assert [price("2125550100", on) for on in ("2026-08-31", "2026-09-01")] == ["held", "0.60"]
    load("Code,Rate,Effective\n1212555,0.90,10/1/2026\n", on="2026-09-15")
    assert [price("2125550100", on) for on in ("2026-09-30", "2026-10-01")] == ["0.60", "0.90"]


@pytest.mark.usefixtures("customers")
def test_a_row_that_ends_or_is_deleted_gives_way_to_a_shorter_prefix():
    load(
        "Code,Rate,End Date,Status\n44,0.10,12/31/9999,\n4420,0.20,7/1/2026,\n4477,0.30,,Deleted\n"
    )
    assert [price("+442079460123", on) for on in ("2026-07-01", "2026-07-02")] == ["0.20", "0.10"]
    assert price("+447700900123") == "0.10"


@pytest.mark.usefixtures("customers")
def test_calls_to_a_prefix_with_no_rate_are_held_and_take_no_shorter_ones():
    assert "calls are held: 1" in load("deck-blank-rate.csv").reading["warnings"][0]
    assert (price("+449098790123"), price("+442079460123")) == ("held", "0.02")
    assert Call.objects.get(status="held").reason.endswith("has no rate for the prefix 44909")
