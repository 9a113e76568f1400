"""Stock Voila, serving the small notebooks that the workbook is measured against."""

import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

import nbformat

from tests.browser.driving import free_port, running

_CURVE = """
import ipywidgets, numpy as np
x = np.linspace(0, 30, 200)
def shape(length):
    return np.exp(-x / length) * np.cos(x / length), np.exp(-x / length) * np.sin(x / length)
slider = ipywidgets.FloatSlider(8, min=2, max=14, step=0.1)
"""
NOTEBOOKS = {
    "matplotlib": _CURVE
    + """
import matplotlib.pyplot as plt
@ipywidgets.interact(length=slider)
def draw(length):
    for panel, y in zip(plt.subplots(2, 1)[1], shape(length)):
        panel.plot(x, y)
    plt.show()
""",
    "bqplot": _CURVE
    + """
import bqplot
scales = {"x": bqplot.LinearScale(), "y": bqplot.LinearScale(min=-1, max=1)}
line = bqplot.Lines(x=x, y=shape(8)[0], scales=scales)
axes = [bqplot.Axis(scale=scales["x"]), bqplot.Axis(scale=scales["y"], side="left")]
slider.observe(lambda change: setattr(line, "y", shape(change.new)[0]), "value")
ipywidgets.VBox([slider, bqplot.Figure(marks=[line], axes=axes)])
""",
}


@contextmanager
def stock_voila():
    with tempfile.TemporaryDirectory() as folder:
        for name, code in NOTEBOOKS.items():
            notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(code)])
            notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3", "language": "python"}
            nbformat.write(notebook, Path(folder, f"{name}.ipynb"))
        options = ["--no-browser", "--Voila.ip=127.0.0.1", f"--port={free_port()}"]
        with running([sys.executable, "-m", "voila", folder, *options]) as server:
            yield server


def offline_page(browser):
    """A page with an empty cache. The stock template's CDN requests are blocked, so they cost no time."""
    page = browser.new_context(viewport={"width": 1280, "height": 800}).new_page()
    session = page.context.new_cdp_session(page)
    session.send("Network.enable")
    session.send("Network.setBlockedURLs", {"urls": ["https://*"]})
    return page


def leave(page):
    page.goto("about:blank")
    page.context.close()
