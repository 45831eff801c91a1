from typing import IO

from billing.bank import is_bank_file
from billing.operations.bank import import_bank_file
from billing.operations.payment_files import import_payments
from common.money import dollars
from common.running.commands import FileCommand


class Command(FileCommand):
    help = "Posts a file of account, date, amount, reference, or a bank's lockbox or returns."

    def load(self, file: IO[bytes], name: str) -> str:
        if is_bank_file(file, name=name):
            items = import_bank_file(file=file, name=name, reading=self.reading)
            return (
                f"Items posted: {items.posted:,}, for {dollars(items.amount)}. Waiting to be "
                f"matched: {items.unmatched:,}. Duplicates skipped: {items.duplicates:,}."
            )
        result = import_payments(file=file, name=name, reading=self.reading)
        return (
            f"Payments posted: {result.posted:,}, for {dollars(result.amount)}. Duplicates "
            f"skipped: {result.duplicates:,}."
        )
