from collections.abc import Mapping
from typing import TypeVar

Key = TypeVar("Key")


def whole_minutes(seconds: Mapping[Key, int]) -> dict[Key, int]:
    """Rounds an office's seconds up once, and shares the minutes among its classes.

    Each takes its whole minutes; those left go one each to the largest remainders.
    """
    minutes = {key: count // 60 for key, count in seconds.items()}
    left = -(-sum(seconds.values()) // 60) - sum(minutes.values())
    for key in sorted(seconds, key=lambda key: -(seconds[key] % 60))[:left]:
        minutes[key] += 1
    return minutes
