import pytest


@pytest.fixture(autouse=True)
def own_key(settings, tmp_path):
    settings.BANK_KEYS, settings.BANK_KEY_FILE = [], tmp_path / "bank_key"
