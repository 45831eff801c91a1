from argparse import ArgumentParser
from typing import IO

from common.files.spreadsheets import to_csv
from common.money import dollars
from common.running.commands import FileCommand, add_date_option
from conversion.operations.comparing import compare_bills
from conversion.operations.loads import SentFile
from conversion.queries import comparisons_with_totals


class Command(FileCommand):
    help = "Previews a day's bill run beside an earlier system's amounts, and writes CSV."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        add_date_option(parser)

    def load(self, file: IO[bytes], name: str) -> str:
        made = compare_bills(file=SentFile(file, name, self.reading), day=self.options["date"])
        for number, note in made.bills.exclude(note="").values_list("number", "note"):
            self.note(f"{number}: {note}")
        sums = comparisons_with_totals().get(pk=made.pk)
        self.note(
            f"Theirs: {dollars(sums.theirs)}; ours: {dollars(sums.ours)}; accounts that differ: "
            f"{sums.differing:,} of {sums.accounts:,}. Our lines are at {made.get_absolute_url()}"
        )
        rows = made.bills.values_list("number", "theirs", "ours", "difference")
        table = to_csv([("account", "theirs", "ours", "difference"), *rows])
        return table.decode().replace("\r\n", "\n")
