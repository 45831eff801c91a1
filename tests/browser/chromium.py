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

UNWANTED_FEATURES = (
    # The address bar's own pages, which load for each window though none is shown.
    *("WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "WebUIOmniboxFullPopup", "InitialWebUI"),
    *("WebUIReloadButton", "PreloadTopChromeWebUI"),
    # Work in advance, and a new frame for each page.
    *("SpareRendererForSitePerProcess", "RenderDocument"),
    # From Playwright's own list, which this one replaces.
    *("AvoidUnnecessaryBeforeUnloadCheckSync", "DestroyProfileOnBrowserClose", "PaintHolding"),
    *("HttpsUpgrades", "HttpsFirstBalancedModeAutoEnable", "LensOverlay", "MediaRouter"),
    *("OptimizationHints", "NetworkTimeServiceQuerying", "AimEnabled", "PreconnectToSearch"),
)


def launch(playwright):
    flags = [f"--disable-features={','.join(UNWANTED_FEATURES)}"]
    return playwright.chromium.launch(executable_path=CHROMIUM, args=flags)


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
        browser = launch(playwright)
        page = browser.new_page(base_url=product.url, viewport={"width": 1280, "height": 800})
        submit(page, "/", login="admin", password=product.password)
        submit(page, "/open-calls/", reason="Looking at the pages")
        yield page
