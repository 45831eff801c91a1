from collections import Counter
from zoneinfo import ZoneInfo

from billing.models import Invoice
from billing.queries.invoices import calls_on
from common.files.pdf import MARGIN, SMALL, WIDTH, Document, figures, text
from common.money import dollars, from_cents
from common.phone import display_number
from common.templatetags.display import duration
from rating.models import Archive
from tariffs.models import CallType

HEADER = ("Answered", "From", "To", "Type", "Length", "Billed", "Amount")
COLUMNS = ((104, False), (82, False), (82, False), (94, False), (45, True), (45, True), (60, True))
FIELDS = (
    *("answered_at", "from_number", "to_number", "call_type", "seconds"),
    *("current_billed_seconds", "current_cents", "cents", "account_code"),
)


def draw_call_detail(document: Document, invoice: Invoice) -> None:
    months = Archive.objects.filter(
        month__gte=invoice.start_date.replace(day=1), month__lte=invoice.end_date
    )
    if months.exists():
        document.add(text("Some or all of this period's call detail is archived.", SMALL))
    zone, labels = ZoneInfo(invoice.account.time_zone), dict(CallType.choices)
    cents_by_code: Counter[str] = Counter()
    calls_by_code: Counter[str] = Counter()
    has_prior = False
    for at, caller, called, kind, seconds, billed, cents, first_cents, code in (
        calls_on(invoice).values_list(*FIELDS).iterator(5000)
    ):
        if not calls_by_code:
            document.heading("Call detail")
            document.row(HEADER, COLUMNS, bold=True)
        elif document.y - 11 < MARGIN:
            document.new_page()
            document.row(HEADER, COLUMNS, bold=True)
        local = at.astimezone(zone)
        is_prior = local.date() < invoice.start_date
        # An earlier period's corrections have a line of their own.
        cents = first_cents if is_prior else cents
        has_prior |= is_prior
        cells = (
            f"{local:%m/%d/%y %I:%M:%S %p}" + " *" * is_prior,
            *map(display_number, (caller, called)),
            labels[kind],
            duration(seconds),
            duration(billed) if billed else "per call",
            dollars(from_cents(cents)),
        )
        document.row(cells, COLUMNS)
        cents_by_code[code or ""] += cents
        calls_by_code[code or ""] += 1
    if not calls_by_code:
        return
    document.need(45)
    whole = dollars(from_cents(cents_by_code.total()))
    document.row((f"Calls: {calls_by_code.total():,}", *[""] * 5, whole), COLUMNS, bold=True)
    document.y -= 6
    prior = " * Prior usage, at the rate of its own date." if has_prior else ""
    document.add(
        text(f"Times are local ({zone.key}); lengths are minutes:seconds.{prior}", SMALL), after=14
    )
    if any(cents_by_code):
        names = dict(invoice.account.codes.values_list("code", "label"))
        rows = [
            [
                text(f"{code} {names.get(code, '')}"[:100] if code else "No code"),
                f"{calls_by_code[code]:,}",
                dollars(from_cents(cents)),
            ]
            for code, cents in sorted(cents_by_code.items())
        ]
        document.heading("Calls by account code")
        document.add(
            figures([["Code", "Calls", "Amount"], *rows], [WIDTH - 170, 80, 90], header=True)
        )
