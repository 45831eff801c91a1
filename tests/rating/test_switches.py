"""EMI, Metaswitch, BroadWorks and Ribbon files, and access fields in any other."""

import io

import pytest

from billing.queries.audit import check_books
from common.errors import Refusal
from common.files.tabular import reader
from rating.intake.formats.mapped import ColumnMap
from rating.models import Call, CallImport, PriceBasis, UsageTotal
from rating.operations.importing import import_file, import_upload
from rating.operations.receiving import queue_file
from rating.operations.sources import save_column_map, save_source
from rating.operations.trunk_groups import save_trunk_group
from tests.builders import SAMPLES, needs_samples
from tests.histories.scenes import (
    MCLEOD,
    NEW_YORK,
    TOLL_FREE,
    US_LEC,
    access_record,
    bill,
    carrier,
    charged,
    customer,
    load_calls,
    usd,
)
from tests.rating.switch_files import (
    NOON,
    broadworks,
    emi,
    load,
    metaswitch,
    metaswitch_call,
    ribbon,
)

pytestmark = pytest.mark.django_db


def mapped(*groups, **entry):
    account = carrier(US_LEC, "2026-03-01", piu=0)
    usual = {"account": account.number, "office": "EO1", "route": "tandem", "tandem_owner": "own"}
    for group in groups:
        save_trunk_group(trunk_group=group, **usual | entry)
    return account


def outcomes(result):
    assert result.rows == result.accounted_for
    return result.rated, result.not_billable, result.held, result.duplicates, result.rejected


def rated(*fields):
    return list(Call.objects.filter(status="rated").order_by("line").values_list(*fields))


def classes():
    bases = PriceBasis.objects.in_bulk()
    return [(bases[pk].access, bases[pk].jurisdiction) for (pk,) in rated("basis_id")]


def test_equal_emi_lines_are_separate_calls_whose_tenths_add_up(monkeypatch):
    """120 × 90.5 s are 181 minutes, not 182. US LEC §6.2: 1.31 + 4.20 + 2.68."""
    monkeypatch.setattr(reader, "BLOCK_CHARACTERS", 5000)
    account = mapped("1001")
    lines = ["2024" + "0" * 206, *[emi("0001305", route="0") + "module"] * 120, "2025" + "0" * 206]
    result = load(*lines)
    assert (result.format, outcomes(result)) == ("emi", (120, 2, 0, 0, 0))
    assert set(rated("seconds")) == {(91,)}
    assert outcomes(load(*lines)) == (0, 0, 0, 122, 0)
    bill(account, "2026-04-01")
    assert (charged(account), check_books()) == (usd("8.19"), [])


def test_an_emi_file_that_has_grown_by_an_equal_line_adds_a_call():
    mapped("1001")
    load(emi())
    grown = queue_file(file=io.BytesIO(f"{emi()}\n{emi()}\n".encode()), name="switch")
    CallImport.objects.filter(pk=grown.pk).update(after_line=1)
    import_upload(import_id=grown.pk)
    grown.refresh_from_db()
    assert outcomes(grown) == (1, 0, 0, 0, 0)


def test_bad_emi_lines_are_rejected_with_their_causes():
    mapped("1001")
    result = load(emi(), emi()[:120], emi("0001705"), emi(kind="010101"), emi(day="261310"))
    assert [row.problem[:34] for row in result.rejected_rows.all()] == [
        "the record has 120 characters, not",
        "the length “0001705” is not minute",
        "the record type “010101” is not re",
        "answered_at “2026-13-10 12:00:00” ",
    ]


def test_emi_records_with_no_line_break_between_them_are_not_taken_for_modules():
    mapped("1001")
    result = load(emi() + "0" * 400, emi() * 2, "2024" + "0" * 206 + emi())
    assert outcomes(result) == (1, 0, 0, 0, 2)
    assert all("several records" in row.problem for row in result.rejected_rows.all())


def test_a_toll_free_number_that_metaswitch_translated_is_still_toll_free():
    access, owner = mapped("7"), customer(MCLEOD, "2026-03-01", toll_free_numbers=TOLL_FREE)
    dialled = f"<RequestedAddr>1{TOLL_FREE}</RequestedAddr><DestAddr>"
    load(metaswitch(metaswitch_call().replace("<DestAddr>", dialled)))
    assert rated("account_id", "seconds") == [(access.pk, 70), (owner.pk, 60)]
    assert classes()[0] == ("EO1|originating|tandem|own|toll_free|call", "unknown")


