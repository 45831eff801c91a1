"""A request's body is read whole or refused, so that no action runs on a part of it."""

import codecs
import io
from typing import IO

from django.conf import settings
from django.core.exceptions import (
    BadRequest,
    RequestDataTooBig,
    TooManyFieldsSent,
    TooManyFilesSent,
)
from django.http import HttpRequest

from common.files import limits

# Python knows these as character sets, but they can yield what is not text.
NOT_CHARSETS = ("utf-7", "unicode-escape", "raw-unicode-escape", "idna", "punycode")


class UnfitBodyError(BadRequest):
    def __init__(self, status: int, detail: str) -> None:
        super().__init__(detail)
        self.status = status


def body_fault(error: Exception) -> tuple[int, str] | None:
    """The status and the words for an error met in reading a body. None for any other."""
    match error:
        case UnfitBodyError():
            return error.status, str(error)
        case RequestDataTooBig():
            most = settings.DATA_UPLOAD_MAX_MEMORY_SIZE / limits.MEGABYTE
            return 413, f"The body, files apart, is over {most:g} MB."
        case TooManyFieldsSent():
            return 400, f"There are over {settings.DATA_UPLOAD_MAX_NUMBER_FIELDS:,} fields."
        case TooManyFilesSent():
            return 400, f"There are over {settings.DATA_UPLOAD_MAX_NUMBER_FILES:,} files."
    return None


def prepare_body(request: HttpRequest) -> None:
    """Call it before anything reads the body. Raises `UnfitBodyError`, now or during reading."""
    _check_charset(request.encoding)
    declared = request.META.get("CONTENT_LENGTH")
    stream: io.IOBase
    if declared:
        if not (declared.isascii() and declared.isdecimal()):
            raise UnfitBodyError(400, "Content-Length is not a number.")
        if len(declared) > 15 or int(declared) > limits.LARGEST_UPLOAD:
            raise _too_large()
        stream = _Declared(request._stream, int(declared))
    elif request.META.get("wsgi.input_terminated"):
        # Django reads only as much as Content-Length says, and a chunked request has none.
        stream = _Chunked(request.META["wsgi.input"])
        request.META["CONTENT_LENGTH"] = str(stream.length)
    elif "HTTP_TRANSFER_ENCODING" in request.META:
        raise UnfitBodyError(411, "This server cannot read a chunked body. Send Content-Length.")
    else:
        return
    request._stream = stream  # type: ignore[assignment]
    _check_boundary(request)


def _check_boundary(request: HttpRequest) -> None:
    """Without it Django finds no field, or one that holds all the others. Uploads go unsearched."""
    boundary = (request.content_params or {}).get("boundary")
    is_small = 0 < int(request.META["CONTENT_LENGTH"]) <= settings.DATA_UPLOAD_MAX_MEMORY_SIZE
    if boundary and is_small and f"--{boundary}--".encode() not in request.body:
        raise UnfitBodyError(400, "The body does not end in the boundary that Content-Type names.")


def _check_charset(charset: str | None) -> None:
    try:
        is_fit = not charset or (
            "a".encode(charset) and codecs.lookup(charset).name not in NOT_CHARSETS
        )
    except (LookupError, UnicodeError):
        is_fit = False
    if not is_fit:
        raise UnfitBodyError(415, "That charset is not read here. Send UTF-8.")


def _too_large() -> UnfitBodyError:
    most = limits.megabytes(limits.LARGEST_UPLOAD)
    return UnfitBodyError(413, f"An upload may be at most {most}. Compress or split it.")


def _cut_short() -> UnfitBodyError:
    return UnfitBodyError(400, "The body was cut short or garbled, so nothing was done.")


class _Declared(io.IOBase):
    """Django would take a body that ends before its stated length as complete."""

    def __init__(self, source: IO[bytes], length: int) -> None:
        self._source, self._left = source, length

    def read(self, size: int | None = -1) -> bytes:
        wanted = self._left if size is None or size < 0 else min(size, self._left)
        data = self._source.read(wanted)
        if len(data) < wanted:
            raise _cut_short()
        self._left -= wanted
        return data


class _Chunked(io.IOBase):
    """Only the start is read ahead, so a stranger's upload is refused before it is stored."""

    def __init__(self, source: IO[bytes]) -> None:
        self._source, self._count = source, 0
        start = self._more(settings.DATA_UPLOAD_MAX_MEMORY_SIZE + 1)
        is_whole = len(start) <= settings.DATA_UPLOAD_MAX_MEMORY_SIZE
        # Of a longer one, Django need only know that it is too large to hold in memory.
        self.length = len(start) if is_whole else limits.LARGEST_UPLOAD
        self._start = io.BytesIO(start)

    def read(self, size: int | None = -1) -> bytes:
        wanted = limits.LARGEST_UPLOAD + 1 if size is None or size < 0 else size
        data = self._start.read(wanted)
        return data + self._more(wanted - len(data))

    def _more(self, size: int) -> bytes:
        try:
            data = self._source.read(size)
        except Exception as error:
            # Each web server has errors of its own for a bad chunk.
            raise _cut_short() from error
        self._count += len(data)
        if self._count > limits.LARGEST_UPLOAD:
            raise _too_large()
        return data
