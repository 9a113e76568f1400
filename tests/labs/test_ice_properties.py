import numpy as np
import pytest

from icewidgets.kit import Shape
from icewidgets.labs import ice_properties as chapter


def test_the_preset_gives_the_plate_length_of_table_9():
    view = chapter.AFLOAT.evaluate(**chapter.AFLOAT.presets[-1].values)
    assert view.answers["Plate length ℓ"].value == pytest.approx(33.8 * 0.3048, abs=0.03)


@pytest.mark.parametrize(("snow", "state"), [(0.11, "Dry"), (0.115, "Flooded")])
def test_snow_floods_the_sheet_where_the_prediction_says(snow, state):
    assert chapter.AFLOAT.evaluate(snow_depth=snow).verdict.startswith(state)


@pytest.mark.parametrize(("surface", "state"), [(8, "Turning over"), (2, "Layered"), (0, "Layered"), (-1, "Frozen")])
def test_the_lake_passes_through_its_three_states(surface, state):
    assert chapter.LAKE.evaluate(surface_temperature=surface).verdict.startswith(state)


def test_strength_stops_growing_at_the_transition():
    peak, fast = (chapter.STRENGTH.evaluate(strain_rate=rate) for rate in (2e-4, 1e-2))
    assert peak.answers["Crushing strength"] == fast.answers["Crushing strength"]
    assert fast.verdict.startswith("Brittle")


@pytest.mark.parametrize("temperature", [-20, -5, -1.5])
def test_the_drawn_brine_is_to_scale(temperature):
    view = chapter.SEA_ICE.evaluate(temperature=temperature, salinity=10)
    row = next(mark for mark in view.picture.marks if isinstance(mark, Shape))
    area = abs(row.x @ np.roll(row.y, 1) - row.y @ np.roll(row.x, 1)) / 2
    # The 13 pockets of a row are polygons, a little smaller than their ellipses.
    assert area / 13 == pytest.approx(view.answers["Brine volume"].value, rel=0.03)
