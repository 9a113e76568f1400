import numpy as np

from solvers import IceSheet
from solvers._customary import FOOT, INCH, KIP, POUND, PSI
from solvers.harbor import uplift
from tests import peer_cases
from tests.published import Comparison, Row
from tests.published.harbor_bearing import guide_sheet

TITLE = "6d Uplift"
GUIDE = "Wortley 1978, part V"


def _peer_rows():
    cases = peer_cases.load("pile_uplift_elastic_coastlib")
    sheet = IceSheet(
        thickness=cases["thickness_m"],
        flexural_strength=1e6,
        modulus=cases["youngs_modulus_Pa"],
        poisson_ratio=cases["poisson_ratio"],
        water_density=cases["water_density_kg_m3"],
    )
    forces = uplift.elastic_force(sheet, radius=cases["pile_diameter_m"] / 2, water_rise=cases["water_rise_m"])
    return [
        Row(
            f"{case['pile_diameter_m']:g} m pile in {case['thickness_m']:g} m of ice, N",
            case["elastic_uplift_N"],
            force,
        )
        for case, force in zip(cases, np.asarray(forces), strict=True)
    ]


def comparisons():
    sheet = guide_sheet(24, psi=200)
    pile, wall = uplift.pile_limits(sheet, radius=6 * INCH + uplift.COLLAR_WIDTH["steel"]), uplift.wall_limit(sheet)
    thin = uplift.horizontal_limit(guide_sheet(6, psi=200), width=100 * FOOT, crushing_strength=300 * PSI)
    return [
        Comparison(
            "A 12 in steel pile, and a wall, in 24 in of ice",
            GUIDE,
            [
                Row("First crack, kip", 33, pile.first_crack_force / KIP),
                Row("Six wedges, kip", 147.4, pile.wedge_force / KIP),
                Row("Wall, lb/ft", 803, wall.line_force * FOOT / POUND),
                Row("Rise that cracks the sheet at the wall, ft", 0.27, wall.water_rise / FOOT),
            ],
            relative=0.01,
        ),
        Comparison(
            "Buckling of 6 in of ice against 100 ft of wall",
            GUIDE,
            [Row("Force, kip", 996, thin.force / KIP), Row("Pressure, psi", 138, thin.buckling_pressure / PSI)],
            relative=0.01,
            note="The guide rounds the plate length to 11.9 ft.",
        ),
        Comparison(
            "Elastic uplift for a rise of 0.05 m",
            "coastlib, commit 7d52c917",
            _peer_rows(),
            relative=1e-7,
            note="The peer was given the water's density as its foundation density.",
        ),
    ]
