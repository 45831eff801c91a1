"""A deck's rows as rates, one for each prefix and date."""

import re
from datetime import date
from typing import IO, Any

from django.core.exceptions import ValidationError

from common.errors import Refusal, refuse_rows
from common.files.limits import MOST_CHECKED_ROWS
from common.files.tabular.forms import cleaned_rows
from common.files.tabular.report import FileReading
from common.files.tabular.words import words_of
from common.periods import ONE_DAY
from tariffs.decks.columns import NO_RATE, REMOVED, DeckRow, deck_kind
from tariffs.decks.prefixes import digits_of, may_be_a_range, may_be_shortened, prefixes_in
from tariffs.models import PrefixRate

Rows = dict[int, dict[str, Any]]
LISTED = " *[,;/|] *"
SHORTEST_USUAL_STEP = 6


def read_deck(
    file: IO[bytes], *, name: str, day: date, steps: tuple[int, int], reading: FileReading
) -> list[PrefixRate]:
    """`day` is the list's own, and `steps` the seconds of a row that gives none."""
    rows = cleaned_rows(file, name=name, form=DeckRow({}), kind=deck_kind(), reading=reading)
    chosen: dict[tuple[str, date | None], tuple[date, dict[str, Any]]] = {}
    problems, count = [], 0
    is_split, is_national = _has_country_apart(rows, name), _lacks_the_one(rows, reading)
    doubts = _fill_countries(rows) if is_split else []
    for line, row in rows.items():
        try:
            prefixes = _prefixes(row, is_split=is_split, is_national=is_national)
        except ValidationError as error:
            given = row["prefix"] or row["npanxx"] or row["country_code"]
            problems.append(f"Line {line}, prefix “{given[:60]}”: {error.messages[0]}")
            continue
        if (count := count + len(prefixes)) > MOST_CHECKED_ROWS:
            raise Refusal(f"{name} has over {MOST_CHECKED_ROWS:,} prefixes.", field="file")
        values, dated = _values(row, day, steps), row["effective_date"] or date.min
        for prefix in prefixes:
            # Of a prefix's rows from before the list's day, the latest stands.
            key = prefix, values["start_date"]
            other_date, other = chosen.setdefault(key, (dated, values))
            if dated > other_date:
                chosen[key] = dated, values
            elif dated == other_date and other | {"destination": ""} != values | {
                "destination": ""
            }:
                problems.append(f"Line {line}, prefix: {prefix} stands earlier with other values.")
    refuse_rows(problems, source=name)
    rates = [PrefixRate(prefix=prefix, **values) for (prefix, _), (_, values) in chosen.items()]
    if all(rate.rate is None for rate in rates):
        raise Refusal(f"{name} has no rates.", field="file")
    _report(rows, rates, day, steps, reading)
    reading.doubt(*doubts, *([] if is_national else _shortened_lists(rows)), *_odd_steps(rates))
    return rates


def _has_country_apart(rows: Rows, name: str) -> bool:
    """Some decks repeat the country's code in each prefix, and some leave it out."""
    repeats = {
        line: digits_of(row["prefix"]).startswith(digits_of(row["country_code"]))
        for line, row in rows.items()
        if row["prefix"] and row["country_code"]
    }
    if 2 * sum(repeats.values()) <= len(repeats):
        return True
    refuse_rows(
        [
            f"Line {line}, prefix: most prefixes begin with their country code, but not this one."
            for line, is_repeated in repeats.items()
            if not is_repeated
        ],
        source=name,
    )
    return False


def _fill_countries(rows: Rows) -> list[str]:
    """An empty country code means “as above”, unless its row names another place. Warns of both."""
    above, filled, left = None, [], []
    for line, row in rows.items():
        if row["country_code"]:
            above = row
        elif above and row["prefix"] and not re.match(r"\+|00|011", row["prefix"]):
            place = words_of(row["destination"])[:1]
            if place in ([], words_of(above["destination"])[:1]):
                row["country_code"] = above["country_code"]
                filled.append(line)
            else:
                left.append(line)
    return [
        f"Rows with no country code, {words}: {len(lines):,}, the first on line {lines[0]}."
        for words, lines in (
            ("which take the one above", filled),
            ("whose prefix is read as beginning with one", left),
        )
        if lines
    ]


def _shortened_lists(rows: Rows) -> list[str]:
    for line, row in rows.items():
        if not (row["country_code"] or row["npa"] or row["npanxx"]) and may_be_shortened(
            row["prefix"]
        ):
            return [
                f"Line {line}: “{row['prefix'][:60]}” is read as "
                f"{', '.join(prefixes_in(row['prefix'])[:10])}. To leave no doubt of it, and any "
                "like it, write each prefix in full, with commas between."
            ]
    return []


