from urllib.parse import urlsplit

from django.db import transaction

from common.errors import Refusal
from common.models import Company
from portal.models import PREFIX, Portal, Session

LOOPBACK = ("localhost", "127.0.0.1", "::1")


def checked_address(*, is_on: bool, address: str) -> str:
    """The address as it is kept: a scheme and a host, with no path."""
    if is_on and not Company.current().name:
        raise Refusal("The portal goes by the company's name. Enter that in the admin first.")
    if not address:
        if is_on:
            raise Refusal("Enter the address that letters will send customers to.", field="address")
        return ""
    parts = urlsplit(address)
    if parts.scheme != "https" and not (parts.scheme == "http" and parts.hostname in LOOPBACK):
        raise Refusal("Customers' passwords need an https address.", field="address")
    has_more = parts.query or parts.fragment or "@" in parts.netloc
    if has_more or parts.path.strip("/") not in ("", PREFIX.strip("/")):
        raise Refusal(f"Give only the host. The portal is under {PREFIX} there.", field="address")
    return f"{parts.scheme}://{parts.netloc}"


@transaction.atomic
def set_portal(*, is_on: bool, address: str) -> Portal:
    """Turning it off signs every customer out. Their logins are kept."""
    values = {"is_on": is_on, "address": checked_address(is_on=is_on, address=address)}
    if not is_on:
        Session.objects.all().delete()
    return Portal.objects.update_or_create(pk=1, defaults=values)[0]
