"""Checks a fresh demo's every kind of page, on a desk's screen and a phone's.

Run `python -m tests.browser.tour`.
"""

import html
import re
import sys

from axe_playwright_python.sync_playwright import Axe

from tests.browser.chromium import demo_page

WIDTHS = (1280, 390)
# Preloading copies the styles into the page, which its content security policy refuses.
AXE = {"resultTypes": ["violations"], "preload": False}
# The library's `run` would load axe again at each call, and bring back all that passed too.
VIOLATIONS = "async (options) => (await axe.run(options)).violations"
NOT_PAGES = (
    r"/(pdf|csv|xlsx|file|rejected|logout)/|export=|format=|pdf$|/static/|/events/|/r/|group/.+/del"
)
# Pages that are built of the same parts need no second look by axe, which is slow.
PARTS = """[...document.querySelectorAll("main *")].map(
    (each) => `${each.tagName} ${each.type ?? ""} ${each.getAttribute("class") ?? ""}`
        .replace(/\\b(field|column|model|app|form-row)-\\S+/g, "")
)"""


def addresses(page, *starts):
    waiting, found = list(starts), {}
    while waiting:
        url = waiting.pop(0)
        path = url.split("?")[0]
        # Every account, since each stands at another stage.
        kind = path if re.fullmatch(r"/accounts/\w+/", path) else re.sub(r"/\w?[\d-]+/", "//", path)
        if kind not in found and not re.search(NOT_PAGES, url):
            found[kind], answer = url, page.request.get(url)
            assert answer.ok, url
            waiting += map(html.unescape, re.findall(r'href="(/[^"#]*)"', answer.text()))
    return list(found.values())


def faults(page, urls, skips_alike=False):
    axe, parts_seen = Axe(), set()
    for url in urls:
        page.goto(url)
        page.wait_for_selector(".opblock" if url == "/api/v1/" else "main", state="attached")
        for leak in re.findall(r"\w+ object \(\d+\)|\bNone →", page.inner_text("body")):
            yield url, leak
        parts = set(page.evaluate(PARTS))
        is_new = not (skips_alike and parts <= parts_seen)
        if is_new:
            page.evaluate(axe.axe_script)
        for width in WIDTHS:
            page.set_viewport_size({"width": width, "height": 800})
            if page.evaluate("document.documentElement.scrollWidth") > width:
                yield url, f"wider than {width}"
            if is_new:
                for each in page.evaluate(VIOLATIONS, AXE):
                    if each["impact"] in ("serious", "critical"):
                        yield url, width, each["id"], each["nodes"][0]["html"]
        parts_seen |= parts


if __name__ == "__main__":
    with demo_page() as page:
        urls = addresses(page, "/")
        found = list(faults(page, urls, skips_alike=True))
    print(*found, f"{len(urls)} pages, {len(found)} faults", sep="\n")
    sys.exit(bool(found))
