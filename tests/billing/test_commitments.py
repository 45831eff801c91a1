import pytest

from accounts.contract_terms import Terms
from accounts.models import Account
from accounts.operations.contracts import stop_renewal
from billing.operations import changes
from billing.queries.balances import balance_of
from billing.queries.books import book_with_usage, standing_of
from common.errors import Refusal
from common.periods import Period
from tests.builders import D, bill, call, day, load_calls, open_account, pay, revise, spend, sums

pytestmark = pytest.mark.django_db


def leaving(account, last, notice="2026-01-01", **options):
    return changes.quote_leaving(
        account=account, last_date=day(last), notice_date=day(notice), **options
    )


def change(account, on, *terms, **options):
    return changes.change_plan(account=account, terms=Terms(*terms), day=day(on), **options)


def mac(term_months=24, **columns):
    return open_account(
        "snet-hvc2-mac", "2026-01-01", term_months=term_months, commitment=6000, **columns
    )


def deltacom(term_months=24, **columns):
    return open_account("deltacom-horizon-1", "2026-01-01", term_months=term_months, **columns)


def test_mcleod_charges_the_monthly_fee_for_each_whole_month_left():
    account = open_account(start="2026-01-01", term_months=24, commitment=100)
    assert leaving(account, "2026-10-31").charge == D("1400.00")
    assert leaving(account, "2026-11-01").charge == D("1300.00")
    assert leaving(account, "2026-10-31", waiver="with-cause").charge == 0


@pytest.mark.parametrize(
    ("term", "fee", "charge"), [(24, 100, 0), (36, 150, 0), (12, 100, 1400), (24, 50, 1400)]
)
def test_mcleod_waives_it_for_an_equal_or_greater_term_and_fee(term, fee, charge):
    account = open_account(start="2026-01-01", term_months=24, commitment=100)
    assert change(account, "2026-11-01", "mcleod-dedicated", term, D(fee)).charge == charge


def test_mcleods_fee_counts_recurring_charges_is_prorated_and_ends_with_the_term():
    open_account(start="2026-03-17", term_months=1, commitment=100, toll_free_numbers="8005550100")
    # 15 days, then the 16 that are left of the term, then none.
    assert [sums(each).get("shortfall") for each in bill("2026-06-01")] == ["47.52", "50.69", None]


def test_a_mac_shortfall_falls_on_the_anniversary_and_late_usage_reduces_it():
    account = mac()
    spend(account, "4250.40", "2026-06-10")
    (progress,) = standing_of(book_with_usage(account), day("2026-07-01")).commitments
    assert (progress.used, progress.unmet) == (D("4250.40"), D("1749.60"))
    assert "shortfall" not in sums(*bill("2026-12-01"))
    assert sums(*bill("2027-01-01"))["shortfall"] == "1749.60"
    spend(account, "100.00", "2026-12-31")
    later = sums(*bill("2027-02-01"))
    assert (later["usage"], later["credit"]) == ("100.00", "-100.00")


def test_snet_charges_half_the_mac_for_each_later_year():
    account = mac(36)
    spend(account, "2500.00", "2026-03-10")
    assert leaving(account, "2026-06-30").charge == D("6000.00")
    assert leaving(account, "2026-06-30", waiver="affiliate-service").charge == 0
    assert leaving(account, "2026-03-31", waiver="satisfaction-guarantee").charge == 0
    with pytest.raises(Refusal, match="first 90 days"):
        leaving(account, "2026-04-01", waiver="satisfaction-guarantee")
    revise(
        "snet-wv",
        "2026-01-01",
        lambda d: d.rule_set.filter(key="termination_counts_current_year").update(text="yes"),
    )
    assert leaving(account, "2026-06-30").charge == D("7750.00")


@pytest.mark.parametrize(
    ("annual", "years", "charge", "term_starts"),
    [
        (12000, 2, 0, "2026-01-01"),
        (2400, 2, 3500, "2026-07-01"),
        (12000, 3, 0, "2026-07-01"),
        (6000, 3, 0, "2026-07-01"),
        (12000, 1, 0, "2026-07-01"),
        (2400, 1, 9500, "2026-07-01"),
        (2400, 3, 4800, "2026-07-01"),
        (6000, 1, 9500, "2026-07-01"),
    ],
)
def test_each_change_of_mac_and_term(annual, years, charge, term_starts):
    account = mac()
    spend(account, "2500.00", "2026-03-10")
    assert change(account, "2026-07-01", "snet-hvc2-mac", years * 12, D(annual)).charge == charge
    assert str(account.contracts.last().term_start_date) == term_starts
    assert D(sums(*bill("2026-08-01")).get("termination", 0)) == charge


def test_a_raised_mac_is_prorated_over_its_year():
    change(mac(), "2026-07-01", "snet-hvc2-mac", 24, D(12000))
    assert sums(*bill("2027-01-01"))["shortfall"] == "9024.66"  # (6,000 × 181 + 12,000 × 184) / 365


@pytest.mark.parametrize(
    ("on", "terms", "shortfall"),
    [
        ("2026-03-15", ("snet-hvc2-mmc", 0, D(50)), "200.00"),
        ("2026-03-01", ("snet-hvc2-mmc", 0, D(50)), "50.00"),
        ("2026-03-15", ("snet-hvc2-mac", 12, D(600)), None),
    ],
)
def test_changes_of_mmc(on, terms, shortfall):
    change(open_account("snet-hvc2-mmc", "2026-01-01", commitment=200), on, *terms)
    assert [sums(each).get("shortfall") for each in bill("2026-04-01")] == [None, None, shortfall]


