from billing.composing.book import Book
from common.errors import Refusal


def refuse_until_reissued(book: Book) -> None:
    """Meanwhile the account's credit is only lent, and its charges stand on no invoice."""
    if book.awaits_reissue:
        raise Refusal(
            "A cancelled invoice of this account awaits its replacement. Run billing first."
        )
