"""Letter-size documents, drawn a page at a time so that a long one needs little memory."""

import io
from collections.abc import Sequence
from typing import Any
from xml.sax.saxutils import escape

from django.http import FileResponse
from reportlab import rl_config
from reportlab.lib import colors
from reportlab.lib.pagesizes import LETTER
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import inch
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable, Image, KeepInFrame, Paragraph, Table

from common.files.fonts import BOLD, EMBEDDING, REGULAR, printable

# Streams stay binary, which is smaller and quicker.
rl_config.useA85 = False
PAGE_WIDTH, PAGE_HEIGHT = LETTER
MARGIN = 50
WIDTH = PAGE_WIDTH - 2 * MARGIN
INK, MUTED, ACCENT = (
    colors.HexColor("#1d273b"),
    colors.HexColor("#5b6676"),
    colors.HexColor("#17539c"),
)
RULE, SHADE = colors.HexColor("#d5dae1"), colors.HexColor("#eef3f9")

BODY = ParagraphStyle("body", fontName=REGULAR, fontSize=9.5, leading=12.5, textColor=INK)
STRONG = ParagraphStyle("strong", BODY, fontName=BOLD)
SMALL = ParagraphStyle("small", BODY, fontSize=7.5, leading=10, textColor=MUTED)
CELL = ParagraphStyle("cell", SMALL, textColor=INK)
CELL_HEADING = ParagraphStyle("cell heading", CELL, fontName=BOLD)
HEADING = ParagraphStyle("heading", STRONG, fontSize=11.5, leading=15, textColor=ACCENT)
TITLE = ParagraphStyle("title", HEADING, fontSize=17, leading=21, alignment=2)
ADDRESS = ParagraphStyle("address", BODY, leading=11, textColor=colors.black)
ADDRESSEE = ParagraphStyle("addressee", ADDRESS, fontName=BOLD)
FACT = ParagraphStyle("fact", BODY, fontSize=8.5, leading=11)
FACT_VALUE = ParagraphStyle("fact's value", FACT, alignment=2)
# A #10 envelope's window is 4½ by 1⅛ inches, ⅞ from its left and ½ from its bottom. A sheet folded
# in three can slide in it, and may show anything within these bounds, from its top left corner.
WINDOW_TOP, WINDOW_BOTTOM, WINDOW_RIGHT = 2.04 * inch, 3.67 * inch, 5.4 * inch
# Four lines here show wherever the sheet lies. More grow upward, and then shrink.
ADDRESS_LEFT, ADDRESS_BOTTOM = 1 * inch, 3.125 * inch
ADDRESS_WIDTH, ADDRESS_HEIGHT = 3.25 * inch, 0.95 * inch
LOGO_WIDTH, LOGO_HEIGHT = 180, 40
FLUSH: list[Any] = [
    ("VALIGN", (0, 0), (-1, -1), "TOP"),
    ("LEFTPADDING", (0, 0), (0, -1), 0),
    ("RIGHTPADDING", (-1, 0), (-1, -1), 0),
]


def text(content: str, style: ParagraphStyle = BODY) -> Paragraph:
    """ReportLab reads markup in a paragraph, so all text comes through here."""
    return Paragraph(escape(printable(content)).replace("\n", "<br/>"), style)


def figures(
    rows: Sequence[Any], widths: Sequence[float], *styles: Any, header: bool = False
) -> Table:
    """A ruled table whose last column is amounts."""
    base: list[Any] = [
        *FLUSH,
        ("FONT", (0, 0), (-1, -1), REGULAR, 9.5),
        ("TEXTCOLOR", (0, 0), (-1, -1), INK),
        ("ALIGN", (-1, 0), (-1, -1), "RIGHT"),
        ("LINEBELOW", (0, 0), (-1, -1), 0.4, RULE),
    ]
    if header:
        base.append(("FONT", (0, 0), (-1, 0), BOLD, 9.5))
    return Table(rows, widths, style=[*base, *styles], repeatRows=int(header))


