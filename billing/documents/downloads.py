from typing import Any

from django.http import FileResponse
from django.shortcuts import get_object_or_404

from accounts.call_detail import log_look
from billing import models
from billing.documents.invoice_csv import invoice_rows
from billing.documents.invoice_pdf import batch_pdf, invoice_pdf
from common.files.pdf import pdf_response
from common.files.spreadsheets import download

# With more, a worker draws the batch.
FEW_INVOICES = 50


def invoice_file(number: int) -> FileResponse:
    invoice = get_object_or_404(models.Invoice.objects, number=number)
    return pdf_response(invoice_pdf(invoice), f"invoice-{invoice.label}")


def batch_file(pk: int) -> FileResponse:
    return pdf_response(batch_pdf(get_object_or_404(models.PrintBatch, pk=pk)), f"print-batch-{pk}")


def title_if_large(pk: int) -> str:
    batch = get_object_or_404(models.PrintBatch, pk=pk)
    return str(batch) if batch.deliveries.all()[FEW_INVOICES:].exists() else ""


def invoice_table(number: int) -> FileResponse:
    invoice = get_object_or_404(models.Invoice.objects, number=number)
    return download(invoice_rows(invoice), name=f"invoice-{invoice.label}", format="csv")


def letter_file(pk: int) -> FileResponse:
    return pdf_response(bytes(get_object_or_404(models.Letter, pk=pk).content), f"letter-{pk}")


def log_invoice_look(request: Any, number: int) -> None:
    log_look(request, models.Invoice.objects.get(number=number).account)
