"""Fills the stored database. It runs on the release's own code, so its imports are the old ones.

A fictional company bills January to April 2026, and stops on May 20 with much not yet billed.
Each account is named for what happens to it. Unless that says otherwise, it makes one call on the
7th of each month and pays each bill on the 10th.
"""

import csv
import io
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal

from django.contrib.auth.models import User
from django.db.models import Sum
from tariffweb.daily import run_daily

from accounts.contract_terms import Terms
from accounts.models import Account
from accounts.operations import carriers, circuit_orders, details, privacy, services
from accounts.operations.importing import import_accounts
from billing.models import TaxRate
from billing.operations import adjustments, changes, credit_notes, deposits, drafts, payments
from billing.operations.archiving import archive_billed_month
from billing.operations.backing_out import back_out_import
from billing.operations.delivery import make_print_batch
from billing.operations.exemptions import exempt_from_tax
from billing.operations.outages import credit_outage
from billing.operations.runs import complete_run, plan_run
from billing.queries.balances import balance_of
from common.models import Company
from common.periods import Period
from disputes.operations import complaints, disputes, notices, service
from rating.operations.importing import import_file
from tariffs.models import Office, Promotion, StateRule, Tariff
from tariffs.operations.offices import save_office

from .surroundings import fill_the_other_tables

D = Decimal
TAXED = {"zip": "25991"}
MCLEOD = {"plan": "mcleod-switched", "minutes": 100}
MCLEOD_TERM = MCLEOD | {"term_months": 12, "commitment": 40}
DELTACOM = {"plan": "deltacom-horizon-1", "term_months": 12, "minutes": 500}
SNET = {"plan": "snet-hvc2-mac", "term_months": 24, "commitment": 600, "minutes": 100}
CARRIER = {"class": "carrier", "wire_center_v": 5527, "wire_center_h": 2873, "minutes": 1000}
US_LEC = CARRIER | {"plan": "uslec-wv-access", "piu": 0}
ACCOUNTS = {
    "TAXED": MCLEOD | TAXED | {"toll_free_numbers": "8885550101"},
    "EXEMPT": MCLEOD | TAXED,
    "LATE-CALL": MCLEOD,
    "RERATED": MCLEOD,
    "LEFT-BILLED": MCLEOD_TERM,
    "LEFT-UNBILLED": MCLEOD_TERM,
    "LEAVING": MCLEOD_TERM,
    "DELTA-LEFT-BILLED": DELTACOM | {"toll_free_numbers": "8885550102"},
    "DELTA-LEFT-UNBILLED": DELTACOM | {"toll_free_numbers": "8885550103"},
    "DELTA-LEAVING": DELTACOM,
    # Their closing is keyed before their last call is made.
    "EARLY-NOTICE-BILLED": DELTACOM,
    "EARLY-NOTICE-UNBILLED": DELTACOM,
    "SNET-LEFT-BILLED": SNET,
    "SNET-LEFT-UNBILLED": SNET,
    "SNET-LOWERED": SNET | {"commitment": 2400},
    "SNET-MASTER": SNET,
    "SNET-POOLED": SNET | {"term_months": 0},
    "CHANGED-BILLED": MCLEOD_TERM,
    "CHANGED-UNBILLED": MCLEOD_TERM,
    "CHANGING": MCLEOD_TERM,
    "DISPUTE-OPEN": MCLEOD,
    "DISPUTE-UPHELD": MCLEOD | TAXED,
    "DISPUTE-DENIED": MCLEOD,
    "REISSUED": MCLEOD | TAXED,
    "CANCELLED": MCLEOD,
    "CREDITED": MCLEOD | TAXED,
    "ADJUSTED": MCLEOD,
    "OUTAGE": DELTACOM | {"toll_free_numbers": "8885550104"},
    "PROMOTED": DELTACOM | {"toll_free_numbers": "8885550105"},
    "DRAFTED": DELTACOM,
    "DEPOSIT": MCLEOD | {"class": "residential"},
    "DEPOSIT-UNCLAIMED": MCLEOD,
    "BOUNCED-BILLED": DELTACOM,
    "BOUNCED-UNBILLED": DELTACOM,
    "OVERDUE": MCLEOD,
    "ARRANGED": MCLEOD,
    "RESTORED": DELTACOM,
    "WRITTEN-OFF": MCLEOD,
    "CARRIER-WV": US_LEC,
    "CARRIER-ORDERS": US_LEC | {"minutes": 0},
    "CARRIER-MN": CARRIER | {"plan": "mcleod-mn-access", "state": "MN", "piu": 30},
}
# The months whose bills, dated the 1st, are not paid on the 10th.
UNPAID = {
    "DISPUTE-OPEN": {4},
    "DISPUTE-DENIED": {3},
    "CANCELLED": {5},
    "DRAFTED": {5},
    "OVERDUE": {2, 3, 4, 5},
    "ARRANGED": {3, 4, 5},
    "RESTORED": {2, 3},
    "WRITTEN-OFF": {2, 3, 4, 5},
}


