"""Whether a call was answered, where a file has no status but gives its kind or how it ended."""

import polars as pl

from rating.intake.formats.base import cell, has_length

MISSED = (
    r"\b(?:missed|no ?answer|not answered|unanswered|busy|cancel(?:l?ed)?|rejected|declined"
    r"|abandoned|failed)\b"
)
# In words, as Q.850 numbers them, and as SIP does. None of these can end a conversation.
NEVER_CONNECTED = (
    rf"{MISSED}|\b(?:no user response|unallocated|no route|congestion|subscriber absent|not found"
    r"|invalid number|number changed|request terminated|temporarily unavailable)\b"
    r"|^(?:[123]|1[789]|2[0128]|34)$|^(?:sip )?(?:3[0-9]{2}|40[0-7]|410|48[0246-8]|60[0-8])\b"
)
# A failure that may come before the answer or after it.
FAILED = r"^(?:sip )?[4-6][0-9]{2}\b"
UNSURE = "It ended in a failure, and its row does not say if it was answered first"


def spaced(text: pl.Expr) -> pl.Expr:
    return text.fill_null("").str.to_lowercase().str.replace_all("[_-]", " ")


def by_ending(block: pl.DataFrame, *, was_answered: pl.Expr) -> pl.DataFrame:
    """A call that is known to have been answered may end with any cause."""
    if not {"call_kind", "cause", "sip_code"} & set(block.columns):
        return block

    def ended(pattern: str) -> pl.Expr:
        causes = (spaced(cell(block, name)) for name in ("cause", "sip_code"))
        return ~was_answered & pl.any_horizontal(each.str.contains(pattern) for each in causes)

    is_empty = pl.col("answered_at").is_null() & ~has_length("seconds")
    is_missed = spaced(cell(block, "call_kind")).str.contains(MISSED)
    return block.with_columns(
        unanswered=is_empty | is_missed | ended(NEVER_CONNECTED),
        doubt=pl.when(ended(FAILED)).then(pl.lit(UNSURE)),
    )
