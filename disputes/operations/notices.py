from collections import defaultdict
from collections.abc import Iterable
from datetime import date, timedelta
from decimal import Decimal
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Q, QuerySet, Sum

from accounts.models import Account
from accounts.operations.locking import lock_account
from accounts.queries import fees_on
from billing.documents.letters import letter_pdf, write_letter
from billing.models import DueDateChange, Invoice, OpenDebt
from billing.operations.settling import refresh_open_debts
from billing.queries.books import chunks_of_books, each_book, with_forecasts
from billing.queries.due import withheld_bill
from billing.queries.rate_corrections import awaits_rerating
from common.errors import Refusal
from common.models import Company
from common.money import dollars
from common.periods import ONE_DAY
from disputes.models import Arrangement, Notice
from disputes.queries.case import Case
from tariffs.models import Fee, Ground

TITLE = "Disconnection notice"


def _work_out(notice: Notice, case: Case) -> None:
    """Sets the amount and dates as of the case's day, or refuses."""
    ground = case.ground(notice.ground)
    notice.date, notice.citation = case.day, ground.citation
    notice.amount = case.amount_to_demand(ground.code)
    if ground.never_sufficient:
        raise Refusal(f"This is never a reason to cut service ({ground.citation}).", field="ground")
    if ground.notice_days is None or case.account.is_closed_on(case.day):
        raise Refusal("This ground needs no notice, or the account is closed.", field="ground")
    if ground.is_about_money and not notice.amount:
        raise Refusal("No undisputed, regulated amount is far enough past due.", field="ground")
    if ground.code == Ground.NONPAYMENT and case.keeps_arrangement:
        raise Refusal("The customer is keeping a payment arrangement.")
    if ground.code == Ground.NONPAYMENT and awaits_rerating(case.account):
        raise Refusal("A rate was corrected, and this account's calls are not yet re-rated.")
    if ground.code == Ground.NONPAYMENT and (unseen := withheld_bill(case.account, case.day)):
        raise Refusal(f"{unseen} has not been sent, because its run's mail is held.")
    if not (ground.is_about_money or notice.detail):
        raise Refusal("Say what the customer must put right.", field="detail")
    notice.final_date = case.calendar.final_date(ground, case.day)
    notice.earliest_date = case.calendar.earliest_cut(ground, notice.final_date)


@transaction.atomic
def draft_notice(
    *, account: Account, day: date, ground: str = Ground.NONPAYMENT, detail: str = ""
) -> Notice:
    case = Case.of(lock_account(account), day)
    if account.notices.filter(ground=ground, status__in=Notice.OPEN).exists():
        raise Refusal("A notice on this ground stands already.", field="ground")
    notice = Notice(account=case.account, ground=ground, detail=detail)
    _work_out(notice, case)
    notice.save()
    return notice


def draft_due_notices(*, today: date) -> int:
    """Short books find the accounts to look at. Each is then locked, and read whole."""
    standing = Notice.objects.filter(status__in=Notice.OPEN)
    withdraw_settled(_seeming_settled(standing, today), today=today)
    company, unknown = Company.current(), refresh_open_debts()
    owing = (
        OpenDebt.objects.filter(due_date__lte=today - timedelta(company.notice_after_days))
        .values("account")
        .annotate(overdue=Sum("service_amount"))
        .filter(overdue__gte=company.notice_amount)
        .values("account")
    )
    noticed = standing.filter(ground=Ground.NONPAYMENT).values("account")
    accounts = Account.objects.filter(Q(pk__in=owing) | Q(pk__in=unknown), closed_for_cause=False)
    made = 0
    for book in each_book(
        accounts.exclude(Q(pk__in=noticed) | Q(end_date__lte=today)), short_on=today
    ):
        case = Case(book, today)
        if case.is_worth_collecting(today - timedelta(case.company.notice_after_days) + ONE_DAY):
            try:
                draft_notice(account=book.account, day=today)
            except Refusal:
                # An arrangement is being kept, or the account changed since it was read.
                continue
            made += 1
    return made


