import os
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path


def stored_secret_key(data_dir: Path) -> str:
    """The installation's key, made on first use and readable by its owner alone."""
    try:
        return _key_in(data_dir)
    except OSError as error:
        raise SystemExit(
            f"The data directory {data_dir} cannot be used: {error.strerror}. "
            "Name another in TARIFFWEB_DATA_DIR."
        ) from error


def _key_in(data_dir: Path) -> str:
    path = data_dir / "secret_key"
    if not path.exists():
        data_dir.mkdir(parents=True, exist_ok=True)
        # Linking a finished file lets two first starts agree on one key.
        with tempfile.NamedTemporaryFile("w", dir=data_dir) as draft:
            draft.write(secrets.token_urlsafe(50))
            draft.flush()
            with suppress(FileExistsError):
                os.link(draft.name, path)
    return path.read_text().strip()
