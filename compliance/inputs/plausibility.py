"""Values that could be meant, but lie so far outside masonry practice that a slip is likelier."""

from collections.abc import Iterator
from functools import cache, reduce

import numpy as np

from compliance.display.quantities import quantity_text
from compliance.engine import units
from compliance.engine.evaluating.evaluation import Inputs
from compliance.engine.gaps import NOT_GIVEN, Array, Mask, either
from compliance.model.fields import entries
from compliance.model.kinds import FORM_UNITS, LOAD_FORMS
from compliance.model.wall import OF_A_BUILDING, WIND_SOURCES, Wall
from compliance.plugins.discovery import options_standing_for

# The slips that make a value too low, and too high.
_LENGTH = ("metres written as millimetres", "millimetres written as metres")
_STRENGTH = ("MPa written as Pa or kPa", "kPa or psi written as MPa")
_MODULUS = ("GPa written as MPa", "MPa written as GPa")
_PRESSURE = ("kPa written as Pa", "Pa written as kPa, or kPa as MPa")
_FORCE = ("kN written as N", "N written as kN")
_DENSITY = ("kN/m3 or t/m3 written as kg/m3", "kg/m3 written as kN/m3")
_ACCELERATION = ("a misplaced decimal point", "m/s2 or per cent written as g")
_PERIOD = ("a misplaced decimal point", "a frequency written as a period")
_RATIO = ("a fraction written as per cent", "per cent written as a fraction")

# The least and the most that is usual, their unit, and the slips. An input takes the first entry
# that its id ends in.
_USUAL = {
    "geometry.length": (0.1, 100, "m", _LENGTH),
    "geometry.height": (0.1, 40, "m", _LENGTH),
    **dict.fromkeys(
        ("shear_span", "wind_shear_span", "seismic_shear_span"), (0.05, 100, "m", _LENGTH)
    ),
    "thickness": (40, 3000, "mm", _LENGTH),
    "unit_length": (50, 2000, "mm", _LENGTH),
    "unit_height": (20, 1000, "mm", _LENGTH),
    "joint": (0.3, 50, "mm", _LENGTH),
    "face_shell": (5, 150, "mm", _LENGTH),
    "eccentricity": (0.3, 1500, "mm", _LENGTH),
    **dict.fromkeys(
        ("eccentricity_top", "eccentricity_middle", "eccentricity_bottom"),
        (0.3, 1500, "mm", _LENGTH),
    ),
    "effective_height": (0.3, 40, "m", _LENGTH),
    "top_displacement": (0.3, 1500, "mm", _LENGTH),
    "width": (0.02, 100, "m", _LENGTH),
    "height": (0.02, 40, "m", _LENGTH),
    "building_height": (1, 300, "m", _LENGTH),
    **dict.fromkeys(("building_length", "building_width"), (1, 1000, "m", _LENGTH)),
    "peak_pressure": (0.2, 10, "kPa", _PRESSURE),
    "wind_speed": (15, 95, "m/s", ("m/s written as km/h", "km/h or mph written as m/s")),
    "altitude": (0, 3000, "m", ("", "feet written as metres")),
    "distance_to_sea": (0, 3000, "km", ("", "metres written as kilometres")),
    "distance_into_town": (0, 50, "km", ("", "metres written as kilometres")),
    "wall_level": (0.1, 300, "m", _LENGTH),
    "slab.span": (0.3, 30, "m", _LENGTH),
    "pier_length": (0.1, 30, "m", _LENGTH),
    "slab.load": (0.1, 100, "kPa", _PRESSURE),
    "slab.stiffness": (20, 5e6, "kN*m^2/m", _FORCE),
    "building_period": (0.01, 10, "s", _PERIOD),
    "density": (250, 3500, "kg/m^3", _DENSITY),
    "elastic_modulus": (100, 60_000, "MPa", _MODULUS),
    "bond": (0.005, 3, "MPa", _STRENGTH),
    "cohesion": (0.005, 3, "MPa", _STRENGTH),
    "diagonal_tension": (0.005, 3, "MPa", _STRENGTH),
    "flexural_horizontal": (0.01, 6, "MPa", _STRENGTH),
    "torsion": (0.01, 6, "MPa", _STRENGTH),
    "unit_flexural": (0.05, 20, "MPa", _STRENGTH),
    "compressive": (0.3, 60, "MPa", _STRENGTH),
    **dict.fromkeys(("unit_compressive", "declared_strength"), (1, 250, "MPa", _STRENGTH)),
    **dict.fromkeys(("eaves_left", "eaves_right"), (0.02, 40, "m", _LENGTH)),
    "loaded_length": (0.1, 30, "m", _LENGTH),
    "cavity": (10, 400, "mm", _LENGTH),
    "mean.friction": (0.05, 1.5, "", _RATIO),
    "characteristic.friction": (0.05, 1.5, "", _RATIO),
    "wind": (0.02, 25, "kPa", _PRESSURE),
    "overburden.stress": (0.0001, 15, "MPa", _STRENGTH),
    "compression.stress": (0.0001, 40, "MPa", _STRENGTH),
    "shear": (0.1, 20_000, "kN", _FORCE),
    **dict.fromkeys(("wind_shear", "seismic_shear"), (0.1, 20_000, "kN", _FORCE)),
    **dict.fromkeys(
        ("further_permanent", "further_overburden", "uplift"), (0.01, 3_000, "kN/m", _FORCE)
    ),
    "behaviour_factor": (1, 4, "", _RATIO),
    "compression.force": (0.5, 100_000, "kN", _FORCE),
    "compression.per_length": (0.2, 10_000, "kN/m", _FORCE),
    "overburden.force": (0.01, 50_000, "kN", _FORCE),
    "overburden.per_length": (0.01, 3_000, "kN/m", _FORCE),
    "acceleration": (0.001, 8, "g", _ACCELERATION),
    "pga": (0.001, 2.5, "g", _ACCELERATION),
    "analysed_displacement": (0.1, 1000, "mm", _LENGTH),
    **dict.fromkeys(("sx1", "sxs"), (0.001, 4, "g", _ACCELERATION)),
    "loads.drift": (0.015, 6, "%", _RATIO),
    "length": (0.03, 5, "m", _LENGTH),
    "load": (0.1, 20_000, "kN", _FORCE),
    **dict.fromkeys(("permanent", "imposed"), (0.1, 20_000, "kN", _FORCE)),
    "lintel_bearing": (30, 1000, "mm", _LENGTH),
    "line_load": (0.05, 20, "kN/m", _FORCE),
    "line_load_level": (0.2, 40, "m", _LENGTH),
    "total": (0.001, 2000, "kN*m", _FORCE),
    "each_metre": (0.001, 200, "kN*m/m", _FORCE),
    "moment_in_plane": (0.01, 100_000, "kN*m", _FORCE),
    "moment_capacity": (0.1, 1000, "kN*m", _FORCE),
    "stiffness": (5, 1e6, "kN*m^2", _FORCE),
    "tie_strength": (0.05, 20, "kN", _FORCE),
    "tie_area": (
        0.03,
        2,
        "m^2",
        ("mm2 written as m2", "ties in a square metre written as an area"),
    ),
    "water_absorption": (1, 40, "%", _RATIO),
}
_USUAL |= {
    f"{action}.{form}": _USUAL[f"overburden.{form}"]
    for action in ("permanent", "imposed")
    for form in LOAD_FORMS
}