def make(folder, clock):
    def on(text):
        clock.move_to(datetime.fromisoformat(f"{text}T15:00Z"))
        return date.fromisoformat(text)

    Company.objects.update(name="Example Telephone Company", phone="(800) 555-0199")
    clerk, supervisor = (User.objects.create_user(name) for name in ("clerk", "supervisor"))
    _archived_month(on, folder)
    _january(on)
    _february(on, clerk, supervisor)
    _march(on, clerk)
    _april(on)
    _may(on, clerk, supervisor)
    today = on("2026-05-20")
    run_daily(today=today)
    complete_run(plan_run(bill_date=date(2026, 6, 1), is_preview=True))
    fill_the_other_tables(today)


def _archived_month(on, folder):
    _open({"ARCHIVED": MCLEOD}, on("2024-01-01"))
    on("2024-01-31")
    _import(*(_call("ARCHIVED", f"2024-01-{day:02}", 10) for day in (7, 14, 21)))
    _close("ARCHIVED", "2024-01-31", date(2024, 1, 1))
    _bill(on("2024-02-01"))
    _collect(on("2024-02-10"))
    path = folder / "calls-2024-01.csv.gz"
    archive_billed_month(month=date(2024, 1, 1), path=path, today=on("2025-12-01"))


def _january(on):
    day = on("2026-01-01")
    sample = {"citation": "Sample, not law", "state": "WV"}
    taxed = sample | {"zip_codes": [TAXED["zip"]], "start_date": day}
    TaxRate.objects.create(name="Sample state tax", level="state", percent=4, **taxed)
    TaxRate.objects.create(name="Sample city tax", level="local", percent=2, **taxed)
    StateRule.objects.create(key="deposit_interest_percent", text="2", effective_date=day, **sample)
    office = save_office(office="EXAMPLE1", v=5498, h=2895)
    _open(ACCOUNTS, day)
    exempt_from_tax(
        account=_the("EXEMPT"),
        level="local",
        tax_name="",
        certificate="Sample 1",
        first_date=day,
        last_date=None,
    )
    changes.join_master(account=_the("SNET-POOLED"), master=_the("SNET-MASTER"), day=day)
    details.name_account_code(account=_the("TAXED"), code="10", label="Sales")
    for number in ("DEPOSIT", "DEPOSIT-UNCLAIMED", "LEFT-BILLED"):
        deposits.take_deposit(account=_the(number), amount=D(20), day=day, monthly_estimate=D(40))
    _order("CARRIER-WV", "entrance-ds1", day, "2026-01-01")
    _order("CARRIER-WV", "transport-ds1", day, "2026-01-01")
    _order("CARRIER-MN", "entrance-ds1", day, "2026-01-01")
    carriers.report_factor(
        account=_the("CARRIER-MN"), kind="facility_piu", percent=30, received_date=day
    )
    carriers.set_joint_user(account=_the("CARRIER-WV"), name="Sample Reseller", percent=D(25))
    carriers.set_interconnection(
        account=_the("CARRIER-MN"),
        start_date=day,
        office=office,
        wire_center_v=5527,
        wire_center_h=2873,
    )
    _months_calls(on("2026-01-07"))


