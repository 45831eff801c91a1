"""Short lives of an account. Their outcomes are model-worked from the tariffs."""

import pytest

from billing.queries.audit import check_books


@pytest.fixture(autouse=True)
def with_books_proved(db):
    yield
    assert check_books() == []
