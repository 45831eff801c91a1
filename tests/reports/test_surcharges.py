import pytest

from accounts.operations.services import assign_number
from billing.operations.credit_notes import cancel_invoice
from billing.operations.exemptions import exempt_from_tax
from common.audit.history import without_triggers
from reports.queries.catalogue import REPORTS
from tests.histories import scenes as s
from tests.histories.scenes import day, usd
from tests.reports.scenes import month, rows

pytestmark = pytest.mark.django_db


def test_lines_exempt_amounts_and_universal_service_reach_the_tax_report_and_form_499():
    """DeltaCom §8.3.2: a toll-free number is $26.20 a month. A first bill carries two months."""
    s.tax(0, name="911", per_line=usd("1.50"))
    s.tax(30, name="USF", state="", is_usf=True, interstate_share=25)
    paying, exempt = (
        s.customer(s.HORIZON, "2026-02-01", numbers=lines, toll_free_numbers=toll_free)
        for lines, toll_free in (
            ("3045550101;3045550102", s.TOLL_FREE),
            ("3045550103", "8005550101"),
        )
    )
    exempt_from_tax(
        account=exempt,
        level="",
        tax_name="",
        certificate="X-1",
        first_date=day("2026-02-01"),
        last_date=None,
    )
    invoices = [s.bill(each, "2026-03-01") for each in (paying, exempt)]

    share, usf = usd("13.10"), usd("3.93")
    assert [[row[0], *row[3:]] for row in rows("tax", "2026-03")] == [
        ["911", 0, 3, 2, 0, 1],
        ["USF", share, usf, 0, share, 0],
    ]
    (record,), _ = REPORTS["tax"].records(month("2026-03"), rows("tax", "2026-03")[1].key, "Exempt")
    assert (record.account, record.description) == (exempt.number, "USF, certificate X-1")
    assert [(row[1], row[3], row[-1]) for row in rows("form-499", "2026-03")] == [
        ("403", "Not split", usf),
        ("414.1", "Intrastate", usd("78.60")),
        ("414.1", "Interstate", 2 * share),
    ]

    for invoice in invoices:
        cancel_invoice(invoice=invoice, reason="Wrong", day=day("2026-04-02"))
    for key, labels in (("tax", 3), ("form-499", 8)):
        given_back = [[-figure for figure in row[labels:]] for row in rows(key, "2026-04")]
        assert given_back == [row[labels:] for row in rows(key, "2026-03")]


def usf(percent, share, since="2026-01-01", **fields):
    s.tax(percent, name="USF", state="", since=since, is_usf=True, interstate_share=share, **fields)


def fees_by_jurisdiction(period):
    found = {}
    for row in rows("form-499", period):
        records, total = REPORTS["form-499"].records(month(period), row.key, "Whole year")
        assert sum(each.amount for each in records) == total == row[-1]
        if row[1] == "414.1":
            found[row[3]] = row[-1]
    return found


@pytest.mark.parametrize("is_exempt", [False, True])
def test_a_retroactive_factor_moves_the_share_of_the_fees_already_billed(is_exempt):
    account = s.customer(s.HORIZON, "2026-02-01", toll_free_numbers=s.TOLL_FREE)
    if is_exempt:
        everything = {"level": "", "tax_name": "", "last_date": None}
        exempt_from_tax(
            account=account, certificate="X", first_date=day("2026-02-01"), **everything
        )
    s.bill_and_pay(account, "2026-03-01")
    usf(30, 25, is_retroactive=True)
    s.bill_and_pay(account, "2026-04-01", "2026-05-01")
    assert fees_by_jurisdiction("2026-03") == {"Intrastate": usd("52.40")}
    # April's own $26.20, and a quarter of all three months'.
    assert fees_by_jurisdiction("2026-04") == {
        "Intrastate": usd("6.55"),
        "Interstate": usd("19.65"),
    }
    assert fees_by_jurisdiction("2026-05") == {
        "Intrastate": usd("19.65"),
        "Interstate": usd("6.55"),
    }


def test_a_back_dated_fee_and_its_credit_take_the_share_of_the_bill_that_it_belongs_on():
    usf(30, 25, before="2026-04-01")
    usf(30, 50, since="2026-04-01")
    account = s.customer(s.HORIZON, "2026-02-01")
    s.bill_and_pay(account, "2026-03-01")
    assign_number(account=account, number=s.TOLL_FREE, start_date=day("2026-03-01"))
    april = s.bill(account, "2026-04-01")
    # A quarter of March's $26.20, and half of April's.
    assert fees_by_jurisdiction("2026-04")["Interstate"] == usd("19.65")
    s.credit_line(april.lines.get(key__startswith="monthly:2026-03"), 20, "2026-05-02")
    assert fees_by_jurisdiction("2026-05") == {"Intrastate": -15, "Interstate": -5}


def test_a_bill_that_did_not_store_its_shared_dollars_is_read_by_its_stated_share():
    usf(30, 25)
    account = s.customer(s.HORIZON, "2026-02-01", toll_free_numbers=s.TOLL_FREE)
    line = s.bill(account, "2026-03-01").lines.get(kind="tax")
    for figures in (line.figures, *line.figures["parts"]):
        del figures["shared"]
    with without_triggers("billing.InvoiceLine:append_only"):
        line.save()
    s.pay_up(account, "2026-03-01")
    s.close(account, "2026-03-15")
    s.bill(account, "2026-04-01")
    assert fees_by_jurisdiction("2026-03") == {
        "Intrastate": usd("39.30"),
        "Interstate": usd("13.10"),
    }
    # Half of March comes back.
    assert fees_by_jurisdiction("2026-04") == {
        "Intrastate": usd("-9.82"),
        "Interstate": usd("-3.28"),
    }