def _seeming_settled(standing: QuerySet[Notice], today: date) -> list[int]:
    notices = defaultdict(list)
    for notice in standing:
        notices[notice.account_id].append(notice)
    found = []
    for books in chunks_of_books(Account.objects.filter(pk__in=notices), short_on=today):
        for book, expected in zip(books, with_forecasts(books, today), strict=True):
            case = Case(book, today, expected)
            if any(map(case.is_settled, notices[book.account.pk])):
                found.append(book.account.pk)
    return found


def letter_values(notice: Notice, case: Case) -> dict[str, Any]:
    fee = fees_on(case.account, case.day, case.book.setting.filings).get(Fee.RECONNECTION)
    values = {
        "notice": notice,
        "reason": case.ground(notice.ground).name,
        "reconnection": fee and fee.amount,
    }
    return values | ({"provider_phone": phone} if (phone := case.offer.get("notice_phone")) else {})


def notice_pdf(notice: Notice) -> bytes:
    """As it was sent, or a draft."""
    if notice.letter:
        return bytes(notice.letter.content)
    case = Case.of(notice.account, notice.date)
    return letter_pdf(case.account, TITLE, "notice", notice.date, letter_values(notice, case))


@transaction.atomic
def send_notice(*, notice: Notice, day: date, method: str) -> Notice:
    """The amount and dates are worked out anew from the day that it went out."""
    return record_as_sent(notice, Case.of(lock_account(notice.account), day), method)


def record_as_sent(notice: Notice, case: Case, method: str) -> Notice:
    """On the case's day. The caller holds the account's lock."""
    day = case.day
    notice.refresh_from_db()
    if notice.status != Notice.Status.DRAFT:
        raise Refusal(f"This notice is {notice.get_status_display().lower()}.")
    if day < notice.date:
        raise Refusal(f"It was drafted only on {notice.date}.", field="date")
    if method == Notice.Method.EMAIL and not case.offer.get("notice_by_email"):
        raise Refusal("This tariff requires a notice on paper.", field="method")
    _work_out(notice, case)
    notice.status, notice.method = Notice.Status.SENT, method
    notice.letter = write_letter(case.account, TITLE, "notice", day, **letter_values(notice, case))
    notice.save()
    return notice


@transaction.atomic
def withdraw_notice(*, notice: Notice) -> Notice:
    lock_account(notice.account)
    if not Notice.objects.filter(pk=notice.pk, status__in=Notice.OPEN).update(
        status=Notice.Status.WITHDRAWN
    ):
        raise Refusal("This notice no longer stands.")
    notice.refresh_from_db()
    return notice


def withdraw_settled(account_ids: Iterable[int], *, today: date | None = None) -> None:
    standing = Notice.objects.filter(status__in=Notice.OPEN)
    for notice in standing.filter(account__in=account_ids).select_related("account"):
        with transaction.atomic():
            if Case.of(lock_account(notice.account), today or notice.date).is_settled(notice):
                standing.filter(pk=notice.pk).update(status=Notice.Status.WITHDRAWN)


@transaction.atomic
def arrange_payment(
    *,
    account: Account,
    amount: Decimal,
    first_date: date,
    parts: int,
    day: date,
    user: User | None = None,
) -> Arrangement:
    """Any notice for nonpayment falls: if the promise is broken, a new one is needed."""
    case = Case.of(lock_account(account), day)
    if amount > case.standing.balance:
        raise Refusal(f"The account owes only {dollars(case.standing.balance)}.", field="amount")
    if first_date < day:
        raise Refusal("The first payment cannot be in the past.", field="first_date")
    account.notices.filter(ground=Ground.NONPAYMENT, status__in=Notice.OPEN).update(
        status=Notice.Status.WITHDRAWN
    )
    return account.arrangements.create(
        date=day, amount=amount, first_date=first_date, parts=parts, created_by=user
    )


@transaction.atomic
def change_due_date(
    *, invoice: Invoice, due_date: date, reason: str, user: User | None = None
) -> DueDateChange:
    account = lock_account(invoice.account)
    if invoice.is_credit_note or due_date <= invoice.due_date:
        raise Refusal(
            f"Only a bill's due date can be changed, and only to after {invoice.due_date}.",
            field="due_date",
        )
    change = account.due_date_changes.create(
        invoice=invoice, due_date=due_date, reason=reason, created_by=user
    )
    withdraw_settled([account.pk])
    return change
