from typing import IO

from common.running.commands import FileCommand
from tariffs.operations.geography import import_rate_centers


class Command(FileCommand):
    help = "Adds or corrects exchanges from a file of npa_nxx, v, h: all rows or none."

    def load(self, file: IO[bytes], name: str) -> str:
        return (
            f"Exchanges saved: {import_rate_centers(file=file, name=name, reading=self.reading):,}"
        )
