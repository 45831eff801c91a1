import json
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from common.errors import Refusal
from common.money import dollars, total
from common.running.commands import ImportCommand, opened, reading_for
from rating.intake.formats import FORMATS
from rating.models import CallImport
from rating.models.imports import OUTCOMES
from rating.operations.importing import import_file
from rating.queries import find_source

REJECTED_ROWS_SHOWN = 50


class Command(ImportCommand):
    help = "Matches, rates and stores the calls in each file."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("files", type=Path, nargs="+", metavar="FILE")
        parser.add_argument("--format", choices=list(FORMATS), default="")
        parser.add_argument(
            "--timezone",
            default="",
            help="of times that have no offset; Asterisk's sample configuration writes UTC",
        )
        parser.add_argument("--source", default="", help="the code of the switch that wrote it")
        parser.add_argument("--json", action="store_true", dest="as_json")
        super().add_arguments(parser)

    def handle(self, *, files: list[Path], as_json: bool, **options: Any) -> None:
        imports, failures = [], []
        with self.trial(options["dry_run"]):
            for path in files:
                try:
                    imports.append(self._import(path, options))
                except Refusal as refusal:
                    failures.append(str(refusal))
                except OSError as error:
                    failures.append(f"{path}: {error.strerror}.")
        if imports:
            counts = {
                key: sum(getattr(each, key) for each in imports) for key in ("rows", *OUTCOMES)
            }
            amount = total(each.amount for each in imports)
            summary = ", ".join(
                f"{count:,} {key.replace('_', ' ')}" for key, count in counts.items()
            )
            as_text = f"{summary}; {dollars(amount)}"
            self.stdout.write(json.dumps({**counts, "amount": str(amount)}) if as_json else as_text)
        if failures:
            raise Refusal("\n".join(failures))

    def _import(self, path: Path, options: dict[str, Any]) -> CallImport:
        reading = reading_for(options)
        with opened(path) as file:
            result = import_file(
                file=file,
                name=path.name,
                format=options["format"],
                zone=options["timezone"],
                progress=self._show_progress,
                source=find_source(options["source"]),
                path=path,
                reading=reading,
            )
        self.tell(str(result), reading.as_json())
        if result.warning:
            self.note(f"{result}: {result.warning}")
        for row in result.rejected_rows.all()[:REJECTED_ROWS_SHOWN]:
            self.note(f"{result}, line {row.line}: rejected: {row.problem}")
        if result.rejected > REJECTED_ROWS_SHOWN:
            self.note(f"All {result.rejected:,} rejected rows are at {result.get_absolute_url()}")
        if result.held:
            self.note(f"{result}: {result.held:,} held; see Held calls, then run `rate_held`.")
        return result

    def _show_progress(self, running: CallImport) -> None:
        if running.percent_done < 100:
            self.note(f"{running}: {running.percent_done}%")