def _february(on, clerk, supervisor):
    _bill(day := on("2026-02-01"))
    promotion = Promotion.objects.create(
        tariff=Tariff.objects.get(code="deltacom-wv"),
        name="Sample free installation",
        section="5.1",
        fee_codes=["routing-install"],
        first_date=day,
        last_date=date(2026, 2, 28),
        approval="Sample, not filed",
    )
    services.enrol(account=_the("PROMOTED"), promotion=promotion, start_date=day)
    services.start_service(account=_the("PROMOTED"), fee_code="time-of-day-routing", start_date=day)
    order = _order("CARRIER-ORDERS", "entrance-ds1", day, "2026-03-15")
    _months_calls(on("2026-02-07"))
    _collect(on("2026-02-10"))
    day = on("2026-02-16")
    circuit_orders.cancel_circuit_order(service=order, costs=D(80), day=day)
    _bounce("BOUNCED-BILLED", day)
    _outage(datetime(2026, 2, 12, 12, tzinfo=UTC), hours=36)
    for amount, approve in ((-60, True), (-90, False)):
        asked = _adjust(amount, day, clerk)
        adjustments.decide_adjustment(adjustment=asked, approve=approve, day=day, user=supervisor)
    _pay_up("BOUNCED-BILLED", on("2026-02-18"))
    make_print_batch(now=datetime(2026, 2, 18, 15, tzinfo=UTC))


def _march(on, clerk):
    _bill(day := on("2026-03-01"))
    changes.change_plan(account=_the("CHANGED-BILLED"), terms=Terms("mcleod-dedicated"), day=day)
    day = on("2026-03-05")
    credit_notes.cancel_invoice(invoice=_last_bill("REISSUED"), reason="Wrong name", day=day)
    details.change_details(account=_the("REISSUED"), day=day, name="Example Renamed")
    _bill(day)
    _dispute("DISPUTE-DENIED", day, user=clerk)
    _months_calls(on("2026-03-07"))
    _collect(on("2026-03-10"))
    day = on("2026-03-16")
    upheld = _dispute("DISPUTE-UPHELD", day, amount=D(15))
    disputes.add_note(dispute=upheld, text="Their log", file=io.BytesIO(b"log"), file_name="a.txt")
    _close("LEFT-BILLED", "2026-03-31", day)
    _close("SNET-LEFT-BILLED", "2026-03-31", day)
    refund = deposits.return_deposit(
        account=_the("DEPOSIT-UNCLAIMED"), day=day, by_check=True, early=True
    )
    for number in ("RESTORED", "WRITTEN-OFF"):
        _notify(number, day)
    day = on("2026-03-25")
    disputes.resolve_dispute(dispute=upheld, credit=D(10), finding="The call dropped.", day=day)
    service.cut_off(account=_the("RESTORED"), kind="suspend", day=day)
    _pay_up("RESTORED", day)
    service.restore(account=_the("RESTORED"), day=day)
    day = on("2026-03-31")
    service.cut_off(account=_the("WRITTEN-OFF"), kind="disconnect", day=day)
    deposits.follow_refund(entry=refund, outcome="unclaimed", day=day)


