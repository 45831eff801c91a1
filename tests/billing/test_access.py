import csv
import io

import pytest
from django.core.management import CommandError

from accounts.operations import carriers, circuit_orders
from accounts.operations.services import end_item
from billing.composing.loading import load_book
from billing.documents.invoice_pdf import invoice_pdf
from billing.models import BillRun, TaxRate
from billing.operations import carriers as terms
from billing.operations.changes import close_for_cause
from billing.operations.credit_notes import credit_lines
from billing.operations.delivery import send_copy
from billing.operations.runs import complete_run, plan_run
from billing.queries.invoices import records_behind
from billing.rules.access_minutes import whole_minutes
from billing.rules.interest import compounded_daily
from billing.rules.outage_credit import outage_credit
from common.errors import Refusal
from common.money import present_value
from rating.models import Call
from tariffs.models import Office, StateRule
from tariffs.operations.offices import save_office
from tests.builders import (
    D,
    bill,
    call,
    command,
    day,
    load_calls,
    open_account,
    pay,
    pdf_text,
    sums,
)

pytestmark = pytest.mark.django_db
MN, WV = "mcleod-mn-access", "uslec-wv-access"
NUMBERS = {
    MN: {"from": "6125550100", "to": "2185550100"},
    WV: {"from": "3045550100", "to": "6815550100"},
}


def carrier(plan=MN, start="2026-03-01", **columns):
    save_office(office="EO1", v=5498, h=2895)
    columns = {"class": "carrier", "wire_center_v": 5527, "wire_center_h": 2873, **columns}
    return open_account(plan, start, **columns)


def record(plan=MN, **columns):
    defaults = {"type": "access", "office": "eo1", "direction": "originating", "route": "tandem"}
    return call(**{**defaults, "seconds": 600_000, **NUMBERS[plan], **columns})


def amounts(invoice):
    return [str(line.amount) for line in invoice.lines.all() if line.amount]


def unbilled(invoice):
    lines = invoice.lines.filter(figures__element="Not billed")
    return {(x.figures["share"], x.figures["unit"]): D(x.figures["quantity"]) for x in lines}


@pytest.mark.parametrize(
    ("plan", "account", "traffic", "expected"),
    [
        (MN, {}, {}, ["113.00", "134.43", "252.60", "33.60", "626.40"]),
        (MN, {"billing_percent": 40}, {}, ["113.00", "134.43", "252.60", "33.60", "250.56"]),
        (MN, {}, {"route": "direct"}, ["113.00", "134.43", "252.60"]),
        (MN, {}, {"route": "transit"}, ["177.90", "626.40"]),
        (
            MN,
            {"piu": 30, "opvu": 10},
            {"route": "direct", "from": ""},
            ["71.19", "84.69", "159.14"],
        ),
        (MN, {}, {"route": "direct", "from": ""}, ["56.50", "67.22", "126.30"]),
        (MN, {}, {"direction": "terminating"}, []),
        (MN, {}, {"direction": "terminating", "local": "yes"}, ["336.70"]),
        (WV, {}, {}, ["72.50", "231.92", "148.01"]),
        (WV, {}, {"route": "direct"}, ["11.18", "0.30", "231.92", "148.01"]),
        (WV, {"opvu": 20}, {}, ["58.00", "185.54", "118.41", "12.94", "8.12"]),
        (WV, {}, {"direction": "terminating", "tandem_owner": "third party"}, ["17.24", "0.40"]),
        (WV, {"tpvu": 100}, {"direction": "terminating", "route": "direct"}, ["24.06", "15.74"]),
        (WV, {"piu": 0}, {"to": "8005550199", "route": "direct"}, ["6.93", "0.02"]),
        (WV, {}, {"to": "2125550100"}, []),
    ],
)
def test_ten_thousand_minutes(plan, account, traffic, expected):
    carrier(plan, **account)
    assert load_calls(record(plan, **traffic)).rated == 1
    assert amounts(*bill("2026-04-01")) == expected


