import io

import pytest

from billing.operations.changes import rerate
from common.errors import Refusal
from common.periods import Period
from rating.operations.held import rate_held_calls
from rating.queries import all_calls
from rating.store.pricing_again import explain_call
from tariffs.models import AreaCode, Tariff
from tariffs.operations.geography import import_area_codes, import_rate_centers
from tariffs.operations.price_lists import load_price_list
from tests.builders import (
    SAMPLES,
    D,
    bill,
    call,
    command,
    day,
    load_calls,
    needs_samples,
    open_account,
)

pytestmark = pytest.mark.django_db
DECK = (
    "Rates for March\nDestination;Dial Code;Price;Billing\nUS;1;$0.05;6/6\nUK;+44;0.12;\nUK "
    "mobile;011 447;0.30;30/6\n"
)


def load_deck(text=DECK, on="2026-03-01", **options):
    return load_price_list(
        file=io.BytesIO(text.encode()),
        file_name="deck.csv",
        effective_date=day(on),
        **{"name": "World"} | options,
    )


@pytest.mark.parametrize(
    ("columns", "amount"),
    [
        ({"to": "2125550100"}, "0.06"),
        ({"to": "011442079460000"}, "0.24"),
        ({"to": "+447700900000"}, "0.33"),
        ({"from": "2125550100", "to": "8005550100"}, "0.06"),
        ({"to": "6815550100"}, "0.25"),
        ({"to": "+33199000000"}, "None"),
        ({"to": "2125550100", "at": "2026-02-28"}, "None"),
    ],
)
def test_a_call_of_61_seconds_takes_its_longest_prefix(columns, amount):
    open_account(start="2026-02-01", toll_free_numbers="8005550100")
    load_deck()
    load_calls(call(seconds=61, **columns))
    assert str(all_calls().get().amount) == amount


def test_held_calls_are_billed_by_a_list_and_a_corrected_list_bills_the_difference():
    account = open_account()
    load_calls(call(to="+447700900000"), call())
    load_deck(tariff=Tariff.objects.get(code="snet-wv"))
    assert rate_held_calls()["held"] == 1
    load_deck(citation="Price List 2")
    rate_held_calls()
    assert "prefix 447 UK mobile" in explain_call(all_calls().get(to_number="+447700900000")).timing
    (invoice,) = bill("2026-04-01")
    line = invoice.lines.get(jurisdiction="international")
    assert (line.amount, line.citation) == (D("0.30"), "Price List 2")
    load_deck("prefix,rate\n44,0.10\n")
    march = Period(day("2026-03-01"), day("2026-04-01"))
    assert rerate(account=account, period=march, today=day("2026-04-02")).difference == D("-0.20")


def test_a_filed_interstate_rate_wins_over_a_list():
    open_account("deltacom-rewards", term_months=12, commitment=10)
    filed = load_calls(call(to="2125550100")).amount
    load_deck("npanxx,rate\n212555,0.99\n")
    assert 0 < filed == load_calls(call(to="2125550100")).amount


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("prefix,rate\n44,0.1\n44,0.2\n", "Line 3, prefix: 44 stands earlier"),
        ("prefix,rate\n4.48E+09,0.1\n", "Line 2, prefix"),
    ],
)
def test_a_doubtful_deck_is_refused_with_its_line(text, message):
    with pytest.raises(Refusal, match=message):
        load_deck(text)


def test_area_codes_and_exchanges_give_a_call_its_state_and_its_miles():
    open_account("mcleod-operator")
    load_calls(call(to="2995550100", type="operator", operator="collect"))
    report = b"File Date,1/1/2026\nNPA_ID,USE,LOCATION,COUNTRY,IN_SERVICE\n"
    report += b"299,G,WV,US,Y\n298,G,WV,US,N\n500,N,,,Y\n"
    assert import_area_codes(file=io.BytesIO(report), name="r") == {
        "codes": 3,
        "in_service": 2,
        "changed": 1,
    }
    assert rate_held_calls()["held"] == 1
    import_rate_centers(
        file=io.BytesIO(b"NPA,NXX,Vertical,Horizontal\n304,555,6152,2174\n299,555,6212,2299\n"),
        name="c",
    )
    rate_held_calls()
    assert "44 miles" in explain_call(all_calls().get()).conditions


@needs_samples
def test_nanpas_report_agrees_with_the_shipped_area_codes():
    shipped = set(AreaCode.objects.values_list())
    AreaCode.objects.all().delete()
    assert command("import_area_codes", SAMPLES / "nanpa-npa-report.csv").startswith(
        "Codes read: 800. In service: 481."
    )
    assert (
        {("304", "WV"), ("924", "MN"), ("670", "MP"), ("416", "")}
        < set(AreaCode.objects.values_list())
        <= shipped
    )
