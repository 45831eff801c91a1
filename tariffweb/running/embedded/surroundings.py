"""What the embedded servers need of the machine: a locale, and plain paths for their sockets."""

import hashlib
import locale
import os
import re
import stat
import tempfile
from pathlib import Path

from common.errors import Refusal

# Linux has the first and macOS the second. Plain C would fold the case of ASCII letters only.
FALLBACK_LOCALES = ("C.UTF-8", "en_US.UTF-8")
# A socket's whole path may be only about 100 bytes long, and is passed on unquoted.
FIT_FOR_A_SOCKET = re.compile(r"[\w/.+-]{1,85}", re.ASCII)
FIT_FOR_SOCKET_FOLDERS = re.compile(r"[\w/.+-]{1,55}", re.ASCII)
# PostgreSQL starts its programs through a shell, with their paths in double quotes.
READ_BY_THE_SHELL = re.compile(r'["$`\\\n]')


def use_installed_locale() -> None:
    """Neither server starts under a locale that is named but absent, as is common over ssh."""
    if not _is_installed_utf8(""):
        os.environ["LC_ALL"] = next(filter(_is_installed_utf8, FALLBACK_LOCALES), "C")


def _is_installed_utf8(name: str) -> bool:
    before = locale.setlocale(locale.LC_ALL)
    try:
        locale.setlocale(locale.LC_ALL, name)
        return locale.nl_langinfo(locale.CODESET) == "UTF-8"
    except locale.Error:
        return False
    finally:
        locale.setlocale(locale.LC_ALL, before)


def refuse_unfit_path(path: Path, remedy: str) -> None:
    if found := READ_BY_THE_SHELL.search(str(path)):
        raise Refusal(
            f"The embedded PostgreSQL cannot work in {path}, because of the {found[0]!r} in that "
            f"path. {remedy}"
        )


def room_for_sockets() -> Path:
    usual = tempfile.gettempdir()
    return Path(usual if FIT_FOR_SOCKET_FOLDERS.fullmatch(usual) else "/tmp")


def socket_folder(cluster: Path) -> Path:
    """The cluster's own if a socket can lie there. Else a private one, the same each time."""
    if FIT_FOR_A_SOCKET.fullmatch(str(cluster)):
        return cluster
    name = hashlib.sha256(b"%d %s" % (os.geteuid(), bytes(cluster))).hexdigest()[:16]
    folder = room_for_sockets() / f"tariffweb-{name}"
    folder.mkdir(mode=0o700, exist_ok=True)
    found = folder.lstat()
    if not stat.S_ISDIR(found.st_mode) or found.st_uid not in (os.geteuid(), cluster.stat().st_uid):
        raise Refusal(f"{folder} is needed for the database's socket, but is someone else's.")
    return folder
