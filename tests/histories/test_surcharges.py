"""Taxes by the line, caps, taxes on taxes, universal service, and what was exempt."""

import io
import random
import re
from pathlib import Path

import pytest

from billing.models import Invoice, TaxRate
from billing.operations.credit_notes import cancel_invoice
from billing.operations.exemptions import end_exemption, exempt_from_tax
from billing.operations.tax_files import import_tax_rates
from common.money import percent_of
from tests.histories.scenes import (
    HORIZON,
    MINNESOTA,
    NEW_YORK,
    TOLL_FREE,
    bill,
    bill_and_pay,
    carrier,
    carry,
    charged,
    close,
    credit_line,
    customer,
    day,
    dispute,
    line_of,
    past_due,
    pay_up,
    price_list,
    reissue,
    talk,
    tax,
    usd,
)

LINES = "3045550101 3045550102 3045550103"


def usf(percent, since, before, **fields):
    tax(percent, name="USF", state="", is_usf=True, since=since, before=before, **fields)


def by_line(amount="1.50", **fields):
    tax(0, name="911", per_line=usd(amount), **fields)


def taxes(invoice):
    return [(x.description, str(x.amount)) for x in invoice.lines.filter(kind="tax")]


def taxed(account, name):
    """Over all its invoices: the tax, the base and lines taxed, and the base and lines exempt."""
    sums = [0] * 5
    for invoice in Invoice.objects.filter(account=account):
        sign = -1 if invoice.is_credit_note else 1
        for line in invoice.lines.filter(kind="tax", description=name):
            sums[0] += line.amount
            sums[1] += sign * usd(line.figures["base"])
            sums[2] += sign * line.figures.get("lines", 0)
        for entry in (each for each in invoice.untaxed if each["name"] == name):
            sums[3] += usd(entry["base"])
            sums[4] += entry["lines"]
    return sums


def exempt(account, since, level=""):
    return exempt_from_tax(
        account=account,
        level=level,
        tax_name="",
        certificate="X-1",
        first_date=day(since),
        last_date=None,
    )


@pytest.fixture
def example():
    """The bill in docs/taxes.md. DeltaCom §8.3.2: a toll-free number is $26.20 a month."""
    page = (Path(__file__).parents[2] / "docs" / "taxes.md").read_text()
    rates = re.search(r"```csv\n(.*?)```", page, re.DOTALL)[1]
    import_tax_rates(file=io.BytesIO(rates.encode()), name="rates.csv")
    price_list()
    account = customer(HORIZON, "2026-01-01", numbers=LINES, toll_free_numbers=TOLL_FREE)
    talk(account, 100, "2026-01-10")
    talk(account, 103, "2026-01-11", to=NEW_YORK)
    return bill(account, "2026-02-01")


def test_a_three_line_business_pays_usf_rounded_down_a_911_fee_and_sales_tax_on_the_usf(example):
    assert dict(taxes(example)) == {"Federal USF": "8.79", "E-911 fee": "4.50", "Sales tax": "4.79"}
    assert example.new_charges == usd("89.18")
    figures = example.lines.get(description="Federal USF").figures
    assert (figures["base"], figures["interstate_share"]) == ("23.40", "25.00")
    assert example.lines.get(description="E-911 fee").figures["lines"] == 3


def test_a_credit_returns_usf_on_the_share_that_bore_it_and_the_sales_tax_on_that(example):
    """37.6% of (23.40 − 6.55) is 6.33, so 2.46 comes back. 6% of (44.90 + 6.33) is 3.07: 1.72."""
    TaxRate.objects.update(interstate_share=0, also_taxes=[])
    credit_line(example.lines.filter(amount=usd("26.20")).first(), "26.20", "2026-02-05")
    assert dict(taxes(example.credit_notes.get())) == {"Federal USF": "-2.46", "Sales tax": "-1.72"}


def test_a_dispute_holds_the_taxes_that_its_charge_bears(example):
    """26.20, with 37.6% of a quarter of it, 2.46, and 6% of both, 1.72: 30.38 of 89.18."""
    dispute(example, "2026-02-05", line=example.lines.filter(amount=usd("26.20")).first())
    assert past_due(example.account, "2026-03-20") == usd("58.80")


