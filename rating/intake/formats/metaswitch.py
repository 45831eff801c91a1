"""Metaswitch billing XML, read as a stream. A record's `line` is its place among the records."""

import json
import re
from collections.abc import Iterator
from typing import IO
from xml.parsers import expat

import polars as pl

from common.errors import Refusal
from common.files.tabular.reader import Layout, Table
from rating.intake.formats.base import CallFormat, length_of, only_calls, problem_if
from rating.intake.formats.toll_free import is_toll_free_text
from tariffs.models.access import Direction

ATTRIBUTES = ("correlator", "seqnum", "connected", "testcall", "error", "longcall")
ELEMENTS = {
    "OrigParty/ChargeAddr": "charged",
    "OrigParty/CallingPartyAddr": "from",
    "RoutingInfo/DestAddr": "to",
    "RoutingInfo/RequestedAddr": "dialled",
    "OrigParty/TrunkGroup/TrunkGroupId": "trunk_in",
    "TermParty/TrunkGroup/TrunkGroupId": "trunk_out",
    "CarrierSelectInfo/NetworkId": "cic",
    "IcSeizeTime": "started_at",
    "OgSeizeTime": "seized_at",
    "ConnectTime": "answered_at",
    "DisconnectTime": "ended_at",
}
COLUMNS = ("record_kind", *ATTRIBUTES, *ELEMENTS.values())
ABOVE_RECORDS = ["File", "CDRs"]
CHARACTERS_A_READ = 2**20
RECORDS_A_PIECE = 20_000
# A real file comes nowhere near these, which bound the memory that any other can take.
DEEPEST, LONGEST_VALUE, READS_WITH_NO_TAG = 30, 300, 2


def is_xml(text: IO[str]) -> bool:
    head = text.read(200)
    text.seek(0)
    return bool(re.match(r"\s*<(?:\?xml|!|(?:\w+:)?File[\s>])", head))


class XmlRecords(Table):
    """Stands in for a table, with a row for each element under File/CDRs."""

    separator = ""

    def __init__(self, text: IO[str], *, name: str) -> None:
        self.name, self._text, self._head, self.first_rows = name, text, [], []
        self._path: list[str] = []
        self._record: dict[str, str] = {}
        self._column: str | None = None
        self._records: list[dict[str, str]] = []
        self._idle_reads, self._has_list = 0, False
        self._parser = parser = expat.ParserCreate(namespace_separator=" ")
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._characters
        # Entities can be declared nowhere else, so none is ever expanded or fetched.
        parser.StartDoctypeDeclHandler = self._doctype
        self._goes_on = self._feed(text.read(CHARACTERS_A_READ).lstrip())
        if not self._has_list:
            raise self._refusal("is XML, but not Metaswitch's: it has no File/CDRs")

    def pieces(self, layout: Layout) -> Iterator[tuple[int, str]]:
        place = 1
        while self._goes_on:
            self._goes_on = self._feed(self._text.read(CHARACTERS_A_READ))
            if len(self._records) >= RECORDS_A_PIECE or (self._records and not self._goes_on):
                records, self._records = self._records, []
                yield place, json.dumps(records)
                place += len(records)

    def block(self, layout: Layout, piece: tuple[int, str]) -> pl.DataFrame:
        first, text = piece
        cells = pl.read_json(text.encode(), schema=dict.fromkeys(COLUMNS, pl.String))
        cells = cells.select(pl.all().str.strip_chars().replace("", None))
        return cells.with_columns(
            line=pl.int_range(pl.len(), dtype=pl.Int32) + first,
            raw=pl.concat_str(
                (f"{name}=" + pl.col(name) for name in COLUMNS), separator=" ", ignore_nulls=True
            ),
            problem=pl.lit(None, pl.String),
        )

    def _feed(self, text: str) -> bool:
        self._idle_reads += 1
        try:
            self._parser.Parse(text, not text)
        except expat.ExpatError as error:
            raise self._refusal(f"is damaged or incomplete: {error}") from error
        if self._idle_reads > READS_WITH_NO_TAG:
            raise self._refusal("has a value too long for a call's")
        return bool(text)

    def _refusal(self, words: str) -> Refusal:
        return Refusal(f"{self.name} {words}.", field="file")

    def _doctype(self, *_: object) -> None:
        raise self._refusal("has a DOCTYPE, which no switch writes and which is not read")

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        path, self._idle_reads = self._path, 0
        path.append(tag.rpartition(" ")[2])
        if len(path) > DEEPEST:
            raise self._refusal(f"nests its elements over {DEEPEST} deep")
        if len(path) > 3:
            self._column = ELEMENTS.get("/".join(path[3:]))
            if self._column:
                self._record[self._column] = ""
        elif len(path) == 3:
            self._record = {n: attributes.get(n, "")[:LONGEST_VALUE] for n in ATTRIBUTES}
            self._record["record_kind"] = path[-1][:LONGEST_VALUE]
        else:
            self._has_list |= path == ABOVE_RECORDS

    def _characters(self, text: str) -> None:
        if self._column:
            self._record[self._column] = (self._record[self._column] + text)[:LONGEST_VALUE]

    def _end(self, tag: str) -> None:
        self._column = None
        self._path.pop()
        if self._path == ABOVE_RECORDS:
            self._records.append(self._record)


