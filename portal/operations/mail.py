"""Gets codes and notices out: by e-mail where that can be done, and else on paper."""

from datetime import datetime, timedelta

from django.contrib.auth.models import User
from django.core.mail import EmailMessage
from django.db import transaction
from django.template.loader import render_to_string

from accounts.models import Account
from billing.composing.heading import letterhead
from billing.operations.issuing import can_email
from common.errors import Refusal
from common.models import Company
from common.running import mail
from common.running.work import enqueue
from portal.documents.letters import wording
from portal.models import LetterBatch, Mailing, SecurityChange
from portal.queries.addresses import addresses_for_notice
from portal.queries.mail import waiting

EMAIL, PRINT = Account.Delivery.EMAIL, Account.Delivery.PRINT
# The rule wants a notice at once, so it does not wait for a mail server as long as a bill does.
PUT_OFF_AT_MOST = timedelta(hours=12)


def queue_notice(change: SecurityChange, now: datetime) -> None:
    email, postal = addresses_for_notice(change)
    method = EMAIL if email and can_email(Company.current()) else PRINT
    change.account.portal_mail.create(
        change=change, method=method, email=email, postal=postal, created_at=now
    )
    enqueue("portal.send_mail")


def send_emails(*, now: datetime) -> None:
    """One try for each that waits."""
    company = Company.current()
    for pk in list(waiting(EMAIL, now).values_list("pk", flat=True)):
        with transaction.atomic():
            free = waiting(EMAIL, now).select_for_update(skip_locked=True, of=["self"])
            if mailing := free.filter(pk=pk).first():
                failure = _email(mailing, company, now)
                # Each try could take half a minute, and the rest would fail alike.
                if isinstance(failure, mail.UnavailableError) and mailing.method == EMAIL:
                    return


def _email(mailing: Mailing, company: Company, now: datetime) -> Exception | None:
    template, values = wording(mailing)
    values |= letterhead(mailing.account, company)
    failure = None
    try:
        if not can_email(company):
            raise mail.RefusedError("No mail server is set up.")
        # The letter's foot points to a letterhead, which an e-mail lacks.
        body = render_to_string(f"letters/{template}.txt", values | {"provider_address": ""})
        subject = " ".join(f"{mailing.title} from {values['provider']}".split())
        mail.send(EmailMessage(subject, body.strip(), company.email, [mailing.email]))
        mailing.sent_at, mailing.error = now, ""
    except (mail.MailError, ValueError) as error:
        failure, mailing.error = error, str(error)
        is_final = isinstance(error, mail.RefusedError | ValueError)
        if is_final or now - mailing.created_at > PUT_OFF_AT_MOST:
            _give_up(mailing, now)
    mailing.save()
    return failure


def _give_up(mailing: Mailing, now: datetime) -> None:
    if code := mailing.code:
        code.is_withdrawn = True
        code.save(update_fields=["is_withdrawn"])
        title = "The code for online access could not be e-mailed. Send one by mail."
        mailing.account.portal_events.create(created_at=now, title=title)
    else:
        mailing.method = PRINT


@transaction.atomic
def print_letters(*, now: datetime, user: User | None = None) -> LetterBatch:
    batch = LetterBatch.objects.create(created_by=user, created_at=now)
    # Locked first, so that a batch made at the same moment cannot take them too.
    taken = list(waiting(PRINT, now).select_for_update(of=["self"]).values_list("pk", flat=True))
    if not Mailing.objects.filter(pk__in=taken).update(batch=batch, sent_at=now):
        raise Refusal("No letter is waiting to be printed.")
    return batch