class Document:
    def __init__(self, title: str) -> None:
        self._content = io.BytesIO()
        self.canvas = Canvas(self._content, pagesize=LETTER, pageCompression=1, invariant=1)
        self.canvas.setTitle(title)
        self._footer, self._page = "", 0
        self.y = 0.0

    def begin(self, footer: str) -> None:
        """Starts a piece with its own page numbers; a print batch has many."""
        self._end_page()
        self._footer, self._page = printable(footer), 1

    def new_page(self) -> None:
        self._end_page()
        self._page += 1

    def _end_page(self) -> None:
        if self._page:
            self.canvas.setFont(REGULAR, 7.5)
            self.canvas.setFillColor(MUTED)
            self.canvas.drawString(MARGIN, 28, self._footer)
            self.canvas.drawRightString(MARGIN + WIDTH, 28, f"Page {self._page}")
            self.canvas.showPage()
        self.y = PAGE_HEIGHT - MARGIN

    def need(self, height: float) -> None:
        if self.y - height < MARGIN:
            self.new_page()

    def add(self, flowable: Flowable, *, after: float = 8) -> None:
        room = self.y - MARGIN
        _, height = flowable.wrapOn(self.canvas, WIDTH, room)
        if height > room:
            parts = flowable.splitOn(self.canvas, WIDTH, room)
            if parts or self.y < PAGE_HEIGHT - MARGIN:
                for part in parts[:1]:
                    self.add(part)
                self.new_page()
                for part in parts[1:] if parts else [flowable]:
                    self.add(part, after=after)
                return
        flowable.drawOn(self.canvas, MARGIN, self.y - height)
        self.y -= height + after

    def heading(self, words: str) -> None:
        self.need(70)
        self.add(text(words, HEADING), after=4)

    def place(
        self,
        content: list[Flowable],
        box: tuple[float, float, float, float],
        *,
        rests: bool = False,
    ) -> None:
        """Shrinks it to fit a box: left, top, width and height, from the page's top left corner.

        It hangs from the box's top unless it `rests` on its bottom.
        """
        left, top, width, room = box
        frame = KeepInFrame(width, room, content, mode="shrink", fakeWidth=False)
        _, height = frame.wrapOn(self.canvas, width, room)
        frame.drawOn(self.canvas, left, PAGE_HEIGHT - top - (room if rests else height))

    def letterhead(
        self,
        parties: dict[str, Any],
        title: str,
        facts: Sequence[tuple[str, str]],
        *,
        logo: bytes = b"",
    ) -> None:
        """The top third of a first page, with nothing but the address in an envelope's window."""
        details = "\n".join(filter(None, [parties["provider_address"], parties["provider_phone"]]))
        sender: list[Flowable] = [text(parties["provider"], HEADING), text(details)]
        if logo:
            picture = Image(io.BytesIO(logo), LOGO_WIDTH, LOGO_HEIGHT, "bound", hAlign="LEFT")
            picture.spaceAfter = 4
            sender.insert(0, picture)
        top = MARGIN - 10
        self.place(sender, (MARGIN, top, WIDTH - 230, WINDOW_TOP - top - 4))
        self.place([text(title, TITLE)], (MARGIN + WIDTH - 220, top, 220, 44))
        address: list[Flowable] = [
            text(parties["name"], ADDRESSEE),
            text(parties["address"], ADDRESS),
        ]
        box = ADDRESS_LEFT, ADDRESS_BOTTOM - ADDRESS_HEIGHT, ADDRESS_WIDTH, ADDRESS_HEIGHT
        self.place(address, box, rests=True)
        width = MARGIN + WIDTH - WINDOW_RIGHT
        rows = [[text(name, FACT), text(value, FACT_VALUE)] for name, value in facts]
        tight = ("LEFTPADDING", (0, 0), (-1, -1), 0), ("RIGHTPADDING", (0, 0), (-1, -1), 0)
        table = figures(rows, [56, width - 56], *tight)
        self.place([table], (WINDOW_RIGHT, top + 48, width, WINDOW_BOTTOM - top - 48))
        self.y = PAGE_HEIGHT - WINDOW_BOTTOM - 6

    def row(
        self, cells: Sequence[str], columns: Sequence[tuple[float, bool]], *, bold: bool = False
    ) -> None:
        """One line of a long listing. A column is its width, and whether it is flush right."""
        font, x = BOLD if bold else REGULAR, float(MARGIN)
        self.y -= 11
        line = self.canvas.beginText()
        line.setFont(font, 8)
        line.setFillColor(INK)
        for cell, (width, is_right) in zip(cells, columns, strict=True):
            shown = printable(cell)[:60]
            while stringWidth(shown, font, 8) > width - 4:
                shown = shown[:-2] + "…"
            line.setTextOrigin(x + width - stringWidth(shown, font, 8) if is_right else x, self.y)
            line.textOut(shown)
            x += width
        self.canvas.drawText(line)
        if bold:
            self.canvas.setStrokeColor(RULE)
            self.canvas.line(MARGIN, self.y - 3, MARGIN + WIDTH, self.y - 3)
            self.y -= 3

    def finish(self) -> bytes:
        self._end_page()
        with EMBEDDING:
            self.canvas.save()
        return self._content.getvalue()


def pdf_response(content: bytes, name: str) -> FileResponse:
    return FileResponse(io.BytesIO(content), filename=f"{name}.pdf")
