from typing import IO

from common.running.commands import FileCommand
from rating.operations.trunk_groups import import_trunk_groups


class Command(FileCommand):
    help = "Adds or corrects trunk groups and CICs, all rows or none, and rates what was held."

    def load(self, file: IO[bytes], name: str) -> str:
        done = import_trunk_groups(file=file, name=name, reading=self.reading)
        return (
            f"Entries saved: {done.saved:,}; held records rated: {done.rated:,}; "
            f"still held: {done.held:,}; rated records changed: {done.moved:,}"
        )
