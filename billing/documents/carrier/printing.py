"""A carrier's terms and tables on paper."""

from typing import Any

from reportlab import platypus
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.pdfmetrics import stringWidth

from billing.documents.carrier.statement import Statement
from billing.documents.carrier.tables import CHARGE, HEADING, SUBTOTAL, TOTAL, Table
from common.files import pdf
from common.files.pdf import BOLD, CELL, REGULAR, SMALL, STRONG, WIDTH, Document, text

FONT_SIZE, GAP, LABEL_WIDTH = 7.5, 8, 115


def draw_terms(document: Document, statement: Statement) -> None:
    if terms := statement.printed_terms:
        cells = [[text(label, SMALL), text(value, STRONG)] for label, value in terms]
        document.add(platypus.Table([cells], [WIDTH / len(cells)] * len(cells), style=pdf.FLUSH))


def draw_tables(document: Document, statement: Statement) -> None:
    for table in statement.tables:
        document.need(130)
        document.heading(table.title)
        document.add(text(table.note, SMALL), after=3)
        document.add(_grid(table), after=14)


def _grid(table: Table) -> platypus.Table:
    columns, rows = table.printed_columns, table.printed_rows
    titles = [column.title for column in columns]
    body = [[words for _, words in cells] for _, cells in rows]
    widths = [
        GAP + max(stringWidth(cells[n], BOLD, FONT_SIZE) for cells in (titles, *body))
        for n in range(1, len(columns))
    ]
    # No figure is cut or wrapped: where they are wide, the type is smaller.
    scale = min(1, (WIDTH - LABEL_WIDTH) / sum(widths))
    size, widths = FONT_SIZE * scale, [width * scale for width in widths]
    if (spare := WIDTH / 2 - sum(widths)) > 0:
        widths = [width + spare / len(widths) for width in widths]
    plain = ParagraphStyle("label", CELL, fontSize=size, leading=size + 2)
    bold = ParagraphStyle("bold label", plain, fontName=BOLD)
    labels = {CHARGE: ParagraphStyle("indented", plain, leftIndent=8)}
    labels |= dict.fromkeys((HEADING, SUBTOTAL, TOTAL), bold)
    style: list[Any] = [
        ("VALIGN", (0, 0), (-1, -1), "TOP"),
        ("FONT", (0, 0), (-1, -1), REGULAR, size, size + 2),
        ("FONT", (0, 0), (-1, 0), BOLD, size, size + 2),
        ("TEXTCOLOR", (0, 0), (-1, -1), pdf.INK),
        ("LINEBELOW", (0, 0), (-1, -1), 0.3, pdf.RULE),
        ("LINEBELOW", (0, 0), (-1, 0), 0.6, pdf.INK),
        *((f"{side}PADDING", (0, 0), (-1, -1), 1.5) for side in ("TOP", "BOTTOM", "LEFT", "RIGHT")),
        *(("ALIGN", (n, 0), (n, -1), "RIGHT") for n, each in enumerate(columns) if each.is_number),
    ]
    cells: list[list[Any]] = [titles]
    for n, ((row, _), words) in enumerate(zip(rows, body, strict=True), start=1):
        cells.append([text(row.label, labels.get(row.kind, plain)), *words[1:]])
        whole = (0, n), (-1, n)
        if row.kind == HEADING:
            style += [("SPAN", *whole), ("BACKGROUND", *whole, pdf.SHADE)]
            style.append(("NOSPLIT", (0, n), (-1, n + 2)))
        elif row.kind in (SUBTOTAL, TOTAL):
            style += [("FONT", *whole, BOLD, size, size + 2), ("NOSPLIT", (0, n - 1), (-1, n))]
        if row.kind == TOTAL:
            style.append(("LINEABOVE", *whole, 0.6, pdf.INK))
    return platypus.Table(cells, [WIDTH - sum(widths), *widths], style=style, repeatRows=1)
