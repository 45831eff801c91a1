"""Redraws docs/images/ from a fresh demo. Run `python -m tests.browser.screenshots`."""

from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

from tests.browser.chromium import CHROMIUM
from tests.processes import ROOT, environment, serving

REVIEW = "/admin/tariffs/tariff/for-review/"
DRAFT = "a:has-text('draft for')"
INVOICE = "a[href^='/invoices/']:has-text('0000')"
# Each picture: where to start, and what to click.
PICTURES = {
    "home": ["/"],
    "account": ["/accounts/D1006/"],
    "invoice": ["/accounts/D1001/", INVOICE],
    "call": ["/calls/?account=D1001&status=rated", "td a[href^='/calls/']"],
    "work-queue": ["/tasks/"],
    "cut-off": ["/accounts/D1011/cut-off/check/", "#content button.btn-primary"],
    "held-calls": ["/held-calls/"],
    "bill-run": ["/bill-runs/1/"],
    "revision": [REVIEW, DRAFT],
    "grid": [REVIEW, DRAFT, "a:has-text('§5.1 Operator Services for Payphone')"],
}


def submit(page, url, **fields):
    page.goto(url)
    for name, value in fields.items():
        page.fill(f"[name={name}]", value)
    with page.expect_navigation():
        page.keyboard.press("Enter")


def draw(product):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM)
        page = browser.new_page(base_url=product.url, viewport={"width": 1280, "height": 800})
        submit(page, "/", login="admin", password=product.password)
        submit(page, "/open-calls/", reason="Pictures for the manual")
        for name, (url, *clicks) in PICTURES.items():
            assert page.goto(url).ok, url
            for selector in clicks:
                page.locator(selector).first.click()
                page.wait_for_load_state("networkidle")
            page.screenshot(path=ROOT / "docs" / "images" / f"{name}.png")


if __name__ == "__main__":
    with (
        TemporaryDirectory() as folder,
        serving(environment(TARIFFWEB_DATA_DIR=folder), "--demo") as product,
    ):
        draw(product)
