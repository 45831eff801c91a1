import json
from typing import Any

from common.commands import PlainCommand
from rating.operations.held import rate_held_calls


class Command(PlainCommand):
    help = "Tries every held call again, and counts the outcomes as JSON."

    def handle(self, **options: Any) -> None:
        self.stdout.write(json.dumps(rate_held_calls()))
