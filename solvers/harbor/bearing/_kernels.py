"""Thin-plate fields of one footprint, with all lengths in plate lengths.

Each kernel describes f, the mean of kei(distance) over the footprint, as three rows: f, ∇²f, and the complex deviator
f_xx − f_yy + 2i f_xy, which turns with twice the angle of the axes. Points are complex, x + iy, from the centre.
Sizes are scalars, or flat arrays like the points.
"""

from functools import cache
from typing import Any

import numpy as np

from solvers._checks import Numbers
from solvers.harbor._kelvin import TURN, disc, scaled_b, scaled_k, tabulated

# Smaller footprints are treated as this size: the sums below would cancel, and the plate cannot tell the difference.
SMALLEST = 1e-4
# Beyond this radius the growth of ber and bei would magnify the error of the tables.
_WIDE = 4.0
_BLOCK = 6000  # values at a time, few enough to stay in the processor's cache


def westergaard_radius(radius: Numbers, thickness: Numbers) -> Numbers:
    """The radius at which a thin plate has the stress that a thick one has under a small load."""
    return np.where(radius < 1.724 * thickness, np.sqrt(1.6 * radius**2 + thickness**2) - 0.675 * thickness, radius)


def pick(value: Numbers, where: Numbers) -> Numbers:
    return value[where] if np.ndim(value) else value


def _inside(reach: Numbers, radius: Numbers) -> tuple[Numbers, Numbers, Numbers]:
    """f, ∇²f and f′/R under a circle (Wyman 1950)."""
    value, slope = scaled_b(reach)
    amplitude = -2j * scaled_k(radius)[1] / radius * np.exp(reach * TURN.real - radius * TURN)
    value, slope = amplitude * value, amplitude * slope
    # The first term and the second nearly cancel under a small load; there f is flat, and its series is exact enough.
    f = np.where(radius < 1e-3, -np.pi / 4, value.imag - 2 / radius**2)
    return f, value.real, slope.imag / reach


def _outside(reach: Numbers, radius: Numbers) -> tuple[Numbers, Numbers, Numbers]:
    """f, ∇²f and f′/R beside a circle."""
    amplitude = -2j * scaled_b(radius)[1] / radius
    if np.max(radius) < _WIDE:
        amplitude = amplitude * np.exp(radius * TURN.real)
        value, slope = tabulated(np.log(reach), "value", "slope")
    else:
        amplitude = amplitude * np.exp(radius * TURN.real - reach * TURN)
        value, slope = scaled_k(reach)
        slope = slope / reach
    value = amplitude * value
    return value.imag, value.real, (amplitude * slope).imag


def circle(point: Numbers, radius: Numbers) -> Numbers:
    radius = np.maximum(radius, SMALLEST)
    reach = np.maximum(np.abs(point), 1e-12)
    rows = np.empty((3, point.size), dtype=complex)
    under = reach < radius
    if not under.all():
        rows[0], rows[1], rows[2] = _outside(np.maximum(reach, radius), radius)
    if under.any():
        rows[:, under] = _inside(reach[under], pick(radius, under))
    rows[2] = (rows[1] - 2 * rows[2]) * (point * (1 / reach)) ** 2
    return rows


def circle_centre(radius: Numbers) -> tuple[Numbers, Numbers]:
    """f and ∇²f at the centre of a circle."""
    value = disc(np.maximum(radius, 1e-12))
    return -2 * value.real, 2 * value.imag


@cache
def _rule(steps: int) -> tuple[Any, Any]:
    """Gauss points and weights on −1..1, as columns, for a side of `steps` twentieths of a plate length."""
    panels = -(-steps // 10)
    nodes, weights = np.polynomial.legendre.leggauss(2 if steps <= 2 else 4 if steps <= 7 else 5)
    centres = (2 * np.arange(panels) + 1) / panels - 1
    return (centres[:, None] + nodes / panels).reshape(-1, 1), np.tile(weights / panels, panels)


def _flux(normal: Numbers, along: Numbers, offset: Numbers, half: Numbers, near: bool) -> Numbers:
    """∫K′(r)·n/r dt along the two sides at ±offset, each 2·half long, less the residue of the pole −1/r."""
    nodes, weights = _rule(int(np.max(half) * 40) + 1)
    gaps = np.array([offset + normal, offset - normal])
    squares = gaps**2 + 1e-30
    log_r = 0.5 * np.log(squares[:, None] + (along + half * nodes) ** 2)
    (values,) = tabulated(log_r, "disc" if near else "slope")
    if not near:
        return (gaps * (weights @ values)).sum(axis=0) * half
    # Close to a side kei′(r)/r is nearly −½ ln r, which no quadrature follows, so that part is integrated exactly.
    values.imag += 0.5 * log_r
    ends, size = np.array([half + along, half - along])[:, None], np.abs(gaps)
    logarithm = (0.5 * ends * np.log(squares + ends**2) - ends + size * np.arctan2(ends, size)).sum(axis=0)
    return (gaps * (half * (weights @ values) - 0.5j * logarithm)).sum(axis=0)


def _rectangle_block(point: Numbers, half_length: Numbers, half_width: Numbers, near: bool) -> Numbers:
    x, y = point.real, point.imag
    xx, yy = _flux(x, y, half_length, half_width, near), _flux(y, x, half_width, half_length, near)
    across, along = np.array([x + half_length, x - half_length]), np.array([y + half_width, y - half_width])
    corners = tabulated(0.5 * np.log(across[:, None] ** 2 + along**2 + 1e-30), "value")[0].imag
    xy = corners[0, 0] - corners[0, 1] - corners[1, 0] + corners[1, 1]
    total = xx + yy
    return np.array([-total.real, total.imag, (xx - yy).imag + 2j * xy]) * (0.25 / (half_length * half_width))


def gap_to_rectangle(point: Numbers, half_length: Numbers, half_width: Numbers) -> Numbers:
    x, y = np.maximum(np.abs(point.real) - half_length, 0), np.maximum(np.abs(point.imag) - half_width, 0)
    return np.sqrt(x * x + y * y)


def rectangle(point: Numbers, half_length: Numbers, half_width: Numbers) -> Numbers:
    """Since ∇²K = iK, the divergence theorem turns every integral over the area into one along the four sides."""
    half_length, half_width = np.maximum(half_length, SMALLEST), np.maximum(half_width, SMALLEST)
    rows = np.empty((3, point.size), dtype=complex)
    close = gap_to_rectangle(point, half_length, half_width) < 2
    size = max(1, _BLOCK // _rule(int(max(np.max(half_length), np.max(half_width)) * 40) + 1)[1].size)
    for near, indices in ((True, np.flatnonzero(close)), (False, np.flatnonzero(~close))):
        for start in range(0, indices.size, size):
            block = indices[start : start + size]
            rows[:, block] = _rectangle_block(point[block], pick(half_length, block), pick(half_width, block), near)
    return rows
