"""Short lives of an account. Their outcomes are model-worked from the tariffs."""

import pytest

from billing.queries.audit import check_books
from tariffs.queries import forget_filings


@pytest.fixture(autouse=True)
def with_books_proved(db):
    yield
    found = check_books()
    forget_filings()
    assert found == []
