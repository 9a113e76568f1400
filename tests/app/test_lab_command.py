import subprocess
import sys
import zipfile
from pathlib import Path

from icewidgets.app import book
from icewidgets.app.command import main

ROOT = Path(__file__).resolve().parents[2]


def test_copying_again_restores_what_is_missing_and_keeps_edits(tmp_path, capsys):
    assert main(["lab", str(tmp_path), "--copy-only"]) == 0
    assert {path.stem for path in tmp_path.glob("*.ipynb")} == set(book.pages())
    (tmp_path / "index.ipynb").write_text("my notes")
    (tmp_path / "figures/slope-sketch.svg").unlink()
    assert main(["lab", str(tmp_path), "--copy-only"]) == 0
    assert (tmp_path / "index.ipynb").read_text() == "my notes"
    assert (tmp_path / "figures/slope-sketch.svg").exists()
    assert "Kept your index.ipynb" in capsys.readouterr().out


def test_a_file_in_place_of_the_folder_is_refused(tmp_path, capsys):
    (tmp_path / "notes").write_text("")
    assert main(["lab", str(tmp_path / "notes"), "--copy-only"]) == 2
    assert "is a file, not a folder" in capsys.readouterr().err


def test_the_wheel_holds_every_file_that_the_app_reads(tmp_path):
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", str(tmp_path), str(ROOT)]
    subprocess.run(build, check=True, capture_output=True)
    shipped = set(zipfile.ZipFile(next(tmp_path.glob("*.whl"))).namelist())
    for folder, prefix in (("solvers", ""), ("icewidgets", ""), ("notebooks", "icewidgets/")):
        files = (path.relative_to(ROOT) for path in (ROOT / folder).rglob("*.*") if path.is_file())
        wanted = {
            prefix + path.as_posix()
            for path in files
            if not any(part.startswith((".", "__pycache__")) for part in path.parts)
        }
        assert {name for name in wanted - shipped if "/template/" not in name} == set()
    assert any(name.endswith("share/jupyter/voila/templates/ice-workbook/index.html.j2") for name in shipped)
