import pytest

from billing.operations.credit_notes import cancel_invoice
from billing.operations.exemptions import exempt_from_tax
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
