"""A request may call a field by the name that its answer gives it."""

import re
from collections.abc import Collection

# What an answer calls the day on which a new record begins. The first that it has is the one.
FIRST_DAYS = ("start_date", "received_date", "requested_date", "opened_date", "effective_date")
# The one name whose value differs too: it is the day after the request's `last_date`.
END_DATE = "end_date"
BEGINNINGS = "start|starts|first|begin|from"
ENDINGS = "end|ends|last|close|closed|closing|stop|cancel|disconnect|termination|until"


def request_names(
    *, asked: Collection[str], answered: Collection[str], is_new: bool
) -> dict[str, str]:
    """For each field of the answer that the request calls otherwise, the request's name.

    `is_new` says that the answer is a record which the request made. Where these rules cannot
    tell, an action lists its own pairs in `answer_names`.
    """
    unanswered = [name for name in asked if name not in answered]
    unasked = [name for name in answered if name not in asked]
    names = {theirs: ours for theirs in unasked for ours in unanswered if _is_alike(theirs, ours)}
    # These two mean the same everywhere, also where the answer is a quote and has no dates.
    if END_DATE not in asked and "last_date" in asked:
        names[END_DATE] = "last_date"
    if "date" in asked and not {*FIRST_DAYS, END_DATE} & {*asked, *answered}:
        names["effective_date"] = "date"
    first_day = next((name for name in FIRST_DAYS if name in answered), "")
    if is_new and first_day in unasked:
        for ours in ("date", "first_date"):
            if ours in unanswered:
                names.setdefault(first_day, ours)
    return names


def may_mean(name: str, ours: str, *, title: str, is_new: bool) -> bool:
    """Whether an unknown name looks meant for an action's own date, and not for some other."""
    own = ["date|day|on|at|when|as|of|effective", *re.findall("[a-z]+", title.lower())]
    if ours != "last_date":
        own.append(BEGINNINGS)
    if ours == "last_date" or not is_new:
        own.append(ENDINGS)
    return bool(re.fullmatch(f"(?:{'|'.join(own)}){{1,3}}", re.sub(r"[\W_]", "", name.lower())))


def _is_alike(theirs: str, ours: str) -> bool:
    is_spaced_otherwise = theirs.replace("_", "") == ours.replace("_", "")
    return is_spaced_otherwise or theirs in (f"is_{ours}", f"{ours}_code", f"{ours}_date")
