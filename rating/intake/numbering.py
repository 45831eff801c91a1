import polars as pl

from rating.intake.records import IDENTITY


class Numbering:
    """Tells a file's equal records apart, by adding to each id how many have come so far.

    So they are separate calls, and yet the same calls when the file is sent again.
    """

    def __init__(self) -> None:
        self._seen = pl.DataFrame(schema={"key": pl.UInt64})

    def numbered(self, records: pl.DataFrame) -> pl.DataFrame:
        """Give it the blocks in order. A rejected row counts too, as it may be mended."""
        keys, seen = records.select(IDENTITY).hash_rows().alias("key"), self._seen["key"]
        before = seen.search_sorted(keys, "right") - seen.search_sorted(keys, "left")
        self._seen = self._seen.merge_sorted(keys.sort().to_frame(), "key").rechunk()
        count = before + 1
        if keys.n_unique() < len(keys):
            count += keys.to_frame().select(pl.int_range(pl.len()).over("key")).to_series()
        return records.with_columns(call_id=pl.format("{}#{}", "call_id", pl.lit(count)))