def test_seconds_are_rounded_up_once_an_office_even_when_some_come_late():
    assert whole_minutes({"a": 90, "b": 45, "c": 50}) == {"a": 2, "b": 1, "c": 1}
    carrier()
    load_calls(*(record(seconds=61) for _ in range(100)))
    (invoice,) = bill("2026-04-01")
    line = invoice.lines.get(figures__element="Tandem switched facility")
    assert (line.figures["measured"], line.amount, records_behind(line).count()) == (
        102,
        D("6.39"),
        100,
    )
    load_calls(record(seconds=20))
    assert amounts(*bill("2026-05-01")) == []
    assert records_behind(line).count() == 100


def test_federal_minutes_are_shown_unbilled_then_billed_once():
    account = carrier(piu=30, opvu=10)
    load_calls(record(route="direct", **{"from": ""}))
    (invoice,) = bill("2026-04-01")
    assert unbilled(invoice) == {("interstate", "minutes"): 3000, ("voip", "minutes"): 700}
    pay(account, "315.02", "2026-04-10")
    account.tariff.federal_rates.create(name="Switching", rate=D("0.002"), citation="FCC No. 3")
    assert amounts(*bill("2026-05-01")) == ["1.40", "6.00"]
    assert amounts(*bill("2026-06-01")) == []


@pytest.mark.parametrize(
    ("on", "area", "amount"),
    [
        ("2022-06-30", "", "3.50"),
        ("2022-07-01", "", "1.85"),
        ("2023-07-01", "", "0.20"),
        ("2022-06-30", "Embarq", "4.25"),
    ],
)
def test_a_thousand_toll_free_queries_by_area_and_date(on, area, amount):
    carrier(start=on, piu=0)
    save_office(office="EO1", v=5498, h=2895, area=area)
    load_calls(*(record(at=on, seconds=6, to="8005550199") for _ in range(1000)))
    invoice = bill("2023-08-01")[0]
    assert (amounts(invoice), unbilled(invoice)) == ([amount], {("intrastate", "minutes"): 100})


def test_us_lec_takes_the_measured_share_but_half_for_service_codes():
    carrier(WV)
    load_calls(
        record(WV, seconds=18_000),
        record(WV, seconds=6000, to="2125550100"),
        record(WV, **{"from": ""}),
        record(WV, to="9005550100"),
    )
    lines = bill("2026-04-01")[0].lines.filter(
        figures__element="Local switching", figures__measured_as="unknown"
    )
    assert sorted(D(line.figures["quantity"]) for line in lines) == [5000, 7500]


def test_blocked_calls_and_vertical_queries():
    carrier(WV, piu=0)
    blocked = [record(WV, seconds=0, blocked="yes") for _ in range(100)]
    load_calls(
        *blocked, *(record(WV, seconds=1, to="8005550199", vertical="yes") for _ in range(100))
    )
    assert amounts(*bill("2026-04-01")) == ["0.80", "1.54"]


def test_records_that_cannot_be_placed_are_held_or_rejected():
    carrier(WV)
    result = load_calls(
        record(WV, office="X"),
        record(WV, route=""),
        record(WV, route="transit"),
        record(WV, direction="up"),
    )
    assert (result.held, result.rejected) == (3, 1)
    assert list(Call.objects.order_by("line").values_list("reason", flat=True)) == [
        "There is no office X",
        "The access record has no route",
        "West Virginia Switched Access has no rate for originating, transit access",
    ]


def test_a_carrier_with_no_wire_center_is_set_aside():
    carrier(wire_center_v="", wire_center_h="")
    load_calls(record())
    complete_run(plan_run(bill_date=day("2026-04-01")))
    assert "enter the V&H of A1's wire center" in BillRun.objects.get().items.get().reason


def test_us_lec_reaches_back_24_months():
    carrier(WV, start="2024-03-01")
    bill("2026-03-01")
    load_calls(record(WV, at="2024-03-31"), record(WV, at="2024-04-01"))
    assert bill("2026-04-01")[0].new_charges == D("452.43")


