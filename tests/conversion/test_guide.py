"""docs/moving-in.md, run as it stands."""

import io
import json
import re
import shlex

from django.contrib.auth.models import User
from django.core.management import call_command

from billing.models import Invoice
from common.models import Company
from conversion.queries import checklist
from tariffs.models import StateRule, Tariff
from tests.builders import pdf_text
from tests.processes import ROOT


def run(*words):
    said = io.StringIO()
    call_command(*words, stdout=said, stderr=said)
    return said.getvalue()


def left_to_do():
    return [step.title for step in checklist() if not step.is_done]


def test_the_guide_takes_an_empty_installation_to_its_first_bill_run(client, monkeypatch):
    monkeypatch.chdir(ROOT)
    client.force_login(User.objects.create_superuser("admin"))
    page = client.get("/").text
    assert "Confirm the state rules" in page
    assert "Billed this month" not in page
    assert len(left_to_do()) == 12
    assert {client.get(step.url).status_code for step in checklist()} == {200}

    Company.objects.update(name="Example Valley Telephone", address="PO Box 1", phone="8005550199")
    Tariff.objects.filter(state="MN").update(is_hidden=True)
    assert "Confirm the state rules" in left_to_do()
    StateRule.objects.filter(state="WV").update(confirmed=True)

    blocks = re.findall(
        r"```console\n(.*?)```", (ROOT / "docs/moving-in.md").read_text(), re.DOTALL
    )
    steps = "".join(blocks).split("$ ./manage.py ")[1:]
    assert len(steps) == 13
    for step in steps:
        words, _, shown = step.partition("\n")
        if words == "run_billing --date 2026-04-01":
            assert left_to_do() == ["Enter your taxes", "Start the first bill run"]
        assert shown in run(*shlex.split(words))

    assert "Confirm the state rules" not in client.get("/").text
    assert [
        (each["number"], each["account"], each["previous_balance"], each["balance"])
        for each in json.loads(run("export", "invoices"))
    ] == [
        (1, "V1001", "96.40", "67.91"),
        (2, "V1002", "200.00", "243.80"),
        (3, "V1003", "-10.00", "12.50"),
        (4, "V1004", "240.00", "264.90"),
    ]
    clinic = Invoice.objects.get(account__number="V1002")
    assert "Columbus, OH" in pdf_text(client.get(f"/invoices/{clinic.number}/pdf/").getvalue())
