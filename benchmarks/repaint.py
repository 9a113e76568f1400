"""Key press to repainted chart"""

from statistics import median

from benchmarks.baselines import leave, offline_page, stock_voila
from icewidgets.app import book
from tests.browser.driving import chromium, open_page, workbook

PRESSES = 21
# From the key's own time stamp to the frame after the last change to any chart, once the charts have gone quiet.
_WATCH = """(root) => {
  let pressed, painted, changed = 0;
  for (const input of ["keydown", "pointermove"])
    root.addEventListener(input, (event) => { pressed = event.timeStamp; }, true);
  new MutationObserver((records) => {
    const drawn = (record) => record.target.closest?.(".svg-figure") && record.type === "attributes"
      ? ["d", "href", "transform"].includes(record.attributeName)
        && record.oldValue !== record.target.getAttribute(record.attributeName)
      : [...record.addedNodes].some((node) => node.matches?.("img") || node.querySelector?.("img"))
        || record.attributeName === "src";
    if (!records.some(drawn)) return;
    changed = performance.now();
    requestAnimationFrame(() => setTimeout(() => { painted = performance.now(); }));
  }).observe(root, { subtree: true, childList: true, attributes: true, attributeOldValue: true });
  root.lag = async () => {
    const waiting = () => !(painted > pressed) || performance.now() - changed < 120;
    while (waiting() && performance.now() - pressed < 2000) await new Promise((resolve) => setTimeout(resolve, 60));
    return painted > pressed ? painted - pressed : null;
  };
}"""


def measure(page, root):
    """The median ms from a key press to the repaint, and the ms that the chart lags after a fast drag."""
    root.evaluate(_WATCH)
    slider = root.locator(".noUi-handle:visible").first
    root.evaluate("(root) => root.scrollIntoView()")
    slider.focus()
    page.wait_for_timeout(1000)
    low = float(slider.get_attribute("aria-valuenow")) < float(slider.get_attribute("aria-valuemax")) / 2
    away, back = ("ArrowRight", "ArrowLeft") if low else ("ArrowLeft", "ArrowRight")
    lags = []
    for press in range(PRESSES):
        # Held down, as in a drag: releasing the key would refit the axes.
        page.keyboard.down(away if press % 6 < 3 else back)
        lags.append(root.evaluate("(root) => root.lag()"))
    track = root.locator(".noUi-base:visible").first.bounding_box()
    slider.hover()
    page.mouse.down()
    for share in (0.85, 0.15, 0.6):
        page.mouse.move(track["x"] + share * track["width"], track["y"], steps=30)
    backlog = root.evaluate("(root) => root.lag()") or 0
    page.mouse.up()
    return median(filter(None, lags)), backlog


def timings(browser):
    with stock_voila() as stock:
        for name, drawing in (("matplotlib", "img"), ("bqplot", "path.line[d]")):
            page = offline_page(browser)
            page.goto(stock.url(name))
            page.locator(drawing).first.wait_for(state="attached")
            yield f"Baseline: {name}", *measure(page, page.locator("body"))
            leave(page)
    with workbook() as server:
        for chapter in book.chapters():
            page = offline_page(browser)
            open_page(page, server.url(chapter.name))
            page.wait_for_timeout(5000)
            for lab in page.locator(".iw-lab").all():
                yield lab.get_attribute("data-lab"), *measure(page, lab)
            leave(page)


def table():
    yield ["Lab", "Repaint (ms)", "× matplotlib", "Lag after a fast drag (ms)"]
    baseline = None
    with chromium() as browser:
        for name, lag, backlog in timings(browser):
            baseline = baseline or lag
            yield [name, f"{lag:.0f}", f"{lag / baseline:.2f}", f"{backlog:.0f}"]
