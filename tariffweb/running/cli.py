import io
import sys

from django.core.management import BaseCommand, ManagementUtility

from common.errors import Refusal
from tariffweb.running.collector import after_loading, before_loading


class _Utility(ManagementUtility):
    def fetch_command(self, subcommand: str) -> BaseCommand:
        command = super().fetch_command(subcommand)
        after_loading()
        return command


def main() -> None:
    # Every citation has a §, which the bare locale of a scheduled job cannot write.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors=sys.stdout.errors)
    before_loading()
    try:
        _Utility().execute()
    except Refusal as refusal:
        # From one of Django's own commands.
        sys.exit(str(refusal))
