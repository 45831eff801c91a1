"""Servers of the tests' own, on loopback."""

import runpy
import socket
import ssl
import subprocess
import sys
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from ipaddress import ip_address
from types import SimpleNamespace

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

from tests.processes import ROOT


def fresh_settings():
    """The settings that a process would have if it started now."""
    return runpy.run_path(str(ROOT / "tariffweb" / "settings.py"))


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def self_signed(folder):
    """A server's TLS context for 127.0.0.1, and the file by which a client can trust it."""
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    name = x509.Name.from_rfc4514_string("CN=127.0.0.1")
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), x509.random_serial_number())
        .not_valid_before(now - timedelta(days=1))
        .not_valid_after(now + timedelta(days=1))
        .add_extension(
            x509.SubjectAlternativeName([x509.IPAddress(ip_address("127.0.0.1"))]), False
        )
        .sign(key, hashes.SHA256())
    )
    pem, public, private = serialization.Encoding.PEM, folder / "server.crt", folder / "server.key"
    public.write_bytes(certificate.public_bytes(pem))
    private.write_bytes(
        key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    )
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(public, private)
    return SimpleNamespace(context=context, path=public)


@contextmanager
def gunicorn(variables):
    """The web process alone. Gives its port."""
    with socket.create_server(("127.0.0.1", 0)) as listener:
        arguments = ["tariffweb.wsgi", f"--bind=fd://{listener.fileno()}", "--threads=2"]
        with subprocess.Popen(
            [sys.executable, "-m", "gunicorn", *arguments, "--graceful-timeout=1"],
            cwd=ROOT,
            env=variables,
            pass_fds=[listener.fileno()],
        ) as server:
            try:
                yield listener.getsockname()[1]
            finally:
                server.terminate()
