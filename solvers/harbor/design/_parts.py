"""What a harbor is made of. Each part checks its own numbers, which may be arrays."""

from dataclasses import dataclass, field
from typing import Any

from solvers import growth
from solvers._checks import Numbers, number, one_of, plain
from solvers._customary import HOUR, PSI
from solvers.harbor import thermal, uplift
from solvers.harbor._heat import GUIDE_WIND

CRITERIA = ("first crack", "wedges")


def _store(part: object, units: dict[str, str], **bounds: Any) -> None:
    for name, unit in units.items():
        argument = f"{type(part).__name__.lower()}.{name}"
        object.__setattr__(part, name, plain(number(argument, getattr(part, name), unit, **bounds).copy()))


@dataclass(frozen=True, kw_only=True)
class Ice:
    """The *strong* ice that loads a structure, in Pa. The defaults are the guide's 200 psi and 750 ksi."""

    flexural_strength: Numbers = 200 * PSI
    modulus: Numbers = 750e3 * PSI

    def __post_init__(self) -> None:
        _store(self, {"flexural_strength": "Pa", "modulus": "Pa"}, above=0)


@dataclass(frozen=True, kw_only=True)
class Warming:
    """The thaw that makes the ice push, as in `thermal.adjusted_thrust`. By default the ice is bare and uncracked."""

    surface_temperature: Numbers = -20.0
    duration: Numbers = 10 * HOUR
    ice_type: str = "columnar"
    restraint: str = "uniaxial"
    snow_depth: Numbers = 0.0
    snow_density: Numbers = 300.0
    crack_strain: Numbers = 0.0

    def __post_init__(self) -> None:
        _store(self, {"surface_temperature": "°C"}, at_least=-90, at_most=0)
        _store(self, {"duration": "s"}, above=0)
        _store(self, {"snow_density": "kg/m³"}, above=0, at_most=growth.ICE_DENSITY)
        _store(self, {"snow_depth": "m", "crack_strain": ""}, at_least=0)
        thermal.restraint_factor(restraint=self.restraint, ice_type=self.ice_type)


@dataclass(frozen=True, kw_only=True)
class Pile:
    """A round dock pile. Resistances are ultimate, and come from a study of the soil, which this package is not."""

    diameter: Numbers  # m
    embedment: Numbers  # m
    skin_friction: Numbers  # Pa, the mean over the embedded shaft
    tributary_area: Numbers  # m² of ice that hangs on one pile when the water falls
    dead_load: Numbers = 0.0  # N that always rests on it
    toe_resistance: Numbers = 0.0  # N
    material: str = "steel"
    criterion: str = "first crack"  # the least uplift to design for; "wedges" is close to the most

    def __post_init__(self) -> None:
        _store(self, {"diameter": "m", "embedment": "m", "skin_friction": "Pa", "tributary_area": "m²"}, above=0)
        _store(self, {"dead_load": "N", "toe_resistance": "N"}, at_least=0)
        one_of("pile.material", self.material, uplift.COLLAR_WIDTH)
        one_of("pile.criterion", self.criterion, CRITERIA)


@dataclass(frozen=True, kw_only=True)
class Pier:
    """One of a row of rigid piers, square in plan, with a clear `span` on either side. In m and N."""

    width: Numbers
    span: Numbers
    thrust_resistance: Numbers
    uplift_resistance: Numbers

    def __post_init__(self) -> None:
        _store(self, {"width": "m", "thrust_resistance": "N", "uplift_resistance": "N"}, above=0)
        _store(self, {"span": "m"}, at_least=0)


@dataclass(frozen=True, kw_only=True)
class Wall:
    """A long rigid wall, with its ultimate resistances in N/m."""

    thrust_resistance: Numbers
    uplift_resistance: Numbers

    def __post_init__(self) -> None:
        _store(self, {"thrust_resistance": "N/m", "uplift_resistance": "N/m"}, above=0)


@dataclass(frozen=True, kw_only=True)
class Bubbler:
    """A line of bubbles along the piles, and the longest stop in a cold spell that they must survive."""

    air_flow: Numbers  # m²/s
    depth: Numbers  # m
    length: Numbers  # m
    water_temperature: Numbers  # °C
    air_temperature: Numbers  # °C, the daily mean of the cold spell
    outage: Numbers  # s
    wind_speed: Numbers = GUIDE_WIND  # m/s

    def __post_init__(self) -> None:
        _store(self, {"air_flow": "m²/s", "depth": "m", "length": "m", "water_temperature": "°C"}, above=0)
        _store(self, {"air_temperature": "°C"}, at_least=-90, below=0)
        _store(self, {"outage": "s", "wind_speed": "m/s"}, at_least=0)


@dataclass(frozen=True, kw_only=True)
class Vehicle:
    """A short-term load on the *weak* ice of the day. Nothing here shows that real ice is safe to go on."""

    mass: Numbers  # kg
    contact_area: Numbers  # m² that touch the ice, gathered into one circle; not the vehicle's outline
    measured_thickness: Numbers  # m: the least sound ice drilled on the day, never the design winter's
    allowable_stress: Numbers = 50 * PSI  # Pa: the guide's value for fair ice

    def __post_init__(self) -> None:
        _store(self, {"mass": "kg", "contact_area": "m²", "measured_thickness": "m", "allowable_stress": "Pa"}, above=0)


@dataclass(frozen=True, kw_only=True)
class Factors:
    """Factors of safety. The guide suggests 2 or 3 on a pile's least uplift; the other two defaults are assumed."""

    pile: Numbers = 2.0
    uplift: Numbers = 2.0  # on piers and walls
    thrust: Numbers = 1.5

    def __post_init__(self) -> None:
        _store(self, {"pile": "", "uplift": "", "thrust": ""}, at_least=1)


@dataclass(frozen=True, kw_only=True)
class Harbor:
    """A sheltered freshwater harbor. A part that is None is not there, and is not checked."""

    pile: Pile
    pier: Pier | None = None
    wall: Wall | None = None
    bubbler: Bubbler | None = None
    vehicle: Vehicle | None = None
    ice: Ice = field(default_factory=Ice)
    warming: Warming = field(default_factory=Warming)
    factors: Factors = field(default_factory=Factors)
