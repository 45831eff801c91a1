"""The portal's letters. They are drawn when asked for, so that no code is stored."""

from datetime import datetime, timedelta
from typing import Any

from django.http import FileResponse, Http404
from django.shortcuts import get_object_or_404
from django.utils import timezone

from autopay.models import Debit
from billing.documents.letters import draw_letter
from common.files.pdf import Document, pdf_response
from common.models import Activity
from portal.models import LetterBatch, Mailing, Portal
from portal.queries.mail import worth_sending

# A batch shows codes, so it is not left lying about.
BATCH_KEPT_FOR = timedelta(days=1)


def wording(mailing: Mailing) -> tuple[str, dict[str, Any]]:
    """The letter's template and its values."""
    if mailing.change and (pk := mailing.change.authority_id):
        authority = mailing.account.debit_authorities.get(pk=pk)
        debits = authority.debits.filter(amount__gt=0).exclude(status=Debit.Status.CANCELLED)
        return "debit_authority", {"authority": authority, "debits": debits.order_by("date", "pk")}
    if mailing.change:
        return "portal_change", {"change": mailing.change}
    return "portal_code", {"code": mailing.code, "url": Portal.current().url}


def batch_pdf(batch: LetterBatch, now: datetime) -> bytes | None:
    """None once it is too old, or has nothing left that is worth sending."""
    mailings = worth_sending(now).filter(batch=batch).select_related("account", "code", "change")
    if now - batch.created_at > BATCH_KEPT_FOR or not mailings:
        return None
    document, day = Document(str(batch)), timezone.localdate(batch.created_at)
    for mailing in mailings.order_by("pk"):
        template, values = wording(mailing)
        values["address"] = mailing.postal
        draw_letter(document, mailing.account, mailing.title, template, day, values)
    return document.finish()


def batch_file(pk: int) -> FileResponse:
    content = batch_pdf(get_object_or_404(LetterBatch, pk=pk), timezone.now())
    if content is None:
        raise Http404("The batch is over a day old, or its codes no longer work.")
    return pdf_response(content, f"portal-letters-{pk}")


def log_download(request: Any, pk: int) -> None:
    subject = str(LetterBatch.objects.get(pk=pk))
    Activity.objects.create(user=request.user, action="Download letters", subject=subject)
