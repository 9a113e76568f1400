"""Renews the README's picture from the real app: `python -m scripts.take_screenshot`."""

from pathlib import Path

from tests.browser.driving import chromium, lab_on, open_page, watched_page, workbook

if __name__ == "__main__":
    with workbook() as server, chromium() as browser:
        page = watched_page(browser.new_context(viewport={"width": 1280, "height": 800}))
        open_page(page, server.url("2a_sloping_structures"))
        lab_on(page, "2a-bending").evaluate("(lab) => scrollBy(0, lab.getBoundingClientRect().top - 64)")
        page.wait_for_timeout(1000)
        page.screenshot(path=Path(__file__).resolve().parents[1] / "docs/screenshot.png")
