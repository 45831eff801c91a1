"""Any file of rows, as a stream of text: unpacked, decoded, or drawn out of a workbook."""

import codecs
import gzip
import io
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO, Any, cast

from common.errors import Refusal
from common.files import limits
from common.files.tabular.encodings import HOW_TO_NAME, codec_of, stray_bytes
from common.files.tabular.report import FileReading
from common.files.workbooks import Sheet, visible_sheets

WORKBOOK_PARTS = {"xl/workbook.xml", "content.xml"}
OLD_EXCEL = b"\xd0\xcf\x11\xe0"
BYTE_ORDER_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
# How much is searched for another code page: of a file of calls, and of one checked row by row.
BYTES_SEARCHED, BYTES_SEARCHED_OF_ROWS = 2**18, 2**25


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    # Byte by byte, because a switch may write one caller's name in each encoding.
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error("as_windows_1252", _as_windows_1252)


@contextmanager
def open_text(
    file: IO[bytes],
    *,
    name: str,
    is_wanted: Callable[[IO[str]], bool] | None = None,
    reading: FileReading | None = None,
    most_rows: int = 0,
) -> Iterator[IO[str]]:
    """`file` must be seekable; it is left open.

    The rest is for a workbook: how to know the sheet among several, where to report, and a limit.
    """
    reading = reading or FileReading()
    encoding, named = "", reading.encoding and codec_of(reading.encoding)
    try:
        with ExitStack() as stack:
            if (content := _unpack(file, name, stack)) is None:
                folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="tariffweb-")))
                sheets = visible_sheets(file, name=name, folder=folder, most_rows=most_rows)
                path = _chosen(sheets, name, is_wanted or _is_table, reading)
                content, named = stack.enter_context(path.open("rb")), ""
            encoding, doubts = _encoding(_head(content), name), list[str]()
            if encoding == "utf-8-sig":
                head = _head(content, BYTES_SEARCHED_OF_ROWS if most_rows else BYTES_SEARCHED)
                encoding, doubts = _code_page(head, named, reading)
            reading.warnings += doubts
            errors = "as_windows_1252" if encoding == "utf-8-sig" else "strict"
            text = io.TextIOWrapper(cast(Any, content), encoding, errors)
            stack.callback(text.detach)
            yield text
            # A page can ask only once it has the columns to show.
            reading.doubt(*doubts if reading.choices else ())
    except (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError) as error:
        raise Refusal(f"{name} is damaged or incomplete: {error}.", field="file") from error
    except UnicodeDecodeError as error:
        expected = reading.encoding if encoding == named else error.encoding
        raise Refusal(f"{name} is not valid {expected} text.", field="file") from error


def _head(file: IO[bytes], size: int = 4096) -> bytes:
    file.seek(0)
    head = file.read(size)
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


def is_workbook(file: IO[bytes]) -> bool:
    if not (head := _head(file)).startswith(b"PK\x03\x04"):
        return head.startswith(OLD_EXCEL)
    try:
        with zipfile.ZipFile(file) as archive:
            return bool(WORKBOOK_PARTS & set(archive.namelist()))
    except zipfile.BadZipFile:
        return False


def _unpack(file: IO[bytes], name: str, stack: ExitStack) -> IO[bytes] | None:
    """None for a workbook."""
    head = _head(file)
    if head.startswith(b"\x1f\x8b"):
        most = _most_unpacked(file)
        return cast(IO[bytes], stack.enter_context(_LimitedGzip(file, name, most)))
    if head.startswith(OLD_EXCEL):
        return None
    if not head.startswith(b"PK\x03\x04"):
        return file
    most = _most_unpacked(file)
    archive = stack.enter_context(zipfile.ZipFile(file))
    has_sheets = is_workbook(file)
    most = min(most, limits.LARGEST_UNPACKED_WORKBOOK) if has_sheets else most
    if sum(member.file_size for member in archive.infolist()) > most:
        raise _too_large(name, most)
    if has_sheets:
        return None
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


def _is_table(text: IO[str]) -> bool:
    """Notes stand in one column."""
    return any(line.count(",") > 1 and '"' not in line for line in text.readlines(10_000))


def _chosen(
    sheets: list[Sheet], name: str, is_wanted: Callable[[IO[str]], bool], reading: FileReading
) -> Path:
    def fits(sheet: Sheet) -> bool:
        with Path(sheet.path).open(encoding="utf-8") as text:
            try:
                return is_wanted(text)
            except Refusal:
                return False

    if not sheets:
        raise Refusal(f"{name} is empty.", field="file")
    fitting = list(filter(fits, sheets)) if len(sheets) > 1 else sheets
    if len(fitting) > 1:
        names = ", ".join(sheet.name for sheet in fitting)
        raise Refusal(f"The workbook has several sheets ({names}). Send one.", field="file")
    # With none that fits, the largest is the one whose columns should be mapped.
    sheet = max(fitting or sheets, key=lambda each: Path(each.path).stat().st_size)
    if others := ", ".join(f"“{each.name}”" for each in sheets if each != sheet):
        reading.notes.append(f"Read the sheet “{sheet.name}”, and not {others}.")
    reading.warnings += sheet.warnings
    reading.merged_figures = sheet.merged_figures
    return Path(sheet.path)


def _code_page(head: bytes, named: str, reading: FileReading) -> tuple[str, list[str]]:
    """And a warning, if it seems wrong. What is plainly UTF-8 is that, whatever was named."""
    stray = stray_bytes(head)
    if named and (stray or head.isascii()) and not head.startswith(codecs.BOM_UTF8):
        reading.notes.append(f"It was read as {reading.encoding}.")
        return named, []
    if stray is None:
        return "utf-8-sig", []
    line, characters, is_western = stray
    told = f"What is not UTF-8 in it was read as Windows-1252, so line {line} has “{characters}”."
    if is_western:
        reading.notes.append(f"{told} If that is wrong, {HOW_TO_NAME}.")
        return "utf-8-sig", []
    return "utf-8-sig", [f"{told} It seems to be in another code page: {HOW_TO_NAME}."]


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
