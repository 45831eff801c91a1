"""Spares the garbage collector the code, which is most of a process and never becomes garbage."""

import atexit
import gc


def before_loading() -> None:
    gc.disable()
    # Else Python searches everything several times more as it ends.
    atexit.register(gc.freeze)


def after_loading() -> None:
    gc.freeze()
    gc.enable()
