import pytest

from autopay.models import Correction, Debit
from autopay.operations.debits import retry_debit
from autopay.queries import coming_debits, standing_authority
from autopay.queries.rates import return_rates
from billing.models import Draft
from billing.operations.bank import match_item
from billing.operations.drafts import authorise_drafts, collect_draft, schedule_drafts
from billing.queries.audit import check_books
from common.errors import Refusal
from disputes.queries.work_queue import work_queue
from tests.autopay import banking as b
from tests.builders import pdf_text
from tests.histories import scenes as s
from tests.histories.scenes import day, usd


@pytest.fixture(autouse=True)
def ours(db):
    b.company()


def debited(on="2026-04-30"):
    """SNET's minimum of $22.50, debited on May 1. Its fee for a return is $15."""
    account = s.customer(s.PLAN_A, "2026-03-01")
    b.authorize(account)
    s.bill(account, "2026-04-01")
    (entry,) = b.send(on)
    assert entry.amount == usd("22.50")
    return account, entry


def test_each_code_reverses_charges_retries_and_stops_as_its_rule_says():
    # Whether it reverses the payment, bears a fee, is retried, and stops all debits.
    rules = {
        ("R01", "R09"): (True, True, True, False),
        ("R02", "R03", "R04", "R05", "R07", "R08", "R10", "R11", "R29"): (True, False, False, True),
        ("R06", "R17", "R24"): (True, False, False, False),
        ("R61", "R77"): (False, False, False, False),
    }
    expected = {code: rule for codes, rule in rules.items() for code in codes}
    account, entry = debited()
    b.settle("2026-05-01")
    found = {}
    for code in expected:
        with s.may_be_refused():
            b.answer(entry, code, "2026-05-05")
            found[code] = (
                s.balance(account) == usd("22.50"),
                [each.amount for each in account.charges.all()] == [15],
                coming_debits(account).exists(),
                standing_authority(account) is None,
            )
            raise Refusal("Back to the settled debit.")
    assert found == expected


def test_lack_of_funds_is_retried_twice_for_the_same_amount_and_bears_one_fee_debited_apart():
    account, entry = debited()
    # The return comes before the day's job has posted the payment.
    b.answer(entry, "R01", "2026-05-05")
    letter = pdf_text(bytes(account.letters.first().content))
    assert "R01, insufficient funds" in letter
    assert "again on May 8, 2026" in letter
    for sent, back in (("2026-05-07", "2026-05-12"), ("2026-05-14", "2026-05-19")):
        (entry,) = b.send(sent)
        assert (entry.description, entry.amount) == ("RETRY PYMT", usd("22.50"))
        b.answer(entry, "R09", back)
    for debit in account.debits.all():
        with pytest.raises(Refusal, match="retried twice"):
            retry_debit(debit=debit, today=day("2026-05-20"))
    invoice = s.bill(account, "2026-06-01")
    assert "$15.00 is a returned payment's fee" in invoice.parties["debit"]["words"]
    bill, fee = b.send("2026-06-30")
    assert (fee.description, fee.amount, bill.amount) == ("RETURN FEE", 15, invoice.balance - 15)
    b.answer(fee, "R01", "2026-07-03")
    assert (account.charges.count(), list(coming_debits(account))) == (
        1,
        [Debit.objects.get(trace=bill.trace)],
    )
    assert check_books() == []


def test_a_retry_is_dropped_once_less_is_owed_and_refused_after_180_days():
    account, entry = debited()
    b.answer(entry, "R01", "2026-05-05")
    payment = s.pay(account, 1, "2026-05-06")
    assert b.send("2026-05-07") == []
    s.bounce(payment, "2026-05-09")
    first = account.debits.get(kind="bill")
    with pytest.raises(Refusal, match="180 days"):
        retry_debit(debit=first, today=day("2026-10-28"))
    assert retry_debit(debit=first, today=day("2026-10-27")).date == day("2026-10-28")


def test_a_second_return_of_one_trace_number_leaves_the_other_months_payment():
    account, april = debited()
    b.settle("2026-05-01")
    s.bill(account, "2026-05-01")
    (may,) = b.send("2026-05-29")
    b.settle("2026-06-01")
    items = [
        b.answer(april, code, on) for code, on in (("R06", "2026-06-02"), ("R07", "2026-06-03"))
    ]
    assert [item.status for item in items] == ["posted", "unmatched"]
    assert (may.amount, s.balance(account)) == (april.amount, usd("22.50"))
    assert items[0].payment.reverses.date == day("2026-05-01")
    assert standing_authority(account) is None


def test_an_earlier_systems_trace_number_reverses_no_debit_of_ours():
    account, entry = debited()
    b.settle("2026-05-01")
    other = s.customer(s.PLAN_A, "2026-03-01")
    b.authorize(other)
    for stray in (entry._replace(account=other.number), entry._replace(trace="9" * 15)):
        assert (
            b.answer(stray, "R02" if stray.account == other.number else "R01", "2026-05-05").status
            == "unmatched"
        )
    assert (s.balance(account), standing_authority(other)) == (0, None)


def test_an_authority_given_since_the_debit_outlives_its_return():
    account, entry = debited()
    new = b.authorize(account, "2026-05-02", bank_account="5550001")
    b.answer(entry, "R02", "2026-05-05")
    assert standing_authority(account) == new


