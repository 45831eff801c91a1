#!/usr/bin/env python3
import os
import sys
from pathlib import Path

if __name__ == "__main__":
    # A checkout keeps its libraries in .venv; step into it when started from a bare Python.
    environment = Path(__file__).resolve().parent / ".venv"
    if sys.prefix == sys.base_prefix and environment.exists():
        python = str(environment / "bin" / "python")
        os.execv(python, [python, *sys.argv])

    from tariffweb.running.cli import main

    main()
