"""A carrier's invoice as tables: on the page, in the PDF and in the workbook."""

from datetime import UTC, datetime

import pytest

from accounts.models import TrunkGroup
from accounts.operations import carriers
from accounts.operations.services import end_item
from billing.documents.carrier.workbook import invoice_xlsx
from billing.documents.invoice_pdf import batch_pdf, invoice_pdf
from billing.models import TaxRate
from billing.operations.changes import close_for_cause
from billing.operations.credit_notes import cancel_invoice, credit_lines
from billing.operations.delivery import make_print_batch, send_emails
from common.models import Company
from tariffs.models import Tariff
from tariffs.operations.offices import save_office
from tests.billing.auditor import audit, of_kind, read_workbook
from tests.billing.test_access import MN, WV, carrier, order, record
from tests.builders import D, bill, day, load_calls, open_account, pay, pdf_text

pytestmark = pytest.mark.django_db
NO_NUMBER = {"from": ""}


def audited(invoice):
    """Its sheets, once it has printed and the auditor has arrived at its total."""
    content = invoice_xlsx(invoice)
    assert audit(content) == invoice.new_charges
    assert invoice.label in pdf_text(invoice_pdf(invoice))
    return read_workbook(content)


def cells(rows, *columns):
    return [tuple(row[column] for column in columns) for row in rows]


def summary(sheets):
    columns = ("Calls", "Minutes", "Charged", "Zero-rated", "Not billed", "Charges")
    return {r["Type of call"]: tuple(r[c] or 0 for c in columns) for r in sheets["Usage summary"]}


def a_whole_month():
    Tariff.objects.filter(code="mcleod-mn").update(ocn="123A")
    TaxRate.objects.create(
        name="Sample tax", level="state", percent=10, citation="Sample", start_date="2026-01-01"
    )
    account = carrier(piu=30, opvu=10, billing_percent=40, name="=Example <Long> Lines")
    TrunkGroup.objects.create(account=account, cic="0999", start_date="2026-03-01")
    carriers.set_joint_user(account=account, name="Partner", percent=D(25))
    order(account, "transport-ds1", "2026-03-22", circuit="101/T1/EO1")
    save_office(office="EO2", v=5498, h=2895)
    load_calls(
        record(**NO_NUMBER),
        record(office="EO2", route="direct", seconds=59_970),
        record(office="EO2", route="direct", seconds=6015, to="2125550100"),
        record(direction="terminating", seconds=12_000),
        record(direction="terminating", local="yes", seconds=6000),
        *(record(seconds=6, to="8005550199") for _ in range(100)),
    )
    return bill("2026-04-01")[0]


def test_a_whole_invoice_is_recomputed_from_its_workbook_alone(admin_client):
    a_whole_month()
    content = b"".join(admin_client.get("/api/v1/invoices/1/xlsx/").streaming_content)
    # §5.2, §6.5: 6,300 tandem minutes by factor, and 900 direct that are not VoIP. §6.9(B): 100
    # local. §6.8: 70 of 100 queries.
    usage = D("494.04") + D("10.17") + D("12.10") + D("22.73") + D("3.37") + D("0.01")
    # §6.3: 70% of $58.68 and of 4.8 miles at $7.41, for 10 days and for April. §6.1(D): the order.
    facilities = D("13.69") + D("8.30") + D("41.08") + D("24.90") + D("35.00")
    # The sample tax is not on access minutes.
    assert audit(content) == usage + facilities + D("12.30") == D("677.69")
    sheets = read_workbook(content)
    assert summary(sheets) == {
        "Originating": (3, 11_100, 7200, 0, 3900, D("539.04")),
        "Originating toll-free": (100, 10, 0, 0, 10, D("0.01")),
        "Terminating": (1, 200, 0, 0, 200, 0),
        "Terminating local": (1, 100, 100, 0, 0, D("3.37")),
        "Total": (105, 11_410, 7300, 0, 4110, usage),
    }
    assert {row["Circuit"] for row in of_kind(sheets["Circuits"], "charge")} == {"101/T1/EO1"}
    # §2.6.2(E): 30 days. §2.6.2(G): 90 days, from five after the bill.
    labels = ("To", "Our OCN", "Your CIC", "Penalty date", "Dispute deadline")
    assert [sheets["Invoice"][label] for label in labels] == [
        *("=Example <Long> Lines", "123A", "0999", day("2026-05-01"), day("2026-07-05"))
    ]


def test_the_page_and_the_pdf_show_the_same_tables(admin_client):
    invoice = a_whole_month()
    Tariff.objects.update(ocn="9999")
    page, paper = admin_client.get("/invoices/1/").text, pdf_text(invoice_pdf(invoice))
    for words in (
        "Usage summary",
        "Subtotal, EO2: Interstate",
        "101/T1/EO1 to EO1",
        "123A",
        "0999",
    ):
        assert words in page
        assert words in paper
    assert "Originating, tandem Factor 10,000 30 10 6,300 Carrier common line" in paper
    assert "Tandem switched facility, §6.5(B) 6,300 12 40 $0.00522 $157.85" in paper
    assert "Penalty date §2.6.2(E) May 1, 2026 Dispute deadline §2.6.2(G) Jul 5, 2026" in paper
    line = invoice.lines.get(figures__element="Tandem switched facility")
    assert f"/invoice-lines/{line.pk}/credit/" in page
    assert f"/invoice-lines/{line.pk}/records/" in page
    assert admin_client.get("/invoices/1/xlsx/").filename == "invoice-000001.xlsx"


