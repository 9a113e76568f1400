import numpy as np

from solvers import IceSheet, properties, sea_ice
from solvers._tables import load_table
from tests import peer_cases
from tests.published import Comparison, Row

TITLE = "1 Ice properties"
GUIDE = "Wortley 1978"
MISPRINT = (42, 750)


def _plate_lengths():
    printed, table = load_table("plate_lengths"), properties.plate_length_table()
    feet = IceSheet(thickness=table.thickness, modulus=table.modulus, flexural_strength=1e6).plate_length / 0.3048
    rows = [
        Row(f"{thickness:g} in, {modulus:g} ksi (ft)", length, computed)
        for thickness, modulus, length, computed in zip(*printed.values(), feet, strict=True)
        if (thickness, modulus) != MISPRINT
    ]
    note = "Left out: 42 in at 750 ksi, printed as 52.4 ft for 51.4, and one cell missing in the copy used here."
    return Comparison("Characteristic length of a plate", f"{GUIDE}, table 9", rows, absolute=0.1, note=note)


def _brine(title, method, column):
    rows = []
    for case in peer_cases.load("brine_volume_smrt"):
        temperature, salinity = case["temperature_C"], case["salinity_g_per_kg"]
        if not np.isnan(case[column]):
            volume = sea_ice.brine_volume(temperature=temperature, salinity=salinity, method=method)
            rows.append(Row(f"{temperature:g} °C, {salinity:g} g/kg (‰)", 1e3 * case[column], 1e3 * volume))
    return Comparison(title, "smrt 1.7", rows, relative=1e-9)


def comparisons():
    table = properties.thermal_table()
    computed = properties.thermal_properties(temperature=table.temperature).diffusivity
    diffusivities = [
        Row(f"{temperature:g} °C (cm²/h)", printed * 3.6e7, value * 3.6e7)
        for temperature, printed, value in zip(table.temperature, table.diffusivity, computed, strict=True)
    ]
    return [
        Comparison("Thermal diffusivity as k/ρc", f"{GUIDE}, table 3", diffusivities, relative=0.005),
        _plate_lengths(),
        _brine("Brine volume by Cox and Weeks", "cox_weeks", "brine_fraction_cox_weeks_gasfree"),
        _brine("Brine volume by Frankenstein and Garner", "frankenstein_garner", "brine_fraction_frankenstein_garner"),
    ]
