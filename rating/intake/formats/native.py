import polars as pl

from common.files.tabular.headers import TableKind
from common.files.tabular.reader import Table, column_name
from common.files.tabular.words import Wanted
from rating.intake import clocks
from rating.intake.formats.base import CallFormat

REQUIRED = ("call_id", "from", "to", "answered_at", "seconds")
OPTIONAL = (
    *("account", "type", "payphone", "requests", "miles", "operator", "account_code"),
    *("started_at", "office", "direction", "route", "tandem_owner", "local", "blocked", "vertical"),
    *("cic", "trunk_group", "from_lrn", "to_lrn", "jip", "seized_at"),
)
DEFAULTS = {"account": "the account that has the number", "type": "the type that the numbers tell"}
KIND = TableKind(
    "calls",
    [
        *(Wanted(name, default=DEFAULTS.get(name, "")) for name in (*REQUIRED, *OPTIONAL)),
        *clocks.COLUMNS,
    ],
    [[name] for name in REQUIRED],
    aliases=clocks.ALIASES,
    is_exact=True,
    amounts=["seconds"],
)


def names_its_time(table: Table) -> bool:
    """No switch calls it that, so the file is meant to be native."""
    return _recognises(table) and any(
        "answered_at" in map(column_name, r) for r in table.first_rows
    )


def _recognises(table: Table) -> bool:
    # Two names are enough, so that a file lacking the others is told which.
    return any(
        len({column_name(cell) for cell in row} & set(REQUIRED)) > 1 for row in table.first_rows
    )


def _refuse_calls_to_nowhere(block: pl.DataFrame) -> pl.DataFrame:
    if not block["to"].has_nulls():
        return block
    has_type = pl.any_horizontal(
        False,
        *(
            pl.col(c).is_not_null()
            for c in ("type", "office", "cic", "trunk_group")
            if c in block.columns
        ),
    )
    nowhere = pl.col("to").is_null() & ~has_type & pl.col("seconds").str.contains("[1-9]")
    return block.with_columns(
        pl.coalesce("problem", pl.when(nowhere).then(pl.lit("to is empty, and no type is given")))
    )


NATIVE = CallFormat(
    code="native",
    label="tariffweb's own",
    recognises=_recognises,
    layout=lambda table: table.find_header(REQUIRED, OPTIONAL),
    to_native=_refuse_calls_to_nowhere,
    kind=KIND,
)
