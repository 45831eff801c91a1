"""The price-list rate of each interstate or international call, by its longest matching prefix."""

from datetime import date

import polars as pl
from django.db.models.functions import Length

from rating.engine.rate_lookup import ListRate
from rating.pipeline.directory import Directory
from tariffs.models import CallType, Jurisdiction, PrefixRate

DIALLED = [CallType.OUTBOUND.value, CallType.TOLL_FREE.value, CallType.CARD.value]


def attach_list_rates(calls: pl.DataFrame, directory: Directory) -> pl.DataFrame:
    """Adds `listed`, the key of a ListRate."""
    if directory.price_lists.is_empty():
        return calls.with_columns(listed=pl.lit(None, pl.Categorical()))
    is_far = pl.col("jurisdiction") != Jurisdiction.INTRASTATE.value
    # An inbound call is priced by where it came from.
    end = pl.when(pl.col("call_type") == CallType.TOLL_FREE.value).then("from_number")
    digits = end.otherwise("to_number").str.replace(r"^([2-9][0-9]{9})$", "1${1}")
    calls = calls.drop("listed", strict=False).with_columns(
        far=pl.when(is_far & pl.col("call_type").is_in(DIALLED)).then(
            digits.str.replace(r"^(?:011|\+)", "")
        )
    )
    key = ["plan_id", "day", "far"]
    asked = calls.select(key).drop_nulls().unique()
    lists = (
        asked.select("plan_id", "day")
        .unique()
        .join(directory.price_lists, on="plan_id")
        .filter(pl.col("day").is_between("start", "end", closed="left"))
    )
    best = (
        asked.join(_matches(asked["far"].unique(), lists), on="far")
        .join(lists.select("plan_id", "day", "price_list"), on=["plan_id", "day", "price_list"])
        .filter(pl.col("day").is_between("begins", "ends", closed="left"))
        .group_by(key)
        .agg(
            pl.col("listed").sort_by("length", "price_list", "begins").last().cast(pl.Categorical())
        )
    )
    return calls.join(best, on=key, how="left", maintain_order="left").drop("far")


def _matches(numbers: pl.Series, lists: pl.DataFrame) -> pl.DataFrame:
    """Every prefix of these lists that fits each number."""
    citations = dict(lists.select("price_list", "citation").iter_rows())
    stored = PrefixRate.objects.filter(price_list__in=citations)
    lengths = stored.values_list(Length("prefix"), flat=True).order_by().distinct()
    heads = numbers.to_frame().join(
        pl.DataFrame({"length": list(lengths)}, {"length": pl.Int64}), how="cross"
    )
    heads = heads.with_columns(prefix=pl.col("far").str.head(pl.col("length")))
    rates = stored.filter(prefix__in=heads["prefix"].unique().to_list())
    found = pl.DataFrame(
        [
            (
                r.price_list_id,
                r.prefix,
                ListRate.of(r, citations[r.price_list_id]).key,
                r.start_date or date.min,
                r.end_date or date.max,
            )
            for r in rates
        ],
        {"price_list": pl.Int64, "prefix": pl.String, "listed": pl.String}
        | dict.fromkeys(("begins", "ends"), pl.Date),
        orient="row",
    )
    return heads.join(found, on="prefix").with_columns(length=pl.col("prefix").str.len_bytes())
