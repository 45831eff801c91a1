from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")
# Polars has threads of its own; a second one here only delays the first result.
THREADS = 1


def in_parallel(work: Callable[[Item], Result], items: Iterable[Item]) -> Iterator[Result]:
    """Like `map`, with only a few items in hand. For Polars, which lets go of Python's lock."""
    with ThreadPoolExecutor(THREADS) as threads:
        started: deque[Future[Result]] = deque()
        for item in items:
            started.append(threads.submit(work, item))
            if len(started) > THREADS:
                yield started.popleft().result()
        while started:
            yield started.popleft().result()
