from datetime import date, timedelta
from decimal import Decimal

from django.contrib.auth.models import User
from django.db import transaction

from accounts.models import Account
from accounts.operations.locking import lock_account
from accounts.queries import offer_on
from billing.models import Draft, DraftAuthority, Payment
from billing.operations.payments import take_payment
from billing.queries.balances import balance_of
from billing.queries.due import live_invoices
from common.errors import Refusal
from common.money import ZERO
from common.periods import cycle_containing
from tariffs.filed.working_days import add_working_days
from tariffs.queries import published_filings, state_holidays


@transaction.atomic
def authorise_drafts(
    *, account: Account, method: str, last_digits: str, day: date
) -> DraftAuthority:
    account = lock_account(account)
    if offer_on(account, day).get("draft_days") is None:
        raise Refusal(f"{account.tariff} does not provide for drafts.")
    if account.draft_authorities.filter(end_date=None).exists():
        raise Refusal("The account is on drafts already. Cancel that authority first.")
    if account.debit_authorities.filter(end_date=None, is_single=False).exists():
        raise Refusal("The account's bills are debited. Revoke that authority first.")
    return account.draft_authorities.create(method=method, last_digits=last_digits, start_date=day)


@transaction.atomic
def cancel_drafts(*, account: Account, notice_date: date) -> DraftAuthority:
    """Notice that comes too late in a cycle lets that cycle's draft go ahead."""
    account = lock_account(account)
    authority = account.draft_authorities.filter(end_date=None).first()
    if authority is None:
        raise Refusal("The account is not on drafts.")
    days = offer_on(account, notice_date).get("draft_notice_working_days", 0)
    cycle = cycle_containing(notice_date, account.cycle_day)
    in_time = add_working_days(notice_date, days, state_holidays(account.tariff.state)) in cycle
    authority.end_date = cycle.start if in_time else cycle.end
    authority.save(update_fields=["end_date"])
    return authority


def stop_drafts(*, account: Account, code: str, day: date) -> None:
    """For a return that ends the authority. One given since, or for a card, stands."""
    given = account.draft_authorities.filter(
        method=Payment.Method.BANK, start_date__lt=day, stopped_by=""
    )
    for authority in given:
        authority.stopped_by, authority.end_date = code, min(authority.end_date or day, day)
        authority.save(update_fields=["stopped_by", "end_date"])


def schedule_drafts(*, today: date) -> int:
    """Makes a draft for each account's newest bill, if an authority covers it."""
    filings, made = published_filings(), 0
    for authority in DraftAuthority.objects.filter(stopped_by="").select_related("account"):
        account = authority.account
        invoice = (
            live_invoices().filter(account=account, date__lte=today).order_by("sequence").last()
        )
        if invoice and authority.start_date < invoice.end_date <= (authority.end_date or date.max):
            uncollected = Draft.objects.filter(
                invoice__in=live_invoices().filter(account=account),
                payment=None,
                authority__stopped_by="",
            )
            amount = balance_of(account) - sum(uncollected.values_list("amount", flat=True))
            days = offer_on(account, invoice.date, filings).get("draft_days", 0)
            if amount > 0:
                defaults = {
                    "authority": authority,
                    "amount": amount,
                    "latest_date": invoice.period_end + timedelta(days=days),
                }
                made += Draft.objects.get_or_create(invoice=invoice, defaults=defaults)[1]
    return made


@transaction.atomic
def collect_draft(
    *, draft: Draft, day: date, card_fee: Decimal = ZERO, user: User | None = None
) -> Draft:
    account = lock_account(draft.authority.account)
    draft.refresh_from_db()
    if draft.payment_id or not live_invoices().filter(pk=draft.invoice_id).exists():
        raise Refusal("This draft has been collected, or its invoice cancelled.")
    if code := draft.authority.stopped_by:
        raise Refusal(f"The bank's return {code} ended the authority for this draft.")
    draft.payment = take_payment(
        account=account,
        amount=draft.amount,
        day=day,
        method=draft.authority.method,
        reference=f"Draft for invoice {draft.invoice.label}",
        card_fee=card_fee,
        user=user,
    )
    draft.save(update_fields=["payment"])
    return draft
