class Refusal(Exception):
    """Something that cannot be done, said in words for whoever asked.

    `field` names the input at fault, so that a page or the API can point at it.
    """

    def __init__(self, message: str, *, field: str | None = None) -> None:
        super().__init__(message)
        self.field = field


def refuse_rows(problems: list[str], *, source: str, most: int = 20) -> None:
    """Refuses a whole file if any of its rows has a problem."""
    if problems:
        shown = problems[:most]
        if len(problems) > most:
            shown.append(f"... and {len(problems) - most} more.")
        raise Refusal("\n".join([f"Nothing was imported from {source}:", *shown]), field="file")
