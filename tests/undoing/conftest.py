import pytest

from tests.histories.conftest import with_books_proved  # noqa: F401


@pytest.fixture
def post(signed_in):
    """Sends an API request as a role, or as a second user of that role."""

    def post(role, path, username=None, **values):
        client = signed_in(role, username)
        return client.post(f"/api/v1/{path}/", values, content_type="application/json")

    return post


@pytest.fixture
def approve(post):
    def approve(answer, decision="approve"):
        assert answer.status_code == 202, answer.json()
        path = f"approvals/{answer.json()['id']}/decide"
        return post("Supervisor", path, username="second", decision=decision)

    return approve
