from conversion.management.loading import LoadCommand
from conversion.operations.records import load_services


class Command(LoadCommand):
    help = "Loads the features and circuits that accounts have already: all rows or none."
    operation = load_services
