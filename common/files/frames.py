import itertools

import polars as pl


def distinct_rows(frame: pl.DataFrame) -> tuple[pl.DataFrame, pl.Series]:
    """The distinct rows, and for each row of the frame its place among them.

    Several times faster than `unique` and a join, which compare the rows column by column.
    """
    # An empty column can tell no two rows apart.
    telling = frame.select(
        pl.first().to_physical(),
        *(each.to_physical() for each in frame.get_columns()[1:] if each.count()),
    )
    for seed in itertools.count():
        hashes = telling.hash_rows(seed)
        firsts = hashes.arg_unique()
        firsts = firsts.gather(hashes.gather(firsts).arg_sort())
        index = hashes.gather(firsts).search_sorted(hashes)
        # Two rows may share a hash, though hardly under two seeds.
        if telling[firsts][index].equals(telling):
            break
    return frame[firsts], index
