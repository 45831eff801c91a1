from conversion.management.loading import LoadCommand
from conversion.operations.open_items import load_open_items


class Command(LoadCommand):
    help = "Loads an earlier system's unpaid invoices and credits: all rows or none."
    operation = load_open_items
