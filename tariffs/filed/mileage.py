from math import isqrt


def airline_miles(start: tuple[int, int], end: tuple[int, int]) -> int:
    """Between two V&H points: the root of a tenth of the summed squares, each rounded up."""
    squares = (start[0] - end[0]) ** 2 + (start[1] - end[1]) ** 2
    tenth = -(-squares // 10)
    return isqrt(tenth - 1) + 1 if tenth else 0
