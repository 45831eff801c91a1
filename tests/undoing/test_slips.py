import pytest

from billing.documents.invoice_pdf import invoice_pdf
from billing.models import Payment, RateCorrection
from billing.operations import changes, starting
from billing.operations.deposits import take_deposit
from billing.operations.payment_files import import_payments
from billing.operations.payment_slips import correct_payment, undo_write_off
from billing.queries.balances import total_receivable
from disputes.operations.undoing import undo_disconnection
from tests.builders import command, pdf_text
from tests.histories import scenes as s
from tests.histories.scenes import day, usd
from tests.reports.scenes import rows, totals
from tests.undoing.books import assert_same_books

pytestmark = pytest.mark.usefixtures("in_april")


def owing():
    """$109.50, for 500 minutes at McLeodUSA's $0.219, billed on February 1."""
    account = s.customer(s.MCLEOD, "2026-01-01")
    s.talk(account, 500, "2026-01-10")
    s.bill(account, "2026-02-01")
    return account


def held(account):
    return sum(each.effect for each in account.deposit_entries.all())


def test_a_mistyped_amount_corrected_is_on_no_bill_and_bears_no_fee(post):
    account, twin = owing(), owing()
    typo = s.pay(account, "1095.00", "2026-02-10")
    s.pay(twin, "109.50", "2026-02-10")
    done = post("Billing operator", f"payments/{typo.pk}/correct", amount="109.50", reason="Typo")
    assert done.status_code == 201
    for each in (account, twin):
        s.bill(each, "2026-03-01")
    assert_same_books(account, twin)
    assert account.payments.get().corrects == typo
    assert Payment.recorded.filter(account=account).count() == 2
    again = post("Billing operator", f"payments/{typo.pk}/correct", amount="1", reason="Again")
    assert again.status_code == 400
    assert s.is_refused(s.bounce, typo, "2026-03-02")


def test_a_payment_on_the_wrong_account_moves_with_its_date_and_late_charges_follow():
    wrong, right = owing(), owing()
    payment = s.pay(wrong, "109.50", "2026-02-10")
    for each in (wrong, right):
        s.bill(each, "2026-04-01")
    late = s.charged(right) - usd("109.50")
    assert late > 0
    correct_payment(payment=payment, account=right, reason="Wrong account")
    after = s.bill(wrong, "2026-05-01")
    s.bill(right, "2026-05-01")
    assert s.balance(right) == 0
    assert s.balance(wrong) >= usd("109.50") + late
    assert (after.previous_balance, after.payments) == (usd("109.50"), 0)
    assert "previous balance is corrected" in pdf_text(invoice_pdf(after))


def test_the_file_that_held_the_slip_does_not_post_it_again():
    account = owing()
    row = {"account": account.number, "date": "2026-02-10", "amount": "900", "reference": "7"}
    import_payments(file=s.table([row]), name="p.csv")
    correct_payment(payment=account.payments.get(), amount=usd(0), reason="No such check")
    assert import_payments(file=s.table([row]), name="p.csv").posted == 0
    assert s.balance(account) == usd("109.50")


def test_a_correction_takes_back_what_the_slip_recovered():
    account = owing()
    s.write_off(account, "2026-02-05")
    correct_payment(payment=s.pay(account, 100, "2026-02-10"), amount=usd(10), reason="Typo")
    assert (account.payments.get(kind="recovery").amount, s.balance(account)) == (10, 0)


def test_an_undone_write_off_was_never_made():
    account, twin = owing(), owing()
    s.write_off(account, "2026-02-05")
    for each in (account, twin):
        s.pay(each, 30, "2026-02-10")
    write_off = account.payments.get(kind="write_off")
    undo_write_off(write_off=write_off, reason="Wrong account")
    for each in (account, twin):
        s.bill(each, "2026-04-01")
    assert_same_books(account, twin)
    assert s.is_refused(undo_write_off, write_off=write_off, reason="Twice")


def closed_with_deposit():
    account = s.customer(s.MCLEOD, "2026-01-01")
    take_deposit(account=account, amount=usd(150), day=day("2026-01-01"), monthly_estimate=usd(100))
    s.talk(account, 500, "2026-01-10")
    s.close(account, "2026-01-31")
    s.bill(account, "2026-02-01")
    assert held(account) == 0
    return account


def test_reopening_holds_the_deposit_again_and_gives_time_to_pay_the_final_bill(admin_client):
    account = closed_with_deposit()
    changes.withdraw_closing(account=account, day=day("2026-03-25"), reason="Wrong account")
    after = s.bill(account, "2026-04-01")
    assert (held(account), s.balance(account), after.past_due) == (150, usd("109.50"), 0)
    timeline = admin_client.get(f"/api/v1/accounts/{account.number}/timeline/").json()
    assert (timeline[0]["title"], timeline[0]["detail"]) == (
        "Closing withdrawn",
        "Service was to end on 2026-01-31; the deposit is held again. Wrong account",
    )


