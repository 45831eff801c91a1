import io

from django.http import FileResponse, Http404
from django.shortcuts import get_object_or_404

from common.files import spreadsheets
from common.files.pdf import pdf_response
from disputes.models import DisputeNote, Notice, NoticeBatch
from disputes.operations.notices import notice_pdf
from disputes.queries.register import complaint_register


def notice_file(pk: int) -> FileResponse:
    return pdf_response(notice_pdf(get_object_or_404(Notice, pk=pk)), f"notice-{pk}")


def notice_batch_file(pk: int) -> FileResponse:
    batch = get_object_or_404(NoticeBatch, pk=pk, printed__gt=0)
    return pdf_response(bytes(batch.content), f"notice-batch-{pk}")


def attachment_file(pk: int) -> FileResponse:
    """Always a download of no known type: a browser must never run what a customer sent."""
    note = get_object_or_404(DisputeNote.objects.exclude(file_name=""), pk=pk)
    content = io.BytesIO(bytes(note.content))
    return FileResponse(
        content,
        as_attachment=True,
        filename=note.file_name,
        content_type="application/octet-stream",
    )


def register_file(format: str) -> FileResponse:
    if format not in spreadsheets.FORMATS:
        raise Http404("The register comes as csv or xlsx.")
    return spreadsheets.download(complaint_register(), name="complaints", format=format)
