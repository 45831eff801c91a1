from collections.abc import Callable

# Is told each long step as it begins.
Progress = Callable[[str], None]


def silent(step: str) -> None:
    pass
