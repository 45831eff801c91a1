import pytest

from tests.builders import command
from tests.files.inputs import INPUTS


@pytest.fixture
def customers(db):
    command("import_accounts", INPUTS / "accounts.csv")
