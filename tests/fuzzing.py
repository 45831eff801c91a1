import os

TIMES_MORE_IN_CI = 4


def fuzz_examples(usually):
    """How many examples a slow property test draws."""
    return int(os.environ.get("FUZZ_EXAMPLES", usually))


def fuzz_seeds(usually):
    """One seed for each random history. FUZZ_SEEDS names them, as "7,12" or "500-999"."""
    if named := os.environ.get("FUZZ_SEEDS"):
        ranges = [each.split("-") for each in named.split(",")]
        return [seed for ends in ranges for seed in range(int(ends[0]), int(ends[-1]) + 1)]
    return list(range(fuzz_examples(usually * (TIMES_MORE_IN_CI if os.environ.get("CI") else 1))))
