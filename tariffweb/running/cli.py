import io
import sys

from django.core.management import execute_from_command_line

from common.errors import Refusal


def main() -> None:
    # Every citation has a §, which the bare locale of a scheduled job cannot write.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors=sys.stdout.errors)
    try:
        execute_from_command_line()
    except Refusal as refusal:
        # From one of Django's own commands.
        sys.exit(str(refusal))
