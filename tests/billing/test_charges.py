from datetime import datetime, timedelta

import pytest

from accounts.operations import services
from accounts.operations.contracts import stop_renewal
from accounts.operations.details import change_details
from billing.models import TaxRate
from billing.operations.changes import close_account, quote_leaving
from billing.operations.delivery import send_copy
from billing.operations.exemptions import exempt_from_tax
from billing.operations.outages import credit_outage
from billing.queries.balances import balance_of
from billing.rules.outage_credit import outage_credit
from common.errors import Refusal
from tariffs.queries import published_filings
from tests.builders import D, bill, call, day, load_calls, open_account, pay, sums

pytestmark = pytest.mark.django_db
NOON = datetime.fromisoformat("2026-03-10T12:00:00-04:00")


def deltacom(**columns):
    return open_account("deltacom-horizon-1", term_months=12, **columns)


def test_a_feature_is_installed_billed_ahead_and_credited_when_it_stops():
    service = services.start_service(
        account=deltacom(), fee_code="holiday-routing", start_date=day("2026-03-17")
    )
    # Half of March and all of April at $60.61; $50 to install and $10 for the order.
    assert sums(*bill("2026-04-01")) == {"recurring": "90.92", "one_time": "60.00"}
    services.end_item(item=service, last_date=day("2026-04-10"))
    assert sums(*bill("2026-05-01"))["credit"] == "-40.41"


def test_monthly_fees_rise_on_the_day_that_the_term_ends():
    account = deltacom(start="2025-03-16", toll_free_numbers="8005550100")
    bill("2026-02-01")
    stop_renewal(account=account, notice_date=day("2026-02-01"))
    assert sums(*bill("2026-03-01"))["recurring"] == "21.83"  # half of 17.46, half of 26.20


def test_real_time_ani_is_charged_for_each_toll_free_call():
    account = deltacom(toll_free_numbers="8005550100")
    services.start_service(
        account=account, fee_code="ani-delivery", start_date=day("2026-03-01"), is_new_order=False
    )
    load_calls(call(), *(call(to="8005550100") for _ in range(7)))
    assert sums(*bill("2026-04-01"))["recurring"] == "34.99"


def test_snets_toll_free_fee_is_once_an_account_and_can_be_waived():
    account = open_account("snet-plan-a", toll_free_numbers="8005550100 8005550101")
    assert sums(*bill("2026-04-01"))["recurring"] == "5.00"
    change_details(account=account, waivable_fees_waived=True)
    assert "recurring" not in sums(*bill("2026-05-01"))


def test_orders_take_the_filed_price_and_open_ones_need_one():
    options = {"account": open_account("mcleod-conference"), "day": day("2026-03-05")}
    services.order_work(fee_code="conference-transcription", quantity=D("1.5"), **options)
    with pytest.raises(Refusal, match="sets this price"):
        services.order_work(fee_code="conference-taping", unit_price=D(5), **options)
    with pytest.raises(Refusal, match="files no price"):
        services.order_work(fee_code="third-party-vendor", **options)
    assert sums(*bill("2026-04-01")) == {"one_time": "187.50"}
    assert sums(*bill("2026-05-01")) == {}


def test_a_grandfathered_feature_is_closed_to_new_orders():
    with pytest.raises(Refusal, match="closed to new orders"):
        services.start_service(
            account=deltacom(), fee_code="800-dnis", start_date=day("2026-03-01")
        )


@pytest.mark.parametrize(
    ("customer_class", "fee"), [("business", "10.00"), ("residential", "5.00")]
)
def test_a_bill_copy_costs_by_class(customer_class, fee):
    open_account(**{"class": customer_class})
    send_copy(invoice=bill("2026-04-01")[0], day=day("2026-04-05"))
    assert sums(*bill("2026-05-01")) == {"one_time": fee}


