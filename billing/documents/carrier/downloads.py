import io

from django.http import FileResponse, Http404
from django.shortcuts import get_object_or_404

from billing.documents.carrier.joint_bills import joint_bills_pdf, shares_of
from billing.documents.carrier.workbook import invoice_xlsx
from billing.models import Invoice
from common.files.pdf import pdf_response

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def workbook_file(number: int) -> FileResponse:
    invoice = get_object_or_404(Invoice.objects, number=number)
    content, name = io.BytesIO(invoice_xlsx(invoice)), f"invoice-{invoice.label}.xlsx"
    return FileResponse(content, as_attachment=True, filename=name, content_type=XLSX)


def joint_bills_file(number: int) -> FileResponse:
    invoice = get_object_or_404(Invoice.objects, number=number)
    if not (names := [each.name for each in shares_of(invoice)[:-1]]):
        raise Http404(f"{invoice} has no joint users.")
    return pdf_response(joint_bills_pdf(invoice, names), f"shares-{invoice.label}")
