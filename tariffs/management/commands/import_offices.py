from typing import IO

from common.running.commands import FileCommand
from tariffs.operations.offices import import_offices


class Command(FileCommand):
    help = "Adds or corrects end offices from a file of office, v, h: all rows or none."

    def load(self, file: IO[bytes], name: str) -> str:
        return f"Offices saved: {import_offices(file=file, name=name, reading=self.reading):,}"
