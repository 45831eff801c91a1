import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from billing.bank import read_bank_file
from billing.models import BankItem
from billing.operations.bank import import_bank_file
from billing.queries.balances import balance_of
from common.errors import Refusal
from tests.builders import (
    SAMPLES,
    D,
    bill,
    call,
    command,
    load_calls,
    needs_samples,
    open_account,
    pay,
    sums,
)

pytestmark = pytest.mark.django_db


def lockbox(*checks):
    records = ["100EXAMPLE CO00000000002604081800", "50000000000001260408"]
    for number, (cents, memo) in enumerate(checks, start=1):
        records += [
            f"6001{number:03}{cents:010}{0:019}{number:010}040126A PAYER",
            f"4001{number:03}6019{memo}",
        ]
    total = sum(cents for cents, _ in checks)
    return "\r\n".join([*records, f"70010000000001260408{len(checks):03}{total:010}", "9000009"])


def returns(cents=1000, code="26", identity="A1", end="\n"):
    debits, credits = (cents, 0) if code == "26" else (0, cents)
    records = [
        f"101 {0:09} {0:09}2604090600A094101",
        "5200EXAMPLE".ljust(69) + "260405",
        f"6{code}{0:026}{cents:010}{identity:15}{'A PAYER':22}  1{7:015}",
        f"799R01{123:015}",
        "8200",
        f"9{0:030}{debits:012}{credits:012}",
        "9" * 94,
    ]
    return "".join(record.ljust(94) + end for record in records)


def load(text):
    result = import_bank_file(file=io.BytesIO(text.encode()), name="bank")
    return result.posted, result.unmatched, result.duplicates


def test_checks_post_by_account_or_invoice_once_and_the_rest_wait(admin_client):
    account, other = open_account(), open_account(account="A2")
    load_calls(call(seconds=6000))
    bill("2026-04-01")
    text = lockbox((1000, "acct a1, thanks"), (190, "INV 000001"), (500, "2 phones"), (7, "A1 A2"))
    assert (load(text), load(text.replace("\r", ""))) == ((2, 2, 0), (0, 0, 4))
    assert (balance_of(account), str(account.payments.first().date)) == (10, "2026-04-08")
    both, stray = BankItem.objects.filter(status="unmatched")
    statuses = [
        admin_client.post(f"/api/v1/bank-items/{stray.pk}/match/", {"account": "a2"}).status_code
        for _ in "12"
    ]
    assert (statuses, balance_of(other)) == ([200, 400], -5)
    assert (
        admin_client.post(f"/api/v1/bank-items/{both.pk}/dismiss/", {"why": "Not ours"}).json()[
            "status"
        ]
        == "dismissed"
    )


@pytest.mark.parametrize(
    ("payment", "text"),
    [
        ({"method": "bank"}, returns()),
        ({"reference": f"ACH {123:015}"}, returns(identity="?", end="")),
    ],
    ids=["by account", "by trace"],
)
def test_a_return_reverses_its_payment_once_and_charges_the_tariffs_fee(payment, text):
    account = open_account("deltacom-horizon-1")
    pay(account, "10", "2026-04-05", **payment)
    assert (load(text), load(text), balance_of(account)) == ((1, 0, 0), (0, 0, 1), 0)
    assert sums(*bill("2026-05-01"))["one_time"] == "20.00"


def test_a_return_that_fits_two_payments_or_was_a_credit_waits(admin_client):
    account = open_account()
    first, _ = (pay(account, "10", on, method="bank") for on in ("2026-03-05", "2026-04-05"))
    assert (load(returns()), load(returns(55, code="21"))) == ((0, 1, 0), (0, 1, 0))
    item = BankItem.objects.get(kind="returned_debit")
    admin_client.post(f"/bank-items/{item.pk}/match/", {"account": "A1", "payment": first.pk})
    assert account.payments.get(kind="return").reverses == first


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            lockbox((1000, "A1")).replace("0000001000", "0000009000", 1),
            r"line 5: the total is \$10.00",
        ),
        (lockbox((1000, "A1"))[:-8], "cut short"),
        (returns()[: 95 * 4], "cut short"),
        (returns().replace("799R", "705R"), "line 3: this entry is no return"),
        (returns().replace("0000001000A1", "00000010O0A1"), "positions 30 to 39"),
    ],
    ids=range(5),
)
def test_a_damaged_file_posts_nothing(text, message):
    with pytest.raises(Refusal, match=message):
        load(text)


@given(
    st.sampled_from([lockbox((1000, "A1")), returns()]),
    st.integers(0, 600),
    st.integers(0, 3),
    st.binary(max_size=3),
)
def test_no_damage_crashes_a_reader_or_changes_an_amount(text, place, length, junk):
    content = text.encode()
    try:
        items = read_bank_file(
            io.BytesIO(content[:place] + junk + content[place + length :]), name="f"
        )
    except Refusal:
        return
    assert [item.amount for item in items] == [10]


@needs_samples
def test_the_public_samples():
    account = open_account(account="CE554")
    for name in ("lockbox.bai", "nacha-returns.ach"):
        command("import_payments", SAMPLES / name)
    assert account.payments.values_list("amount", "reference").get() == (7000, "Check 180")
    assert list(
        BankItem.objects.exclude(kind="check").values_list("return_code", "kind", "amount")
    ) == [
        ("R03", "returned_credit", D("45.65")),
        ("R01", "returned_debit", D("123.54")),
    ]
