"""The code page of a file that has no byte-order mark: named by its sender, or assumed."""

import codecs
import re

from common.errors import Refusal

ENCODINGS = {
    "windows-1252": "Western",
    "windows-1250": "Central European",
    "windows-1251": "Cyrillic",
    "windows-1253": "Greek",
    "windows-1254": "Turkish",
    "windows-1255": "Hebrew",
    "windows-1256": "Arabic",
    "windows-1257": "Baltic",
    "windows-1258": "Vietnamese",
    "cp874": "Thai",
    "cp932": "Japanese",
    "gb18030": "Simplified Chinese",
    "big5": "Traditional Chinese",
    "cp949": "Korean",
    "mac-roman": "Old Macintosh",
    "cp850": "DOS",
}
# Python has other codecs, which are for no text file.
CODE_PAGE = re.compile(r"utf-8|cp[0-9]+|iso8859-.+|koi8-.|mac-.+|shift_jis|euc_..|gb.+|big5.*")
# A run of bytes that are not UTF-8, as Python escapes them.
ESCAPED = re.compile("[\udc80-\udcff]+")
WESTERN_LETTERS = set("àáâãäçèéêëíîïñóôõöùúûüßÀÁÂÃÄÇÉÍÑÓÔÖÚÜ")
JOINERS, SIGNS = set("‘’–—\xa0"), set("“”…€§°®™©¢½")
HOW_TO_NAME = "name its encoding, or save it as UTF-8"


def codec_of(encoding: str) -> str:
    try:
        codec = codecs.lookup(encoding).name
    except (LookupError, ValueError):
        codec = ""
    if not CODE_PAGE.fullmatch(codec):
        raise Refusal(
            f"“{encoding[:60]}” is not an encoding. Use a name like windows-1251 or shift_jis.",
            field="encoding",
        )
    return codec


def stray_bytes(head: bytes) -> tuple[int, str, bool] | None:
    """Of what is not UTF-8: a line, its characters in Windows-1252, and whether all look Western.

    The line is the first that does not look so, or failing that the first.
    """
    if head.isascii():
        return None
    text, first = codecs.getincrementaldecoder("utf-8")("surrogateescape").decode(head), None
    for found in ESCAPED.finditer(text):
        start, end = found.span()
        read = found[0][:8].encode(errors="surrogateescape").decode("cp1252", "replace")
        is_western = _is_western(read, text[start - 1 : start] + text[end : end + 1])
        if first is None or not is_western:
            first = text.count("\n", 0, start) + 1, read, is_western
        if not is_western:
            break
    return first


def _is_western(read: str, neighbours: str) -> bool:
    """An accent or two stand in a word of plain letters, and a sign never stands inside one."""
    letters_beside = sum(each.isalpha() for each in neighbours)
    if set(read) <= WESTERN_LETTERS:
        return len(read) == 1 or (len(read) == 2 and letters_beside > 0)
    return set(read) <= (JOINERS if letters_beside == 2 else JOINERS | SIGNS)
