"""The step in which a browser's user looks at a table's columns and maps them."""

import json
import secrets
import tempfile
from datetime import datetime, timedelta
from typing import Any, cast

from django.contrib.auth.models import User
from django.core.files.uploadedfile import UploadedFile
from django.http import HttpRequest

from common.files.tabular.report import FileReading
from common.models import WaitingUpload

KEPT_FOR = timedelta(days=1)
PART_BYTES = 8 * 2**20
# What a column's menu says until the user has decided.
UNDECIDED = "?"


class SentTable:
    """The file of a request: sent with it, or waiting in the database since an earlier one.

    A browser forgets a chosen file when the page is shown again.
    """

    def __init__(self, request: HttpRequest) -> None:
        self.user = cast(User, request.user)
        self._token = request.POST.get("upload", "").replace("\0", "")
        self._is_new = "file" in request.FILES
        file = request.FILES["file"] if self._is_new else self._fetch()
        self.file = cast(UploadedFile | None, file)
        self.files = {"file": file} if file else {}
        pairs = zip(request.POST.getlist("header"), request.POST.getlist("read_as"), strict=False)
        # The menus are of the waiting file's columns, which a new one may not have.
        self.chosen = {} if self._is_new else {h: name for h, name in pairs if name != UNDECIDED}
        self.data = request.POST.copy()
        self.data["columns"] = json.dumps(self.chosen)
        self.data["keep_map"] = "yes" if self.chosen else "no"

    def pack(self, content: bytes) -> bytes:
        """A part of the file, as it is stored. One that holds secrets is encrypted here."""
        return content

    def unpack(self, stored: bytes) -> bytes:
        return stored

    def _parts(self) -> Any:
        return WaitingUpload.objects.filter(token=self._token, user=self.user)

    def _fetch(self) -> UploadedFile | None:
        parts = dict(self._parts().values_list("pk", "name")) if self._token else {}
        if not parts:
            return None
        copy = tempfile.TemporaryFile()  # noqa: SIM115
        for pk in parts:
            stored = self._parts().filter(pk=pk).values_list("content", flat=True)
            copy.writelines(self.unpack(bytes(each)) for each in stored)
        size = copy.tell()
        copy.seek(0)
        return UploadedFile(copy, name=min(parts.values()), size=size)

    def review(self, reading: FileReading) -> dict[str, Any]:
        """Keeps the file, and gives what common/table_review.html shows."""
        if not (self.file and reading.columns):
            return {}
        if self._is_new:
            self.forget()
            self._token = secrets.token_urlsafe(24)
            self.file.seek(0)
            while content := self.file.read(PART_BYTES):
                WaitingUpload.objects.create(
                    token=self._token,
                    user=self.user,
                    name=self.file.name or "",
                    content=self.pack(content),
                )
        return {"upload": self._token, "file_name": self.file.name, "reading": reading}

    def forget(self) -> None:
        self._parts().delete()

    def close(self) -> None:
        if self.file and not self._is_new:
            self.file.close()


def forget_waiting_uploads(*, now: datetime) -> None:
    WaitingUpload.objects.filter(created_at__lt=now - KEPT_FOR).delete()
