"""The text of an outgoing NACHA file."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, time
from itertools import groupby
from unicodedata import normalize

RECORD_LENGTH, RECORDS_A_BLOCK = 94, 10
REFERENCE_LENGTH = 15
MOST_CENTS = 10**10 - 1
# Letters that are no plain letter with a mark added, and typographers' punctuation.
SPELLINGS = str.maketrans(
    {"Æ": "AE", "Œ": "OE", "Ø": "O", "Ł": "L", "Đ": "D", "Þ": "TH", "’": "'", "–": "-", "—": "-"}
)


@dataclass(frozen=True)
class Origin:
    routing: str
    bank_name: str
    company_id: str
    company_name: str


@dataclass
class Entry:
    # PPD, WEB or CCD. With the description, it decides the batch.
    entry_class: str
    description: str
    code: int
    routing: str
    number: str = field(repr=False)
    cents: int
    reference: str
    name: str
    # R for a recurring WEB entry, S for a single one.
    payment_type: str = ""
    trace: str = ""

    @property
    def batch(self) -> tuple[str, str]:
        return self.entry_class, self.description

    @property
    def is_credit(self) -> bool:
        return self.code % 10 < 5


def plain(text: str, width: int) -> str:
    """In capitals, in printable ASCII, and exactly this wide."""
    letters = normalize("NFKD", " ".join(text.upper().translate(SPELLINGS).split()))
    return "".join(each for each in letters if " " <= each <= "~").strip()[:width].ljust(width)


def file_id(day: date, made_at: time, modifier: str) -> str:
    """Positions 24 to 34 of the first record, by which a bank knows a file again."""
    return f"{day:%y%m%d}{made_at:%H%M}{modifier}"


def file_text(origin: Origin, entries: Sequence[Entry], *, identity: str, settles: date) -> str:
    """The entries of each batch stand together, and have their trace numbers."""
    batches = [list(group) for _, group in groupby(entries, lambda entry: entry.batch)]
    records = [
        f"101 {origin.routing}{origin.company_id.upper():>10}{identity}094101"
        f"{plain(origin.bank_name, 23)}{plain(origin.company_name, 23)}"
    ]
    for number, batch in enumerate(batches, start=1):
        records += _batch(origin, batch, number, settles)
    blocks = len(records) // RECORDS_A_BLOCK + 1
    records.append(f"9{len(batches):06}{blocks:06}{len(entries):08}{_totals(entries)}")
    records += ["9" * RECORD_LENGTH] * (blocks * RECORDS_A_BLOCK - len(records))
    return "".join(f"{record:{RECORD_LENGTH}}\n" for record in records)


def _batch(origin: Origin, entries: list[Entry], number: int, settles: date) -> Iterator[str]:
    first, company_id = entries[0], plain(origin.company_id, 10)
    service_class, ending = 220 if first.is_credit else 225, f"{origin.routing[:8]}{number:07}"
    yield (
        f"5{service_class}{plain(origin.company_name, 16)}{'':20}{company_id}{first.entry_class}"
        f"{plain(first.description, 10)}{'':6}{settles:%y%m%d}{'':3}1{ending}"
    )
    for each in entries:
        # A name in another script leaves nothing, and the field may not be blank.
        name = plain(each.name, 22).strip() or each.reference
        yield (
            f"6{each.code}{each.routing}{each.number:17}{each.cents:010}"
            f"{plain(each.reference, REFERENCE_LENGTH)}{plain(name, 22)}{each.payment_type:2}0"
            f"{each.trace}"
        )
    yield f"8{service_class}{len(entries):06}{_totals(entries)}{company_id}{'':25}{ending}"


def _totals(entries: Sequence[Entry]) -> str:
    """The hash of the routing numbers, the debits and the credits."""
    routings = sum(int(each.routing[:8]) for each in entries) % 10**10
    credits = sum(each.cents for each in entries if each.is_credit)
    return f"{routings:010}{sum(each.cents for each in entries) - credits:012}{credits:012}"
