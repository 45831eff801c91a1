import os


def fuzz_examples(usually):
    """How many examples a slow property test draws."""
    return int(os.environ.get("FUZZ_EXAMPLES", usually))