def test_a_piu_has_its_window_and_applies_from_the_next_period():
    account = carrier(WV, piu=0)
    with pytest.raises(Refusal, match="by day 20 of January, April"):
        carriers.report_factor(
            account=account, kind="piu", percent=70, received_date=day("2026-04-21")
        )
    report = carriers.report_factor(
        account=account, kind="piu", percent=70, received_date=day("2026-04-20")
    )
    assert (report.percent, str(report.effective_date)) == (30, "2026-05-01")
    load_calls(*(record(WV, at=on, **{"from": ""}) for on in ("2026-04-25", "2026-05-05")))
    assert [each.new_charges for each in bill("2026-06-01")] == [0, D("452.43"), D("316.70")]


def test_a_pvu_must_be_verified_in_time_and_under_minnesotas_cap():
    account = carrier()
    StateRule.objects.filter(key="pvu_cap").update(text="25")

    def review(percent, *steps):
        report = carriers.report_factor(
            account=account, kind="opvu", percent=percent, received_date=day("2026-07-01")
        )
        assert report.effective_date is None
        return [
            carriers.review_factor(report=report, decision=what, day=day(on)) for what, on in steps
        ][-1]

    with pytest.raises(Refusal, match="may not exceed 25%"):
        review(26, ("verified", "2026-07-02"))
    with pytest.raises(Refusal, match="due by 2026-07-17"):
        review(20, ("questioned", "2026-07-02"), ("verified", "2026-07-18"))
    assert (
        str(review(20, ("questioned", "2026-07-02"), ("verified", "2026-07-17")).effective_date)
        == "2026-08-01"
    )


def test_an_unanswered_audit_puts_minnesotas_default_in_force():
    account = carrier(piu=0)
    assert (
        str(carriers.request_audit(account=account, day=day("2026-03-01")).due_date) == "2026-03-31"
    )
    with pytest.raises(Refusal, match="on 2027-03-01"):
        carriers.request_audit(account=account, day=day("2026-09-01"))
    load_calls(
        *(record(at=on, route="direct", **{"from": ""}) for on in ("2026-03-31", "2026-04-01"))
    )
    assert [each.new_charges for each in bill("2026-05-01")] == [D("500.03"), D("250.02")]


def order(account, fee_code, start="2026-03-01", **options):
    office = Office.objects.get()
    return circuit_orders.order_circuit(
        account=account,
        fee_code=fee_code,
        order_date=day("2026-03-01"),
        start_date=day(start),
        office=office,
        **options,
    )


def test_minnesota_apportions_transport_miles_and_25_trunks_by_piu():
    order(carrier(piu=40), "transport-ds1", trunks=25)
    # 60% of: two months of 58.68 and of 12 × 7.41; 25 × 31.76; 2 × 249.00; 50.00.
    assert amounts(*bill("2026-04-01")) == [
        "35.21",
        "53.35",
        "35.21",
        "53.35",
        "476.40",
        "298.80",
        "30.00",
    ]


def test_a_minnesota_circuit_is_owed_for_a_month():
    end_item(item=order(carrier(piu=0), "multiplexing"), last_date=day("2026-03-10"))
    assert amounts(*bill("2026-04-01")) == ["49.98", "50.00", "99.95"]


def test_minnesota_measures_the_facility_piu_each_quarter():
    account = carrier(piu=40)
    load_calls(record(seconds=900), record(seconds=100, to="2125550100"))
    for _ in range(2):
        command("run_daily", "--date", "2026-04-02")
    report = account.factors.get(kind="facility_piu")
    assert (report.percent, str(report.effective_date)) == (10, "2026-05-01")


def test_us_lec_charges_first_and_additional():
    service = order(carrier(WV, piu=40), "entrance-ds1", quantity=3)
    end_item(item=service, last_date=day("2026-03-10"))
    assert amounts(*bill("2026-04-01")) == ["190.00", "355.00", "440.00", "105.00"]