def test_a_reissue_has_the_same_taxes_and_the_next_bill_corrects_none(example):
    again = reissue(example, "2026-02-10")
    assert sorted(taxes(again)) == sorted(taxes(example))
    pay_up(example.account, "2026-02-10")
    # 26.20 for March: 37.6% of 6.55, and 6% of 28.66.
    assert dict(taxes(bill(example.account, "2026-03-01"))) == {
        "Federal USF": "2.46",
        "E-911 fee": "4.50",
        "Sales tax": "1.72",
    }


def test_usf_at_two_factors_is_one_line_and_never_more_than_the_factors_allow():
    """47 CFR 54.712. Late calls of $0.20 at 37.6% and new ones of $10.00 at 37% allow 3.7752.
    Catching up what March's bill rounded off (3.8728 + 0.0752 = 3.948) stays within that; another
    $0.10 at 37.6% allows only 0.03, though 3.9856 is then 0.04 above what was taken."""
    usf("37.6", "2026-01-01", "2026-04-01")
    usf("37", "2026-04-01", "2026-07-01")
    price_list()
    account = customer(HORIZON, "2026-02-01")
    talk(account, 103, "2026-02-10", to=NEW_YORK)
    bill_and_pay(account, "2026-03-01")
    talk(account, 2, "2026-02-11", to=NEW_YORK)
    talk(account, 20, "2026-03-11", to="011442079460000")
    assert taxes(bill(account, "2026-04-01")) == [("USF", "3.77")]
    pay_up(account, "2026-04-01")
    talk(account, 1, "2026-02-12", to=NEW_YORK)
    assert taxes(bill(account, "2026-05-01")) == [("USF", "0.03")]


def test_a_factor_entered_late_as_retroactive_reaches_the_bills_of_its_quarter():
    """37.6% of $100, and 6% of that besides the $6 taken."""
    tax(6, also_taxes=["USF"])
    price_list()
    account = customer(HORIZON, "2026-01-01")
    talk(account, 1000, "2026-01-10", to=NEW_YORK)
    bill_and_pay(account, "2026-02-01")
    usf("37.6", "2026-01-01", "2026-04-01", is_retroactive=True)
    bill_and_pay(account, "2026-03-01", "2026-04-01")
    assert charged(account) == usd("145.86")


def test_a_carrier_pays_no_usf():
    usf("37.6", "2026-04-01", "2026-07-01", kinds=["access", "recurring"], interstate_share=50)
    account = carrier(MINNESOTA, "2026-03-01")
    account.charges.create(
        date="2026-03-05", kind="recurring", taxed_as="recurring", description="Port", amount=100
    )
    carry(account, "2026-03-10")
    assert bill(account, "2026-04-01").new_charges == usd("1260.03")


def test_caps_hold_for_a_bill_with_its_late_calls_and_its_credits():
    """2% of $840 is capped at $10. Late calls add none, and $252 that is left bears $5.04."""
    by_line(most_lines=2)
    tax(2, most_per_bill=10)
    account = customer(HORIZON, "2026-01-01", numbers=LINES)
    talk(account, 10_000, "2026-01-10")
    first = bill(account, "2026-02-01")
    assert dict(taxes(first)) == {"Sales tax": "10.00", "911": "3.00"}
    pay_up(account, "2026-02-01")
    talk(account, 1000, "2026-01-11")
    bill_and_pay(account, "2026-03-01")
    assert taxed(account, "Sales tax")[0] == 10
    credit_line(line_of(first, 840), 672, "2026-03-05")
    assert taxed(account, "Sales tax")[:2] == [usd("5.04"), 252]


def test_lines_are_counted_by_their_true_dates_and_a_changed_number_once():
    """January has none and then, back-dated, one that changes its number; service ends with
    February, which is keyed after March was billed. So two bills bear one line each."""
    by_line()
    account = customer(HORIZON, "2026-01-01")
    assert taxes(bill(account, "2026-02-01")) == []
    account.numbers.create(number="3045550101", start_date="2026-01-05", end_date="2026-01-20")
    account.numbers.create(number="3045550102", start_date="2026-01-20")
    assert taxes(bill(account, "2026-03-01")) == [("911", "3.00")]
    pay_up(account, "2026-03-01")
    bill_and_pay(account, "2026-04-01")
    close(account, "2026-02-28")
    bill(account, "2026-05-01")
    assert taxed(account, "911") == [3, 0, 2, 0, 0]


