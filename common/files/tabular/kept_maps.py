from django.contrib.auth.models import User

from common.files.tabular.headers import signature_of
from common.files.tabular.report import FileReading
from common.models import KeptMap


def keep_map(reading: FileReading, *, file_name: str, user: User | None) -> None:
    """With no header, a later file could not be known for the same layout."""
    if not (reading.kind and reading.has_header):
        return
    KeptMap.objects.update_or_create(
        kind=reading.kind,
        signature=signature_of([column.header for column in reading.columns]),
        defaults={
            "columns": {c.header: c.read_as for c in reading.columns if not c.is_doubtful},
            "file_name": file_name.replace("\0", "")[-255:],
            "created_by": user,
        },
    )
