import json
from argparse import ArgumentParser
from typing import Any

from billing.api.serializers import InvoiceSerializer
from billing.queries.invoices import invoices_with_lines
from common.running.commands import PlainCommand
from disputes.models import Notice
from disputes.serializers import NoticeSerializer

EXPORTS: dict[str, Any] = {
    "invoices": (invoices_with_lines().order_by("number"), InvoiceSerializer),
    "notices": (Notice.objects.select_related("account").order_by("pk"), NoticeSerializer),
}


class Command(PlainCommand):
    help = "Writes every record of one kind to standard output."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("what", choices=list(EXPORTS))
        parser.add_argument("--format", choices=["json"], default="json")

    def handle(self, *, what: str, **options: Any) -> None:
        records, serializer_class = EXPORTS[what]
        serializer, opening = serializer_class(), "["
        for record in records.iterator(1000):
            self.stdout.write(
                f"{opening}\n{json.dumps(serializer.to_representation(record))}", ending=""
            )
            opening = ","
        self.stdout.write("[]" if opening == "[" else "\n]")
