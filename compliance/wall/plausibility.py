"""Values that could be meant, but lie so far outside masonry practice that a slip is likelier."""

from collections.abc import Iterator

from compliance.display import quantity_text
from compliance.engine import units
from compliance.engine.evaluation import Inputs
from compliance.engine.gaps import NO_WALL, Mask, either

# The slips that make a value too low, and too high.
_LENGTH = ("metres written as millimetres", "millimetres written as metres")
_STRENGTH = ("MPa written as Pa or kPa", "kPa or psi written as MPa")
_MODULUS = ("GPa written as MPa", "MPa written as GPa")
_PRESSURE = ("kPa written as Pa", "Pa written as kPa, or kPa as MPa")
_FORCE = ("kN written as N", "N written as kN")
_DENSITY = ("kN/m3 or t/m3 written as kg/m3", "kg/m3 written as kN/m3")
_ACCELERATION = ("a misplaced decimal point", "m/s2 or per cent written as g")
_RATIO = ("a fraction written as per cent", "per cent written as a fraction")

# By the end of an input's id: the least and the most that is usual, their unit, and the slips.
_USUAL = {
    "geometry.length": (0.1, 100, "m", _LENGTH),
    "geometry.height": (0.1, 40, "m", _LENGTH),
    "shear_span": (0.05, 100, "m", _LENGTH),
    "thickness": (40, 3000, "mm", _LENGTH),
    "unit_length": (50, 2000, "mm", _LENGTH),
    "unit_height": (20, 1000, "mm", _LENGTH),
    "joint": (0.3, 50, "mm", _LENGTH),
    "face_shell": (5, 150, "mm", _LENGTH),
    "eccentricity": (0.3, 1500, "mm", _LENGTH),
    "top_displacement": (0.3, 1500, "mm", _LENGTH),
    "width": (0.02, 100, "m", _LENGTH),
    "building_height": (1, 300, "m", _LENGTH),
    "density": (250, 3500, "kg/m^3", _DENSITY),
    "elastic_modulus": (100, 60_000, "MPa", _MODULUS),
    "bond": (0.005, 3, "MPa", _STRENGTH),
    "cohesion": (0.005, 3, "MPa", _STRENGTH),
    "diagonal_tension": (0.005, 3, "MPa", _STRENGTH),
    "flexural_horizontal": (0.01, 6, "MPa", _STRENGTH),
    "torsion": (0.01, 6, "MPa", _STRENGTH),
    "unit_flexural": (0.05, 20, "MPa", _STRENGTH),
    "compressive": (0.3, 60, "MPa", _STRENGTH),
    "unit_compressive": (1, 250, "MPa", _STRENGTH),
    "mean.friction": (0.05, 1.5, "", _RATIO),
    "characteristic.friction": (0.05, 1.5, "", _RATIO),
    "wind": (0.02, 25, "kPa", _PRESSURE),
    "overburden.stress": (0.0001, 15, "MPa", _STRENGTH),
    "compression.stress": (0.0001, 40, "MPa", _STRENGTH),
    "shear": (0.1, 20_000, "kN", _FORCE),
    "compression.force": (0.5, 100_000, "kN", _FORCE),
    "compression.per_length": (0.2, 10_000, "kN/m", _FORCE),
    "overburden.force": (0.01, 50_000, "kN", _FORCE),
    "overburden.per_length": (0.01, 3_000, "kN/m", _FORCE),
    "acceleration": (0.001, 8, "g", _ACCELERATION),
    "pga": (0.001, 2.5, "g", _ACCELERATION),
    "sx1": (0.001, 4, "g", _ACCELERATION),
    "loads.drift": (0.015, 6, "%", _RATIO),
}


def doubts(inputs: Inputs) -> dict[str, Mask]:
    """Each warning, with the walls it is about. Zero is taken as meant."""
    found: dict[str, Mask] = {}
    for warning, walls in _doubts(inputs):
        if walls.any():
            found[warning] = either(found.get(warning, NO_WALL), walls)
    return found


def _doubts(inputs: Inputs) -> Iterator[tuple[str, Mask]]:
    for id, values in inputs.items():
        for ending, (low, high, unit, slips) in _USUAL.items():
            if f".{id}".endswith(f".{ending}"):
                size, sizes = units.unit(unit).size, abs(values)
                key = id.removesuffix(".stress").removesuffix(".force").removesuffix(".per_length")
                under, over = (quantity_text(limit * size, unit) for limit in (low, high))
                too_low = (sizes > 0) & (sizes < low * size)
                yield f"{key} is under {under}, far outside practice: {slips[0]}?", too_low
                yield (
                    f"{key} is over {over}, far outside practice: {slips[1]}?",
                    sizes > high * size,
                )
        mean = id.replace(".characteristic.", ".mean.")
        if mean != id and mean in inputs:
            yield f"{id} is above {mean}: are the two swapped?", values > inputs[mean]
