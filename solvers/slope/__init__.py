"""Ice that breaks in bending against a slope.

The beam models follow Yean, Tatinclaux and Cook 1981, Ice Forces on Two-Dimensional Sloping Structures, IIHR Report 230.
Symbols: thickness h, width b, flexural strength σ, modulus E, the water's unit weight γ, beam length L, reserve depth H,
slope θ, friction μ, vertical force F and horizontal force P = φF.
"""

from solvers.slope._contact import crushing_force, force_ratio, friction_from_forces, jamming_angle
from solvers.slope._measurements import SlopingPlaneTests, sloping_plane_tests
from solvers.slope._scaling import (
    Emergence,
    ScaledFailure,
    SimilarityNumbers,
    critical_stiffness,
    emergence_curve,
    model_sheet,
    scaled_failure,
    similarity_numbers,
)
from solvers.slope._static import (
    EMERGENCE_RATIO,
    CriticalThicknesses,
    StaticFailure,
    critical_thicknesses,
    static_failure,
    static_profile,
)
from solvers.slope._strip import REGIMES, Failure, Profile, reserve_depth
from solvers.slope._thrust import ThrustFailure, thrust_failure, thrust_profile

__all__ = [
    "EMERGENCE_RATIO",
    "REGIMES",
    "CriticalThicknesses",
    "Emergence",
    "Failure",
    "Profile",
    "ScaledFailure",
    "SimilarityNumbers",
    "SlopingPlaneTests",
    "StaticFailure",
    "ThrustFailure",
    "critical_stiffness",
    "critical_thicknesses",
    "crushing_force",
    "emergence_curve",
    "force_ratio",
    "friction_from_forces",
    "jamming_angle",
    "model_sheet",
    "reserve_depth",
    "scaled_failure",
    "similarity_numbers",
    "sloping_plane_tests",
    "static_failure",
    "static_profile",
    "thrust_failure",
    "thrust_profile",
]
