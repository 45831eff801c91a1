from typing import Any

from django.conf import settings

from autopay.operations.keys import change_key
from common.errors import Refusal
from common.running.commands import PlainCommand


class Command(PlainCommand):
    help = "Encrypts every bank account number again, under a new key."

    def handle(self, **options: Any) -> None:
        result = change_key()
        place = "TARIFFWEB_BANK_KEY" if settings.BANK_KEYS else settings.BANK_KEY_FILE
        self.stdout.write(
            f"Encrypted {result.count:,} records again, under the first key in {place}. Keep a "
            "copy of it. The others are needed only for older backups."
        )
        if result.unreadable:
            raise Refusal(f"Records that none of its keys can read: {result.unreadable:,}.")
