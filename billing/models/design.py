from django.db import models

from billing.models.invoices import Invoice
from common.audit.history import append_only, by_user


class BillDesign(models.Model):
    """The logo and the message. A change is a new row, so an issued bill always looks the same."""

    logo = models.BinaryField(blank=True, default=b"", help_text="A PNG.")
    message = models.CharField(
        max_length=400, blank=True, help_text="Printed on the first page of every bill."
    )
    after_number = models.PositiveBigIntegerField("for invoices after number", editable=False)
    created_by = by_user()
    created_at = models.DateTimeField("made", auto_now_add=True)

    class Meta:
        ordering = ["-pk"]
        verbose_name = "logo and message"
        verbose_name_plural = "logo and message"
        triggers = [append_only()]

    def __str__(self) -> str:
        return f"Logo and message {self.pk}"

    @classmethod
    def current(cls) -> "BillDesign":
        return cls.objects.first() or cls()

    @classmethod
    def of(cls, invoice: Invoice) -> "BillDesign":
        """The one that stood when the invoice was issued."""
        if not invoice.number:
            return cls.current()
        return cls.objects.filter(after_number__lt=invoice.number).first() or cls()
