"""A job's files, kept in the database in pieces, so that none is in memory whole.

Those that came with the request are encrypted, since a bank's file holds whole account numbers.
"""

import base64
import tempfile
from collections.abc import Iterable, Iterator

from cryptography.fernet import Fernet, InvalidToken
from django.core.files.uploadedfile import UploadedFile
from django.utils.crypto import salted_hmac

from common.errors import Refusal
from common.models import Job, JobPart

PART_BYTES = 8 * 2**20
ANSWER = ""


def _cipher() -> Fernet:
    """From the secret key, which every process has, and no backup."""
    key = salted_hmac("job files", "", algorithm="sha256").digest()
    return Fernet(base64.urlsafe_b64encode(key))


def store(job: Job, blocks: Iterable[bytes], *, field: str, file_name: str = "") -> None:
    gathered = bytearray()

    def write() -> None:
        content = bytes(gathered) if field == ANSWER else _cipher().encrypt(bytes(gathered))
        JobPart.objects.create(job=job, field=field, file_name=file_name, content=content)
        gathered.clear()

    for block in blocks:
        if len(gathered) >= PART_BYTES:
            write()
        gathered += block
    write()


def read(job: Job, field: str) -> Iterator[bytes]:
    for pk in job.parts.filter(field=field).values_list("pk", flat=True):
        content = bytes(job.parts.get(pk=pk).content)
        try:
            yield content if field == ANSWER else _cipher().decrypt(content)
        except InvalidToken:
            raise Refusal("Its file was kept under another secret key. Send it again.") from None


def sent_files(job: Job) -> dict[str, UploadedFile]:
    """The caller closes them."""
    files = {}
    for field, name in dict(job.parts.values_list("field", "file_name")).items():
        copy = tempfile.TemporaryFile()  # noqa: SIM115
        copy.writelines(read(job, field))
        files[field] = UploadedFile(copy, name=name, size=copy.tell())
        copy.seek(0)
    return files
