"""How a plan becomes loads on walls. The core holds none of it, and loads it by name."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import networkx as nx
from attrs import frozen

from compliance.engine.defining.scopes import Part, ScopedRules
from compliance.model.building import Building
from compliance.plugins.installation import own_part


@frozen(kw_only=True, eq=False)
class WallOnPlan:
    """One wall of one storey, with what its place in the building says of it."""

    parts: Sequence[Part]
    """The wall's own part, and then those whose clauses also give it keys."""
    values: Mapping[str, Any]
    """Its keys as a wall file has them, but for those that clauses give."""
    assumptions: Sequence[str]


@frozen(kw_only=True, eq=False)
class Layout:
    """The parts of a building, ready for their clauses."""

    parts: Sequence[Part]
    """The building itself comes first."""
    walls: Mapping[str, WallOnPlan]
    site: Mapping[str, Any]
    """The building's own values, with those of `[site]` that follow from the plan."""
    load_path: "nx.DiGraph[str]"
    """An edge runs from each floor, beam and wall to what it bears on."""
    faults: Sequence[str] = ()
    """Why the building cannot stand, however strong its walls are."""
    provisos: Sequence[str] = ()
    warnings: Sequence[str] = ()


@frozen(kw_only=True, eq=False)
class BuildingModel:
    """The clauses for a building that belong to no standard, and the layout that they run on."""

    lay_out: Callable[[Building], Layout]
    """It raises an `InputError` if the parts do not fit together."""
    rules: Sequence[ScopedRules]
    blocks: Mapping[str, bool]
    """The headings of the loading pages in order. Under one that is true every `shown` value is
    listed, and under any other only those that load a wall."""


def building_model() -> BuildingModel:
    """Return the model that was installed with wallcheck."""
    found: BuildingModel = own_part("building")
    return found
