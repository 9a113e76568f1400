"""Memory of the server and its visitors"""

import asyncio
import sys
from pathlib import Path

from icewidgets.app import book
from tests.browser.driving import jupyter_server, workbook
from tests.browser.socket_visitor import SocketVisitor

MOVES = 5000
BINDER_SETTINGS = Path(__file__).parents[1] / "binder/jupyter_server_config.py"


def private(server, visitor):
    return server.kernel(visitor.kernel_id).memory_full_info().uss / 1e6


def proportional(server):
    return sum(process.memory_full_info().pss for process in server.processes()) / 1e6


async def wander(visitor, moves, start=0):
    sliders = visitor.sliders()
    for move in range(start, start + moves):
        slider = sliders[move // 25 % len(sliders)]
        await visitor.slide(slider, (7 * move + 1) % (visitor.models[slider]["max"] + 1))


async def measure(server):
    sizes = {}
    for page in book.chapters():
        visitor = SocketVisitor(server)
        await visitor.arrive(page.name)
        await wander(visitor, 100)
        sizes[page.name] = private(server, visitor)
        await visitor.leave()
    heaviest = sorted(sizes, key=sizes.get, reverse=True)[:3]
    rows = [
        ["A visitor, lightest chapter, private", min(sizes.values())],
        [f"A visitor, heaviest chapter ({heaviest[0]}), private", max(sizes.values())],
    ]
    visitors = [SocketVisitor(server) for _ in heaviest]
    for visitor, name in zip(visitors, heaviest, strict=True):
        await visitor.arrive(name)
    for done in range(0, MOVES, 1000):
        await wander(visitors[0], 1000, done)
        rows.append([f"That visitor after {done + 1000} slider moves", private(server, visitors[0])])
    rows.append(["The server alone, private", server.processes()[0].memory_full_info().uss / 1e6])
    rows.append(["Server, three visitors and all that waits for more, proportional", proportional(server)])
    return rows, heaviest


async def measure_extension(server, chapters):
    """As on Binder or a hub, where kernels are not forked."""
    rows, visitors = [], [SocketVisitor(server, "?token=test") for _ in chapters]
    for count, (visitor, name) in enumerate(zip(visitors, chapters, strict=True), 1):
        assert await visitor.arrive(name), visitor.reply.code
        await wander(visitor, 100)
        rows.append([f"Jupyter server with {count} of the heaviest pages, proportional", proportional(server)])
    return [*rows, ["Its heaviest page, private", max(private(server, visitor) for visitor in visitors)]]


def table():
    with workbook() as server:
        rows, heaviest = asyncio.run(measure(server))
    with jupyter_server(sys.executable, book.notebooks_folder(), "/", f"--config={BINDER_SETTINGS}") as server:
        rows += asyncio.run(measure_extension(server, heaviest))
    return [["What", "MB"], *([name, f"{size:.0f}"] for name, size in rows)]