def _april(on):
    _bill(day := on("2026-04-01"))
    _close("EARLY-NOTICE-BILLED", "2026-04-30", day)
    lower = Terms("snet-hvc2-mac", term_months=24, commitment=D(600))
    changes.change_plan(account=_the("SNET-LOWERED"), terms=lower, day=day)
    _dispute("DISPUTE-OPEN", day := on("2026-04-06"))
    invoice = _last_bill("CREDITED")
    amounts = {invoice.lines.get(kind="usage").pk: D(5)}
    credit_notes.credit_lines(invoice=invoice, amounts=amounts, reason="Noisy line", day=day)
    _months_calls(on("2026-04-07"))
    _collect(on("2026-04-10"))
    day = on("2026-04-20")
    _close("DELTA-LEFT-BILLED", "2026-04-30", date(2026, 4, 1))
    _close("EARLY-NOTICE-UNBILLED", "2026-05-19", day)
    drafts.authorise_drafts(account=_the("DRAFTED"), method="bank", last_digits="0000", day=day)
    complaint = complaints.record_complaint(
        account=_the("TAXED"), nature="It rang busy.", is_written=True, received_date=day, today=day
    )
    complaints.update_complaint(complaint=complaint, status="Mended.", closes=True, day=day)
    carriers.request_audit(account=_the("CARRIER-WV"), day=day)


def _may(on, clerk, supervisor):
    _bill(day := on("2026-05-01"))
    dedicated = Terms("mcleod-dedicated")
    changes.change_plan(account=_the("CHANGED-UNBILLED"), terms=dedicated, day=day)
    order = _order("CARRIER-ORDERS", "entrance-ds1", day, "2026-06-15")
    _months_calls(on("2026-05-07"))
    _collect(on("2026-05-10"))
    day = on("2026-05-15")
    for number in ("LEFT-UNBILLED", "SNET-LEFT-UNBILLED"):
        _close(number, "2026-05-15", day)
    _close("DELTA-LEFT-UNBILLED", "2026-05-19", date(2026, 4, 20))
    for number in ("LEAVING", "DELTA-LEAVING"):
        _close(number, "2026-06-30", day)
    changes.change_plan(account=_the("CHANGING"), terms=dedicated, day=date(2026, 6, 15))
    circuit_orders.cancel_circuit_order(service=order, costs=D(500), day=day)
    _order("CARRIER-ORDERS", "port-ds1", day, "2026-07-01")
    disputes.resolve_dispute(
        dispute=_the("DISPUTE-DENIED").disputes.get(), credit=D(0), finding="It was made.", day=day
    )
    credit_notes.cancel_invoice(invoice=_last_bill("CANCELLED"), reason="Sent in error", day=day)
    _bounce("BOUNCED-UNBILLED", day)
    _outage(datetime(2026, 5, 11, 12, tzinfo=UTC), hours=72)
    _adjust(D("-7.50"), day, clerk)
    _adjust(-75, day, clerk)
    gone = _the("WRITTEN-OFF")
    payments.write_off(account=gone, amount=balance_of(gone), day=day, reason="Moved away")
    payments.take_payment(account=_the("CREDITED"), amount=D(30), day=day)
    payments.refund(account=_the("CREDITED"), amount=D(30), day=day)
    notices.arrange_payment(
        account=_the("ARRANGED"), amount=D(40), first_date=date(2026, 6, 15), parts=2, day=day
    )
    notices.change_due_date(
        invoice=_last_bill("ARRANGED"), due_date=date(2026, 9, 15), reason="Illness"
    )
    _notify("OVERDUE", day)
    deposits.demand_deposit(account=_the("LATE-CALL"), amount=D(25), day=day)
    changes.negotiate_rate(
        account=_the("RERATED"),
        call_type="outbound",
        rate=D("0.20"),
        period=Period(date(2026, 4, 1), date(2027, 1, 1)),
        reference="Sample contract",
        today=day,
    )
    late = _call("LATE-CALL", "2026-04-20", 10)
    unanswered, held = _call("TAXED", "2026-05-12", 0), _call("NOBODY", "2026-05-12", 1)
    _import(late, late, unanswered, held, late | {"seconds": "long"})
    back_out_import(call_import=_import(_call("TAXED", "2026-05-13", 5)), why="A test file")
    details.add_note(account=_the("TAXED"), text="Prefers letters.", user=clerk)
    check = privacy.check_caller(
        account=_the("TAXED"), proof="photo_id", user=supervisor, now=datetime.now(UTC)
    )
    privacy.set_password(check=check, password="example password", day=day)