@pytest.mark.parametrize(
    ("plan", "fees"), [(MN, ["50.00", "100.00", "92.18"]), (WV, ["105.00", "38.54", "355.00"])]
)
def test_an_order_put_off_then_cancelled_costs_no_more_than_its_minimum(plan, fees):
    service = order(carrier(plan, piu=0), "entrance-ds1", "2026-03-20")
    circuit_orders.change_service_date(
        service=service, start_date=day("2026-03-25"), day=day("2026-03-05")
    )
    circuit_orders.cancel_circuit_order(service=service, costs=D(9000), day=day("2026-03-10"))
    assert amounts(*bill("2026-04-01")) == fees


@pytest.mark.parametrize(("same_building", "one_time"), [(True, "140.50"), (False, "231.00")])
def test_a_move(same_building, one_time):
    service = order(carrier(piu=0), "entrance-ds1")
    bill("2026-04-01")
    circuit_orders.move_circuit(service=service, day=day("2026-04-16"), same_building=same_building)
    (invoice,) = bill("2026-05-01")
    assert (sums(invoice)["one_time"], invoice.new_charges) == (one_time, D(one_time) + D("92.18"))


def test_minnesotas_late_charge_compounds_daily_until_paid():
    assert [compounded_daily([(D(a), n)], D("0.059")) for a, n in ((1000, 30), (2500, 47))] == [
        D("17.85"),
        D("70.27"),
    ]
    account = carrier()
    account.charges.create(date="2026-03-05", kind="one_time", amount=2500)
    bill("2026-04-01")
    bill("2026-05-01")
    (june,) = bill("2026-06-01")
    pay(account, 2500, "2026-06-17")
    assert june.new_charges + bill("2026-07-01")[0].new_charges == D("70.27")
    assert bill("2026-08-01")[0].new_charges == 0


def test_us_lecs_late_charge_leaves_out_local_taxes():
    TaxRate.objects.create(
        name="City", level="local", percent=10, citation="Sample", start_date="2026-01-01"
    )
    carrier(WV).charges.create(date="2026-03-05", kind="one_time", taxed_as="one_time", amount=200)
    assert [
        sums(*bill(on)).get("late_fee") for on in ("2026-04-01", "2026-05-01", "2026-06-01")
    ] == [None, "3.00", None]


@pytest.mark.parametrize(("refunded", "interest"), [("2026-05-05", None), ("2026-06-05", "-18.16")])
def test_minnesota_pays_interest_on_an_overpayment_after_thirty_days(refunded, interest):
    account = carrier()
    load_calls(record())
    (invoice,) = bill("2026-04-01")
    pay(account, "1160.03", "2026-04-05")
    credit_lines(
        invoice=invoice,
        amounts={invoice.lines.last().pk: D(500)},
        reason="Miles",
        day=day("2026-05-01"),
    )
    terms.refund_overpayment(
        account=account, amount=D(500), paid_date=day("2026-04-05"), day=day(refunded)
    )
    # 500 × (1 + 30 × 0.00059) × (1 + 31 × 0.00059) - 500
    assert sums(*bill("2026-07-01")).get("credit") == interest


@pytest.mark.parametrize(("plan", "credit"), [(WV, "10.00"), (MN, "20.00")])
def test_an_interruption_of_37_hours_and_of_20(plan, credit):
    offer = load_book(carrier(plan)).offer(day("2026-03-01"))
    options = {
        "method": offer.get("outage_credit"),
        "minimum_minutes": offer.get("outage_minimum_minutes"),
        "monthly": D(300),
    }
    assert [outage_credit(minutes=hours * 60, **options)[0] for hours in (37, 20)] == [D(credit), 0]


@pytest.mark.parametrize(("plan", "charge"), [(WV, "2207.60"), (MN, "1106.16")])
def test_acceleration_follows_a_disconnection(plan, charge):
    assert present_value(D(500), 12, D(6)) == D("5809.47")
    account = carrier(plan, term_months=13, piu=0)
    order(account, "entrance-ds1")
    with pytest.raises(Refusal, match="only after we have disconnected"):
        terms.quote_acceleration(account=account)
    close_for_cause(account=account, end_date=day("2026-04-01"))
    assert terms.accelerate(account=account, day=day("2026-04-01")).charge == D(charge)
    with pytest.raises(Refusal, match="has been done"):
        terms.accelerate(account=account, day=day("2026-04-01"))


