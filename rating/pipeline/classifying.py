"""What kind of call it is, and where it runs, from its numbers."""

from collections.abc import Callable

import polars as pl

from rating.intake.records import INCOMING
from rating.pipeline.directory import ABROAD, Directory
from rating.pipeline.matching import area_code, is_toll_free
from rating.pipeline.outcome import ANOTHERS_TOLL_FREE, hold, not_billable
from tariffs.filed.mileage import airline_miles
from tariffs.models import CallType, Jurisdiction
from tariffs.models.access import Direction

DIRECTORY_LINE = 5_551_212
INTERNATIONAL = r"^(?:011|\+)[2-9][0-9]{6,14}$"
LOCAL_NUMBER_OR_LONGER = r"^\+?[0-9]{7,}$"
# An extension, a feature code, a name like "s" or "park+700", or what FreeSWITCH runs with "&".
INTERNAL = r"^(?:[0-9*#]+|[A-Za-z][A-Za-z0-9_.+@*-]*|&.*)$"
CONFERENCE_BRIDGE = r"^b00[0-9]+$"
# Looks internal, but may hold a whole number, stand for one that was lost, or be charged for.
NOT_SURELY_INTERNAL = (
    r"(?i)(?:[0-9][^0-9]*){7}|x{4}|^1?411$|^(?:unknown|null|none|nil|nan?|n\.a\.?|undefined|error"
    r"|err|invalid|missing|empty|blank|anonymous|restricted|private|withheld|unavailable|blocked"
    r"|redacted|tbd|true|false|#+)$"
)


def word(choice: CallType | Jurisdiction) -> pl.Expr:
    return pl.lit(choice.value, pl.Categorical())


def _odd_number_fits(calls: pl.DataFrame, side: str, pattern: str) -> pl.Series:
    """False for a North American number. Only the few others are searched."""
    is_odd = calls[f"{side}_digits"].is_null()
    if not is_odd.any():
        return is_odd
    rows = is_odd.arg_true()
    return is_odd.scatter(rows, calls[f"{side}_number"].gather(rows).str.contains(pattern))


def classify(calls: pl.DataFrame) -> pl.DataFrame:
    """Adds call_type, and settles the calls that cost nothing whoever made them."""
    has_carriers = "leg" in calls
    sign = pl.col("leg" if has_carriers else "office")
    of_a_carrier = pl.when(sign.is_not_null()).then(word(CallType.ACCESS))
    given, to = pl.col("type").cast(pl.Categorical()).fill_null(of_a_carrier), pl.col("to_number")
    is_direct = given.is_null() | given.is_in([CallType.OUTBOUND.value, CallType.TOLL_FREE.value])
    calls = calls.with_columns(
        call_type=pl.when(~is_direct)
        .then(given)
        .when("is_inbound")
        .then(word(CallType.TOLL_FREE))
        .when(
            given.is_null()
            & ~pl.col("to_toll_free")
            & (pl.col("to_digits") % 10_000_000 == DIRECTORY_LINE)
        )
        .then(word(CallType.DIRECTORY))
        .otherwise(word(CallType.OUTBOUND))
    )
    outbound = pl.col("call_type") == CallType.OUTBOUND.value
    internal = _odd_number_fits(calls, "to", CONFERENCE_BRIDGE) | (
        _odd_number_fits(calls, "to", INTERNAL)
        & ~_odd_number_fits(calls, "to", NOT_SURELY_INTERNAL)
    )
    got_through = ~(pl.col("blocked") & (pl.col("call_type") == CallType.ACCESS.value))
    calls = _where_told(not_billable, calls, "never_billed")
    is_in_doubt = pl.lit(False)
    if has_carriers:
        calls = _where_told(not_billable, calls, "uncharged")
        is_in_doubt = pl.col("unplaced").is_not_null() & pl.col("account_id").is_null()
        got_through &= ~(pl.col("to_toll_free") & _may_originate(is_in_doubt))
    calls = not_billable(calls, pl.col("unanswered") & got_through, "Not answered")
    calls = not_billable(calls, (pl.col("seconds") == 0) & got_through, "Zero seconds")
    calls = not_billable(calls, to == "911", "Emergency call")
    calls = _where_told(hold, calls, "doubt")
    calls = not_billable(calls, outbound & internal, "To an extension or a feature")
    is_dialled = pl.col("call_type").is_in([CallType.OUTBOUND.value, CallType.DIRECTORY.value])
    is_incoming = pl.col("is_incoming") if "is_incoming" in calls else pl.lit(False)
    is_its_own = pl.col("account_id").is_not_null() & ~is_incoming & ~pl.col("to_toll_free")
    calls = _where_told(hold, calls, "may_have_left", is_dialled, is_its_own)
    calls = _where_told(hold, calls, "sent_on", outbound, is_incoming)
    calls = _where_told(
        not_billable, calls, "never_left", is_dialled, ~pl.col("to_toll_free"), ~is_in_doubt
    )
    if "is_incoming" not in calls or not calls["is_incoming"].any():
        return calls
    # One of its own extensions that dials its number goes out and back.
    from_outside = ~_odd_number_fits(calls, "from", r"^[0-9]{1,6}$")
    return not_billable(calls, outbound & pl.col("is_incoming") & from_outside, INCOMING)


