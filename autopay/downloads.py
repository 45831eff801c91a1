from typing import Any

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.utils import timezone

from autopay.models import DebitFile
from autopay.operations.files import fetch_file
from common.models import Activity

PERMISSION, MEDIA_TYPE = "autopay.add_debitfile", "text/plain"


def debit_file(key: int) -> HttpResponse:
    """The one answer that holds whole account numbers."""
    file = get_object_or_404(DebitFile, pk=key)
    headers = {
        "Content-Disposition": f'attachment; filename="debits-{file.date}-{file.modifier}.ach"',
        "Cache-Control": "no-store",
    }
    return HttpResponse(fetch_file(file=file, now=timezone.now()), MEDIA_TYPE, headers=headers)


def log_download(request: Any, key: int) -> None:
    file = DebitFile.objects.defer("sealed").get(pk=key)
    Activity.objects.create(
        user=request.user, action="Download a debit file", subject=str(file), values={}
    )
