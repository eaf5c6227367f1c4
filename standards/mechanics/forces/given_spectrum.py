"""The floor spectrum that a wall's file gives, read at a period or between two."""

from collections.abc import Iterator

import numpy as np

from compliance.authoring import DERIVED, Array, Expr, Rules, unit_symbol
from compliance.engine import units
from compliance.engine.gaps import Mask
from compliance.model.kinds import Spectral, Spectrum

rules = Rules("The given floor spectrum")
second = unit_symbol("s")
RIGID_PERIOD = 0.05 * second
_LONGEST_UNCRACKED = 0.5 * second


SPECTRUM = Spectral()
"""The kind of an option that is a table of periods and accelerations."""


def read_off(points: Array, period: Array) -> Array:
    """Return each wall's acceleration in g at a period in s, on the line between two rows.

    For an option `x` of the kind `SPECTRUM`, a procedure gets the `points` as `x_points`. Beyond
    the table's ends, the acceleration is that of the nearer end.
    """
    found = np.empty_like(period)
    for periods, accelerations, walls in _alike(points):
        found[walls] = np.interp(period[walls], periods, accelerations)
    return found / units.unit("g").size


def _alike(spectra: Array) -> Iterator[tuple[Array, Array, Mask]]:
    """Yield the periods and accelerations of each distinct spectrum, and the walls that have it."""
    identities = np.fromiter(map(id, spectra), np.intp, spectra.size)
    for first in np.unique(identities, return_index=True)[1]:
        spectrum: Spectrum = spectra[first]
        walls = identities == identities[first]
        yield np.array(spectrum.periods), np.array(spectrum.accelerations), walls


@rules.procedure(symbol="T_first", takes={}, unit="s", source=DERIVED)
def spectrum_start(floor_spectrum_points: Array) -> Array:
    """First period of the spectrum"""
    return np.array([each.periods[0] for each in floor_spectrum_points])


@rules.procedure(symbol="T_last", takes={}, unit="s", source=DERIVED)
def spectrum_end(floor_spectrum_points: Array) -> Array:
    """Last period of the spectrum"""
    return np.array([each.periods[-1] for each in floor_spectrum_points])


@rules.clause(symbol="T", unit="s", source=DERIVED)
def spanned_period(read_period: Expr, spectrum_start: Expr, spectrum_end: Expr) -> Expr:
    """Period, which the spectrum must span

    A spectrum that starts by 0.05 s starts at the floor's own acceleration.
    """
    is_rigid = (read_period <= 0) & (spectrum_start <= RIGID_PERIOD)
    is_spanned = (read_period >= spectrum_start) & (read_period <= spectrum_end)
    return read_period.within_scope(
        is_rigid | is_spanned, "the wall's period is outside site.floor_spectrum"
    )


@rules.procedure(symbol="S_g", takes={"spanned_period": "s"}, unit="g", source=DERIVED)
def given_acceleration(spanned_period: Array, floor_spectrum_points: Array) -> Array:
    """Acceleration of the given spectrum

    On the straight line between the two nearest points.
    """
    return read_off(floor_spectrum_points, spanned_period)


@rules.clause(symbol="T_lo", unit="s", source=DERIVED)
def shortest_period(spectrum_start: Expr, spectrum_end: Expr) -> Expr:
    """Shortest period that a wall of unknown period may have"""
    return spectrum_start.within_scope(
        (spectrum_start <= RIGID_PERIOD) & (spectrum_end >= _LONGEST_UNCRACKED),
        "the wall's period is not known, so site.floor_spectrum must span 0.05 s to 0.5 s",
    )


@rules.clause(symbol="T_hi", unit="s", source=DERIVED)
def longest_period(spectrum_end: Expr) -> Expr:
    """Longest period that it may have"""
    return spectrum_end


@rules.procedure(
    symbol="T_pk", takes={"shortest_period": "s", "longest_period": "s"}, unit="s", source=DERIVED
)
def peak_period(
    shortest_period: Array, longest_period: Array, floor_spectrum_points: Array
) -> Array:
    """Period of the spectrum's peak between the two

    If either bound is past the spectrum's ends, that bound.
    """
    found = np.empty_like(shortest_period)
    for periods, accelerations, walls in _alike(floor_spectrum_points):
        low, high = shortest_period[walls], longest_period[walls]
        peak = _greatest(periods, accelerations, periods, low, high, 0)
        found[walls] = np.select([low < periods[0], high > periods[-1]], [low, high], peak)
    return found


@rules.procedure(symbol="T_w", takes={"spanned_period": "s"}, unit="s", source=DERIVED)
def given_widest_period(spanned_period: Array, floor_spectrum_points: Array) -> Array:
    """Period, up to the wall's, at which the given spectrum's displacement is greatest"""
    found = np.empty_like(spanned_period)
    for periods, accelerations, walls in _alike(floor_spectrum_points):
        slopes = np.diff(accelerations) / np.diff(periods)
        falls = slopes < 0
        # On a falling line a + b T, the displacement (a + b T) T² peaks at T = -2a/3b.
        turns = 2 / 3 * (periods[:-1][falls] - accelerations[:-1][falls] / slopes[falls])
        high = spanned_period[walls]
        low = np.minimum(periods[0], high)
        found[walls] = _greatest(periods, accelerations, np.append(periods, turns), low, high, 2)
    return found


def _greatest(
    periods: Array, accelerations: Array, tried: Array, low: Array, high: Array, power: int
) -> Array:
    """Return the period with the greatest S T^power, among those `tried` within a wall's bounds."""
    best, most = high, np.interp(high, periods, accelerations) * high**power
    for period in tried:
        held = np.clip(period, low, high)
        size = np.interp(held, periods, accelerations) * held**power
        best, most = np.where(size > most, held, best), np.maximum(size, most)
    return best
