"""A job's files, kept in the database in pieces, so that none is in memory whole."""

import tempfile
from collections.abc import Iterable, Iterator

from django.core.files.uploadedfile import UploadedFile

from common.models import Job, JobPart

PART_BYTES = 8 * 2**20
ANSWER = ""


def store(job: Job, blocks: Iterable[bytes], *, field: str, file_name: str = "") -> None:
    gathered = bytearray()

    def write() -> None:
        JobPart.objects.create(job=job, field=field, file_name=file_name, content=bytes(gathered))
        gathered.clear()

    for block in blocks:
        if len(gathered) >= PART_BYTES:
            write()
        gathered += block
    write()


def read(job: Job, field: str) -> Iterator[bytes]:
    for pk in job.parts.filter(field=field).values_list("pk", flat=True):
        yield bytes(job.parts.get(pk=pk).content)


def sent_files(job: Job) -> dict[str, UploadedFile]:
    """The caller closes them."""
    files = {}
    for field, name in dict(job.parts.values_list("field", "file_name")).items():
        copy = tempfile.TemporaryFile()  # noqa: SIM115
        copy.writelines(read(job, field))
        files[field] = UploadedFile(copy, name=name, size=copy.tell())
        copy.seek(0)
    return files