@pytest.mark.parametrize(
    ("code", "corrected", "expected"),
    [
        ("C01", "5550001", (b.THEIR_BANK, "5550001", "27")),
        ("C02", b.OUR_BANK, (b.OUR_BANK, b.NUMBER, "27")),
        ("C03", f"{b.OUR_BANK}   5550001", (b.OUR_BANK, "5550001", "27")),
        ("C05", "37", (b.THEIR_BANK, b.NUMBER, "37")),
        ("C06", f"{'5550001':20}37", (b.THEIR_BANK, "5550001", "37")),
        ("C07", f"{b.OUR_BANK}{'5550001':17}37", (b.OUR_BANK, "5550001", "37")),
        ("C02", "990000014", None),
    ],
)
def test_a_notification_of_change_corrects_the_next_debit(code, corrected, expected):
    account, entry = debited()
    item = b.answer(entry, code, "2026-05-04", corrected)
    s.bill(account, "2026-05-01")
    (entry,) = b.send("2026-05-29")
    assert item.status == ("posted" if expected else "unmatched")
    assert (entry.routing, entry.number, entry.code) == (expected or (b.THEIR_BANK, b.NUMBER, "27"))


def test_a_change_to_no_debit_of_ours_keeps_its_numbers_until_staff_match_it():
    account, _ = b.billed()
    item = b.answer(b.foreign_entry(account, 0), "C01", "2026-04-16", "5550001")
    assert (item.status, "ending 0001" in item.note) == ("unmatched", True)
    match_item(item=item, account=account)
    assert (b.send("2026-04-30")[0].number, Correction.objects.count()) == ("5550001", 0)


def test_the_three_rates_count_sixty_days_and_one_over_its_limit_is_a_task():
    for _ in range(8):
        b.authorize(s.customer(s.PLAN_A, "2026-03-01"))
    s.complete_run(s.plan_run(bill_date=day("2026-04-01")))
    entries = b.send("2026-04-30")
    b.settle("2026-05-01")
    for entry, code in zip(entries, ("R10", "R03", "R04", "R08"), strict=False):
        b.answer(entry, code, "2026-05-05")
    assert [(r.percent, r.limit, r.is_over) for r in return_rates(day("2026-06-29"))] == [
        (usd("12.5"), usd("0.5"), True),
        (25, 3, True),
        (50, 15, True),
    ]
    assert [(r.returns, r.is_over) for r in return_rates(day("2026-07-04"))] == [(0, False)] * 3
    titles = [task.title for task in work_queue(day("2026-05-06"))]
    assert "The overall return rate is 50.00%; its limit is 15%" in titles


# Drafts, which staff collect at the bank and record here.


def on_drafts():
    account = s.customer(s.HORIZON, "2026-03-01")
    authorise_drafts(account=account, method="bank", last_digits="8406", day=day("2026-03-01"))
    s.talk(account, 1000, "2026-03-10")
    s.bill(account, "2026-04-01")
    assert schedule_drafts(today=day("2026-04-01")) == 1
    return account, Draft.objects.get(invoice__account=account)


@pytest.mark.parametrize(("code", "fees", "drafts"), [("R01", 1, 1), ("R07", 0, 0), ("R17", 0, 1)])
def test_a_drafts_return_acts_on_its_code(code, fees, drafts):
    account, draft = on_drafts()
    collect_draft(draft=draft, day=day("2026-04-14"))
    assert b.answer(b.foreign_entry(account, draft.amount), code, "2026-04-16").status == "posted"
    s.bill(account, "2026-05-01")
    assert (account.charges.count(), schedule_drafts(today=day("2026-05-01"))) == (fees, drafts)


def test_a_draft_that_was_scheduled_is_not_collected_after_a_revocation():
    account, draft = on_drafts()
    b.answer(b.foreign_entry(account, 5), "R07", "2026-04-05")
    with pytest.raises(Refusal, match="R07 ended the authority"):
        collect_draft(draft=draft, day=day("2026-04-14"))
    assert Draft.objects.get().status == "cancelled"


@pytest.mark.parametrize("is_by_hand", [False, True])
@pytest.mark.parametrize("references", [("March", "April"), ("ACH 990000010000001", "April")])
def test_a_repeated_return_of_a_keyed_payment_waits_for_staff(references, is_by_hand):
    account = s.customer(s.MCLEOD, "2026-03-01")
    first = s.pay(account, 10, "2026-03-14", method="bank", reference=references[0])
    entry = b.foreign_entry(account, 10)
    if is_by_hand:
        s.bounce(first, "2026-03-17")
    else:
        assert b.answer(entry, "R01", "2026-03-17").status == "posted"
    s.pay(account, 10, "2026-04-14", method="bank", reference=references[1])
    assert (b.answer(entry, "R01", "2026-04-16").status, s.balance(account)) == ("unmatched", -10)


def test_debits_take_over_from_drafts_and_nothing_is_collected_both_ways():
    account, draft = on_drafts()
    b.authorize(account, "2026-04-05")
    assert not coming_debits(account)
    with pytest.raises(Refusal, match="Revoke that authority first"):
        authorise_drafts(account=account, method="card", last_digits="1", day=day("2026-04-06"))
    collect_draft(draft=draft, day=day("2026-04-14"))
    s.talk(account, 1000, "2026-04-10")
    invoice = s.bill(account, "2026-05-01")
    assert schedule_drafts(today=day("2026-05-01")) == 0
    assert [entry.amount for entry in b.send("2026-05-13")] == [invoice.new_charges]
