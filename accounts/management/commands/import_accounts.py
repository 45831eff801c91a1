from typing import IO

from accounts.operations.importing import import_accounts
from common.running.commands import FileCommand


class Command(FileCommand):
    help = "Opens accounts with their contracts and numbers: all rows or none."

    def load(self, file: IO[bytes], name: str) -> str:
        accounts = import_accounts(file=file, name=name, reading=self.reading)
        return f"Accounts opened: {len(accounts):,}"
