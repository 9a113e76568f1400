import numpy as np

from solvers import IceSheet
from solvers._customary import FOOT, INCH, KIP, POUND, PSI
from solvers.harbor import bearing
from solvers.harbor._kelvin import TURN, scaled_b, scaled_k, tabulated
from solvers.harbor.bearing import CircularLoad, RectangularLoad
from tests.published import Comparison, Row

TITLE = "6c Bearing capacity"
NEVEL = "Nevel 1977, in Wortley 1978, appendix III"


def guide_sheet(inches, *, psi, ksi=750):
    """Ice on the guide's water, which weighs 62.4 lb/ft³."""
    return IceSheet(
        thickness=inches * INCH, flexural_strength=psi * PSI, modulus=ksi * 1000 * PSI, water_density=999.55211
    )


def _circle(radius, centre=0):
    return CircularLoad(force=10 * KIP, radius=radius * INCH, x=centre * INCH, y=centre * INCH)


def _nevel():
    sheet = guide_sheet(10, psi=100, ksi=1000)
    track = RectangularLoad(force=10 * KIP, length=60 * INCH, width=10 * INCH, angle=30)

    def rows(name, loads, x, y, **printed):
        found = bearing.response(sheet, loads=loads, x=x * INCH, y=y * INCH)
        units = {"deflection": ("in", INCH), "crack_angle": ("degrees", 1)}
        for field, value in printed.items():
            unit, size = units.get(field, ("psi", PSI))
            yield Row(
                f"{name}, at ({x}, {y}) in: {field.replace('_', ' ')}, {unit}", value, getattr(found, field) / size
            )

    yield Comparison(
        "Check cases: 10 000 lb on 10 in of ice",
        NEVEL,
        [
            *rows("Point", [_circle(0)], 70, 70, deflection=0.598284, mean_stress=62.1694, shear_stress=-15.3434),
            *rows(
                "Radius 20 in", [_circle(20)], 70, 70, deflection=0.597455, mean_stress=62.2116, shear_stress=-15.0199
            ),
            *rows("Radius 20 in", [_circle(20)], 7, 7, deflection=0.674898, mean_stress=185.776, shear_stress=-1.94367),
            *rows("Radius 20 in", [_circle(20)], 0, 0, deflection=0.676149, mean_stress=193.551),
            *rows("Radius 5 in", [_circle(5)], 0, 0, deflection=0.679082, mean_stress=280.722),
            *rows(
                "Two circles",
                [_circle(20), _circle(20, 63)],
                70,
                70,
                deflection=1.27235,
                max_stress=264.952,
                crack_angle=45,
            ),
            *rows("Rectangle", [track], 50, 80, mean_stress=65.6646, half_difference=7.01477, shear_stress=-13.3758),
        ],
        relative=5e-5,
        note="The copy used here garbles some digits; the first deflection reads 0.558 there.",
    )
    corners = (np.array([30 + 5j, 30 - 5j, -30 + 5j, -30 - 5j]) * np.exp(1j * np.pi / 6) * INCH).tolist()
    points = [CircularLoad(force=2.5 * KIP, x=corner.real, y=corner.imag, radius=0) for corner in corners]
    yield Comparison(
        "Deflection beside the rectangle",
        NEVEL,
        list(rows("A quarter of the load at each corner", points, 50, 80, deflection=0.600887)),
        relative=5e-5,
        note="Nevel saves time with four point loads. Integrated over its area, the rectangle gives 0.60293 in.",
    )


def _kelvin():
    k, k_slope = (part * np.exp(-TURN) for part in scaled_k(1.0))
    b, b_slope = (part * np.exp(TURN.real) for part in scaled_b(1.0))
    rows = [
        Row("ker 1", 0.2867062088, k.real),
        Row("kei 1", -0.4949946366, k.imag),
        Row("ker′ 1", -0.6946038910, k_slope.real),
        Row("kei′ 1", 0.3523699135, k_slope.imag),
        Row("ber 1", 0.9843817812, b.real),
        Row("bei 1", 0.2495660400, b.imag),
        Row("ber′ 1", -0.06244575218, b_slope.real),
        Row("bei′ 1", 0.4973965115, b_slope.imag),
    ]
    for x, printed in {
        0.01: (4.72112133563, -0.785255135732, -99.9960733824, 0.0261055575940),
        0.05: (3.11215421270, -0.782828296864, -19.9803991221, 0.0902977267648),
    }.items():
        value, slope = tabulated(np.log(x), "value", "slope")
        found = (value.real, value.imag, x * slope.real, x * slope.imag)
        rows += [
            Row(f"{name} {x}", *pair)
            for name, *pair in zip(("ker", "kei", "ker′", "kei′"), printed, found, strict=True)
        ]
    return Comparison("Kelvin functions", "Nevel, in Wortley 1978, appendices III and IV", rows, relative=1e-8)


def _breakthrough():
    wide, narrow = (bearing.breakthrough_tests(loading=name) for name in ("distributed", "concentrated"))
    psf, rows = POUND / FOOT**2, []
    for name, tests, computed, printed in (
        ("Tank, P/h², psi", wide, wide.load_coefficient / PSI, (604, 424, 410, 271, 314, 320)),
        ("Tank, pressure, lb/ft²", wide, wide.contact_pressure / psf, (136, 162, 209, 251, 273, 441)),
        ("Block, P/h², psi", narrow, narrow.load_coefficient / PSI, (238, 240, 191, 216, 194)),
        ("Block, pressure, lb/ft²", narrow, narrow.contact_pressure / psf, (9860, 9220, 11080, 16340, 19610)),
        ("Block, punching shear, psi", narrow, narrow.punching_shear / PSI, (36, 35, 34, 44, 46)),
    ):
        for thickness, *pair in zip(tests.thickness, printed, computed, strict=True):
            rows.append(Row(f"{thickness / INCH:.1f} in. {name}", *pair))
    source = "Frankenstein 1966, in Wortley 1978, tables 10 and 11"
    return Comparison("Derived columns of the breakthrough tests", source, rows, relative=0.003, absolute=0.5)


def comparisons():
    # The modulus is raised to give the guide's misread plate length, 27.0 ft.
    sheet = guide_sheet(15, psi=100)
    misread = guide_sheet(15, psi=100, ksi=750 * (27 * FOOT / sheet.plate_length) ** 4)
    check = bearing.check_load(misread, force=20 * KIP, radius=3.6 * FOOT)
    return [
        *_nevel(),
        _kelvin(),
        Comparison(
            "The guide's example, with its two errors put back",
            "Wortley 1978, part IV",
            [
                Row("Load read from figure 5, kip", 23, bearing.misprinted_safe_load(misread, radius=3.6 * FOOT) / KIP),
                Row("Deflection under 20 kip, in", 0.65, check.deflection / INCH),
                Row("Freeboard, in", 1.2, misread.freeboard / INCH),
            ],
            relative=0.04,
            note="This uses the misprinted 1.396 and ℓ = 27.0 ft. The right safe load is 14.1 kip: see the errata.",
        ),
        _breakthrough(),
    ]