def test_zero_rated_minutes_and_a_measured_factor_foot():
    carrier(WV)
    load_calls(
        record(WV, seconds=120),
        record(WV, seconds=60, to="2125550100"),
        record(WV, direction="terminating", tandem_owner="own", seconds=240),
        record(WV, **NO_NUMBER),
        record(WV, seconds=0, blocked="yes"),
    )
    sheets = audited(*bill("2026-04-01"))
    assert summary(sheets)["Terminating"] == (1, 4, 0, 4, 0, 0)
    assert summary(sheets)["Blocked"] == (1, 0, 0, 0, 0, D("0.01"))
    # §3.8: one of the seven placed minutes was interstate.
    assert ("Measured PIU", D("14.285714")) in cells(
        sheets["Minutes measured"], "Placed by", "PIU %"
    )
    assert ("Zero-rated", 4, 0) in cells(
        sheets["Usage charges"], "Traffic and element", "Quantity", "Rate"
    )
    # §2.5.2(E) and (F).
    assert cells([sheets["Invoice"]], "Our OCN", "Penalty date", "Dispute deadline") == [
        ("Not on file", day("2026-04-29"), day("2026-05-21"))
    ]


def test_late_records_a_late_federal_rate_and_an_agreed_rate_foot_on_later_invoices():
    account = carrier(piu=30, opvu=10)
    service = order(account, "entrance-ds1", circuit="C-1")
    load_calls(record(route="direct", **NO_NUMBER))
    pay(account, bill("2026-04-01")[0].balance, "2026-04-10")
    account.tariff.federal_rates.create(name="Switching", rate=D("0.002"), citation="FCC No. 3")
    load_calls(record(route="direct", seconds=60_000, **NO_NUMBER))
    end_item(item=service, last_date=day("2026-04-15"))
    (may,) = bill("2026-05-01")
    sheets = audited(may)
    # 630 more minutes at the filed rates, and all 4,070 others at the federal one.
    assert summary(sheets)["Earlier periods"] == (1, 1000, 1000, 0, 0, D("31.50") + D("8.14"))
    assert cells(
        of_kind(sheets["Circuits"], "charge"), "Days of 30", "Billed before", "Amount"
    ) == [(15, D("64.53"), D("-32.27"))]
    account.negotiated_rates.create(
        plan=account.contracts.get().plan,
        call_type="access",
        rate=D("0.01"),
        start_date="2026-03-01",
    )
    close_for_cause(account=account, end_date=day("2026-05-01"))
    sheets = audited(*bill("2026-06-01"))
    assert summary(sheets)["Earlier periods"] == (0, 0, 0, 0, 0, D("69.30") - D("346.52"))


def test_records_and_rates_that_came_too_late_are_shown_and_not_charged():
    carrier(WV, start="2024-03-01")
    load_calls(*(record(WV, at=on, to="2125550100") for on in ("2024-05-05", "2024-05-20")))
    bill("2026-03-01")
    load_calls(record(WV, at="2024-03-31"), record(WV, at="2024-04-01"))
    rows = summary(audited(*bill("2026-04-01")))
    assert rows["Earlier periods"] == (1, 10_000, 10_000, 0, 0, D("452.43"))
    assert rows["Too late to bill"] == (1, 0, 0, 0, 0, 0)
    Tariff.objects.get(code="uslec-wv").federal_rates.create(name="Switching", rate=D("0.002"))
    # §2.5.2(H): this bill reaches back to May 15, 2024.
    rows = of_kind(audited(*bill("2026-05-15"))["Earlier periods"], "charge")
    assert cells(rows, "Quantity", "Too old", "Amount") == [(20_000, 20, 20)]


def test_a_cancellation_its_replacement_and_a_credit_note_foot(admin_client):
    first = a_whole_month()
    carriers.set_joint_user(account=first.account, name="Partner", percent=D(50))
    note = cancel_invoice(invoice=first, reason="Shares", day=day("2026-04-05"))
    sheets = audited(note)
    assert summary(sheets)["Total"][:2] == (-105, -11_410)
    assert cells(sheets["Joint users"][:1], "Percent", "Amount") == [(25, D("-169.42"))]
    (again,) = bill("2026-04-06")
    labels = ("Current charges", "Penalty date", "Penalty date for new amounts")
    assert cells([audited(again)["Invoice"]], *labels) == [
        (first.new_charges, day("2026-05-01"), day("2026-05-06"))
    ]
    lines = again.lines.filter(amount__in=[D("157.85"), D("41.08")])
    credit = credit_lines(
        invoice=again, amounts={x.pk: D(10) for x in lines}, reason="Miles", day=day("2026-04-07")
    )
    assert audited(credit)["Invoice"]["Current charges"] == -21
    for url in (
        f"/invoices/{credit.number}/",
        f"/api/v1/invoice-lines/{credit.lines.first().pk}/records/",
    ):
        assert admin_client.get(url).status_code == 200


