"""Work goes on from the history in history.py. The amounts are worked from the tariffs."""

from collections import Counter
from pathlib import Path

import pytest
import time_machine

from accounts.models import Account
from billing.operations.runs import complete_run, plan_run
from billing.queries.audit import check_books
from billing.queries.balances import balance_of
from rating.models import Call, CallImport
from rating.operations.importing import import_upload
from tests.builders import D, bill, command, day, pay
from tests.processes import working_in

pytestmark = pytest.mark.django_db
HERE = Path(__file__).parent
# McLeodUSA: 100 minutes at $0.219 (§4.2.1), or $0.119 dedicated (§4.2.3); the $40 a month that was
# signed for (§2.5); 1.5% of one late bill (§2.9.1).
SWITCHED, DEDICATED, MONTHLY_FEE, LATE = D("21.90"), D("11.90"), D(40), D("0.33")
# The sample taxes, 4% and 2%, on SWITCHED.
STATE_TAX, CITY_TAX = D("0.88"), D("0.44")
# DeltaCom: 500 minutes at $0.08 (§4.5.1); a toll-free number (§4.5.4); 1.5% of $40 (§2.8.2(G)).
HORIZON, TOLL_FREE, DELTA_LATE = D(40), D("17.46"), D("0.60")
# §2.12: half of 12 times the third month's usage, less the five months used.
UNMET = HORIZON * 12 / 2 - 5 * HORIZON
# SNET §3.8.7(B): $0.0336 for 18 seconds, and 5,982 more at $0.00187.
HIGH_VOLUME = D("11.22")
# US LEC §6.1: a DS1 entrance facility, and DS1 transport for 12 miles.
CIRCUITS = D(190) + 80 + 12 * 22

JUNE = {
    # With the toll-free fee (§4.2.2), and both taxes on $26.85.
    "TAXED": SWITCHED + D("4.95") + D("1.07") + D("0.54"),
    "EXEMPT": SWITCHED + STATE_TAX,
    "LATE-CALL": SWITCHED + D("2.19"),
    # May at the negotiated $0.20, and April put right.
    "RERATED": D(20) + (D(20) - SWITCHED),
    # §2.5: June to December. Half a month's fee is met by the usage.
    "LEFT-UNBILLED": SWITCHED + 7 * MONTHLY_FEE,
    "LEAVING": MONTHLY_FEE,
    # §2.15.2(A). May was billed in advance, and only 19 days of 30 are owed.
    "DELTA-LEFT-UNBILLED": HORIZON + UNMET + 7 * TOLL_FREE + (D("11.06") - TOLL_FREE),
    "DELTA-LEAVING": HORIZON,
    # §3.8.9(B): half the second year's $600.
    "SNET-LEFT-UNBILLED": HIGH_VOLUME + 300,
    "SNET-LOWERED": HIGH_VOLUME,
    "SNET-MASTER": HIGH_VOLUME,
    "SNET-POOLED": HIGH_VOLUME,
    "CHANGED-BILLED": DEDICATED,
    # §2.5: May to December.
    "CHANGED-UNBILLED": DEDICATED + 8 * MONTHLY_FEE,
    "CHANGING": MONTHLY_FEE,
    "DISPUTE-OPEN": SWITCHED,
    "DISPUTE-UPHELD": SWITCHED + STATE_TAX + CITY_TAX,
    "DISPUTE-DENIED": SWITCHED + LATE,
    "REISSUED": SWITCHED + STATE_TAX + CITY_TAX,
    # April again, and May.
    "CANCELLED": 2 * SWITCHED,
    "CREDITED": SWITCHED + STATE_TAX + CITY_TAX,
    # The credit of $75 still waits for a supervisor.
    "ADJUSTED": SWITCHED - D("7.50"),
    # §2.11: 72 of 720 hours of the toll-free number.
    "OUTAGE": HORIZON + TOLL_FREE - D("1.75"),
    # §4.3.1: time of day routing. §3.7: it replaces its number's rate, billed for February to May.
    "PROMOTED": HORIZON + D("60.61") - 4 * TOLL_FREE,
    # Nobody has recorded May's draft as collected.
    "DRAFTED": HORIZON + DELTA_LATE,
    "DEPOSIT": SWITCHED,
    "DEPOSIT-UNCLAIMED": SWITCHED,
    "BOUNCED-BILLED": HORIZON,
    # §2.26: the returned check.
    "BOUNCED-UNBILLED": HORIZON + 20 + DELTA_LATE,
    # The bill of April 1 has become late.
    "OVERDUE": SWITCHED + LATE,
    "ARRANGED": SWITCHED + LATE,
    "RESTORED": HORIZON,
    # §6.1: 1,000 minutes at $0.001118, $0.00003, $0.023192 and $0.014801.
    "CARRIER-WV": CIRCUITS + D("1.12") + D("0.03") + D("23.19") + D("14.80"),
    # §6.5: two orders. §2.5.6(A): costs of $500, capped at the installation charge.
    "CARRIER-ORDERS": D(2 * 105) + 355,
    # §6.2(B): 70% of $92.18. §5.2 and §6.5: 1,000 minutes at $0.0113, $0.013443 and $0.02526.
    "CARRIER-MN": D("64.53") + D("11.30") + D("13.44") + D("25.26"),
}
FINISHED = ["ARCHIVED", "LEFT-BILLED", "DELTA-LEFT-BILLED", "SNET-LEFT-BILLED", "WRITTEN-OFF"]
# The release fixed the unmet commitment when the closing was keyed, without the last month's calls.
EARLY_NOTICE = {"EARLY-NOTICE-BILLED": -HORIZON, "EARLY-NOTICE-UNBILLED": HORIZON + UNMET}
# What was keyed in May for later days. No call is made in June.
JULY = {
    # June's fee, and July to December.
    "LEAVING": MONTHLY_FEE + 6 * MONTHLY_FEE,
    "DELTA-LEAVING": UNMET,
    # The fee for 14 days of 30, and six whole months.
    "CHANGING": D("18.67") + 6 * MONTHLY_FEE,
    # §6.1: the DS1 port, in advance.
    "CARRIER-ORDERS": D(300),
    "CARRIER-WV": CIRCUITS,
    **dict.fromkeys([*FINISHED, "LEFT-UNBILLED", "DELTA-LEFT-UNBILLED", "SNET-LEFT-UNBILLED"], 0),
}


