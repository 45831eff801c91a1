"""Stored calls, when their account turns out to have been in another state or time zone."""

from collections.abc import Callable
from datetime import date

import polars as pl

from accounts.models import Account
from common.periods import ONE_DAY, midnight
from rating.models import Call, CallStatus
from rating.operations.held import rate_again
from rating.operations.moving import Billed, move_rated
from rating.pipeline.carriers import without_carriers
from rating.pipeline.directory import Directory
from rating.pipeline.steps import Rated, rate_records
from rating.store.moves import KEY
from rating.store.reading_back import as_records, priced_calls

# What pricing a call again cannot change.
DECIDED = ("day", "jurisdiction")


def follow_move(account: Account, day: date, billed: Callable[[Account], Billed]) -> None:
    """Stores anew those whose day or jurisdiction changes. The caller holds the store's lock.

    It then prices the rest again.
    """
    calls = Call.objects.of_accounts([account.pk], midnight(day - ONE_DAY, "UTC"))
    if not calls.exists():
        return
    directory, rated = Directory(), calls.filter(status=CallStatus.RATED)
    if (records := as_records(rated)).height:
        was = priced_calls(rated).select(*KEY, pl.col(DECIDED).name.prefix("stored_"))
        decided = rate_records(without_carriers(records), directory)
        is_changed = pl.any_horizontal(
            pl.col("status") != CallStatus.RATED.value,
            *(
                pl.col(name).cast(pl.String).ne_missing(pl.col(f"stored_{name}").cast(pl.String))
                for name in DECIDED
            ),
        )
        changed = decided.calls.join(was, on=KEY, maintain_order="left").filter(is_changed)
        move_rated(Rated(changed, decided.quotes), directory, billed)
    rate_again(calls.filter(status=CallStatus.HELD), directory)
