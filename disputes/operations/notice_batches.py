"""Sends every drafted notice in one step."""

from datetime import date

from django.contrib.auth.models import User
from django.core.mail import EmailMessage
from django.db import transaction
from django.db.models import QuerySet
from django.template.loader import render_to_string

from accounts.models import Account
from accounts.operations.locking import lock_accounts
from billing.composing.heading import letterhead
from billing.documents.letters import draw_letter
from billing.operations.issuing import can_email
from common.errors import Refusal
from common.files.pdf import Document
from common.jobs.progress import counted
from common.running import mail
from disputes.models import Notice, NoticeBatch
from disputes.operations.notices import TITLE, letter_values, record_as_sent
from disputes.queries.case import Case

# With more, a worker sends them.
FEW_NOTICES = 25


def due_notices(today: date) -> QuerySet[Notice]:
    return Notice.objects.filter(status=Notice.Status.DRAFT, date__lte=today)


@transaction.atomic
def send_due_notices(
    *, today: date, paper_only: bool = False, user: User | None = None
) -> NoticeBatch:
    """One that may no longer go out stays a draft. One that cannot be e-mailed is printed."""
    owners = set(due_notices(today).values_list("account", flat=True))
    accounts = {account.pk: account for account in lock_accounts(owners)}
    document, sent, remarks = Document("Disconnection notices"), [], []
    notices = due_notices(today).filter(account__in=owners).order_by("account__number", "pk")
    for notice in counted(notices, "Notices", len(notices)):
        case = Case.of(accounts[notice.account_id], today)
        try:
            if paper_only or not _goes_by_email(case):
                _print(notice, case, document)
            elif failure := _email(notice, case):
                # A server that is down is not waited for again.
                paper_only = isinstance(failure, mail.UnavailableError)
                _print(notice, case, document)
                remarks.append(f"{case.account.number} is printed instead. {failure}")
        except Refusal as refusal:
            remarks.append(f"{case.account.number} was not sent. {refusal}")
        else:
            sent.append(notice)
    if not sent:
        raise Refusal("\n".join(["No notice is due to be sent.", *remarks]))
    printed = sum(each.method == Notice.Method.MAIL for each in sent)
    batch = NoticeBatch.objects.create(
        date=today,
        printed=printed,
        emailed=len(sent) - printed,
        remarks="\n".join(remarks),
        content=document.finish() if printed else b"",
        created_by=user,
    )
    batch.notices.set(sent)
    return batch


def _goes_by_email(case: Case) -> bool:
    account = case.account
    wants_it = account.delivery == Account.Delivery.EMAIL and account.email
    return bool(wants_it and case.offer.get("notice_by_email") and can_email(case.company))


def _print(notice: Notice, case: Case, document: Document) -> None:
    record_as_sent(notice, case, Notice.Method.MAIL)
    draw_letter(document, case.account, TITLE, "notice", case.day, letter_values(notice, case))


def _email(notice: Notice, case: Case) -> Exception | None:
    """Not queued: its days run from today, so it counts as sent only once the server has it."""
    try:
        with transaction.atomic():
            record_as_sent(notice, case, Notice.Method.EMAIL)
            mail.send(_message(notice, case))
    except (mail.MailError, ValueError) as error:
        return error
    return None


def _message(notice: Notice, case: Case) -> EmailMessage:
    assert notice.letter
    values = letterhead(case.account, case.company) | letter_values(notice, case)
    message = EmailMessage(
        subject=" ".join(f"{TITLE} from {values['provider']}".split()),
        body=render_to_string("disputes/notice_email.txt", values),
        from_email=case.company.email,
        to=[case.account.email],
    )
    message.attach(f"notice-{notice.pk}.pdf", bytes(notice.letter.content), "application/pdf")
    return message
