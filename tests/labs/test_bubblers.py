"""What is particular to the labs of chapter 6b."""

import pytest

from icewidgets.labs import bubblers as chapter
from icewidgets.labs._guide import INCH


@pytest.mark.parametrize(("preset", "inches"), list(zip(chapter.PLUME.presets, (4, 7, 5, 11), strict=True)))
def test_the_presets_meet_the_guides_readings(preset, inches):
    thickness = chapter.PLUME.evaluate(**preset.values).answers["Equilibrium thickness"]
    assert thickness.value == pytest.approx(inches * INCH, abs=INCH)


def test_the_guides_closed_basin_melts_nine_inches():
    view = chapter.MELT_OUT.evaluate(**chapter.MELT_OUT.presets[0].values)
    assert view.answers["All that a closed basin can melt"].value == pytest.approx(9 * INCH, rel=0.02)


def test_ice_that_cannot_melt_out_says_so():
    assert chapter.MELT_OUT.evaluate(air_temperature=-25).answers["Melt-out, water renewed"] == "never"


@pytest.mark.parametrize("lab", [chapter.PLUME, chapter.MELT_OUT, chapter.SUPPLY], ids=lambda lab: lab.key)
def test_shallow_water_is_advised_against(lab):
    assert any("of water or less" in caution for caution in lab.evaluate(depth=1.8).cautions)