def test_an_advance_is_capped_and_credited_on_the_first_bill():
    account = carrier(WV)
    order(account, "port-ds1")
    options = {"account": account, "monthly_estimate": D(300), "day": day("2026-03-01")}
    with pytest.raises(Refusal, match=r"at most \$405.00"):
        terms.take_advance_payment(amount=D(406), **options)
    terms.take_advance_payment(amount=D(405), **options)
    assert bill("2026-04-01")[0].balance == 300


def test_an_auditor_can_recompute_the_invoice(admin_client):
    account = carrier(piu=30, opvu=10, billing_percent=40)
    carriers.set_joint_user(account=account, name="Partner", percent=D(25))
    load_calls(record(**{"from": ""}))
    (invoice,) = bill("2026-04-01")
    content = b"".join(admin_client.get("/api/v1/invoices/1/csv/").streaming_content).decode()
    rows = [row for row in csv.DictReader(io.StringIO(content)) if row["rate"]]
    for row in rows:
        minutes = D(row["measured"]) * (100 - D(row["piu"])) * (100 - D(row["pvu"])) / 10_000
        distance = D(row["miles"] or 1) * D(row["billing_percent"] or 100) / 100
        assert round(minutes * distance * D(row["rate"]), 2) == D(row["amount"])
    assert sum(D(row["amount"]) for row in rows) == invoice.new_charges == D("494.04")
    text = pdf_text(invoice_pdf(invoice))
    workings = "6,300 minutes (of 10,000, at PIU 30 and PVU 10) × 12 miles × 40% × $0.00522"
    assert workings in [row["workings"] for row in rows]
    assert {row["placed_by"] for row in rows} == {"factor"}
    assert "6,300 12 40 $0.00522 $157.85" in text
    assert "Partner 25% $123.51" in text
    records = admin_client.get(f"/api/v1/invoice-lines/{invoice.lines.last().pk}/records/").json()
    assert [each["seconds"] for each in records["results"]] == [600_000]
    send_copy(invoice=invoice, day=day("2026-04-05"))
    assert sums(*bill("2026-05-01"))["one_time"] == "20.08"


def test_a_row_of_totals_is_not_taken_for_an_office(tmp_path):
    (tmp_path / "offices.csv").write_text("Office,V,H\neo2,5769,4535\nTotal,5769,4535\n")
    with pytest.raises(CommandError, match="row of totals"):
        command("import_offices", tmp_path / "offices.csv")


def test_every_carrier_action_works_through_the_api(admin_client, in_april, tmp_path):
    (tmp_path / "offices.csv").write_text("Office,V,H\neo2,5769,4535\n")
    assert command("import_offices", tmp_path / "offices.csv") == "Offices saved: 1\n"
    carrier(WV)

    def do(url, **body):
        response = admin_client.post(f"/api/v1/{url}", body, content_type="application/json")
        assert response.status_code in (200, 201), response.json()
        return response.json()

    do("offices/", office="EO3", v=1, h=2)
    do("accounts/A1/interconnections/", office="EO2", wire_center_v=5352, wire_center_h=4530)
    circuit = do("accounts/A1/circuits/", fee="transport-ds1", office="EO2", date="2026-05-01")
    assert circuit["miles"] == 132
    do(f"services/{circuit['id']}/service-date/", start_date="2026-05-02")
    do(f"services/{circuit['id']}/cancel/")
    do(f"services/{do('accounts/A1/circuits/', fee='port-ds0', date='2026-03-01')['id']}/move/")
    do(
        f"factors/{do('accounts/A1/factors/', kind='tpvu', percent='5%')['id']}/review/",
        decision="verified",
    )
    do(f"audits/{do('accounts/A1/audits/')['id']}/close/")
    do("accounts/A1/joint-users/", name="Partner", percent="12.5")
    do("accounts/A1/advances/", amount=10, monthly_estimate=100)
    assert admin_client.get("/accounts/A1/").text.count("TPVU 5%") == 1
