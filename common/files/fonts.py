"""The typeface of every PDF: Source Sans Pro, under the SIL Open Font License."""

import threading
import unicodedata

from font_source_sans_pro import font_files_ttf
from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFont

REGULAR, BOLD = "SourceSansPro", "SourceSansProBold"
_FONTS = [TTFont(name, font_files_ttf[name]) for name in (REGULAR, BOLD)]
for _font in _FONTS:
    registerFont(_font)
_DRAWN = frozenset.intersection(*(frozenset(map(chr, font.face.charToGlyph)) for font in _FONTS))
# Held while a PDF is saved: ReportLab copies letters from a font through one shared cursor.
EMBEDDING = threading.Lock()


def printable(text: str) -> str:
    """The font has Latin, Greek and Cyrillic. Other letters lose their accent or become "?"."""
    if text.isascii():
        return text
    return "".join(map(_nearest, unicodedata.normalize("NFC", text)))


def _nearest(character: str) -> str:
    category = unicodedata.category(character)
    if category == "Cf":
        # Joiners, soft hyphens and direction marks show nothing.
        return ""
    if character in _DRAWN or character.isascii():
        return character
    if character.isspace():
        return " "
    plain = "".join(part for part in unicodedata.normalize("NFKD", character) if part in _DRAWN)
    return plain or ("" if category == "Mn" else "?")
