import pytest

from tests.portal.customers import open_portal


@pytest.fixture(autouse=True)
def portal(db, in_april):
    open_portal()


@pytest.fixture
def mail_server(settings, mailoutbox):
    settings.EMAIL_HOST = "127.0.0.1"
    return mailoutbox
