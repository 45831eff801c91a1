"""What the printed bill shows, and how its slip comes back through the lockbox."""

import io
import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image
from pypdf import PdfReader

from accounts.operations.services import order_work
from billing.bank.memos import check_digit, read_memo, scan_line
from billing.documents.invoice_pdf import invoice_pdf
from billing.models import BankItem, BillDesign
from billing.queries.books import debt_of
from tariffs.models import RateCenter
from tests.billing.test_bank import load, lockbox
from tests.builders import D, bill, call, day, load_calls, open_account, pdf_text

pytestmark = pytest.mark.django_db
DESIGN = "/admin/billing/billdesign/add/"


def first_page(invoice):
    return PdfReader(io.BytesIO(invoice_pdf(invoice))).pages[0]


def words_placed(page):
    """Each run of text, with the inches from the page's left and top to its baseline."""
    found = []

    def note(words, outer, inner, *_):
        x, y = (inner[4] * outer[n] + inner[5] * outer[n + 2] + outer[n + 4] for n in (0, 1))
        found.extend([(words.strip(), x / 72, 11 - y / 72)] * bool(words.strip()))

    page.extract_text(visitor_text=note)
    return found


@pytest.mark.parametrize(
    ("name", "top"), [("Example Customer", 2.6), ("Long Name " * 11 + "Co", 2.15)]
)
def test_only_the_address_shows_in_the_window_of_a_number_10_envelope(name, top):
    """The window is ⅞ to 5⅜ inches from the left, and ½ to 1⅝ above the fold at 3⅔ inches. The
    sheet can slide an inch sideways, and 0.46 up."""
    account = open_account(name=name)
    placed = words_placed(first_page(bill("2026-04-01")[0]))
    shown = [(words, x, y) for words, x, y in placed if x < 5.375 and 2.04 < y < 3.73]
    assert " ".join(words for words, *_ in shown).split() == (
        f"{name} {account.mailing_address}".split()
    )
    assert all(x > 0.875 and top < y < 3.167 for _, x, y in shown)


def test_a_logo_and_a_message_reach_only_the_bills_issued_after_them(admin_client):
    open_account()
    (before,) = bill("2026-04-01")
    Image.new("RGBA", (2000, 500), "navy").save(picture := io.BytesIO(), "PNG")
    cut = SimpleUploadedFile("logo.png", picture.getvalue()[:200])
    assert "not a whole PNG or JPEG" in admin_client.post(DESIGN, {"picture": cut}).text
    admin_client.post(DESIGN, {"picture": SimpleUploadedFile("logo.png", picture.getvalue())})
    admin_client.post(DESIGN, {"message": "Closed on <b>May 25</b>"})
    (after,) = bill("2026-05-01")
    admin_client.post(DESIGN, {"drop_logo": "on"})
    pages = first_page(before), first_page(after)
    assert [len(page.images) for page in pages] == [0, 1]
    assert ["Closed on <b>May 25</b>" in page.extract_text() for page in pages] == [False, True]
    assert not BillDesign.current().logo


def test_the_bill_names_places_sums_each_line_and_marks_what_is_unregulated(admin_client):
    """McLeodUSA's switched rate is $0.219 a minute."""
    RateCenter.objects.create(npa_nxx="681555", name="Exampleton", v=1, h=1)
    account = open_account()
    once = {"date": "2026-03-05", "kind": "one_time", "taxed_as": "one_time", "amount": 5}
    order_work(account=account, fee_code="facility-repair", day=day("2026-03-05"), unit_price=D(5))
    account.charges.create(description="Work", **once)
    other = {"from": "3045550102", "to": "3045550199"}
    load_calls(call(seconds=600), call("2026-03-11", 1200), call(seconds=6000, **other))
    (invoice,) = bill("2026-04-01")
    invoice.parties["notes"] = ["We will debit your account."]
    text = pdf_text(invoice_pdf(invoice))
    for words in (
        *("(681) 555-0100 Exampleton WV Outbound", "(304) 555-0199 WV Outbound"),
        *("(304) 555-0100 30:00 2 $6.57", "(304) 555-0102 100:00 1 $21.90"),
        *(
            "damaged facilities, Mar 5, 2026 †",
            "† An unregulated",
            "From Example Customer 1 Example Street",
        ),
    ):
        assert words in text
    assert text.count("†") == 2
    assert "We will debit your account." in first_page(invoice).extract_text()
    assert admin_client.get(invoice.get_absolute_url()).text.count(">Unregulated<") == 1
    lines = admin_client.get("/api/v1/invoices/1/").json()["lines"]
    assert [each["description"] for each in lines if each["is_unregulated"]] == [
        "Repair of damaged facilities, Mar 5, 2026"
    ]


def test_the_check_digit_is_luhns_and_catches_any_one_wrong_digit():
    assert check_digit("7992739871") == "3"
    good = (digits := f"{7:010}{1234:010}{8918:010}") + check_digit(digits)
    assert read_memo(good).slips == [(7, 1234)]
    slips = {good[:n] + digit + good[n + 1 :] for n in range(31) for digit in "0123456789?"}
    for bad in (*slips - {good}, good[:-1]):
        assert read_memo(bad).invoices == [], bad


@pytest.fixture
def two_bills():
    open_account()
    load_calls(call("2026-03-10", 6000), call("2026-04-10", 6000))
    (first,) = bill("2026-04-01")
    return first, bill("2026-05-01")[0]


def test_a_check_pays_the_invoice_that_its_slip_or_memo_names(two_bills):
    first, second = two_bills
    (printed,) = re.findall(r"\d{31}", first_page(second).extract_text())
    spaced = " ".join(re.findall(r"\d{1,10}", printed))
    memos = printed, spaced, "INV 000002", "inv000002", "A1 000002"
    assert load(lockbox(*((100, memo) for memo in memos)).replace("260408", "260508")) == (5, 0, 0)
    assert [each.invoice for each in first.account.payments.all()] == [second] * 5
    assert (debt_of(first).unpaid, debt_of(second).unpaid) == (
        first.new_charges,
        second.new_charges - 5,
    )


def test_a_check_with_two_slips_names_both_invoices(two_bills):
    assert load(lockbox((4380, " ".join(map(scan_line, two_bills))))) == (1, 0, 0)
    assert two_bills[0].account.payments.get().reference == "Check 1, for 000001 000002"
    assert debt_of(two_bills[0]).unpaid == 0


def test_a_slip_that_was_misread_or_is_not_ours_waits_for_staff(two_bills):
    good = scan_line(two_bills[1])
    foreign = (digits := f"{10**9:010}{good[10:30]}") + check_digit(digits)
    assert load(lockbox((1, good[:19] + "1" + good[20:]), (2, good[1:]), (3, foreign))) == (0, 3, 0)
    notes = [each.note for each in BankItem.objects.order_by("amount")]
    assert ["check digit" in each for each in notes] == [True, True, False]
    assert "does not have" in notes[2]