def test_a_promotion_waives_fees_while_it_runs_and_leaving_takes_them_back():
    account = deltacom(toll_free_numbers="8005550100")
    promotion = account.tariff.promotions.create(
        name="Spring",
        section="5.1",
        fee_codes=["toll-free"],
        first_date="2026-03-01",
        last_date="2026-04-15",
    )
    promotion.refresh_from_db()
    services.enrol(account=account, promotion=promotion, start_date=day("2026-03-01"))
    assert sums(*bill("2026-04-01")) == {"recurring": "34.92", "discount": "-26.19"}
    assert "discount" not in sums(*bill("2026-05-01"))
    quote = quote_leaving(
        account=account, last_date=day("2026-04-30"), notice_date=day("2026-03-01")
    )
    assert [item.amount for item in quote.items] == [D("174.60"), D("26.19")]


def test_a_closed_account_gets_a_final_bill_then_one_for_anything_late():
    account = open_account("deltacom-horizon-1", toll_free_numbers="8005550100")
    bill("2026-04-01")
    close_account(account=account, last_date=day("2026-04-15"), notice_date=day("2026-03-01"))
    assert sums(*bill("2026-04-16")) == {"credit": "-13.10"}
    assert load_calls(call("2026-04-15", 600), call("2026-04-16")).held == 1
    assert [(each.kind, sums(each)) for each in bill("2026-04-20")] == [
        ("supplementary", {"usage": "0.84"})
    ]
    pay(account, balance_of(account), "2026-04-20")
    assert bill("2026-06-01") == []


def test_deltacom_is_owed_at_least_a_month():
    account = open_account("deltacom-horizon-1", toll_free_numbers="8005550100")
    close_account(account=account, last_date=day("2026-03-15"), notice_date=day("2026-03-15"))
    assert bill("2026-03-16")[0].new_charges == D("26.20")


def test_taxes_are_dated_local_separate_and_subject_to_exemption():
    tax = {"citation": "Sample", "state": "WV", "start_date": "2026-01-01"}
    TaxRate.objects.create(name="State", level="state", percent=6, end_date="2026-05-01", **tax)
    TaxRate.objects.create(name="City", level="local", city="CHARLESTON", percent=2, **tax)
    TaxRate.objects.create(name="Elsewhere", level="local", city="Wheeling", percent=9, **tax)
    TaxRate.objects.create(name="Relay", level="state", per_bill=D("0.05"), **tax)
    account = open_account()
    load_calls(call("2026-03-10", 6000), call("2026-04-10", 6000))

    def taxes(on):
        return {x.description: str(x.amount) for x in bill(on)[0].lines.filter(kind="tax")}

    assert taxes("2026-04-01") == {"State": "1.31", "City": "0.44", "Relay": "0.05"}
    exempt_from_tax(
        account=account,
        level="local",
        tax_name="",
        certificate="X",
        first_date=day("2026-04-15"),
        last_date=None,
    )
    assert taxes("2026-05-01") == {"Relay": "0.05"}


@pytest.mark.parametrize(
    ("plan", "hours", "credit"),
    [
        *(("deltacom-horizon-1", 37, "15.42"), ("deltacom-horizon-1", 20, "8.33")),
        *(("deltacom-horizon-1", 1, "0"), ("mcleod-switched", 37, "15.42")),
        *(("mcleod-switched", 24, "0"), ("mcleod-switched", 20, "0")),
    ],
)
def test_outage_credit_on_300_a_month(plan, hours, credit):
    filings = published_filings()
    offer = filings.offer(filings.plans_by_code[plan].pk, day("2026-03-01"))
    method, least = offer.get("outage_credit"), offer.get("outage_minimum_minutes")
    assert outage_credit(method=method, minimum_minutes=least, minutes=hours * 60, monthly=D(300))[
        0
    ] == D(credit)


def test_an_outage_is_credited_once_on_the_next_bill():
    account = deltacom(toll_free_numbers="8005550100")
    credit_outage(account=account, started_at=NOON, ended_at=NOON + timedelta(hours=72))
    with pytest.raises(Refusal, match="credited already"):
        credit_outage(account=account, started_at=NOON, ended_at=NOON + timedelta(hours=5))
    assert sums(*bill("2026-04-01"))["credit"] == "-1.75"


def test_snet_credits_only_the_initial_period_of_one_call():
    outage = credit_outage(
        account=open_account("snet-plan-a"), started_at=NOON, ended_at=NOON + timedelta(hours=1)
    )
    assert outage.credit.amount == D("-0.47")