@pytest.fixture(scope="module")
def old_books(upgrade, django_db_setup, django_db_blocker):
    with django_db_blocker.unblock(), working_in(upgrade(HERE.name).name):
        yield


def charged(on):
    totals = Counter()
    with time_machine.travel(f"{on} 15:00:00+00:00"):
        for invoice in bill(on):
            totals[invoice.account.number] += invoice.new_charges
    return totals


def test_the_next_two_bills_of_every_kind_of_account_are_what_the_tariffs_say(old_books):
    june = charged("2026-06-01")
    accounts = Account.objects.exclude(number__in=EARLY_NOTICE)
    assert {a.number: june[a.number] for a in accounts} == JUNE | dict.fromkeys(FINISHED, 0)
    for account in accounts:
        if (owed := balance_of(account)) > 0:
            pay(account, owed, "2026-06-10")
    july = charged("2026-07-01")
    assert {number: july[number] for number in JULY} == JULY


def test_calls_made_after_a_closing_was_keyed_count_toward_the_commitment(old_books):
    preview = complete_run(plan_run(bill_date=day("2026-06-01"), is_preview=True))
    (line,) = preview.items.get(account__number="EARLY-NOTICE-BILLED").lines
    assert (line["description"], line["amount"]) == (
        "Credit: This year's unmet commitment",
        "-40.00",
    )
    assert "by the calls and dates now known" in line["workings"]
    june = charged("2026-06-01")
    assert {number: june[number] for number in EARLY_NOTICE} == EARLY_NOTICE
    for account in Account.objects.filter(number__in=EARLY_NOTICE):
        if (owed := balance_of(account)) > 0:
            pay(account, owed, "2026-06-10")
    assert not charged("2026-07-01").keys() & EARLY_NOTICE


def test_the_releases_call_archive_is_restored(old_books):
    calls = Call.objects.of_accounts([Account.objects.get(number="ARCHIVED").pk])
    assert not calls.exists()
    command("archive_calls", HERE / "calls-2024-01.csv.gz", "--restore")
    # Three calls of ten minutes at $0.219.
    assert [call.cents for call in calls] == [219] * 3
    assert check_books() == []


def test_a_file_that_was_waiting_for_a_worker_is_imported(old_books):
    waiting = CallImport.objects.get(status="waiting")
    import_upload(import_id=waiting.pk)
    waiting.refresh_from_db()
    assert (waiting.status, waiting.rated, waiting.amount) == ("done", 1, D("2.19"))
