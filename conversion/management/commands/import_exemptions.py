from conversion.management.loading import LoadCommand
from conversion.operations.records import load_exemptions


class Command(LoadCommand):
    help = "Loads tax exemptions: all rows or none."
    operation = load_exemptions
