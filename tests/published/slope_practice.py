from solvers import IceSheet, slope
from tests import peer_cases
from tests.published import Comparison, Row

TITLE = "2d Cones and ride-up"
PEER = "OpenFAST IceFloe, commit 2895884d"


def croasdale():
    cases = peer_cases.load("iso19906_croasdale_slope")
    sheet = IceSheet(
        thickness=cases["thickness_m"],
        flexural_strength=cases["flexural_strength_Pa"],
        modulus=cases["youngs_modulus_Pa"],
        poisson_ratio=cases["poisson_ratio"],
        density=cases["ice_density_kg_m3"],
        water_density=cases["water_density_kg_m3"],
    )
    return cases, slope.croasdale_load(
        sheet,
        width=cases["width_m"],
        slope_angle=cases["slope_deg"],
        friction=cases["mu_ice_structure"],
        ice_friction=cases["mu_ice_ice"],
        rubble_height=cases["rubble_height_m"],
        rubble_angle=cases["rubble_angle_deg"],
        rubble_friction_angle=cases["rubble_friction_angle_deg"],
        rubble_cohesion=cases["rubble_cohesion_Pa"],
        rubble_porosity=cases["rubble_porosity"],
    )


def ralston():
    cases = peer_cases.load("iec61400_ralston_cone")
    sheet = IceSheet(
        thickness=cases["thickness_m"],
        flexural_strength=cases["flexural_strength_Pa"],
        modulus=5e9,
        density=cases["ice_density_kg_m3"],
    )
    return cases, slope.ralston_load(
        sheet,
        waterline_diameter=cases["waterline_diameter_m"],
        top_diameter=cases["top_diameter_m"],
        rideup_thickness=cases["rideup_thickness_m"],
        slope_angle=cases["slope_deg"],
        friction=cases["mu_ice_structure"],
    )


def totals(cases, load):
    return [
        Row(
            f"Case {case['case']:g}, {case['thickness_m']:g} m ice at {case['slope_deg']:g}° (kN)",
            case["F_H_N"] / 1e3,
            force / 1e3,
        )
        for case, force in zip(cases, load.horizontal_force, strict=True)
    ]


def comparisons():
    note = "This shows agreement with the program, not with the text of {}."
    return [
        Comparison("Croasdale's slope load", PEER, totals(*croasdale()), relative=1e-7, note=note.format("ISO 19906")),
        Comparison(
            "Ralston's cone load",
            PEER,
            totals(*ralston()),
            relative=1e-4,
            note=note.format("IEC 61400-3") + " The program approximates the elliptic integrals.",
        ),
    ]