def test_a_row_with_only_a_cic_is_billed_to_its_carrier_and_to_the_toll_free_customer():
    access, owner = (
        mapped("", cic="288"),
        customer(MCLEOD, "2026-03-01", toll_free_numbers=TOLL_FREE),
    )
    row = broadworks(1, {6: "Terminating", 9: TOLL_FREE, 17: "0288"})
    assert (load(row).rated, load(row).duplicates) == (2, 2)
    assert rated("account_id") == [(access.pk,), (owner.pk,)]


def test_an_unanswered_emi_record_bears_a_query_if_toll_free_and_never_minutes():
    mapped("1001")
    result = load(emi(unanswered="2"), emi("0000300", unanswered="2", kind="110105"))
    assert outcomes(result) == (1, 1, 0, 0, 0)
    assert classes() == [("EO1|originating|tandem|own|toll_free|call", "intrastate")]
    assert list(UsageTotal.objects.values_list("calls", "seconds")) == [(1, 0)]


def test_jurisdiction_goes_by_lrn_or_jip_then_by_the_numbers_then_by_the_factor():
    account = mapped()
    cases = [
        ({"to": NEW_YORK, "to_lrn": "304-555-0199"}, "|lrn", "intrastate"),
        ({"from_lrn": NEW_YORK, "jip": "304555"}, "|lrn", "interstate"),
        ({"from": "", "jip": "212555"}, "|jip", "interstate"),
        ({"from_lrn": "0000000000", "jip": "999555"}, "", "intrastate"),
        ({"from": "", "to_lrn": NEW_YORK}, "", "unknown"),
    ]
    rows = [access_record(account, "2026-03-10", 1, **columns) for columns, _, _ in cases]
    assert load_calls(*rows, rows[0] | {"to_lrn": "12"}).rejected == 1
    assert classes() == [
        (f"EO1|originating|tandem|own|ordinary|call{by}", where) for _, by, where in cases
    ]


def test_originating_time_runs_from_seizure_and_terminating_time_from_answer():
    """Minnesota §2.8.1, US LEC §3.6."""
    account = mapped("7")
    file = metaswitch(
        metaswitch_call(1),
        metaswitch_call(2, side="OrigParty"),
        metaswitch_call(3, flags='connected="false"', seconds=20),
        metaswitch_call(4, flags='connected="false"', side="OrigParty"),
    )
    assert outcomes(load(file)) == (3, 1, 0, 0, 0)
    assert (rated("seconds"), load(file).duplicates) == ([(70,), (60,), (30,)], 4)
    load_calls(access_record(account, "2026-03-11", 1, seized_at="2026-03-11 11:59:45"))
    assert sum(UsageTotal.objects.values_list("seconds", flat=True)) == 160 + 75


def test_metaswitch_serves_retail_calls_and_accounts_for_every_record():
    customer(MCLEOD, "2026-03-01", numbers="3045550100")
    file = metaswitch(
        metaswitch_call(1),
        metaswitch_call(2, flags='connected="true" testcall="true"'),
        metaswitch_call(3, flags='connected="true" error="data"'),
        metaswitch_call(4, flags='connected="true" longcall="true"', seconds=0),
        metaswitch_call(5, seconds=-5),
        '<Event seqnum="9"/>',
    )
    result = load(file)
    assert (result.format, outcomes(result)) == ("metaswitch", (1, 3, 1, 0, 1))
    assert (rated("seconds"), result.amount) == ([(60,)], usd("0.22"))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('<?xml version="1.0"?><!DOCTYPE File [<!ENTITY a "b">]><File>&a;</File>', "DOCTYPE"),
        (metaswitch(metaswitch_call(), metaswitch_call(2))[:-30], "damaged or incomplete"),
        ('<?xml version="1.0"?><Other/>', "not Metaswitch's"),
        (metaswitch("<a>" * 40), "over 30 deep"),
    ],
    ids=["entities", "cut short", "other", "deep"],
)
def test_xml_that_cannot_be_trusted_is_refused_whole(text, cause):
    with pytest.raises(Refusal, match=cause):
        load(text)
    assert not Call.objects.exists()


