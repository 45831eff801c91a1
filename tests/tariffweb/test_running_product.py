"""The product as `bin/run` starts it: real database, broker, worker and browser."""

import json
import signal
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path
from urllib.request import urlopen

import psutil
import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.chromium import launch, needs_chromium
from tests.builders import SAMPLES, account_row, call, table
from tests.processes import ROOT, environment, manage, pristine_name, serving, wait_for


@pytest.fixture
def product():
    # Not under tmp_path: as root, PostgreSQL runs as another user, who may not enter that.
    with (
        tempfile.TemporaryDirectory() as data,
        serving(environment(TARIFFWEB_DATA_DIR=data)) as product,
    ):
        product.data = Path(data)
        yield product


def files(tmp_path):
    """The public sample where it is at hand, else a small stand-in."""
    if SAMPLES.is_dir():
        return (
            SAMPLES / "asterisk-accounts.csv",
            SAMPLES / "asterisk-Master.csv",
            ["10.04", "1.76", "1.28"],
        )
    (tmp_path / "a.csv").write_bytes(
        table([account_row(start="2026-09-01", account="A100")]).read()
    )
    calls = [call(f"2026-{month}-10", 600, account="A100") for month in ("09", "10", "11")]
    (tmp_path / "c.csv").write_bytes(table(calls).read())
    return tmp_path / "a.csv", tmp_path / "c.csv", ["2.19"] * 3


@pytest.mark.browser
@needs_chromium
def test_an_uploaded_file_becomes_invoices_and_ctrl_c_stops_everything(product, tmp_path):
    accounts, calls, amounts = files(tmp_path)
    with sync_playwright() as playwright:
        page = launch(playwright).new_page()
        page.goto(product.url)
        page.get_by_label("Username").fill("admin")
        page.get_by_label("Password").fill(product.password)
        page.get_by_role("button", name="Sign in").click()
        page.goto(f"{product.url}import-accounts/")
        page.get_by_label("File").set_input_files(accounts)
        page.get_by_role("button", name="Import accounts").click()
        for _ in range(2):
            page.goto(f"{product.url}imports/new/")
            page.locator("[name=file]").set_input_files(calls)
            page.get_by_label("Time zone").select_option("UTC")
            page.get_by_role("button", name="Import calls").click()
            expect(page.locator("#status")).to_have_text("Done", timeout=50_000)
        expect(page.locator(".card", has_text="Rated")).to_contain_text("$0.00")
        page.get_by_role("link", name="Start a bill run").click()
        page.get_by_label("Bill date").fill("2026-12-01")
        page.get_by_role("button", name="Start a bill run").click()
        expect(page.locator("#status")).to_have_text("Done", timeout=50_000)
        page.get_by_role("link", name="000001").click()
        page.get_by_role("link", name="Show call detail").click()
        page.get_by_label("On what ground").select_option("call_back")
        page.get_by_role("button", name="Show call detail").click()
        page.locator("a[href^='/calls/']").first.click()
        expect(page.locator(".card", has_text="Why this amount")).to_contain_text("$0.219 a minute")
    assert [
        each["new_charges"] for each in json.loads(product.manage("export", "invoices"))
    ] == amounts
    assert product.manage("check_books") == "The books agree.\n"

    def processes():
        postmaster = int((product.data / "postgres/postmaster.pid").read_text().split()[0])
        return [psutil.Process(postmaster), *psutil.Process(product.server.pid).children()]

    def is_ready():
        with suppress(OSError), urlopen(f"{product.url}readyz", timeout=5) as answer:
            return json.load(answer) == {"database": "ok", "broker": "ok"}

    # Whatever dies is started again.
    postmaster, *children = processes()
    postmaster.send_signal(signal.SIGQUIT)
    for child in children:
        with suppress(psutil.NoSuchProcess):
            child.kill()
    wait_for(
        lambda: (
            not any(
                each.is_running() and each.status() != "zombie" for each in (postmaster, *children)
            )
        )
    )
    wait_for(is_ready)
    started = [*processes(), *psutil.Process(product.server.pid).children(recursive=True)]
    product.server.send_signal(signal.SIGINT)
    assert product.server.wait(60) == 0
    assert [each for each in started if each.is_running() and each.status() != "zombie"] == []


def test_a_worker_loads_no_polars_before_it_forks():
    script = (
        "import sys, django, tariffweb; django.setup(); "
        "tariffweb.celery_app.loader.import_default_modules(); "
        "print('polars' in sys.modules, 'rating.sweep' in tariffweb.celery_app.tasks)"
    )
    assert (
        subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True)
        == "False True\n"
    )


def test_results_are_utf_8_in_an_ascii_locale(db, tmp_path):
    calls = tmp_path / "calls.csv"
    calls.write_text("call_id,plan,answered_at,seconds\nc1,snet-plan-a,2026-03-02 14:05:00,61\n")
    variables = environment(pristine_name(), LC_ALL="C", PYTHONUTF8="0", PYTHONCOERCECLOCALE="0")
    assert "Tariff No. 1 §3.6.2(B)" in manage(variables, "price_calls", calls)
