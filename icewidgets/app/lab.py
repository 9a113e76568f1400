"""Copy the notebooks to a folder and open them in JupyterLab."""

import argparse
import shutil
from pathlib import Path

from icewidgets.app import book
from icewidgets.app.serve import whole_number


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "folder",
        nargs="?",
        type=Path,
        default=Path("ice-workbook-notebooks"),
        metavar="FOLDER",
        help="default %(default)s",
    )
    parser.add_argument(
        "--port", type=whole_number(0, 65535), default=argparse.SUPPRESS, metavar="N", help="JupyterLab's port"
    )
    parser.add_argument("--no-browser", action="store_true", default=argparse.SUPPRESS, help="do not open a browser")
    parser.add_argument("--copy-only", action="store_true", help="do not start JupyterLab")


def copy_notebooks(folder: Path) -> tuple[list[Path], list[Path]]:
    """Copy what is missing. Gives the files copied, and those left alone that differ from the book's."""
    if folder.exists() and not folder.is_dir():
        raise OSError(f"{folder} is a file, not a folder")
    source = book.notebooks_folder()
    copied, edited = [], []
    for original in sorted([*source.glob("*.ipynb"), *source.glob("figures/*.svg")]):
        copy = folder / original.relative_to(source)
        if not copy.exists() and not copy.is_symlink():
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(original, copy)
            copied.append(copy)
        elif not copy.is_file() or copy.read_bytes() != original.read_bytes():
            edited.append(copy)
    return copied, edited


def run(arguments: argparse.Namespace) -> int:
    copied, edited = copy_notebooks(arguments.folder)
    print(f"Copied {len(copied)} files to {arguments.folder}.", flush=True)
    for path in edited:
        print(f"Kept your {path.name}. For a fresh copy, rename it and run this again.", flush=True)
    if arguments.copy_only:
        return 0

    from jupyterlab.labapp import LabApp
    from traitlets.config import Config

    from icewidgets.app.jupyter_config import configure

    config = Config()
    configure(config, idle_seconds=0)
    options = [
        f"--ServerApp.root_dir={arguments.folder.resolve()}",
        f"--LabApp.default_url=/lab/tree/{book.HOME}.ipynb",
        "--ServerApp.ip=127.0.0.1",
        "--ServerApp.allow_root=True",
        *(["--no-browser"] if arguments.no_browser else []),
        *([f"--ServerApp.port={arguments.port}", "--ServerApp.port_retries=0"] if arguments.port is not None else []),
    ]
    LabApp.serverapp_config = {**LabApp.serverapp_config, **config}
    LabApp.launch_instance(options)
    return 0
