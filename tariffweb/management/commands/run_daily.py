from argparse import ArgumentParser
from datetime import date
from typing import Any

from common.running.commands import PlainCommand, add_date_option
from tariffweb.running.daily import run_daily


class Command(PlainCommand):
    help = "Does the day's work. Safe to repeat."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_date_option(parser)

    def handle(self, *, date: date, **options: Any) -> None:
        for what, count in run_daily(today=date).items():
            self.stdout.write(f"{what}: {count:,}")
