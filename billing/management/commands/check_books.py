from typing import Any

from billing.queries.audit import check_books
from common.errors import Refusal
from common.running.commands import PlainCommand


class Command(PlainCommand):
    help = "Proves that calls, totals, invoices and ledger agree."

    def handle(self, **options: Any) -> None:
        if differences := check_books():
            self.stdout.write("\n".join(differences))
            raise Refusal(f"The books do not agree. Differences: {len(differences)}.")
        self.stdout.write("The books agree.")
