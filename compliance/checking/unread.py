"""Inputs that could lower a capacity, and that a standard's verdicts took no account of."""

from collections.abc import Iterator, Mapping
from functools import cache, reduce

import numpy as np
from attrs import frozen

from compliance.checking.coverage import judged
from compliance.engine.evaluating.evaluation import Evaluation, Inputs
from compliance.engine.evaluating.verdicts import Verdicts
from compliance.engine.explaining.reach import Reach
from compliance.engine.gaps import NO_WALL, NOT_GIVEN, Array, Mask, both, either
from compliance.engine.words import code
from compliance.inputs.columns import is_given
from compliance.model.kinds import LOAD_FORMS
from compliance.model.wall import OFFSETS
from compliance.plugins.standard import Standard
from compliance.plugins.topics import OUT_OF_PLANE, WIND, Direction, acting

_ON_THE_FACE = acting(Direction.ON_THE_FACE)
_IN_PLANE = acting(Direction.IN_PLANE)
_VERTICAL = acting(Direction.VERTICAL)
_TOPICS = acting(*Direction)
_SLAB = [f"slab.{name}" for name in ("span", "load", "stiffness", "pier_length")]
# No standard counts on more friction than this in plane, and no mortar joint has less than this.
_MOST_FRICTION, _LEAST_FRICTION = 0.7, 0.3


@frozen
class _Adverse:
    key: str
    walls: Mask
    """The walls that give it a value which could lower a capacity."""
    topics: tuple[str, ...] = _TOPICS
    """The topics with a direction that it bears on. It may bear on any topic that has none."""
    read_as: tuple[str, ...] = ()
    """The inputs of which any one stands for it, if it is not one itself."""


def unread_inputs(evaluation: Evaluation, verdicts: Mapping[str, Verdicts]) -> dict[str, Mask]:
    """Return each such key for one standard's verdicts, with the walls that it concerns."""
    adverse = [each for each in _adverse(evaluation.inputs) if each.walls.any()]
    if not adverse:
        return {}

    @cache
    def read_by(topics: tuple[str, ...]) -> tuple[Mask, Mapping[str, Mask]]:
        """Return the walls with a verdict on one of these topics, and what those checks read."""
        others = set(_TOPICS) - set(topics)
        own = {id: each for id, each in verdicts.items() if id.partition(".")[2] not in others}
        return judged(own.values()), Reach(evaluation, own, exceptions=True).read

    found: dict[str, Mask] = {}
    for each in adverse:
        matters, read = read_by(each.topics)
        is_read = reduce(either, (read[id] for id in each.read_as or (each.key,)))
        unread = both(both(each.walls, matters), ~is_read)
        found[each.key] = either(found.get(each.key, NO_WALL), unread)
    return {key: walls for key, walls in found.items() if walls.any()}


def unread_warning(standard: str, key: str) -> str:
    return f"{key} could lower a capacity, but is left out of a check under {standard}."


def options_left_behind(standard: Standard, given: Inputs) -> Iterator[tuple[str, Mask]]:
    """Warn of walls that give an option only to the standard which this one extends."""
    own, parent = standard.id, standard.extends
    warning = f"[{parent}] is given, but {standard.short_title} reads [{own}]; repeat it there."
    for id, values in given.items():
        table, _, option = id.partition(".")
        if table == parent != own:
            repeated = given.get(f"{own}.{option}", NOT_GIVEN)
            yield warning, both(is_given(values), ~is_given(repeated))


def _adverse(inputs: Inputs) -> Iterator[_Adverse]:
    def get(id: str) -> Array:
        return inputs.get(id, NOT_GIVEN)

    for key in OFFSETS:
        yield _Adverse(key, abs(get(key)) > 0)
    yield _Adverse("bearings", get("bearings") > 0, _VERTICAL)
    tall = "geometry.effective_height"
    yield _Adverse(tall, get(tall) > get("geometry.height"), _VERTICAL)
    for key in _SLAB:
        is_loose = both(~np.isnan(get(key)), get("slab.connected") != 1)
        yield _Adverse("slab", is_loose, (OUT_OF_PLANE.id,), tuple(_SLAB))
    imposed = tuple(f"actions.imposed.{form}" for form in LOAD_FORMS)
    for form in imposed:
        yield _Adverse("actions.imposed", get(form) > 0, read_as=imposed)
    yield _Adverse("actions.further_permanent", get("actions.further_permanent") > 0, _VERTICAL)
    yield _Adverse("actions.uplift", get("actions.uplift") > 0, (WIND.id,))
    forms = tuple(f"loads.overburden.{form}" for form in LOAD_FORMS)
    for form in forms:
        on_free_top = both(get(form) > 0, get("supports.top") == code("free"))
        yield _Adverse("loads.overburden", on_free_top, (OUT_OF_PLANE.id,), forms)
    yield _Adverse("supports.sides_cracked", get("supports.sides_cracked") == 1, _ON_THE_FACE)
    yield _Adverse("outer_leaf.tied", get("outer_leaf.tied") == 0, _ON_THE_FACE)
    for key in ("outer_leaf.tie_strength", "outer_leaf.tie_type"):
        yield _Adverse(key, get(key) > 0, _ON_THE_FACE)
    span = "geometry.shear_span"
    yield _Adverse(span, get(span) > get("geometry.height"), _IN_PLANE)
    for masonry, topics in (
        ("masonry", _ON_THE_FACE + _IN_PLANE),
        ("outer_leaf.masonry", _ON_THE_FACE),
    ):
        yield _Adverse(f"{masonry}.perpends_filled", get(f"{masonry}.perpends_filled") == 0, topics)
    frictions, cohesions = (
        tuple(f"masonry.{kind}.{name}" for kind in ("characteristic", "mean"))
        for name in ("friction", "cohesion")
    )
    for key in frictions:
        yield _Adverse(key, get(key) < _MOST_FRICTION, _IN_PLANE, frictions)
        yield _Adverse(key, get(key) < _LEAST_FRICTION, _ON_THE_FACE, frictions)
    for key in cohesions:
        yield _Adverse(key, get(key) <= 0, _IN_PLANE, cohesions)
