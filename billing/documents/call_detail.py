from collections import defaultdict
from dataclasses import dataclass
from zoneinfo import ZoneInfo

from accounts.places import zones_of
from billing.documents.places import Places
from billing.models import Invoice
from billing.queries.invoices import calls_on
from common.files.pdf import MARGIN, SMALL, WIDTH, Document, figures, text
from common.money import dollars, from_cents
from common.phone import display_number
from common.templatetags.display import duration
from rating.models import Archive
from tariffs.models import CallType

HEADER = ("Answered", "From", "To", "Place", "Type", "Length", "Billed", "Amount")
COLUMNS = (
    *((width, False) for width in (88, 62, 72, 92, 76)),
    *((width, True) for width in (36, 36, 50)),
)
# Calls that may be made from any phone.
AWAY = (CallType.CARD, CallType.OPERATOR, CallType.CONFERENCE)
FIELDS = (
    *("answered_at", "from_number", "to_number", "call_type", "seconds"),
    *("current_billed_seconds", "current_cents", "cents", "account_code"),
)


@dataclass
class _Subtotal:
    calls: int = 0
    seconds: int = 0
    cents: int = 0

    def add(self, seconds: int, cents: int) -> None:
        self.calls += 1
        self.seconds += seconds
        self.cents += cents


def draw_call_detail(document: Document, invoice: Invoice) -> None:
    months = Archive.objects.filter(
        month__gte=invoice.start_date.replace(day=1), month__lte=invoice.end_date
    )
    if months.exists():
        document.add(text("Some or all of this period's call detail is archived.", SMALL))
    zone_at, labels = zones_of(invoice.account), dict(CallType.choices)
    zones: dict[str, ZoneInfo] = {}
    by_code: dict[str, _Subtotal] = defaultdict(_Subtotal)
    by_line: dict[str, _Subtotal] = defaultdict(_Subtotal)
    places, own = Places(), set(invoice.account.numbers.values_list("number", flat=True))
    has_prior = False
    for at, caller, called, kind, seconds, billed, cents, first_cents, code in (
        calls_on(invoice).values_list(*FIELDS).iterator(5000)
    ):
        if not by_code:
            document.heading("Call detail")
            document.row(HEADER, COLUMNS, bold=True)
        elif document.y - 11 < MARGIN:
            document.new_page()
            document.row(HEADER, COLUMNS, bold=True)
        zone = zone_at(at)
        local = at.astimezone(zones.setdefault(zone, ZoneInfo(zone)))
        is_prior = local.date() < invoice.start_date
        # An earlier period's corrections have a line of their own.
        cents = first_cents if is_prior else cents
        has_prior |= is_prior
        # A toll-free call comes in: its line is the one called, and its place the caller's.
        line, far = (called, caller) if kind == CallType.TOLL_FREE else (caller, called)
        cells = (
            f"{local:%m/%d/%y %I:%M:%S %p}" + " *" * is_prior,
            *map(display_number, (caller, called)),
            places.of(far),
            labels[kind],
            duration(seconds),
            duration(billed) if billed else "per call",
            dollars(from_cents(cents)),
        )
        document.row(cells, COLUMNS)
        by_code[code or ""].add(seconds, cents)
        is_away = kind in AWAY and line not in own
        by_line["" if is_away else line].add(seconds, cents)
    if not by_code:
        return
    document.need(45)
    calls = sum(each.calls for each in by_code.values())
    whole = dollars(from_cents(sum(each.cents for each in by_code.values())))
    document.row((f"Calls: {calls:,}", *[""] * 6, whole), COLUMNS, bold=True)
    document.y -= 6
    notes = [f"Times are local ({', then '.join(zones)}); lengths are minutes:seconds."]
    notes += ["A toll-free call's place is the caller's."]
    notes += ["* Prior usage, at the rate of its own date."] * has_prior
    document.add(text(" ".join(notes), SMALL), after=14)
    lines = [(display_number(n) if n else "Other phones", by_line[n]) for n in sorted(by_line)]
    if len(lines) > 1:
        _subtotals(document, "Calls by line", "Line", lines)
    if any(by_code):
        names = dict(invoice.account.codes.values_list("code", "label"))
        codes = [
            (f"{code} {names.get(code, '')}"[:100] if code else "No code", by_code[code])
            for code in sorted(by_code)
        ]
        _subtotals(document, "Calls by account code", "Code", codes)


def _subtotals(
    document: Document, heading: str, name: str, subtotals: list[tuple[str, _Subtotal]]
) -> None:
    rows = [
        [text(label), duration(each.seconds), f"{each.calls:,}", dollars(from_cents(each.cents))]
        for label, each in subtotals
    ]
    document.heading(heading)
    right = "ALIGN", (1, 0), (-1, -1), "RIGHT"
    table = [[name, "Length", "Calls", "Amount"], *rows]
    document.add(figures(table, [WIDTH - 250, 80, 80, 90], right, header=True), after=14)
