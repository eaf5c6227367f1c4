"""Every warning of a likely slip: in the wall's own keys, and in the standards' options."""

from collections.abc import Iterator
from itertools import chain, permutations

import numpy as np

from compliance.engine.evaluating.evaluation import Inputs
from compliance.engine.gaps import NO_WALL, NOT_GIVEN, Array, Mask, either
from compliance.inputs.conflicts import entry_names
from compliance.inputs.plausibility import too_high, wall_doubts
from compliance.model.kinds import Number
from compliance.model.wall import TOUCHING
from compliance.plugins.discovery import installed_standards

_THINNEST_STRIP = 0.05
"""In m. No unit is cut so thin, so a strip under this is a slip in an opening's size or place."""


def doubts(inputs: Inputs) -> dict[str, Mask]:
    """Return each warning that applies, with the walls that it is about."""
    found: dict[str, Mask] = {}
    for warning, walls in chain(wall_doubts(inputs), _slivers(inputs), _option_doubts(inputs)):
        if walls.any():
            found[warning] = either(found.get(warning, NO_WALL), walls)
    return found


def _slivers(inputs: Inputs) -> Iterator[tuple[str, Mask]]:
    """Warn of a hair of masonry beside an opening, which the checks take as real."""

    def get(id: str) -> Array:
        return inputs.get(id, NOT_GIVEN)

    def sliver(name: str, other: str, gap: Array, faces: Mask = ~NO_WALL) -> tuple[str, Mask]:
        warning = (
            f"{name} leaves a sliver of masonry, under 50 mm wide, between it and {other}. "
            "It is checked as it is, and may cause a failure; close it or widen it."
        )
        return warning, (gap > TOUCHING) & (gap < _THINNEST_STRIP - TOUCHING) & faces

    names = entry_names(inputs, "openings")
    left, bottom = ({name: get(f"{name}.{each}") for name in names} for each in "xy")
    right = {name: left[name] + get(f"{name}.width") for name in names}
    top = {name: bottom[name] + get(f"{name}.height") for name in names}
    for name in names:
        yield sliver(name, "the left edge", left[name])
        yield sliver(name, "the right edge", get("geometry.length") - right[name])
        yield sliver(name, "the base", bottom[name])
        yield sliver(name, "the top", get("geometry.height") - top[name])
    for one, other in permutations(names, 2):
        are_level = np.minimum(top[one], top[other]) > np.maximum(bottom[one], bottom[other])
        yield sliver(one, other, left[other] - right[one], are_level)


def _option_doubts(inputs: Inputs) -> Iterator[tuple[str, Mask]]:
    for standard in installed_standards().values():
        for option in standard.options:
            id, kind = f"{standard.id}.{option.name}", option.kind
            if id in inputs and option.usual_up_to is not None and isinstance(kind, Number):
                slip = "the wrong unit" if kind.unit else "a misplaced decimal point"
                yield too_high(id, inputs[id], option.usual_up_to, kind.unit, slip)
