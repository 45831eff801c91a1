from conversion.management.loading import LoadCommand
from conversion.operations.records import load_contacts


class Command(LoadCommand):
    help = "Loads contacts: all rows or none."
    operation = load_contacts
