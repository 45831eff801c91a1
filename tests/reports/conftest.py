from tests.histories.conftest import with_books_proved  # noqa: F401
