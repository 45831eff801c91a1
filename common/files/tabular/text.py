"""Any file of rows, as a stream of text: unpacked, decoded, or drawn out of a workbook."""

import codecs
import csv
import gzip
import io
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from datetime import timedelta
from typing import IO, Any, cast

from python_calamine import CalamineError, CalamineWorkbook

from common.errors import Refusal
from common.files import limits

OLD_EXCEL = b"\xd0\xcf\x11\xe0"
BYTE_ORDER_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    # Byte by byte, because a switch may write one caller's name in each encoding.
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error("as_windows_1252", _as_windows_1252)


@contextmanager
def open_text(file: IO[bytes], *, name: str) -> Iterator[IO[str]]:
    """`file` must be seekable; it is left open."""
    try:
        with ExitStack() as stack:
            content = _unpack(file, name, stack)
            encoding = _encoding(_head(content), name)
            errors = "as_windows_1252" if encoding == "utf-8-sig" else "strict"
            text = io.TextIOWrapper(cast(Any, content), encoding, errors)
            stack.callback(text.detach)
            yield text
    except (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, CalamineError) as error:
        raise Refusal(f"{name} is damaged or incomplete: {error}.", field="file") from error
    except UnicodeDecodeError as error:
        raise Refusal(f"{name} is not valid {error.encoding} text.", field="file") from error


def _head(file: IO[bytes]) -> bytes:
    file.seek(0)
    head = file.read(4096)
    file.seek(0)
    return head


def _most_unpacked(file: IO[bytes]) -> int:
    packed = file.seek(0, io.SEEK_END)
    file.seek(0)
    in_ratio = max(packed * limits.LARGEST_PACKING_RATIO, limits.ALWAYS_UNPACKED)
    return min(in_ratio, limits.LARGEST_UNPACKED)


def _too_large(name: str, most: int) -> Refusal:
    return Refusal(
        f"{name} unpacks to over {limits.megabytes(most)}, the limit for a file of its size. "
        "Split it, or send it unpacked.",
        field="file",
    )


class _LimitedGzip(gzip.GzipFile):
    """Unlike a zip, a gzip file does not say how large it is."""

    def __init__(self, file: IO[bytes], name: str, most: int) -> None:
        super().__init__(fileobj=file, mode="rb")
        self._refusal, self._most = _too_large(name, most), most

    def read1(self, size: int = -1) -> bytes:
        if self.tell() > self._most:
            raise self._refusal
        return super().read1(size)


def _unpack(file: IO[bytes], name: str, stack: ExitStack) -> IO[bytes]:
    head = _head(file)
    if head.startswith(b"\x1f\x8b"):
        most = _most_unpacked(file)
        return cast(IO[bytes], stack.enter_context(_LimitedGzip(file, name, most)))
    if head.startswith(OLD_EXCEL):
        return _workbook_as_csv(file, stack)
    if not head.startswith(b"PK\x03\x04"):
        return file
    most = _most_unpacked(file)
    archive = stack.enter_context(zipfile.ZipFile(file))
    is_workbook = {"xl/workbook.xml", "content.xml"} & set(archive.namelist())
    most = min(most, limits.LARGEST_UNPACKED_WORKBOOK) if is_workbook else most
    if sum(member.file_size for member in archive.infolist()) > most:
        raise _too_large(name, most)
    if is_workbook:
        return _workbook_as_csv(file, stack)
    members = [
        member
        for member in archive.infolist()
        if not member.is_dir() and not member.filename.startswith("__MACOSX/")
    ]
    if len(members) != 1:
        raise Refusal(f"{name} holds {len(members)} files. Send one at a time.", field="file")
    try:
        return stack.enter_context(archive.open(members[0]))
    except (RuntimeError, NotImplementedError) as error:
        raise Refusal(f"{name} cannot be unpacked: {error}.", field="file") from error


def _workbook_as_csv(file: IO[bytes], stack: ExitStack) -> IO[bytes]:
    file.seek(0)
    workbook = CalamineWorkbook.from_filelike(cast(Any, file))
    sheets = [workbook.get_sheet_by_name(name) for name in workbook.sheet_names]
    filled = [sheet for sheet in sheets if sheet.height]
    if len(filled) > 1:
        names = ", ".join(sheet.name for sheet in filled)
        raise Refusal(f"The workbook has several sheets ({names}). Send one.", field="file")
    copy = stack.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
    writer = csv.writer(codecs.getwriter("utf-8")(copy))
    for sheet in filled:
        writer.writerows(map(_cell_text, row) for row in sheet.to_python(skip_empty_area=False))
    return copy


def _cell_text(value: object) -> str:
    if isinstance(value, float):
        # A spreadsheet shows 15 digits; the rest is binary noise.
        return f"{value:.15g}"
    if isinstance(value, timedelta):
        return str(round(value.total_seconds()))
    return str(value)


def _encoding(head: bytes, name: str) -> str:
    for mark, encoding in BYTE_ORDER_MARKS:
        if head.startswith(mark):
            return encoding
    if head[1::2].count(0) > len(head) // 4:
        return "utf-16-le"
    if head[0::2].count(0) > len(head) // 4:
        return "utf-16-be"
    if head.startswith((b"%PDF", b"\x89PNG", b"\xff\xd8\xff")):
        raise Refusal(f"{name} is a document or picture, not a table.", field="file")
    return "utf-8-sig"
