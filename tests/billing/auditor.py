"""The paying carrier's auditor, who has the invoice's workbook and nothing of our code."""

import io
import math
from collections import Counter, defaultdict
from datetime import date
from fractions import Fraction

from python_calamine import CalamineWorkbook

SHARES = ("Intrastate", "VoIP", "Local", "Interstate")
CLOSE = Fraction(1, 100_000)


def _value(cell):
    if isinstance(cell, int | float):
        return Fraction(str(cell))
    return None if cell == "" else cell


def read_workbook(content):
    """The front sheet by label, and each other one as rows by column."""
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets = defaultdict(list)
    for name in book.sheet_names:
        rows = [list(map(_value, row)) for row in book.get_sheet_by_name(name).to_python()]
        sheets[name] = (
            {row[0]: row[1] for row in rows}
            if name == "Invoice"
            else [dict(zip(rows[0], row, strict=True)) for row in rows[1:]]
        )
    return sheets


def of_kind(rows, kind):
    return [row for row in rows if row["Row"] == kind]


def add(rows, column):
    return sum(row[column] or 0 for row in rows)


def cents(amount):
    return Fraction(math.floor(abs(amount) * 100 + Fraction(1, 2)), 100) * (-1 if amount < 0 else 1)


def _or(value, default):
    return default if value is None else value


def _split(minutes, piu, pvu):
    inside = minutes * (1 - piu / 100)
    voip = inside * pvu / 100
    return {"Intrastate": inside - voip, "VoIP": voip, "Interstate": minutes - inside}


def _check_footing(rows, *columns):
    """A subtotal is of the rows since the last; one that follows another is of the office's."""
    details, since = [], []
    for row in rows:
        if row["Row"] in ("traffic", "charge"):
            details.append(row)
            since.append(row)
            continue
        summed = since or [each for each in details if each["Office"] == row["Office"]]
        for column in columns:
            assert (row[column] or 0) == add(details if row["Row"] == "total" else summed, column)
        since = []
    assert not rows or rows[-1]["Row"] == "total"


def _check_minutes(rows):
    _check_footing(rows, "Records", "Seconds", "Minutes", *SHARES)
    group = []
    for row in rows:
        if row["Row"] == "traffic" and row["PIU %"] is not None:
            parts = _split(row["Minutes"], row["PIU %"], row["PVU %"])
            for name, part in ({"Local": row["Minutes"]} if row["Local"] else parts).items():
                assert abs((row[name] or 0) - part) <= abs(row["Minutes"]) * CLOSE / 100 + CLOSE
            assert add([row], "Minutes") == sum(row[name] or 0 for name in SHARES)
            group += [row] if row["Seconds"] is not None else []
        elif row["Row"] == "subtotal":
            assert abs(add(group, "Minutes")) == math.ceil(abs(add(group, "Seconds")) / 60)
            group = []


def _usage_amount(row):
    quantity = row["Quantity"]
    if quantity and row["Jurisdiction"] != "Local":
        quantity = _split(row["Measured"], row["PIU %"], row["PVU %"])[row["Jurisdiction"]]
    assert abs(quantity - row["Quantity"]) <= abs(quantity) * CLOSE + CLOSE
    distance = _or(row["Miles"], 1) * _or(row["Share %"], 100) / 100
    return cents(quantity * distance * (row["Rate"] or 0))


def _circuit_amount(row):
    if row["Quantity"] is None:
        return row["Amount"]
    part = _or(row["Intrastate %"], 100) / 100 * _or(row["Days of 30"], 30) / 30
    return cents(row["Quantity"] * (row["Rate"] or 0) * part)


def _recomputed(rows, work_out):
    _check_footing(rows, "Amount")
    amounts = [
        work_out(row) - (row.get("Billed before") or 0) - (row.get("Too old") or 0)
        for row in of_kind(rows, "charge")
    ]
    assert amounts == [row["Amount"] for row in of_kind(rows, "charge")]
    return sum(amounts)


def _other_amount(row):
    return cents(row["Base"] * row["Percent"] / 100) if row["Percent"] else row["Amount"]


def _check_every_minute_is_priced(sheets):
    front, measured, priced = sheets["Invoice"], Counter(), Counter()
    for row in of_kind(sheets["Minutes measured"], "traffic"):
        if row["Minutes"] and (row["Through"] or date.min) >= front.get("First day", date.max):
            measured.update({(row["Office"], name): row[name] for name in SHARES if row[name]})
    for row in of_kind(sheets["Usage charges"], "traffic"):
        if row["Minutes"]:
            priced[row["Office"], row["Jurisdiction"]] += row["Minutes"]
    assert priced == measured
    _check_footing(sheets["Usage charges"], "Minutes")


def audit(content):
    """Works out every charge again, foots every table, and gives the current charges."""
    sheets = read_workbook(content)
    front, summary, minutes = (sheets[x] for x in ("Invoice", "Usage summary", "Minutes measured"))
    _check_minutes(minutes)
    _check_every_minute_is_priced(sheets)
    usage = sum(_recomputed(sheets[x], _usage_amount) for x in ("Usage charges", "Earlier periods"))
    _check_footing(summary, "Calls", "Minutes", "Charged", "Zero-rated", "Not billed", "Charges")
    for row in summary:
        assert (row["Minutes"] or 0) == sum(
            row[x] or 0 for x in ("Charged", "Zero-rated", "Not billed")
        )
    assert add(summary[-1:], "Charges") == usage
    assert add(summary[-1:], "Minutes") == add(minutes[-1:], "Minutes")
    assert add(summary[-1:], "Calls") == add(minutes[-1:], "Records")
    whole = usage + _recomputed(sheets["Circuits"], _circuit_amount)
    whole += _recomputed(sheets["Other charges"], _other_amount)
    carried = front["Previous balance"] - front["Less payments"] + front["Credit notes"]
    assert (whole, carried + whole) == (front["Current charges"], front["Balance"])
    if users := sheets["Joint users"]:
        assert add(users[:-1], "Amount") == whole
        assert all(row["Amount"] == cents(whole * row["Percent"] / 100) for row in users[:-2])
    return whole
