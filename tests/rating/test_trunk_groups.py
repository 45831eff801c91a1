"""The table of trunk groups and CICs, and the watch on their minutes."""

import pytest

from accounts.models import TrunkGroup
from accounts.queries import cics_of
from billing.operations.backing_out import back_out_import
from billing.queries.audit import check_books
from common.errors import Refusal
from common.models import Company
from disputes.queries.work_queue import work_queue
from rating.models import Call
from rating.operations.held import write_off_held_calls
from rating.operations.sources import save_source
from rating.operations.trunk_groups import import_trunk_groups, remove_trunk_group, save_trunk_group
from rating.queries import held_by_reason
from rating.trunks.minutes import minutes_by_day
from tests.builders import command
from tests.histories.scenes import (
    MCLEOD,
    NEW_YORK,
    US_LEC,
    access_record,
    bill_and_pay,
    carrier,
    charged,
    close,
    customer,
    day,
    load_calls,
    table,
    usd,
)
from tests.rating.switch_files import emi, load, ribbon

pytestmark = pytest.mark.django_db
# 10,000 minutes in all.
HALVES = ["5000000"] * 2


@pytest.fixture
def first():
    return carrier(US_LEC, "2026-03-01")


@pytest.fixture
def second():
    return carrier(US_LEC, "2026-03-01")


def entry(account, **fields):
    return {"account": account.number, "office": "eo1", "route": "tandem", **fields}


def causes():
    return {each["reason"]: each["calls"] for each in held_by_reason()}


def owners():
    return list(
        Call.objects.order_by("call_import_id", "line").values_list("account_id", flat=True)
    )


def test_a_cic_decides_before_a_trunk_group_and_each_from_its_day(first, second):
    rows = [
        entry(first, trunk_group="1001", cic="288"),
        entry(second, cic="0333"),
        entry(second, cic="0288", start="2026-03-20"),
    ]
    assert import_trunk_groups(file=table(rows), name="t.csv").saved == 3
    load(emi(), emi(cic="0333"), emi(cic="0000"), emi(day="260320"), emi(cic="0444"))
    assert owners() == [first.pk, second.pk, first.pk, second.pk, 0]
    assert causes() == {"No carrier has CIC 0444": 1}
    assert cics_of(first, day("2026-03-19")) == ["0288"]
    assert [cics_of(each, day("2026-03-20")) for each in (first, second)] == [[], ["0288", "0333"]]


def test_an_entry_may_be_for_one_source_and_may_end(first, second):
    east = save_source(code="east", name="East", timezone="UTC")
    save_trunk_group(**entry(second, trunk_group="1001", source="east"))
    save_trunk_group(**entry(first, trunk_group="1001", last_date=day("2026-03-10")))
    load(emi(cic=""), emi(cic="", day="260311"))
    load(emi("0002000", cic=""), source=east)
    assert (owners(), causes()) == (
        [first.pk, 0, second.pk],
        {"No carrier has trunk group 1001": 1},
    )


def test_what_fits_no_entry_is_held_by_group_and_one_form_maps_and_rates_it(first, signed_in):
    """US LEC §6.2: 10,000 originating minutes are $452.43."""
    lines = [*(emi(each, cic="") for each in HALVES), emi(group="2002", cic="")]
    load(*lines)
    assert causes() == {"No carrier has trunk group 1001": 2, "No carrier has trunk group 2002": 1}
    client, form = signed_in("Billing operator"), "/trunk-groups/new/?trunk_group=1001"
    assert form in client.get("/held-calls/").text
    answer = client.post(form, entry(first, trunk_group="1001"), follow=True)
    assert "2 rated, 0 not billable, 1 still held" in answer.text
    assert f'href="{first.get_absolute_url()}"' in answer.text
    write_off_held_calls(reason="No carrier has trunk group 2002", why="Tests")
    assert load(*lines).duplicates == 3
    bill_and_pay(first, "2026-04-01")
    assert (charged(first), check_books()) == (usd("452.43"), [])


def test_terminating_minutes_that_do_not_say_whose_tandem_wait_for_the_trunk_group(first):
    """US LEC §6.2. Through a third party's, 10,000 minutes are 17.24 + 0.40, not nothing."""
    record = access_record(first, "2026-03-10", direction="terminating")
    assert load_calls(record).held == 1
    assert causes() == {f"Nothing says whose tandem the traffic of {first.number} crossed": 1}
    assert save_trunk_group(**entry(first, trunk_group="1001")).held == 1
    assert save_trunk_group(**entry(first, trunk_group="1001", tandem_owner="third_party")).rated
    bill_and_pay(first, "2026-04-01")
    assert charged(first) == usd("17.64")


def test_a_group_given_to_the_wrong_carrier_is_put_right_after_it_was_billed(first, second):
    save_trunk_group(**entry(first, trunk_group="1001"))
    lines = [emi(each) for each in HALVES]
    load(*lines)
    bill_and_pay(first, "2026-04-01")
    assert save_trunk_group(**entry(second, trunk_group="1001")).moved == 2
    for account in (first, second):
        bill_and_pay(account, "2026-05-01")
    assert (charged(first), charged(second)) == (0, usd("452.43"))
    assert [(x["carrier"], x["minutes"]) for x in minutes_by_day()] == [(second.number, 10_000)]
    assert remove_trunk_group(entry=TrunkGroup.objects.get()).held == 2
    assert (load(*lines).duplicates, list(minutes_by_day()), check_books()) == (2, [], [])


