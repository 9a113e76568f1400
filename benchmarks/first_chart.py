"""Request to first chart, with an empty browser cache"""

import time
from statistics import median

from benchmarks.baselines import leave, offline_page, stock_voila
from icewidgets.app import book, kernels
from tests.browser.driving import chromium, workbook

# Time for the server to have its spare kernels ready again, as it has between one reader's chapters.
REST_SECONDS = kernels.REFILL_SECONDS + 2
_DRAWN = "() => document.querySelector('.svg-figure :is(path.line[d], image[href])') && performance.now()"


def seconds_to_chart(browser, url, rest):
    time.sleep(rest)
    page = offline_page(browser)
    page.goto(url, wait_until="commit")
    elapsed = page.wait_for_function(_DRAWN, polling=20).json_value() / 1e3
    leave(page)
    return elapsed


def table():
    with chromium() as browser:
        with stock_voila() as stock:
            baseline = median(seconds_to_chart(browser, stock.url("bqplot"), 1) for _ in range(5))
        with workbook() as server:
            times = {
                page.name: seconds_to_chart(browser, server.url(page.name), REST_SECONDS) for page in book.chapters()
            }
            time.sleep(REST_SECONDS)
            idle = len(server.kernels())
    rows = {"Baseline: stock Voila, one chart": baseline, "Median chapter": median(times.values()), **times}
    return [
        ["Page", "First chart (s)", "× baseline"],
        *([name, f"{seconds:.2f}", f"{seconds / baseline:.2f}"] for name, seconds in rows.items()),
        ["Idle kernels afterwards", idle, ""],
    ]