def test_a_retail_invoice_has_a_workbook_too_but_no_joint_bills(admin_client):
    open_account().charges.create(date="2026-03-05", kind="one_time", amount=25)
    audited(*bill("2026-04-01"))
    assert admin_client.get("/api/v1/invoices/1/joint-bills/").status_code == 404


def test_each_joint_user_is_sent_its_own_bill(admin_client, settings, mailoutbox):
    settings.EMAIL_HOST = "mail.example"
    company = Company.current()
    company.email = "bills@provider.example"
    company.save()
    carrier(WV)
    for user in (
        {"name": "Mailed", "percent": 10, "email": "old@user.example"},
        {"name": "Mailed", "percent": 10, "address": "2 Sample Road", "on_paper": True},
        {"name": "Online", "percent": 5, "email": "ap@user.example"},
        {"name": "Online", "percent": 25},
    ):
        url = "/api/v1/accounts/A1/joint-users/"
        assert admin_client.post(url, user, content_type="application/json").status_code == 201
    load_calls(record(WV))
    assert bill("2026-04-01")[0].balance == D("452.43")
    now = datetime(2026, 4, 1, 12, tzinfo=UTC)
    send_emails(now=now)
    (message,) = mailoutbox
    sent = pdf_text(message.attachments[0][1])
    assert message.to == ["ap@user.example"]
    assert "$113.11 is due by Apr 6, 2026" in sent
    assert "Online c/o Example Customer" in sent
    assert "Mailed" not in sent
    printed = pdf_text(batch_pdf(make_print_batch(now=now)))
    assert printed.count("Joint user's bill") == 1
    assert "Mailed 2 Sample Road" in printed
    assert "Switched access $452.43 $45.24" in printed
    both = b"".join(admin_client.get("/invoices/1/joint-bills/").streaming_content)
    assert pdf_text(both).count("Joint user's bill") == 2


def test_a_line_says_what_placed_it():
    carrier()
    load_calls(
        record(to="2125550100", to_lrn="2185550199"),
        record(route="transit", jip="612555", **NO_NUMBER),
        record(route="direct"),
        record(**NO_NUMBER),
    )
    (invoice,) = bill("2026-04-01")
    lines = invoice.lines.filter(amount__gt=0)
    assert {line.description.split("; ")[1].rsplit(", Mar", 1)[0] for line in lines} == {
        "intrastate by LRN, originating, tandem",
        "intrastate by JIP, originating, transit",
        "intrastate by numbers, originating, direct",
        "intrastate by factor, originating, tandem",
    }
    rows = of_kind(audited(invoice)["Usage charges"], "charge")
    assert {row["Placed by"] for row in rows} == {"LRN", "JIP", "Numbers", "Factor"}


def test_minnesota_keeps_terminating_and_toll_free_factors_apart(admin_client, in_april):
    account = carrier(piu=10)
    for kind, percent in (("terminating_piu", 70), ("toll_free_piu", 40)):
        body = {"kind": kind, "percent": percent, "date": "2026-03-20"}
        assert admin_client.post("/api/v1/accounts/A1/factors/", body).status_code == 201
    assert "Toll-free PIU 40% interstate" in admin_client.get("/accounts/A1/").text
    kinds = (NO_NUMBER, {"to": "8005550199"}, {"direction": "terminating", **NO_NUMBER})
    days = ("2026-03-25", "2026-04-05", "2026-05-05")
    load_calls(*(record(at=on, **kind) for kind in kinds for on in days))
    # §2.3.3(G): its data is overdue from May 1.
    carriers.request_audit(account=account, day=day("2026-03-31"))
    factors = [
        cells(of_kind(audited(each)["Minutes measured"], "traffic"), "Placed by", "PIU %")
        for each in bill("2026-06-01")
    ]
    assert factors == [
        [("PIU", 10)] * 3,
        [("PIU", 10), ("Toll-free PIU", 40), ("Terminating PIU", 70)],
        [("Default PIU", 50)] * 3,
    ]


@pytest.mark.parametrize(("plan", "status"), [(MN, 201), (WV, 400)])
def test_only_a_tariff_that_allows_them_takes_separate_factors(
    admin_client, in_april, plan, status
):
    carrier(plan)
    answer = admin_client.post(
        "/api/v1/accounts/A1/factors/", {"kind": "toll_free_piu", "percent": 5}
    )
    assert answer.status_code == status
    assert ("one PIU covers all usage" in answer.text) == (plan == WV)
    assert ("toll_free_piu" in admin_client.get("/accounts/A1/factors/").text) == (plan == MN)