def test_a_group_that_bears_no_charge_holds_nothing_until_it_is_given_a_carrier(first):
    save_trunk_group(account="", trunk_group="1001", start=day("2026-03-01"))
    result = load(emi())
    assert (result.not_billable, causes()) == (1, {})
    save_trunk_group(**entry(first, trunk_group="1001"))
    assert (owners(), check_books()) == ([first.pk], [])
    back_out_import(call_import=result, why="Wrong file")
    assert list(minutes_by_day()) == []


def test_a_held_record_that_turns_out_to_be_stored_under_its_account_is_billed_once(first):
    named = access_record(first, "2026-03-10")
    load_calls(named, named | {"account": "", "cic": "288"})
    done = save_trunk_group(**entry(first, cic="288"))
    assert (done.rated, done.not_billable, check_books()) == (0, 1, [])


def test_a_held_row_between_two_carriers_is_billed_to_both_when_they_are_imported(first, second):
    load(ribbon(came="OTHER"))
    assert list(causes()) == [
        "No account had the number, and no carrier has trunk group OTHER or trunk group IXC"
    ]
    rows = [entry(first, trunk_group="ixc"), entry(second, trunk_group="other", route="direct")]
    assert import_trunk_groups(file=table(rows), name="t.csv").rated == 2
    assert (owners(), check_books()) == ([first.pk, second.pk], [])


def test_a_file_with_a_bad_row_saves_nothing_and_names_each(first, second, tmp_path):
    retail = customer(MCLEOD, "2026-03-01")
    rows = [
        entry(first, trunk_group="1", cic="288"),
        entry(retail, trunk_group="2"),
        entry(first, trunk_group="3", office="X"),
        entry(first, trunk_group="4", source="west"),
        entry(first),
        entry(second, trunk_group="1", cic="288"),
        entry(second, trunk_group="5", cic="288"),
    ]
    with pytest.raises(Refusal) as refused:
        import_trunk_groups(file=table(rows), name="t.csv")
    for line, column in enumerate(
        ["account", "office", "source", "trunk_group", "start", "cic"], 3
    ):
        assert f"Line {line}, {column}:" in str(refused.value)
    (path := tmp_path / "t.csv").write_bytes(table(rows[:1]).read())
    assert command("import_trunk_groups", path, "--dry-run").startswith("Entries saved: 1;")
    assert not TrunkGroup.objects.exists()


def test_the_api_maps_lists_and_removes_and_gives_the_minutes(first, admin_client):
    def post(path, values):
        return admin_client.post(f"/api/v1/trunk-groups/{path}", values, "application/json")

    load(emi("0001300"), emi(called=NEW_YORK))
    assert post("map/", {"trunk_group": "1001"}).status_code == 400
    assert post("map/", entry(first, trunk_group="1001")).json()["rated"] == 2
    (minutes,) = admin_client.get("/api/v1/trunk-minutes/?trunk_group=1001").json()["results"]
    assert [minutes[k] for k in ("minutes", "intrastate", "interstate")] == ["2.5", "1.5", "1.0"]
    (saved,) = admin_client.get("/api/v1/trunk-groups/?name=1001").json()["results"]
    assert (saved["account"], saved["office"], saved["start"]) == (
        first.number,
        "EO1",
        "2026-03-01",
    )
    assert post(f"{saved['id']}/remove/", {}).json()["moved"] == 2


def test_a_group_that_goes_quiet_or_shifts_in_jurisdiction_raises_a_task(first, admin_client):
    def tasks(on):
        return [task.title for task in work_queue(day(on))]

    def hours(group, days, **fields):
        return [emi("0060000", group=group, cic="", day=f"2603{n:02}", **fields) for n in days]

    for group in ("1001", "2002"):
        save_trunk_group(**entry(first, trunk_group=group))
    load(*hours("1001", range(1, 11)), *hours("2002", range(1, 9)))
    assert tasks("2026-03-17") == []
    assert tasks("2026-03-18") == [
        "Every trunk group has gone quiet since Mar 10, 2026: 1001, 2002"
    ]
    load(*hours("1001", range(11, 14), called=NEW_YORK))
    shifted = "Trunk group 1001 has shifted in jurisdiction: 0% intrastate, from 100%"
    quiet = "Trunk group 2002 has gone quiet: no traffic since Mar 8, 2026"
    assert tasks("2026-03-14") == [quiet, shifted]
    page = admin_client.get("/trunk-groups/minutes/?trunk_group=2002&export=csv").getvalue()
    assert page.decode().splitlines()[1].startswith(f"2026-03-08,2002,{first.number},1,60.0,60.0,")
    save_trunk_group(**entry(first, trunk_group="2002", last_date=day("2026-03-08")))
    assert tasks("2026-03-14") == [shifted]
    close(first, "2026-03-13")
    assert tasks("2026-03-14") == []


def test_taking_billable_minutes_from_a_carrier_waits_for_a_second_person(first, admin_client):
    def post(**values):
        return admin_client.post("/api/v1/trunk-groups/map/", values, "application/json")

    Company.objects.update_or_create(pk=Company.current().pk, defaults={"adjustment_limit": 0})
    load(emi("0001300"))
    assert post(**entry(first, trunk_group="1001")).status_code == 200
    asked = post(trunk_group="1001", no_charge=True, start="2026-03-01")
    assert (asked.status_code, TrunkGroup.objects.get().account) == (202, first)