def _to_native(block: pl.DataFrame) -> pl.DataFrame:
    def instant(column: str) -> pl.Expr:
        return pl.col(column).str.extract("^([0-9]{12,13})$").cast(pl.Int64)

    def as_text(column: str) -> pl.Expr:
        return pl.coalesce((instant(column) // 1000).cast(pl.String), column)

    def is_set(column: str) -> pl.Expr:
        return pl.col(column).is_in(["true", "1", "yes"]).fill_null(False)

    is_answered = (
        pl.when(pl.col("connected").is_null())
        .then(pl.col("answered_at").is_not_null())
        .otherwise(is_set("connected"))
    )
    length, seized = (instant("ended_at") - instant(c) for c in ("answered_at", "seized_at"))
    has_no_trunk = pl.col("trunk_in").is_null() & pl.col("trunk_out").is_null()
    error = pl.when(~pl.col("error").is_in(["no", "false", "0"])).then("error")
    calls = block.select(
        *("line", "raw", "trunk_in", "trunk_out", "record_kind", "longcall", "ended_at"),
        pl.coalesce("charged", "from").alias("from"),
        pl.coalesce(pl.when(is_toll_free_text("dialled")).then("dialled"), "to", "dialled").alias(
            "to"
        ),
        problem_if(
            is_answered & ~(length >= 0).fill_null(False),
            "DisconnectTime “{}” is not a time after ConnectTime “{}”",
            pl.col("ended_at"),
            pl.col("answered_at"),
        ).alias("problem"),
        **length_of(pl.when(is_answered).then(length)),
        call_id=pl.coalesce("correlator", "seqnum"),
        answered_at=pl.when(is_answered).then(as_text("answered_at")),
        started_at=pl.coalesce(as_text("started_at"), as_text("seized_at")),
        seized_ms=pl.when(seized >= length.fill_null(0)).then(seized),
        unanswered=~is_answered,
        cic=pl.col("cic").str.extract("^([0-9]{1,4})$"),
        direction=pl.when(has_no_trunk).then(pl.lit(Direction.ORIGINATING.value)),
        never_billed=pl.when(is_set("testcall")).then(pl.lit("The switch marked it a test call")),
        doubt=pl.format("The switch marked the record as faulty: {}", error.str.head(60)),
        account_is_hint=True,
    )
    # A long call is reported while it lasts, and again whole when it ends.
    is_under_way = is_set("longcall") & pl.col("ended_at").is_null()
    return only_calls(calls, (pl.col("record_kind") != "Call") | is_under_way).drop("ended_at")


METASWITCH = CallFormat(
    code="metaswitch",
    label="Metaswitch XML",
    recognises=lambda table: isinstance(table, XmlRecords),
    layout=lambda table: Layout({}, 0),
    to_native=_to_native,
)
