"""Encrypts bank account numbers, under keys that the database never sees."""

import os
import tempfile
from contextlib import suppress

from cryptography.fernet import Fernet, InvalidToken, MultiFernet
from django.conf import settings

from common.errors import Refusal


class UnreadableError(Refusal):
    def __init__(self) -> None:
        super().__init__("The bank key that it was encrypted under is missing.")


class Keys:
    """The first encrypts, and any may decrypt. They are read afresh, so no restart is needed."""

    def __init__(self) -> None:
        self.texts: list[str] = settings.BANK_KEYS or _stored()
        try:
            self._all = MultiFernet([Fernet(each) for each in self.texts])
        except ValueError:
            place = "TARIFFWEB_BANK_KEY" if settings.BANK_KEYS else settings.BANK_KEY_FILE
            raise Refusal(f"{place} must hold keys of 32 bytes in URL-safe base64.") from None

    def seal(self, text: str) -> str:
        return self.seal_bytes(text.encode()).decode()

    def open(self, sealed: str) -> str:
        return self.open_bytes(sealed.encode()).decode()

    def seal_bytes(self, content: bytes) -> bytes:
        return self._all.encrypt(content)

    def open_bytes(self, sealed: bytes) -> bytes:
        try:
            return self._all.decrypt(sealed)
        except InvalidToken:
            raise UnreadableError from None


def new_key() -> str:
    return Fernet.generate_key().decode()


def store_keys(keys: list[str], *, replace: bool = True) -> None:
    """Whole or not at all, and readable by its owner alone."""
    path = settings.BANK_KEY_FILE
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        with tempfile.NamedTemporaryFile("w", dir=folder, delete=False) as draft:
            draft.write("".join(f"{key}\n" for key in keys))
            draft.flush()
            os.fsync(draft.fileno())
        (os.replace if replace else os.link)(draft.name, path)
    # The name must outlast a power cut, as the numbers encrypted under it will.
    directory = os.open(path.parent, os.O_RDONLY)
    try:
        os.fsync(directory)
    finally:
        os.close(directory)


def _stored() -> list[str]:
    path = settings.BANK_KEY_FILE
    try:
        if not path.exists():
            if not settings.MAKES_BANK_KEY:
                raise Refusal("Bank account numbers need a key. Set TARIFFWEB_BANK_KEY.")
            # Two first uses at once must agree on one key.
            with suppress(FileExistsError):
                store_keys([new_key()], replace=False)
        return list(path.read_text(errors="replace").split())
    except OSError as error:
        raise Refusal(f"The bank key file {path} cannot be used: {error.strerror}.") from None