def test_a_deposit_that_was_partly_refunded_stays_applied():
    account = closed_with_deposit()
    s.refund(account, -s.balance(account), "2026-02-05")
    changes.withdraw_closing(account=account, day=day("2026-02-10"))
    assert (held(account), s.balance(account)) == (0, 0)


def test_a_disconnection_keyed_in_error_is_undone_and_another_needs_a_new_notice():
    account = owing()
    s.send_notice(account, "2026-03-10")
    s.disconnect(account, "2026-03-31")
    assert s.is_refused(changes.withdraw_closing, account=account)
    undoing = undo_disconnection(account=account, reason="Wrong account", day=day("2026-04-01"))
    account.refresh_from_db()
    assert (account.end_date, account.service_actions.count()) == (None, 0)
    assert account.service_actions(manager="recorded").get().undoing == undoing
    assert not s.may_cut(account, "2026-04-02")
    assert s.talk(account, 10, "2026-04-03").amount == usd("2.19")


def test_a_wrong_start_date_is_put_right_and_recorded():
    account = s.customer(s.PLAN_A, "2026-01-01")
    s.bill_and_pay(account, "2026-03-01")
    starting.move_start(account=account, start_date=day("2026-02-01"), reason="Typo")
    s.bill(account, "2026-04-01")
    # February and March, at SNET's $22.50 minimum (§3.6.2).
    assert s.charged(account) == 45
    assert str(account.undoings.get()) == "Start of service moved: From 2026-01-01 to 2026-02-01"


def correct_mcleod(account):
    table = account.tariff.revisions.last().ratetable_set.get(
        plan__code=s.MCLEOD, call_types__contains=["outbound"]
    )
    s.correct_rates(account, table.section, "2026-01-01", initial_rate="0.119")


def test_a_correction_lists_its_accounts_and_holds_collection_until_they_are_rerated(admin_client):
    noticed, unnoticed = owing(), owing()
    other_tariff = s.customer(s.PLAN_A, "2026-01-01")
    s.bill(other_tariff, "2026-02-01")
    s.send_notice(noticed, "2026-03-10")
    assert s.may_cut(noticed, "2026-04-01")
    correct_mcleod(noticed)
    job = RateCorrection.objects.get()
    assert {item.account for item in job.items.all()} == {noticed, unnoticed}
    assert "2 of 2 accounts to go" in admin_client.get(job.get_absolute_url()).text
    assert not s.may_cut(noticed, "2026-04-01")
    assert not s.gets_notice(unnoticed, "2026-04-01")

    # 500 minutes at ten cents less.
    assert f"{noticed.number}: -$50.00" in command("rerate_corrections")
    assert command("rerate_corrections") == "No correction waits.\n"
    assert admin_client.get(f"/api/v1/rate-corrections/{job.pk}/").json()["difference"] == "-100.00"
    assert noticed.notices.get().status == "withdrawn"
    assert s.send_notice(unnoticed, "2026-04-01").amount == usd("59.50")
    assert total_receivable(entry__account=unnoticed) == usd("109.50")


def test_an_account_that_staff_rerate_first_is_held_no_longer():
    account = owing()
    correct_mcleod(account)
    s.rerate(account, "2026-01-01", "2026-01-31", today="2026-04-01")
    assert s.gets_notice(account, "2026-04-01")


def test_a_corrected_fee_is_reported_and_the_next_bill_gives_just_that():
    account = s.customer(s.HORIZON, "2026-01-01", toll_free_numbers=s.TOLL_FREE)
    fee = s.bill(account, "2026-02-01").lines.filter(kind="recurring").first().amount
    s.correct_fee(account, "toll-free", fee - 10, "2026-01-01")
    # January, and February in advance.
    assert f"{account.number}: -$20.00" in command("rerate_corrections")
    credits = s.bill(account, "2026-03-01").lines.filter(kind="credit")
    assert sum(line.amount for line in credits) == -20


def test_a_correction_posts_against_its_charges_revenue_and_a_credit_note_against_credits():
    account = owing()
    s.credit_line(account.invoices.get().lines.get(), 4, "2026-02-05")
    s.pay_up(account, "2026-02-05")
    s.correct_rates(account, "4.2.1", "2026-01-01", initial_rate="0.199")
    command("rerate_corrections")
    s.bill(account, "2026-03-01")
    # The correction's $10 covers the $4 that was credited already.
    balances = {row[1]: row[-1] - row[-2] for row in rows("trial-balance", "2026-03")}
    assert (balances["Toll revenue"], balances["Credits and allowances"]) == (usd("99.50"), 0)
    march = totals("revenue", "2026-03")
    assert (march["Toll service"], march["Credits"]) == (-10, 4)
