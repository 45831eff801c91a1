"""One JSON object a line, with no secret and no telephone number in it."""

import json
import logging
import re
import traceback
from datetime import UTC, datetime

# A library's error may quote the row or the address that it failed on.
SENSITIVE = re.compile(
    r"""(?x)
      (?:DETAIL|CONTEXT):.*             # PostgreSQL quoting a row
    | (?<=://)[^/@\s]*@                 # a password in an address
    | whsec_\S+ | \b[0-9a-f]{40,}\b     # a webhook secret, an API token
    | (?<=/key/)\S+                     # a password-reset link
    | \(?\d{3}\)?[ .-]\d{3}[ .-]\d{4} | \d{7,}   # a telephone number
    """,
    re.DOTALL,
)


def redacted(text: str) -> str:
    return SENSITIVE.sub("[hidden]", text)


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        entry: dict[str, object] = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname,
            "logger": record.name,
            "process": record.process,
            "message": redacted(record.getMessage()),
        }
        if record.exc_info and (error := record.exc_info[1]):
            entry["error"] = redacted(f"{type(error).__name__}: {error}")
            entry["frames"] = [
                f"{frame.filename}:{frame.lineno} in {frame.name}"
                for frame in traceback.extract_tb(error.__traceback__)
            ]
        return json.dumps(entry)
