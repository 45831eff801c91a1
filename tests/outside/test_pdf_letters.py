import sys
import unicodedata
from concurrent.futures import ThreadPoolExecutor

import pytest

from billing.documents.invoice_pdf import invoice_pdf
from common.files.pdf import STRONG, Document, text
from tests.builders import bill, call, load_calls, open_account, pdf_text

NAMES = [
    "José Müller",
    "Łucja Żółć",
    "Nguyễn Thị Hưởng",
    "Γιώργος Ψάλτης",
    "Пётр Щукин",
    "Їжак Ґудзь",
]


def drawn(words):
    document = Document("Test")
    document.begin(words)
    document.add(text(words))
    document.add(text(words, STRONG))
    document.row([words], [(400, False)])
    return document.finish()


@pytest.mark.parametrize("form", ["NFC", "NFD"])
@pytest.mark.parametrize("name", NAMES)
def test_a_name_is_printed_as_it_is_spelt_however_it_was_typed(name, form):
    assert pdf_text(drawn(unicodedata.normalize(form, name))).count(name) == 4


def test_what_the_font_lacks_is_simplified_or_marked_and_what_is_unseen_is_dropped():
    assert "Ab Eo ??" in pdf_text(drawn("Ａ\u200bb\u3000Ḙo 山田"))


@pytest.mark.django_db
def test_an_invoice_prints_its_customers_name_and_address():
    open_account(name=NAMES[2], address=NAMES[4], city=NAMES[1])
    load_calls(call())
    printed = pdf_text(invoice_pdf(*bill("2026-04-01")))
    assert [name for name in NAMES if name in printed] == [NAMES[1], NAMES[2], NAMES[4]]


def test_documents_drawn_at_once_are_the_same_as_drawn_alone():
    alone, interval = list(map(drawn, NAMES)), sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as pool:
            assert list(pool.map(drawn, NAMES * 4)) == alone * 4
    finally:
        sys.setswitchinterval(interval)
