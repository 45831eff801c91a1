from tests.histories.conftest import with_books_proved

__all__ = ["with_books_proved"]
