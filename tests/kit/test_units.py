import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from icewidgets.kit import Quantity, Refusal, Slider, in_units, quantities, read_amount
from icewidgets.kit._unit_table import UNITS
from icewidgets.kit.quantities import (
    FORCE,
    FREEZING_INDEX,
    LINE_FORCE,
    NUMBER,
    STRAIN_RATE,
    STRESS,
    TEMPERATURE,
    THICKNESS,
)
from icewidgets.kit.units import figures

QUANTITIES = [item for item in vars(quantities).values() if isinstance(item, Quantity)]
REGISTRY = pint.UnitRegistry()


@pytest.mark.parametrize("quantity", QUANTITIES, ids=lambda quantity: quantity.name)
def test_every_factor_agrees_with_pint_and_reads_back(quantity):
    first, *others = (UNITS[symbol] for symbol in (*quantity.si, *quantity.us))
    for unit in (first, *others):
        by_pint = REGISTRY.Quantity(first.from_si(7.0), first.pint).to(unit.pint).magnitude
        assert unit.from_si(7.0) == pytest.approx(by_pint, rel=1e-9)
        assert read_amount(unit.beside("2.5"), quantity) == [pytest.approx(unit.to_si(2.5))]


@pytest.mark.parametrize(
    ("text", "quantity", "value"),
    [
        ("8,1 kN", FORCE, 8100),
        ("8100 N", FORCE, 8100),
        ("8 100 n", FORCE, 8100),
        ("1.82 kip", FORCE, 8095.8),
        ("1.82 kips", FORCE, 8095.8),
        ("1,820.5 lb", FORCE, 8098.0),
        ("1.820,5 lbs", FORCE, 8098.0),
        ("8.1e3 newtons", FORCE, 8100),
        ("0,125 kN", FORCE, 125),
        ("803 lb/ft", LINE_FORCE, 11719),
        ("1 N/mm²", STRESS, 1e6),
        ("0.1 ksi", STRESS, 689476),
        ('16"', THICKNESS, 0.4064),
        ("−4 F", TEMPERATURE, -20),
        ("253.15 K", TEMPERATURE, -20),
        ("900 °F days", FREEZING_INDEX, 500),
        ("2×10⁻⁴ 1/s", STRAIN_RATE, 2e-4),
        ("2 x 10^-4 /s", STRAIN_RATE, 2e-4),
        ("15 %", NUMBER, 0.15),
    ],
)
def test_amounts_as_people_type_them(text, quantity, value):
    assert read_amount(text, quantity) == [pytest.approx(value, rel=1e-4)]


@pytest.mark.parametrize(
    "text", ["", "lots", "nan", "1e999 N", "8 m", "8", "1,2,3 N", "9 N**9**9**9", "5 __import__('os')"]
)
def test_what_is_not_a_force_is_refused(text):
    with pytest.raises(Refusal):
        read_amount(text, FORCE)


@given(st.text(max_size=30))
def test_any_text_is_read_or_refused(text):
    try:
        assert read_amount(f"1{text}", FORCE, UNITS["kN"])
    except Refusal as refusal:
        assert str(refusal)


@given(st.floats(1e-12, 1e12), st.sampled_from([1, -1]))
def test_three_figures_read_back_within_their_rounding(size, sign):
    assert read_amount(figures(sign * size), NUMBER)[0] == pytest.approx(sign * size, rel=5.1e-3)


def test_a_sentence_is_written_in_either_system():
    sentence = f"{FORCE(8100)} on {THICKNESS(0.4):2}, then {FORCE(999.9)}"
    assert in_units(sentence, "SI").replace("\u00a0", " ") == "8.1 kN on 0.4 m, then 1 kN"
    assert in_units(sentence, "US").replace("\u00a0", " ") == "1.82 kip on 16 in, then 225 lbf"


@pytest.mark.parametrize("log", [False, True])
@pytest.mark.parametrize("units", ["SI", "US"])
def test_every_step_of_a_slider_changes_its_value(log, units):
    slider = Slider("thickness", "Thickness", THICKNESS, 0.4, 0.02, 1, log=log)
    values = [slider.value_at(position, units) for position in range(slider.positions + 1)]
    assert values == sorted(set(values))
    assert (values[0], values[-1]) == (0.02, 1)


def test_an_ambiguous_comma_is_settled_by_the_range_or_asked_about():
    assert Slider("force", "Force", FORCE, 500, 100, 9000).read("1,500", 500, "SI") == 1500
    with pytest.raises(Refusal, match="could mean"):
        Slider("force", "Force", FORCE, 500, 1, 9000).read("1,500", 500, "SI")