# Up to here even masonry of 2 MPa is far from crushing, and within EC6's limit of 0.2 fd.
_HARMLESS_STRESS = 0.15e6
_SEISMIC_LOADS = ("loads.acceleration", "site.pga", "site.sx1", "site.floor_spectrum")
_OTHER_LATERAL_LOADS = (
    "loads.wind",
    "loads.shear",
    "actions.wind",
    "actions.wind_shear",
    "actions.seismic_shear",
    "loads.line_load",
    *WIND_SOURCES,
)


def wall_doubts(inputs: Inputs) -> Iterator[tuple[str, Mask]]:
    """Yield each possible warning, with the walls it is about. A zero is taken as meant."""
    for doubts in (_outliers, _swapped, _short_span, _light_design_load, _unlimited_stress):
        yield from doubts(inputs)
    for key in (each for each in OF_A_BUILDING if each in inputs):
        warning = f"{key} serves only the base shear of a building, and changes no wall's check."
        yield warning, ~np.isnan(inputs[key])


def too_high(key: str, values: Array, most: float, unit: str, slip: str) -> tuple[str, Mask]:
    """Return the warning for values over `most`, and the walls that it is about.

    `most` is in `unit`, and the values are in coherent SI.
    """
    limit = most * units.unit(unit).size
    warning = f"{key} is over {quantity_text(limit, unit)}, far outside practice: {slip}?"
    return warning, values > limit


