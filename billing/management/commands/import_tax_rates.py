from typing import IO

from billing.actions.taxes import ImportTaxRates
from billing.operations.tax_files import import_tax_rates
from common.running.commands import FileCommand


class Command(FileCommand):
    help = "Loads a table of tax rates: name, citation, level, start, and a percentage or amount."

    def load(self, file: IO[bytes], name: str) -> str:
        result = import_tax_rates(file=file, name=name, reading=self.reading)
        return ImportTaxRates.done_message.format(result=result)
