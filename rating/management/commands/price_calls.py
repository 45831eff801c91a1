import csv
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from common.files.spreadsheets import as_text_cell
from common.running.commands import PlainCommand, add_spelling_options, opened, reading_for
from rating.pipeline.price_check import COLUMNS, price_file


class Command(PlainCommand):
    help = "Prices calls that name their plan, and writes CSV. Stores nothing."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--timezone", default="", help="of times that have no offset")
        add_spelling_options(parser)

    def handle(self, *, file: Path, timezone: str, **options: Any) -> None:
        writer = csv.writer(self.stdout, lineterminator="\n")
        with opened(file) as content:
            reading = reading_for(options)
            blocks = price_file(content, name=file.name, zone=timezone, reading=reading)
            # A file that is refused gets no header.
            block = next(blocks, None)
            self.tell(file.name, reading.as_json())
            writer.writerow(COLUMNS)
            while block is not None:
                writer.writerows(
                    (as_text_cell(first or ""), *rest) for first, *rest in block.iter_rows()
                )
                block = next(blocks, None)
