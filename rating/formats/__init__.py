from common.errors import Refusal
from common.tabular.reader import Table
from rating.formats.asterisk import ASTERISK, ASTERISK_CUSTOM
from rating.formats.base import CallFormat
from rating.formats.native import NATIVE

FORMATS = {each.code: each for each in (NATIVE, ASTERISK, ASTERISK_CUSTOM)}


def choose_format(table: Table, code: str = "") -> CallFormat:
    """The named format, else the one that the content shows."""
    found = next((each for each in FORMATS.values() if each.recognises(table)), None)
    if code and found and not FORMATS[code].recognises(table):
        raise Refusal(
            f"{table.name} is in the {found.code} format, not the {code} one.", field="format"
        )
    if chosen := FORMATS.get(code, found):
        return chosen
    raise Refusal(
        f"{table.name} is not a call file of a known format ({', '.join(FORMATS)}). A native "
        "file has the header call_id, from, to, answered_at, seconds.",
        field="file",
    )
