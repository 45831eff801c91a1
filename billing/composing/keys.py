"""A line's key is "family:day|subject". Lines with one key add up to what is owed for it."""

from datetime import date

from billing.models import InvoiceLine

# The day is the first of a billing period,
CALLS, ACCESS, MONTHLY, PER_BILL, BY_USAGE = "calls", "access", "monthly", "bill", "usage"
# or the first day after a contract year, or without something that ended.
YEAR, LEAVING = "year", "leaving"
# These have no day.
ONCE, LATE, GIVEN, OPENING = "once", "late", "given", "opening"


def scope_of(line: InvoiceLine) -> str:
    return line.key.partition("|")[0]


def family_of(key: str) -> str:
    return key.partition("|")[0].partition(":")[0]


def day_of(key: str) -> date | None:
    day = key.partition("|")[0].partition(":")[2]
    return date.fromisoformat(day) if day else None


def calls_key(start: date, call_type: str, jurisdiction: str) -> str:
    return f"{CALLS}:{start}|{call_type}-{jurisdiction}"


def charge_key(line: InvoiceLine) -> str:
    """The same for all lines of one charge, however its days are cut or its rate corrected."""
    scope, _, subject = line.key.partition("|")
    family = family_of(scope)
    if family == GIVEN:
        return subject
    if family == LEAVING:
        return scope
    if family == ACCESS:
        return f"{scope}|{line.figures['class']}:{line.figures['element']}"
    return f"{scope}|{subject.partition(':')[0]}"


def mends_earlier(line: InvoiceLine) -> bool:
    """Whether it changes a charge that another line first showed."""
    marks = ("billed_before", "is_correction", "mends")
    return any(mark in line.figures for mark in marks) or family_of(line.key) == GIVEN
