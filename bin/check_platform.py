"""Says so, and fails, if some library in the lock has no wheel for this machine.

bin/install runs it before anything is installed.
"""

import platform
import sys

SUPPORTED = (
    "tariffweb installs on Linux with glibc 2.28 or later (x86-64 or ARM64), and on macOS 12 or "
    "later with Apple silicon."
)


def numbers(version):
    return tuple(int(part) for part in version.split(".")[:2] if part.isdigit())


def obstacle(system, machine, libc, macos):
    if system == "Darwin":
        if machine != "arm64":
            return (
                "This Python is for Intel Macs, for which `cryptography` has no wheel. On Apple "
                "silicon, name an ARM Python in PYTHON. On an Intel Mac, use Docker, or install "
                "Rust and OpenSSL so that pip can build it."
            )
        return f"This is macOS {macos}." if numbers(macos) < (12,) else None
    if system != "Linux":
        return f"This is {system}."
    if machine not in ("x86_64", "aarch64"):
        return f"This machine is {machine}, for which the embedded PostgreSQL has no wheel."
    if libc[0] != "glibc":
        return "This Linux has no glibc (Alpine has musl), which the embedded PostgreSQL needs."
    return f"This Linux has glibc {libc[1]}." if numbers(libc[1]) < (2, 28) else None


if __name__ == "__main__":
    found = obstacle(
        platform.system(), platform.machine(), platform.libc_ver(), platform.mac_ver()[0]
    )
    sys.exit(found and f"{SUPPORTED}\n{found}")
