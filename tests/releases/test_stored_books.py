"""The second promise: a release's database carries on."""

import pytest
import time_machine

from billing.documents.carrier.workbook import invoice_xlsx
from billing.documents.invoice_pdf import invoice_pdf
from billing.models import Invoice
from billing.queries.audit import check_books
from tests.billing.auditor import audit
from tests.builders import pdf_text
from tests.processes import working_in
from tests.releases.books import read_books
from tests.releases.stored import RELEASES, recorded

pytestmark = pytest.mark.django_db


@pytest.fixture(scope="module", params=RELEASES)
def release(request, upgrade, django_db_setup, django_db_blocker):
    with django_db_blocker.unblock(), working_in(upgrade(request.param).name):
        yield request.param


def differences(then, now, place="books"):
    """A record may gain fields. Nothing else may change."""
    if isinstance(then, dict) and isinstance(now, dict):
        for key in then:
            yield from differences(then[key], now.get(key, "absent"), f"{place}/{key}")
    elif isinstance(then, list) and isinstance(now, list) and len(then) == len(now):
        for index, pair in enumerate(zip(then, now, strict=True)):
            yield from differences(*pair, f"{place}/{index}")
    elif then != now:
        yield f"{place} was {then!r:.200}, and is {now!r:.200}"


def test_the_stored_database_has_something_in_every_table(release, upgrade):
    assert upgrade(release).tables_that_were_empty == []


def test_invoices_balances_letters_calls_and_the_rest_are_as_the_release_showed_them(release):
    then = recorded(release)
    with time_machine.travel(then["read at"]):
        assert list(differences(then["books"], read_books())) == []


def test_the_books_agree(release):
    assert check_books() == []


def test_each_kind_of_old_invoice_still_prints(release):
    for kind in {each["kind"] for each in recorded(release)["books"]["invoices"]}:
        invoice = Invoice.objects.filter(kind=kind).latest("number")
        assert invoice.label in pdf_text(invoice_pdf(invoice))


def test_every_old_invoice_of_a_carrier_prints_as_tables_that_foot(release):
    invoices = Invoice.objects.filter(account__customer_class="carrier")
    papers = [pdf_text(invoice_pdf(invoice)) for invoice in invoices]
    assert any("Usage summary" in paper and "Circuits" in paper for paper in papers)
    assert [audit(invoice_xlsx(x)) for x in invoices] == [x.new_charges for x in invoices]


def test_a_changed_or_lost_value_is_noticed_but_a_new_field_is_not():
    then = {"a": [{"x": 1, "y": 2}], "b": [1]}
    assert list(differences(then, {"a": [{"x": 3, "new": 0}], "b": []})) == [
        "books/a/0/x was 1, and is 3",
        "books/a/0/y was 2, and is 'absent'",
        "books/b was [1], and is []",
    ]
