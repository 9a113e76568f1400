"""Where the notebooks are, and the order in which they are read."""

import json
from dataclasses import dataclass
from functools import cache
from pathlib import Path

HOME = "index"
GLOSSARY = "glossary"


@dataclass(frozen=True)
class Page:
    name: str
    title: str

    @property
    def chapter(self) -> str:
        """`2a` for `2a_sloping_structures`; empty for a page that is not a chapter."""
        return self.name.partition("_")[0] if self.name[0].isdigit() else ""


def notebooks_folder() -> Path:
    """Inside the package when installed from a wheel, and beside it in a checkout."""
    package = Path(__file__).resolve().parents[1]
    return package / "notebooks" if (package / "notebooks").is_dir() else package.parent / "notebooks"


@cache
def pages() -> dict[str, Page]:
    found = {}
    for path in sorted(notebooks_folder().glob("*.ipynb")):
        first_cell = json.loads(path.read_text(encoding="utf-8"))["cells"][0]
        found[path.stem] = Page(path.stem, "".join(first_cell["source"]).partition("\n")[0].lstrip("# "))
    return found


def chapters() -> list[Page]:
    return [page for page in pages().values() if page.chapter]


def neighbours(name: str) -> tuple[Page | None, Page | None]:
    """The pages before and after this one. The book begins and ends at its home page."""
    home = Page(HOME, "Contents")
    order = [None, home, *chapters(), home]
    for index, page in enumerate(order[:-1]):
        if page and page.name == name:
            return order[index - 1], order[index + 1]
    return home, None
