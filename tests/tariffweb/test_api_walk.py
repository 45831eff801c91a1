"""The commands in docs/api.md, run as they stand against the running product."""

import json
import re
import shlex
import subprocess

from tests.processes import MANAGE, ROOT, database_copy, environment, serving


def test_the_documented_walk_goes_from_token_to_invoice(db, tmp_path):
    script = re.search(r"```sh\n(.*?)```", (ROOT / "docs/api.md").read_text(), re.DOTALL)[1]
    (tmp_path / "docs").symlink_to(ROOT / "docs")
    with database_copy("walk") as name, serving(variables := environment(name)) as product:
        script = script.replace("http://127.0.0.1:8000/", product.url)
        script = script.replace("./manage.py", shlex.join(MANAGE))
        run = subprocess.run(
            ["bash", "-ec", script],
            cwd=tmp_path,
            env=variables,
            capture_output=True,
            text=True,
            timeout=200,
        )
    assert run.returncode == 0, run.stdout + run.stderr
    *_, invoices, payment, retried = map(json.loads, run.stdout.splitlines())
    # SNET's $22.50 minimum usage charge (§3.6.2), and one $0.75 directory call (§4.1).
    assert invoices["results"][0]["new_charges"] == "23.25"
    assert payment == retried
    assert (tmp_path / "invoice.pdf").read_bytes().startswith(b"%PDF")
