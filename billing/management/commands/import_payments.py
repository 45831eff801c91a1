from typing import IO

from billing.operations.payments import import_payments
from common.commands import FileCommand
from common.money import dollars


class Command(FileCommand):
    help = "Posts a file of account, date, amount, reference: all rows or none."

    def load(self, file: IO[bytes], name: str) -> str:
        result = import_payments(file=file, name=name)
        return (
            f"Payments posted: {result.posted:,}, for {dollars(result.amount)}. Duplicates "
            f"skipped: {result.duplicates:,}."
        )
