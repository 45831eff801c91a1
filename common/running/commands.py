import argparse
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from pathlib import Path
from typing import IO, Any

from django.core.management.base import BaseCommand, CommandError
from django.db import OperationalError, ProgrammingError, transaction
from django.utils import timezone
from psycopg.errors import UndefinedColumn, UndefinedTable

from common.errors import Refusal
from common.files.tabular.report import DATE_ORDERS, FileReading, report_lines
from common.periods import FIRST_YEAR, LAST_YEAR


class PlainCommand(BaseCommand):
    """Fails with one plain message instead of a traceback."""

    requires_system_checks: list[str] = []

    def execute(self, *args: Any, **options: Any) -> str | None:
        try:
            return super().execute(*args, **options)
        except Refusal as error:
            raise CommandError(str(error)) from error
        except BrokenPipeError:
            raise SystemExit(1) from None
        except OSError as error:
            raise CommandError(f"{error.filename or 'A file'}: {error.strerror}.") from error
        except OperationalError as error:
            raise CommandError(f"The database did not answer: {error}") from error
        except ProgrammingError as error:
            if isinstance(error.__cause__, UndefinedTable | UndefinedColumn):
                raise CommandError("The database is not set up. Run `setup` first.") from error
            raise

    def note(self, message: str) -> None:
        """Progress and warnings, which stay out of the results on standard output."""
        self.stderr.write(message, style_func=str)

    def tell(self, name: str, report: dict[str, Any]) -> None:
        """How a file was read."""
        for line in report_lines(report):
            self.note(f"{name}: {line}")
        for warning in report["warnings"]:
            self.note(f"{name}: Warning: {warning}")


def iso_date(text: str) -> date:
    try:
        day = date.fromisoformat(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"“{text}” is not a date like 2026-04-01") from None
    if not FIRST_YEAR <= day.year <= LAST_YEAR:
        raise argparse.ArgumentTypeError(f"{text} is not between {FIRST_YEAR} and {LAST_YEAR}")
    return day


def add_date_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--date", type=iso_date, default=timezone.localdate(), help="YYYY-MM-DD; today if absent"
    )


@contextmanager
def opened(path: Path) -> Iterator[IO[bytes]]:
    """A seekable file, also when the path is a pipe."""
    with path.open("rb") as file:
        if file.seekable():
            yield file
        else:
            with tempfile.TemporaryFile() as copy:
                shutil.copyfileobj(file, copy)
                yield copy


def _column(text: str) -> tuple[str, str]:
    header, sign, name = text.rpartition("=")
    if not sign:
        raise argparse.ArgumentTypeError(f"“{text}” is not like 'Peak Rate=rate'")
    return header.strip(), name.strip()


def add_spelling_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--encoding", default="", help="if not UTF-8 or Western: windows-1251")
    parser.add_argument(
        "--date-order", choices=list(DATE_ORDERS), default="", help="of dates like 03/04/2026"
    )


def reading_for(options: dict[str, Any]) -> FileReading:
    said = {name: options.get(name, "") for name in ("encoding", "date_order")}
    return FileReading(dict(options.get("column", [])), **said)


class ImportCommand(PlainCommand):
    """Takes a map of the columns, can be tried without effect, and says how it read the file."""

    def add_arguments(self, parser: argparse.ArgumentParser) -> None:
        parser.add_argument(
            "--column",
            type=_column,
            action="append",
            default=[],
            metavar="HEADER=NAME",
            help="read that column as NAME; with no NAME, ignore it",
        )
        add_spelling_options(parser)
        parser.add_argument("--dry-run", action="store_true", help="report, and store nothing")

    @contextmanager
    def trial(self, is_dry: bool) -> Iterator[None]:
        if not is_dry:
            yield
            return
        with transaction.atomic():
            yield
            transaction.set_rollback(True)
        self.note("This was a dry run: nothing was stored.")


class FileCommand(ImportCommand):
    """Imports one file."""

    # For `load` to hand to the import.
    reading: FileReading
    options: dict[str, Any]

    def add_arguments(self, parser: argparse.ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        super().add_arguments(parser)

    def handle(self, *, file: Path, **options: Any) -> None:
        self.reading, self.options = reading_for(options), options
        with opened(file) as content, self.trial(options.get("dry_run", False)):
            try:
                result = self.load(content, file.name)
            finally:
                # A refusal is often explained by which column was taken for what.
                self.tell(file.name, self.reading.as_json())
            self.stdout.write(result)

    def load(self, file: IO[bytes], name: str) -> str:
        """Returns what to report."""
        raise NotImplementedError
