import hashlib
from typing import IO

# Large, since a thread waits for Python's lock after each read.
BYTES_A_READ = 8 * 2**20


def sha256_of(file: IO[bytes]) -> str:
    """Of the whole file, which is left at its start."""
    digest = hashlib.sha256()
    file.seek(0)
    while content := file.read(BYTES_A_READ):
        digest.update(content)
    file.seek(0)
    return digest.hexdigest()