def _odd_steps(rates: list[PrefixRate]) -> list[str]:
    count = sum(r.initial_seconds < min(r.increment_seconds, SHORTEST_USUAL_STEP) for r in rates)
    words = "Prefixes whose first step is so short that it may be minutes or dollars, not seconds"
    return [f"{words}: {count:,}."] if count else []


def _lacks_the_one(rows: Rows, reading: FileReading) -> bool:
    """Else 212555, in a deck of interstate rates or of area codes, would be Morocco."""
    is_domestic = any(re.search(r"(?i)intra|inter\b|interstate", c.header) for c in reading.columns)
    column = reading.column_for("prefix")
    is_of_areas = column and re.search(r"(?i)area|npa", column.header)
    if found := bool(is_domestic or is_of_areas) and all(
        re.fullmatch(r"[2-9][0-9]{2}(?:-?[2-9][0-9]{2,3})?", each) and not row["country_code"]
        for row in rows.values()
        for each in re.split(LISTED, row["prefix"])
    ):
        reading.notes.append("Its prefixes are North American, so a 1 was put before each.")
    return found


def _prefixes(row: dict[str, Any], *, is_split: bool, is_national: bool) -> list[str]:
    # Beside an area code, an exchange is often called a prefix.
    is_apart = row["npa"] and len(row["prefix"]) in (0, 3) and row["prefix"] != row["npa"]
    if exchange := row["npanxx"] or (is_apart and row["npa"] + (row["nxx"] or row["prefix"])):
        # No area code begins with 1, and 212-555 is no range.
        joined = re.sub(r"\b([0-9]{3})-([0-9]{3})\b", r"\1\2", exchange)
        return [f"1{each.removeprefix('1')}" for each in prefixes_in(joined)]
    if is_national:
        return [f"1{digits_of(each)}" for each in re.split(LISTED, row["prefix"])]
    if not row["prefix"]:
        return prefixes_in(row["country_code"])
    return prefixes_in(row["prefix"], country=digits_of(row["country_code"]) if is_split else "")


def _values(row: dict[str, Any], day: date, steps: tuple[int, int]) -> dict[str, Any]:
    first, later = row["initial_seconds"], row["increment_seconds"]
    start = row["effective_date"] if (row["effective_date"] or day) > day else None
    end = row["end_date"] and row["end_date"] + ONE_DAY
    if re.fullmatch(REMOVED, row["status"]) and not end:
        # Its date is the day on which it goes.
        start, end = None, start or day
    return {
        "destination": row["destination"][:80],
        "rate": None if re.fullmatch(NO_RATE, row["status"]) else row["rate"],
        "connection_fee": row["connection_fee"] or 0,
        "initial_seconds": [*first, *later, steps[0]][0],
        "increment_seconds": [steps[1], *first[1:], *later][-1],
        "start_date": start,
        "end_date": end,
    }


def _report(
    rows: Rows, rates: list[PrefixRate], day: date, steps: tuple[int, int], reading: FileReading
) -> None:
    def count(words: str, fitting: Any) -> list[str]:
        found = sum(map(bool, fitting))
        return [f"{words} ({found:,} of {len(rows):,} rows)"] if found else []

    given = [(row["initial_seconds"], row["increment_seconds"]) for row in rows.values()]
    reading.defaults += [
        *count(f"the first {steps[0]} seconds", (not a and not b for a, b in given)),
        *count("a first step as long as the others", (not a and len(b) == 1 for a, b in given)),
        *count(f"steps of {steps[1]} seconds", (not b and len(a) < 2 for a, b in given)),
        *([] if reading.column_for("connection_fee") else ["no connection fee"]),
        *count(f"in force from {day}", (not row["effective_date"] for row in rows.values())),
    ]
    for told, words, fitting in (
        (
            reading.notes,
            "Rates that begin on a later date of their own",
            (r.start_date for r in rates),
        ),
        (reading.notes, "Rates with a last day", (r.end_date for r in rates)),
        (
            reading.warnings,
            "Prefixes with no rate, whose calls are held",
            (r.rate is None for r in rates),
        ),
        (
            reading.warnings,
            "Prefixes at a rate of 0, whose minutes are free",
            (r.rate == 0 for r in rates),
        ),
    ):
        if found := sum(map(bool, fitting)):
            told.append(f"{words}: {found:,}.")
    for line, row in rows.items():
        if may_be_a_range(row["prefix"]) and not row["country_code"]:
            reading.warnings.append(
                f"Line {line}: “{row['prefix']}”, and any like it, was read as one prefix. Write a "
                "range's ends in full, like 4477-4479."
            )
            break