def _the(number):
    return Account.objects.get(number=number)


def _table(rows):
    text = io.StringIO()
    writer = csv.DictWriter(text, list({column: None for row in rows for column in row}))
    writer.writeheader()
    writer.writerows(rows)
    return io.BytesIO(text.getvalue().encode())


def _open(accounts, start):
    usual = {"class": "business", "start": start, "address": "1 Example Street"}
    usual |= {"city": "Exampleton", "state": "WV", "zip": "25992"}
    rows = [
        usual
        | {"account": number, "name": f"Example {number.title()}"}
        | {column: value for column, value in terms.items() if column != "minutes"}
        for number, terms in accounts.items()
    ]
    import_accounts(file=_table(rows), name="accounts.csv")


def _call(number, day, minutes):
    row = {"call_id": f"{number}-{day}", "account": number, "answered_at": f"{day} 09:00:00"}
    row |= {"from": "3045550100", "to": "6815550100", "seconds": 60 * minutes}
    if number.startswith("CARRIER"):
        row |= {"type": "access", "office": "EXAMPLE1"}
        row |= {"direction": "originating", "route": "direct"}
    return row | ({"from": "6125550100", "to": "2185550100"} if number == "CARRIER-MN" else {})


def _import(*rows):
    return import_file(file=_table(rows), name="calls.csv")


def _months_calls(day):
    calling = [n for n in ACCOUNTS if ACCOUNTS[n]["minutes"] and day in _the(n).service_period]
    result = _import(*(_call(number, day, ACCOUNTS[number]["minutes"]) for number in calling))
    assert result.rated == len(calling)


def _bill(day):
    run = complete_run(plan_run(bill_date=day))
    assert not run.items.filter(status="set_aside").exists()


def _last_bill(number):
    return _the(number).invoices.exclude(kind="credit_note").latest("number")


def _collect(day):
    for account in Account.objects.all():
        month = account.invoices.filter(date__gte=day.replace(day=1))
        billed = month.aggregate(due=Sum("new_charges", default=0))["due"]
        due = min(billed, balance_of(account))
        if due > 0 and day.month not in UNPAID.get(account.number, ()):
            invoice = _last_bill(account.number)
            payments.take_payment(
                account=account, amount=due, day=day, invoice=invoice, reference=f"Check {day:%m}"
            )


def _pay_up(number, day):
    payments.take_payment(account=_the(number), amount=balance_of(_the(number)), day=day)


def _bounce(number, day):
    payments.return_payment(payment=_the(number).payments.first(), day=day, reason="No funds")


def _close(number, last, notice_date):
    last_date = date.fromisoformat(last)
    changes.close_account(account=_the(number), last_date=last_date, notice_date=notice_date)


def _order(number, fee_code, day, start):
    return circuit_orders.order_circuit(
        account=_the(number),
        fee_code=fee_code,
        order_date=day,
        start_date=date.fromisoformat(start),
        circuit=f"EXAMPLE-{start}",
        office=Office.objects.get(),
    )


def _outage(start, hours):
    credit_outage(account=_the("OUTAGE"), started_at=start, ended_at=start + timedelta(hours=hours))


def _adjust(amount, day, user):
    return adjustments.request_adjustment(
        account=_the("ADJUSTED"), amount=D(amount), reason="Goodwill", day=day, user=user
    )


def _dispute(number, day, **more):
    return disputes.open_dispute(invoice=_last_bill(number), reason="Not ours.", day=day, **more)


def _notify(number, day):
    draft = notices.draft_notice(account=_the(number), day=day)
    notices.send_notice(notice=draft, day=day, method="mail")
