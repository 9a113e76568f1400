import re
from pathlib import Path

import pytest

from icewidgets.app.command import main

SAMPLE = Path(__file__).parents[1] / "samples" / "design-v1.toml"


@pytest.mark.parametrize(("units", "shown"), [("SI", "0.3048\u00a0m"), ("us", "12\u00a0in")])
def test_the_report_is_complete_and_needs_nothing_else(tmp_path, capsys, units, shown):
    assert main(["report", str(SAMPLE), "--out", str(tmp_path / "r.html"), "--units", units]) == 0
    page = re.sub(r"base64,[^)]*", "", (tmp_path / "r.html").read_text(encoding="utf-8"))
    for part in ("Bryggan vid Ångsö", shown, "<math", "short record", "Wortley", "Not checked", "1991-92", "go-ahead"):
        assert part in page
    assert page.count('role="img"') == 5
    assert not re.search(r"<script|<link|href=|src=|url\((?!data:)|\ue000|SLOT|\bnan\b", page)
    assert "Caution: 8 winters are a short record" in capsys.readouterr().out


def test_the_example_ships(tmp_path, capsys):
    assert main(["report", "example", "--out", str(tmp_path / "r.html")]) == 0
    assert "All 8 checks are met" in capsys.readouterr().out


def test_a_faulty_design_leaves_an_earlier_report_alone(tmp_path, capsys):
    design, out = tmp_path / "d.toml", tmp_path / "r.html"
    design.write_bytes(SAMPLE.read_bytes().replace(b"embedment", b"embedmnet"))
    out.write_text("earlier")
    assert main(["report", str(design), "--out", str(out)]) == 2
    assert "'pile.embedmnet'" in capsys.readouterr().err
    assert out.read_text() == "earlier"


def test_the_design_is_never_overwritten(tmp_path):
    design = tmp_path / "d.toml"
    design.write_bytes(SAMPLE.read_bytes())
    assert main(["report", str(design), "--out", str(design)]) == 2
    assert design.read_bytes() == SAMPLE.read_bytes()
