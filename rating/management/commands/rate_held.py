import json
from argparse import ArgumentParser
from typing import Any

from common.running.commands import PlainCommand
from rating.operations.held import rate_held_calls
from rating.queries import find_source


class Command(PlainCommand):
    help = "Tries every held call again, and counts the outcomes as JSON."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--source", default="", help="for the calls whose import named none")

    def handle(self, *, source: str, **options: Any) -> None:
        self.stdout.write(json.dumps(rate_held_calls(source=find_source(source))))
