"""Memory of the server and its visitors"""

import asyncio

from icewidgets.app import book
from tests.browser.driving import workbook
from tests.browser.socket_visitor import SocketVisitor

MOVES = 5000


def private(server, visitor):
    return server.kernel(visitor.kernel_id).memory_full_info().uss / 1e6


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
    everything = [process.memory_full_info() for process in server.processes()]
    rows.append(["The server alone, private", everything[0].uss / 1e6])
    rows.append(
        ["Server, three visitors and all that waits for more, proportional", sum(use.pss for use in everything) / 1e6]
    )
    return rows


def table():
    with workbook() as server:
        return [["What", "MB"], *([name, f"{size:.0f}"] for name, size in asyncio.run(measure(server)))]
