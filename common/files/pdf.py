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
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable, Paragraph, Table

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

    def letterhead(
        self, parties: dict[str, Any], title: str, facts: Sequence[tuple[str, str]]
    ) -> None:
        sender = "\n".join(filter(None, [parties["provider_address"], parties["provider_phone"]]))
        self.add(
            Table(
                [[[text(parties["provider"], HEADING), text(sender)], text(title, TITLE)]],
                [WIDTH - 210, 210],
                style=FLUSH,
            ),
            after=14,
        )
        addressee = [text(parties["name"], STRONG), text(parties["address"])]
        self.add(
            Table([[addressee, figures(facts, [90, 140])]], [WIDTH - 236, 236], style=FLUSH),
            after=14,
        )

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