def test_an_exemption_moves_a_base_between_taxed_and_exempt_whenever_it_is_keyed():
    tax(6)
    by_line()
    tax(0, name="Relay", per_bill=usd("0.05"))
    account = customer(HORIZON, "2026-01-01", numbers=LINES)
    talk(account, 1000, "2026-01-10")
    bill_and_pay(account, "2026-02-01")
    exemption = exempt(account, "2026-01-01")
    talk(account, 500, "2026-02-10")
    second = bill(account, "2026-03-01")
    assert dict(taxes(second)) == {"Sales tax": "-5.04", "911": "-4.50", "Relay": "-0.05"}
    assert taxed(account, "Sales tax") == [0, 0, 0, 126, 0]
    assert taxed(account, "911") == [0, 0, 0, 0, 6]
    pay_up(account, "2026-03-01")
    end_exemption(exemption=exemption, last_date=day("2026-02-15"))
    credit_line(line_of(second, 42), 12, "2026-03-05")
    assert taxes(second.credit_notes.get()) == []
    bill(account, "2026-04-01")
    assert taxed(account, "Sales tax") == [usd("1.80"), 30, 0, 84, 0]
    assert taxed(account, "911") == [9, 0, 6, 0, 3]
    assert taxed(account, "Relay")[0] == usd("0.10")


def test_cancelling_a_bill_takes_back_what_it_showed_as_exempt():
    tax(6)
    account = customer(HORIZON, "2026-01-01")
    exempt(account, "2026-01-01")
    talk(account, 1000, "2026-01-10")
    invoice = bill(account, "2026-02-01")
    assert (taxes(invoice), invoice.untaxed[0]["certificate"]) == ([], "X-1")
    cancel_invoice(invoice=invoice, reason="Wrong", day=day("2026-02-02"))
    assert taxed(account, "Sales tax") == [0] * 5
    bill(account, "2026-02-02")
    assert taxed(account, "Sales tax") == [0, 0, 0, 84, 0]


def test_a_local_exemption_spares_no_state_tax_of_the_same_name():
    tax(6)
    tax(1, city="Charleston")
    TaxRate.objects.filter(city="Charleston").update(level="local")
    account = customer(HORIZON, "2026-01-01")
    exempt(account, "2026-01-01", level="local")
    talk(account, 1000, "2026-01-10")
    assert taxes(bill(account, "2026-02-01")) == [("Sales tax", "5.04")]


@pytest.mark.parametrize("seed", range(5))
def test_stacked_taxes_come_to_the_same_however_their_facts_were_keyed(seed):
    """Late calls, credits, reissues and a wandering exemption, against each month worked afresh."""
    chance = random.Random(seed)
    by_line()
    tax(2, name="Receipts", most_per_bill=3, also_taxes=["911"])
    tax(6, also_taxes=["Receipts"])
    account = customer(HORIZON, "2026-01-01", numbers=LINES)
    exemption, usage = exempt(account, "2026-03-01"), dict.fromkeys(range(1, 6), 0)
    for month in range(1, 5):
        for when in (month, chance.randint(1, month)):
            talk(account, minutes := 250 * chance.randint(1, 6), f"2026-0{when}-10")
            usage[when] += minutes * usd("0.084")
        today = f"2026-0{month + 1}-01"
        bill(account, today)
        last_date = chance.choice([None, day("2026-03-15"), day("2026-04-15")])
        exemption = end_exemption(exemption=exemption, last_date=last_date)
        live = account.invoices.exclude(kind="credit_note").filter(cancellation=None)
        invoice = chance.choice(list(live.filter(credit_notes=None)))
        if chance.random() < 0.5:
            reissue(invoice, today)
        else:
            credit_line(invoice.lines.get(description="Outbound calls"), "7.77", today)
            usage[invoice.start_date.month] -= usd("7.77")
        pay_up(account, today)
    bill(account, "2026-06-01")
    calls = [x for n, x in usage.items() if day(f"2026-0{n + 1}-01") not in exemption.period]
    receipts = [min(percent_of(each + usd("4.50"), 2), 3) for each in calls]
    sales = [percent_of(sum(each), 6) for each in zip(calls, receipts, strict=True)]
    assert [taxed(account, name)[0] for name in ("911", "Receipts", "Sales tax")] == [
        usd("4.50") * len(calls),
        sum(receipts),
        sum(sales),
    ]
    assert taxed(account, "Sales tax")[3] == sum(usage.values()) - sum(calls)
