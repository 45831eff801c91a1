"""A switch may write both the toll-free number that was dialled and what it was translated to."""

import polars as pl

from common.phone import TOLL_FREE_CODES

TOLL_FREE = rf"^(?:\+?1)?(?:{'|'.join(TOLL_FREE_CODES)})[0-9]{{7}}$"


def is_toll_free_text(column: str) -> pl.Expr:
    return pl.col(column).str.contains(TOLL_FREE).fill_null(False)
