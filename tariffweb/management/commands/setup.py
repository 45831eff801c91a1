from typing import Any

from common.running.commands import PlainCommand
from tariffweb.running.installation import set_up


class Command(PlainCommand):
    help = "Migrates, and loads the shipped tariffs and the roles. Safe to repeat."

    def handle(self, **options: Any) -> None:
        set_up(progress=self.note)
        self.stdout.write("tariffweb is set up.")
