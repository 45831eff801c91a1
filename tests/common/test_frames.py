import polars as pl
from hypothesis import given
from hypothesis import strategies as st

from common.files.frames import distinct_rows

SCHEMA = {"a": pl.Int64, "b": pl.Categorical(), "c": pl.Boolean}
rows = st.tuples(*map(st.sampled_from, ([None, 0, 1], [None, "", "x"], [None, False])))


@given(st.lists(rows))
def test_distinct_rows_give_the_frame_back(rows):
    distinct, index = distinct_rows(pl.DataFrame(rows, SCHEMA, orient="row"))
    assert (distinct.height, distinct[index].rows()) == (len(set(rows)), rows)


def test_rows_that_share_a_hash_stay_apart(monkeypatch):
    real = pl.DataFrame.hash_rows
    monkeypatch.setattr(pl.DataFrame, "hash_rows", lambda frame, seed: real(frame) * bool(seed))
    distinct, index = distinct_rows(pl.DataFrame({"a": [1, 2, 1]}))
    assert distinct[index]["a"].to_list() == [1, 2, 1]
