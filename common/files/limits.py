"""The stated limits. docs/security.md lists them."""

MEGABYTE = 2**20
LARGEST_UPLOAD = 2048 * MEGABYTE
LARGEST_UNPACKED = 20_480 * MEGABYTE
# A workbook is read into memory whole.
LARGEST_UNPACKED_WORKBOOK = 1024 * MEGABYTE
MOST_WORKBOOK_CELLS = 30_000_000
WORKBOOK_MEMORY = 4096 * MEGABYTE
WORKBOOK_SECONDS = 600
WORKBOOK_TOO_LARGE = "needs more memory than a workbook is given. Clear stray cells, or save as CSV"
# Call files pack about twentyfold. The ratio is not asked of small files.
LARGEST_PACKING_RATIO = 500
ALWAYS_UNPACKED = 64 * MEGABYTE
MOST_CHECKED_ROWS = 1_000_000
MOST_COLUMNS = 2000
MOST_EXPORTED_ROWS = 100_000
LARGEST_PAGE = 1000


def megabytes(size: int) -> str:
    return f"{size // MEGABYTE:,} MB"
