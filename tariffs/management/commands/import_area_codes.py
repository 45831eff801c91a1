from typing import IO

from common.running.commands import FileCommand
from tariffs.operations.geography import import_area_codes


class Command(FileCommand):
    help = "Adds or corrects area codes from NANPA's NPA report."

    def load(self, file: IO[bytes], name: str) -> str:
        report = "Codes read: {codes}. In service: {in_service}. Added or corrected: {changed}."
        return report.format(**import_area_codes(file=file, name=name, reading=self.reading))
