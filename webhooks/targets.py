"""Where a webhook may go. The address that was checked is the one connected to."""

import ipaddress
import socket
from contextlib import suppress

import urllib3
from django.conf import settings
from urllib3.util import Url, parse_url

from common.errors import Refusal

TIMEOUT_SECONDS = 10
NAT64 = ipaddress.ip_network("64:ff9b::/96")


class Reply(int):
    """An HTTP status, with the Retry-After header that came with it."""

    retry_after = ""


def is_public(address: str) -> bool:
    ip = ipaddress.ip_address(address)
    if isinstance(ip, ipaddress.IPv6Address):
        # An IPv6 address may only wrap an IPv4 one.
        wrapped = ipaddress.IPv4Address(int(ip) & 0xFFFFFFFF) if ip in NAT64 else None
        ip = wrapped or ip.ipv4_mapped or ip.sixtofour or ip
    is_site_local = getattr(ip, "is_site_local", False)
    return ip.is_global and not (ip.is_multicast or ip.is_reserved or is_site_local)


def check_url(url: str) -> Url:
    """Refuses what is plain from the text alone. A name is looked up at each delivery."""
    try:
        target = parse_url(url)
    except ValueError:
        target = Url()
    if target.scheme not in ("http", "https") or not target.host or target.auth:
        raise Refusal("Enter an https:// address, with no password in it.", field="url")
    is_local_name = f".{target.host.rstrip('.')}".endswith(".localhost")
    with suppress(OSError, UnicodeError):
        _addresses("127.0.0.1" if is_local_name else target.host, socket.AI_NUMERICHOST)
    if target.scheme == "http" and not settings.PRIVATE_WEBHOOKS:
        raise Refusal("Enter an https:// address.", field="url")
    return target


def _addresses(host: str, flags: int = 0) -> list[str]:
    found = socket.getaddrinfo(host.strip("[]"), None, type=socket.SOCK_STREAM, flags=flags)
    addresses = [str(each[4][0]) for each in found]
    if not (settings.PRIVATE_WEBHOOKS or all(map(is_public, addresses))):
        raise Refusal(
            "That is a private or loopback address. TARIFFWEB_PRIVATE_WEBHOOKS=yes allows those.",
            field="url",
        )
    return addresses


def post(url: str, body: bytes, headers: dict[str, str]) -> Reply:
    """The answer's status. A redirect is not followed, and no body is read."""
    target = check_url(url)
    *others, last = _addresses(str(target.host))
    for address in others:
        with suppress(urllib3.exceptions.ConnectTimeoutError):
            return _post_to(address, target, body, headers)
    return _post_to(last, target, body, headers)


def _post_to(address: str, target: Url, body: bytes, headers: dict[str, str]) -> Reply:
    pool = (
        urllib3.HTTPSConnectionPool(
            address, target.port, server_hostname=str(target.host).strip("[]")
        )
        if target.scheme == "https"
        else urllib3.HTTPConnectionPool(address, target.port)
    )
    with pool:
        answer = pool.urlopen(
            "POST",
            target.request_uri,
            body,
            headers | {"Host": str(target.netloc)},
            retries=False,
            redirect=False,
            timeout=TIMEOUT_SECONDS,
            preload_content=False,
        )
        answer.close()
    reply = Reply(answer.status)
    reply.retry_after = answer.headers.get("Retry-After", "").strip()
    return reply
