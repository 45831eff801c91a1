"""Knowing a column by the words of its header and by its values."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from unicodedata import normalize

from common.files.currencies import other_money

# Words that tell one column from no other.
FILLERS = "number|num|nbr|no|of|the|per|in|us|usd|dollars?|utc|gmt|local|s|sec|secs|seconds"
MONEY_WORDS = re.compile(
    r"rate|price|cost|fee|charg|amount|balance|credit|debit|deposit|discount|tax|total|owed|paid"
    r"|payment|refund|revers|void|date|effective|expir|commit|increment|interval|minimum|duration"
    r"|second|minute|pulse|bill|round|currency|percent|factor|quantity|peak|setup|connect|intra"
    r"|interstate|indeterminate|disposition|account|payphone|mile"
    r"|exempt|active|closed|cancel|suspend|disabled|blocked|barred|forbidden|return|declin|approv"
    r"|success|cleared|settled"
    r"|\b(?:amt|bal|due|start|end|until|term|min|mins|inc|incr|dur|secs?|pct|piu|qty|plan|status"
    r"|usd|mrc|nrc|acct|check|cheque|chk|ref|reference|tier|period|time|nsf|fax)\b"
)
NOT_RECEIVED = (
    "refund(?:ed)?|revers(?:al|ed)|return(?:ed)?|nsf|bounced|insufficient funds|charge ?back|"
    "declined?|denied|rejected|fail(?:ed|ure)?|void(?:ed)?|cancell?ed|unpaid|unsuccessful|"
    "(?-i:DR)|not (?:approved|paid|received)"
)
# One such cell is enough, since most rows of its column say that all is well.
MONEY_STATE = re.compile(
    rf"(?i){NOT_RECEIVED}|debit|pending|(?:tax[ -])?exempt|closed|inactive|disconnected|suspended"
    "|terminated|blocked|barred"
)
# What a line above the header may lay down for every row.
TERMS = re.compile(
    r"(?i)increment|interval|rounding|minimum|effective|valid (?:from|until|to)|expir|surcharge"
    r"|\bfees?\b|discount|per[ -](?:second|[0-9]+)|(?<![0-9/])(?:1|6|12|18|30|60)[/+](?:1|6|30|60)"
    r"(?![0-9/])|refund|declined|returned"
)
# They make a column one more of its kind: Phone 2, Other Phones.
FURTHER = re.compile(r"[0-9]+|other|additional|extra|alt|alternate|second|secondary|cell|mobile")
MONEY_VALUE = re.compile(
    r"[-(]?[$€£] ?-?[0-9][0-9.,]*\)?|-?[0-9,]{1,8}[.,][0-9]{1,7}|[0-9.]+ ?%|[0-9]{1,3}/[0-9]{1,3}"
    r"|(?:[0-9]{4}[-/][0-9]{1,2}[-/][0-9]{1,2}|[0-9]{1,2}/[0-9]{1,2}/[0-9]{2,4})(?:[ T].*)?"
)
SCIENTIFIC = r"^[0-9](?:[.,][0-9]+)?[eE]\+[0-9]+$"
# The lower, the surer.
Rank = tuple[int, int, int]


def words_of(header: str) -> list[str]:
    """“EffectiveDateUTC” is effective, date, utc; “Check #” is check, number."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", header[:200].lstrip("# ")).replace("#", " number")
    return re.findall(r"[^\W\d_]+|\d+", spaced.lower())


def most(values: Sequence[str], test: Callable[[str], object]) -> bool:
    return 2 * sum(bool(test(value)) for value in values) > len(values)


def is_shortened(value: str) -> bool:
    """A spreadsheet writes a long number as 3.04555E+09."""
    return bool(re.match(SCIENTIFIC, value))


def as_digits(value: str) -> str:
    """Of a number that names something, but was written as a quantity: 1,001 or 1001.0."""
    plain = normalize("NFKC", value)
    found = re.fullmatch(r"([1-9][0-9]{0,2}(?:[,. ][0-9]{3})+|[0-9]+)(?:[.,]00?)?", plain)
    return re.sub("[,. ]", "", found[1]) if found else value


def bears_on_money(header: str, values: Sequence[str]) -> bool:
    return bool(
        MONEY_WORDS.search(" ".join(words_of(header)))
        or other_money(header)
        or most(values, MONEY_VALUE.fullmatch)
        or most(values, lambda value: other_money(value) == value.lower())
        or any(map(MONEY_STATE.fullmatch, values))
        or any(map(is_shortened, values))
    )


def term_in(line: str) -> str:
    """The first word by which a line of prose may bear on money. Empty if it has none."""
    found = TERMS.search(line)
    return found[0] if found else other_money(line)


@dataclass(frozen=True)
class Wanted:
    """A column that an import can use, and how to know it.

    A wording is words between spaces, each a regular expression. A header has it if it has all of
    them, in any order or run together, and its other words are fillers or `also`.
    """

    name: str
    # The surest first.
    wordings: Sequence[str] = ()
    also: str = ""
    # If given, a header may have any other words too, but for these.
    never: str = ""
    fits: Callable[[str], object] | None = None
    # Its own name is used for other things too, so its values must fit even under that.
    is_ambiguous: bool = False
    # What is assumed of a file that lacks it.
    default: str = ""
    # A file may spread it over several columns, so one that is left over is doubtful.
    is_one_of_several: bool = False
    # Given a header and its values: whether they are in another unit than this is read in.
    is_other_unit: Callable[[str, Sequence[str]], object] | None = None

    def rank(self, words: Sequence[str]) -> Rank | None:
        if self.never and any(re.fullmatch(self.never, word) for word in words):
            return None
        harmless = "|".join(filter(None, [FILLERS, self.also]))
        ranks = []
        for place, wording in enumerate([*self.wordings, self.name.replace("_", " ")]):
            terms = wording.split()
            run_together = "".join(f"(?:{term})" for term in terms) + f"(?:{harmless}){{0,3}}"
            if re.fullmatch(run_together, "".join(words)):
                ranks.append((0, place, 0))
            elif (rest := _without(terms, words)) is not None:
                strange = sum(not re.fullmatch(harmless, word) for word in rest)
                if self.never or not strange:
                    ranks.append((bool(strange), place, 0 if strange else 1))
        return min(ranks, default=None)

    def suits(self, values: Sequence[str]) -> bool:
        """Half will do: the bad ones are then named by line, and not lost with their column."""
        fits = self.fits
        return fits is None or not most(
            values, lambda value: not (fits(value) or is_shortened(value))
        )


def _without(terms: Sequence[str], words: Sequence[str]) -> list[str] | None:
    """The words left when each term has taken one; None if a term finds none."""
    rest = list(words)
    for term in terms:
        found = next((word for word in rest if re.fullmatch(term, word)), None)
        if found is None:
            return None
        rest.remove(found)
    return rest