def _may_originate(is_in_doubt: pl.Expr) -> pl.Expr:
    """A toll-free query is charged when it is launched, whatever comes of the call."""
    is_access = pl.col("leg").is_not_null()
    return (is_access | is_in_doubt) & pl.col("its_direction").ne_missing(
        Direction.TERMINATING.value
    )


def _where_told(
    settle: Callable[..., pl.DataFrame], calls: pl.DataFrame, column: str, *only: pl.Expr
) -> pl.DataFrame:
    """Settles the calls for which their format gave a reason in that column."""
    if not calls[column].count():
        return calls
    return settle(calls, pl.all_horizontal(pl.col(column).is_not_null(), *only), pl.col(column))


def locate(calls: pl.DataFrame, directory: Directory) -> pl.DataFrame:
    """Adds jurisdiction and miles. An end with no geographic number is in the account's state."""
    outbound = pl.col("call_type") == CallType.OUTBOUND.value
    calls = not_billable(calls, outbound & pl.col("to_toll_free"), ANOTHERS_TOLL_FREE)

    def state(side: str) -> pl.Expr:
        digits = pl.col(f"{side}_digits")
        return (
            pl.when(pl.col(f"{side}_abroad"))
            .then(pl.lit(ABROAD, pl.Categorical()))
            .when(digits.is_null() | is_toll_free(digits))
            .then("home_state")
            .otherwise(pl.lit(directory.states_by_area_code).gather(area_code(digits).fill_null(0)))
        )

    calls = calls.with_columns(
        from_abroad=_odd_number_fits(calls, "from", INTERNATIONAL),
        to_abroad=_odd_number_fits(calls, "to", INTERNATIONAL),
    ).with_columns(from_state=state("from"), to_state=state("to"))
    start, end = pl.col("from_state"), pl.col("to_state")
    is_retail = pl.col("call_type") != CallType.ACCESS.value
    calls = hold(
        calls,
        is_retail & ~pl.col("to_abroad") & _odd_number_fits(calls, "to", LOCAL_NUMBER_OR_LONGER),
        pl.format(
            "A number of {} digits that begins with {} is not whole; its source may need a "
            "dial-out prefix or a home area code",
            pl.col("to_number").str.len_chars(),
            pl.col("to_number").str.head(1),
        ),
    )
    # A file may say that a call is outbound, and give no number: it is then within the state.
    is_unnumbered = pl.col("type").is_not_null() & (pl.col("to_number") == "")
    calls = hold(
        calls,
        outbound & pl.col("to_digits").is_null() & ~pl.col("to_abroad") & ~is_unnumbered,
        "What was dialled is neither a whole number nor surely an extension",
    )
    for side in ("to", "from"):
        unknown = pl.format("The area code {} is not known", area_code(pl.col(f"{side}_digits")))
        calls = hold(calls, is_retail & pl.col(f"{side}_state").is_null(), unknown)
    calls = hold(
        calls,
        is_retail & (start == end) & (start != pl.col("tariff_state")) & (start != ABROAD),
        pl.format("Within {}, but the tariff is for {}", start, "tariff_state"),
    )
    calls = calls.with_columns(
        jurisdiction=pl.when((start == ABROAD) | (end == ABROAD))
        .then(word(Jurisdiction.INTERNATIONAL))
        .when(start == end)
        .then(word(Jurisdiction.INTRASTATE))
        .otherwise(word(Jurisdiction.INTERSTATE))
    )
    return _with_miles(calls, directory)


def _with_miles(calls: pl.DataFrame, directory: Directory) -> pl.DataFrame:
    """Miles stay only on the kinds of call that some table prices by distance."""
    by_distance = pl.col("call_type").is_in(directory.filings.call_types_priced_by_distance())
    calls = calls.with_columns(miles=pl.when(by_distance).then("miles"))
    rows = calls.select(by_distance & pl.col("miles").is_null()).to_series().arg_true()
    if rows.is_empty():
        return calls
    exchanges = calls[rows].select(pl.col("from_digits", "to_digits") // 10_000)
    distances = {}
    for pair in exchanges.unique().iter_rows():
        start, end = (directory.coordinates.get(str(exchange)) for exchange in pair)
        distances[pair] = airline_miles(start, end) if start and end else None
    miles = pl.Series([distances[pair] for pair in exchanges.iter_rows()], dtype=pl.Int32)
    return calls.with_columns(miles=calls["miles"].scatter(rows, miles))
