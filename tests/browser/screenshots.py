"""Redraws docs/images/ from a fresh demo. Run `python -m tests.browser.screenshots`."""

from tests.browser.chromium import demo_page
from tests.processes import ROOT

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


if __name__ == "__main__":
    with demo_page() as page:
        for name, (url, *clicks) in PICTURES.items():
            assert page.goto(url).ok, url
            for selector in clicks:
                page.locator(selector).first.click()
                page.wait_for_load_state("networkidle")
            page.screenshot(path=ROOT / "docs" / "images" / f"{name}.png")
