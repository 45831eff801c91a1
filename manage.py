#!/usr/bin/env python3
import os
import sys
from importlib.util import find_spec
from pathlib import Path

if __name__ == "__main__":
    # A checkout keeps its libraries in .venv; step into it when started from a bare Python.
    environment = Path(__file__).resolve().parent / ".venv"
    python = environment / "bin" / "python"
    if sys.prefix == sys.base_prefix and python.exists() and (environment / "pyvenv.cfg").exists():
        os.execv(python, [python, *sys.argv])
    if not (find_spec("celery") and find_spec("django")):
        sys.exit("tariffweb's libraries are not installed. Run bin/install first.")

    from tariffweb.running.cli import main

    main()
