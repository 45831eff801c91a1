import os
import shutil
from contextlib import contextmanager
from tempfile import TemporaryDirectory

import pytest
from playwright.sync_api import sync_playwright

from tests.processes import environment, serving

CHROMIUM = (
    shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
)
needs_chromium = pytest.mark.skipif(
    not CHROMIUM and not os.environ.get("CI"), reason="Chromium is not installed"
)


def submit(page, url, **fields):
    page.goto(url)
    for name, value in fields.items():
        page.fill(f"[name={name}]", value)
    with page.expect_navigation():
        page.keyboard.press("Enter")


@contextmanager
def demo_page():
    """On a fresh demo, signed in as its administrator, with call detail open."""
    with (
        TemporaryDirectory() as folder,
        serving(environment(TARIFFWEB_DATA_DIR=folder), "--demo") as product,
        sync_playwright() as playwright,
    ):
        browser = playwright.chromium.launch(executable_path=CHROMIUM)
        page = browser.new_page(base_url=product.url, viewport={"width": 1280, "height": 800})
        submit(page, "/", login="admin", password=product.password)
        submit(page, "/open-calls/", reason="Looking at the pages")
        yield page