def _too_low(key: str, values: Array, least: float, unit: str, slip: str) -> tuple[str, Mask]:
    limit = least * units.unit(unit).size
    warning = f"{key} is under {quantity_text(limit, unit)}, far outside practice: {slip}?"
    return warning, (values > 0) & (values < limit)


def usual_range(id: str) -> tuple[float, float] | None:
    """Return the least and the most that is usual for an input, in coherent SI, if known."""
    if usual := _usual(id):
        low, high, unit, _ = usual
        return low * units.unit(unit).size, high * units.unit(unit).size
    return None


@cache
def _usual(id: str) -> tuple[float, float, str, tuple[str, str]] | None:
    # A plugin's option may share a name with a key, and not its meaning.
    if id.partition(".")[0] not in entries(Wall):
        return None
    return next((each for end, each in _USUAL.items() if f".{id}".endswith(f".{end}")), None)


def _outliers(inputs: Inputs) -> Iterator[tuple[str, Mask]]:
    for id, values in inputs.items():
        if (usual := _usual(id)) is None:
            continue
        low, high, unit, (if_low, if_high) = usual
        key = id.rpartition(".")[0] if id.endswith(tuple(FORM_UNITS)) else id
        sizes = abs(values)
        yield _too_low(key, sizes, low, unit, if_low)
        yield too_high(key, sizes, high, unit, if_high)


def _swapped(inputs: Inputs) -> Iterator[tuple[str, Mask]]:
    for id, values in inputs.items():
        mean = id.replace(".characteristic.", ".mean.")
        if mean != id and mean in inputs:
            yield f"{id} is above {mean}: are the two swapped?", values > inputs[mean]


def _short_span(inputs: Inputs) -> Iterator[tuple[str, Mask]]:
    span, height = (inputs.get(f"geometry.{key}", NOT_GIVEN) for key in ("shear_span", "height"))
    yield (
        "geometry.shear_span is under half the height, which is less than even a pier clamped at "
        "both ends has; a short span raises the capacity in plane.",
        span < 0.4999 * height,
    )


def _line_load(inputs: Inputs, load: str, thickness: str) -> Array:
    """Return a vertical load for each unit of length, in whichever form it is given."""

    def get(id: str) -> Array:
        return inputs.get(id, NOT_GIVEN)

    with np.errstate(over="ignore"):
        spread = np.fmax(get(f"{load}.per_length"), get(f"{load}.stress") * get(thickness))
        either: Array = np.fmax(spread, get(f"{load}.force") / get("geometry.length"))
    return either


def _light_design_load(inputs: Inputs) -> Iterator[tuple[str, Mask]]:
    design, permanent = (
        _line_load(inputs, f"loads.{key}", "geometry.thickness")
        for key in ("compression", "overburden")
    )
    yield (
        "loads.compression is well below loads.overburden, which it must include.",
        design < 0.85 * permanent,
    )


def _unlimited_stress(inputs: Inputs) -> Iterator[tuple[str, Mask]]:
    """Warn of a heavy overburden that helps without limit, for want of a crushing strength."""

    def get(id: str) -> Array:
        return inputs.get(id, NOT_GIVEN)

    def gives(*ids: str) -> Mask:
        return reduce(either, (~np.isnan(get(id)) for id in ids))

    for load, thickness, masonry in (
        ("loads.overburden", "geometry.thickness", "masonry"),
        ("actions.permanent", "geometry.thickness", "masonry"),
        ("outer_leaf.overburden", "outer_leaf.thickness", "outer_leaf.masonry"),
    ):
        stress = _line_load(inputs, load, thickness) / get(thickness)
        strength = np.fmax(
            *(get(f"{masonry}.{kind}.compressive") for kind in ("characteristic", "mean"))
        )
        # The standards for earthquakes have no tables to take a strength from.
        has_mortar = gives(
            f"{masonry}.mortar", f"{masonry}.mortar_type", *options_standing_for("masonry.mortar")
        )
        has_tables = has_mortar & gives(
            f"{masonry}.characteristic.unit_compressive", f"{masonry}.declared_strength"
        )
        is_loaded = gives(*_SEISMIC_LOADS) | (gives(*_OTHER_LATERAL_LOADS) & ~has_tables)
        yield (
            f"{load} is over {quantity_text(_HARMLESS_STRESS, 'MPa')}, and all of it is taken to "
            f"help; give {masonry}.characteristic.compressive to have it limited.",
            is_loaded
            & (stress > _HARMLESS_STRESS)
            & np.isnan(strength)
            & ~gives(f"{masonry}.preset"),
        )