def test_sub_accounts_pool_their_usage_and_the_master_pays_the_shortfall():
    master, branch = mac(), open_account("snet-plan-a", "2026-04-01", account="A2")
    changes.join_master(account=branch, master=master, day=day("2026-04-01"))
    assert load_calls(call("2026-04-02", 18, account="A2")).amount == D("0.03")
    spend(master, "1000.00", "2026-05-10")
    spend(branch, "2000.00", "2026-05-10")
    bill("2027-01-01")
    assert sums(*master.invoices.all())["shortfall"] == "2999.97"
    assert "shortfall" not in sums(*branch.invoices.all())
    with pytest.raises(Refusal, match="First close its sub-accounts"):
        leaving(master, "2027-01-31")
    change(master, "2027-01-01", "snet-hvc2-mac", 24, D(12000))
    assert (branch.contracts.last().commitment, branch.contracts.last().master) == (12000, master)


def test_an_expired_mac_goes_to_the_out_of_term_rates():
    mac(12)
    assert load_calls(call("2026-12-31", 618)).amount == D("1.17")
    assert load_calls(call("2027-01-01", 618)).amount == D("2.60")


def test_deltacoms_commitment_comes_from_month_three_and_is_billed_in_month_thirteen():
    account = deltacom(toll_free_numbers="8005550100")
    spend(account, "400.00", "2026-03-10")
    spend(account, "1700.00", "2026-08-10")
    load_calls(call("2026-03-11", to="3045551212"))
    bill("2026-12-01")
    assert sums(*bill("2027-01-01"))["shortfall"] == "300.00"
    spend(account, "900.00", "2027-02-10")
    bill("2027-07-01")
    quote = changes.close_account(
        account=account, last_date=day("2027-06-30"), notice_date=day("2027-05-01")
    )
    assert (quote.charge, quote.advance_credit) == (D("1604.76"), D("17.46"))
    (final,) = bill("2027-07-02")
    assert (final.kind, sums(final)["termination"], sums(final)["credit"]) == (
        "final",
        "1604.76",
        "-17.46",
    )
    pay(account, balance_of(account), "2027-07-02")
    assert bill("2027-09-01") == []


def test_ld_rewards_charges_the_volume_for_each_month_left():
    account = open_account("deltacom-rewards", "2026-01-01", term_months=12, commitment=25)
    assert leaving(account, "2026-07-31").charge == D("125.00")


def test_deltacom_renews_itself_and_west_virginia_caps_leaving_a_renewed_term():
    account = deltacom(12, toll_free_numbers="8005550100")
    assert load_calls(call("2027-02-10", 600)).amount == D("0.80")
    bill("2027-03-01")
    quote = leaving(account, "2027-02-28")
    assert quote.charge == D("17.66")  # (4 × 17.46 + 0.80) / 4
    assert quote.items[-1].citation == "W. Va. Code §24-2E-2"


@pytest.mark.parametrize(
    ("notice", "ends"), [("2026-12-02", "2027-01-01"), ("2026-12-03", "2028-01-01")]
)
def test_stopping_a_renewal_takes_thirty_days_notice(notice, ends):
    contract = stop_renewal(account=deltacom(12), notice_date=day(notice))
    assert str(contract.term_end_date) == ends
    assert load_calls(call(ends, 600)).amount == D("0.84")


def test_deltacoms_waiver_must_be_reserved_and_needs_sixty_days():
    account = deltacom(toll_free_numbers="8005550100")
    with pytest.raises(Refusal, match="did not reserve"):
        leaving(account, "2026-06-30", waiver="business-closed")
    Account.objects.update(reserved_waivers=["business-closed"])
    with pytest.raises(Refusal, match="60 days"):
        leaving(account, "2026-06-30", "2026-06-01", waiver="business-closed")
    assert leaving(account, "2026-06-30", waiver="business-closed").charge == 0


def test_moving_to_aspect_in_mid_term_is_limited():
    account = deltacom()
    with pytest.raises(Refusal, match="starts with a billing cycle"):
        change(account, "2026-02-10", "deltacom-aspect-d", 24)
    with pytest.raises(Refusal, match="only near the term's end"):
        change(account, "2026-08-01", "deltacom-aspect-d", 24)
    quote = change(account, "2026-08-01", "deltacom-aspect-d", 24, is_growing=True)
    assert [(each.description, each.amount) for each in quote.items] == [
        ("Service order charge", 10)
    ]


def test_a_change_of_plan_reprices_the_calls_since():
    account = open_account()
    load_calls(call("2026-03-05", 600), call("2026-03-20", 600))
    change(account, "2026-03-10", "mcleod-dedicated")
    assert sums(*bill("2026-04-01")) == {"usage": "3.38"}  # 2.19 + 1.19
    change(account, "2026-03-15", "mcleod-switched")
    assert sums(*bill("2026-05-01")) == {"usage": "1.00"}  # The second call is 2.19 after all.


def test_a_negotiated_rate_stays_under_the_filed_one():
    account = open_account("mcleod-2001-switched")
    options = {"call_type": "outbound", "reference": "C-1", "today": day("2026-03-01")}
    options["period"] = Period.through(day("2026-03-01"), day("2026-03-15"))
    with pytest.raises(Refusal, match=r"may not exceed the filed \$0.17"):
        changes.negotiate_rate(account=account, rate=D("0.1701"), **options)
    changes.negotiate_rate(account=account, rate=D("0.10"), **options)
    assert load_calls(call("2026-03-15", 600), call("2026-03-16", 600)).amount == D("2.70")
