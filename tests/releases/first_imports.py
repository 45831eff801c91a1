"""Imports each named module as a program's first, with Django not set up. Prints the failures."""

import sys
from importlib import import_module

if __name__ == "__main__":
    packages = {name.split(".")[0] for name in sys.argv[1:]}
    for name in sys.argv[1:]:
        # Forgetting our own code is as good as a new interpreter, and spares loading libraries.
        for loaded in [each for each in sys.modules if each.split(".")[0] in packages]:
            del sys.modules[loaded]
        sys.meta_path[:] = [f for f in sys.meta_path if f.__module__.split(".")[0] not in packages]
        try:
            import_module(name)
        except Exception as error:
            print(name, repr(error))
