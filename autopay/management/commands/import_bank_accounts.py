from typing import IO

from django.utils import timezone

from autopay.operations.importing import import_bank_accounts
from common.running.commands import FileCommand


class Command(FileCommand):
    help = "Loads existing authorities for bank debits: all rows or none."

    def load(self, file: IO[bytes], name: str) -> str:
        today = timezone.localdate()
        return import_bank_accounts(file=file, name=name, today=today, reading=self.reading).summary