def test_broadworks_serves_retail_calls_and_those_of_a_known_cic():
    retail = customer(MCLEOD, "2026-03-01", numbers="3045550100")
    owner = customer(MCLEOD, "2026-03-01", toll_free_numbers=TOLL_FREE)
    access = mapped("", cic="288")
    toll_free = {9: TOLL_FREE, 21: "+13045550177"}
    result = load(
        "version=14.2 encoding=ISO-8859-1",
        "0abc,,Start",
        broadworks(1),
        broadworks(2, {17: "0288"}),
        broadworks(3, {12: "No", 13: ""}),
        broadworks(4, {6: "Terminating", 7: NEW_YORK, 9: "+13045550100"}),
        broadworks(5, toll_free),
        broadworks(6, toll_free | {6: "Terminating", 4: "+13045550177"}),
        broadworks(7)[:90],
        "8abc,,End",
    )
    assert (result.format, outcomes(result)) == ("broadworks", (3, 5, 0, 0, 1))
    assert rated("account_id", "seconds", "account_code") == [
        (each.pk, 61, "77") for each in (retail, access, owner)
    ]
    assert {at.timestamp() for (at,) in rated("answered_at")} == {NOON}


def test_ribbon_bills_stop_rows_at_their_answer_in_their_own_zone():
    customer(MCLEOD, "2026-03-01", numbers="3045550100")
    result = load(
        "Sonus Networks, Inc. 00000000FF",
        ribbon(1, kind="START"),
        ribbon(1),
        ribbon(2, zone="GMT-05:00-Eastern(US)"),
        ribbon(3, zone="GMT-06:00"),
        ribbon(4, zone="Nowhere"),
        ribbon(5, more={14: "long"}),
    )
    assert (result.format, outcomes(result)) == ("ribbon", (3, 2, 0, 0, 2))
    assert [(at.timestamp() - NOON) / 3600 for (at,) in rated("answered_at")] == [0, 4, 6]


def test_a_row_that_passed_between_two_carriers_is_billed_to_each_once():
    first = mapped("IXC")
    assert outcomes(load(ribbon(came="OTHER"))) == (1, 0, 0, 0, 0)
    second = mapped("OTHER")
    assert outcomes(load(ribbon(came="OTHER"), ribbon(2, came="OTHER"))) == (2, 0, 0, 2, 0)
    assert outcomes(load(ribbon(came="OTHER"), ribbon(2, came="OTHER"))) == (0, 0, 0, 4, 0)
    ways = [key.split("|")[1] for key, _ in classes()]
    assert sorted(zip(rated("account_id"), ways, strict=True)) == [
        *[((first.pk,), "originating")] * 2,
        *[((second.pk,), "terminating")] * 2,
    ]
    assert check_books() == []


def test_a_row_from_a_carrier_to_a_customers_toll_free_number_is_billed_to_both():
    access, owner = mapped("IXC"), customer(MCLEOD, "2026-03-01", toll_free_numbers=TOLL_FREE)
    rows = [ribbon(n, came="IXC", left="LINES", more={21: f"800555010{n}"}) for n in (0, 1)]
    assert outcomes(load(*rows)) == (3, 0, 0, 0, 0)
    assert rated("account_id", "call_type") == [
        *[(access.pk, "access")] * 2,
        (owner.pk, "toll_free"),
    ]
    assert (load(*rows).duplicates, check_books()) == (3, [])


def test_any_other_switch_is_mapped_to_the_access_fields():
    account = mapped("12")
    names = ("call_id", "from", "to", "answered_at", "seconds", "trunk_group", "direction", "jip")
    columns = {name: str(place) for place, name in enumerate(names, 1)}
    column_map = ColumnMap(
        ",", columns, 8, unit="tenths", originating_value="1", terminating_value="2"
    )
    source = save_source(code="other", name="Other", timezone="UTC")
    save_column_map(source=source, column_map=column_map)
    row = "c1,3045550100,6815550100,2026-03-10 12:00:00,605,0012"
    result = load(f"{row},1,", f"{row},2,212555", f"{row},3,", source=source)
    assert outcomes(result) == (2, 0, 0, 0, 1)
    assert rated("account_id", "seconds") == [(account.pk, 61)] * 2
    assert [key.split("|", 6)[1::5] for key, _ in classes()] == [
        ["originating"],
        ["terminating", "jip"],
    ]


@needs_samples
@pytest.mark.parametrize(
    ("name", "rows", "calls"),
    [
        ("metaswitch-cfs.xml", 3, [("11:05:39", 54), ("11:11:16", 40)]),
        ("broadworks-r14.csv", 3, [("20:30:15", 7)]),
        ("sonus-stop-skeleton.csv", 2, [("23:37:34", 26), ("19:51:36", 205)]),
    ],
)
def test_real_switches_files_are_read(name, rows, calls):
    with (SAMPLES / name).open("rb") as file:
        result = import_file(file=file, name=name)
    held = Call.objects.filter(status="held").order_by("line")
    assert (result.rows, result.accounted_for, result.rejected) == (rows, rows, 0)
    assert [(f"{each.answered_at:%H:%M:%S}", each.seconds) for each in held] == calls
