"""A building's graph, and the walls that it loads."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

from attrs import evolve, frozen

from compliance.checking.selection import graph_of
from compliance.engine import units
from compliance.engine.defining.clauses import Definition
from compliance.engine.defining.scopes import Part, ScopeLinker
from compliance.engine.evaluating.evaluation import Evaluation, Inputs
from compliance.engine.explaining.findings import value_of
from compliance.engine.explaining.results import Value
from compliance.engine.explaining.working import Working
from compliance.engine.gaps import Cause, Gap
from compliance.inputs.catalogue import key_at
from compliance.inputs.columns import as_arrays, completed
from compliance.inputs.conflicts import whole_wall_faults
from compliance.inputs.problems import InputError, Problem, quoted
from compliance.inputs.wall_file import as_wall
from compliance.model.building import Building, PlacedWall
from compliance.model.kinds import LOAD_FORMS, Vertical, VerticalLoad
from compliance.model.wall import OF_A_BUILDING, OWN_ACTIONS, Wall
from compliance.plugins.building_model import building_model
from compliance.plugins.foundation import foundation
from compliance.plugins.standard import Standard

SHARED = "building"
"""What starts the id of each value that belongs to no standard."""
_MOST_LISTED = 30


@frozen
class Shown:
    """One value of one part that the loading pages list."""

    part: Part
    owner: str
    definition: Definition
    id: str


class Loading:
    """The values of every part of a building, worked out in one graph with the site's.

    Raises:
        InputError: The parts do not fit together.
    """

    def __init__(self, building: Building, standards: Sequence[Standard], basis: str) -> None:
        self.building, self.standards, self.basis = building, tuple(standards), basis
        self.model = building_model()
        try:
            self.layout = self.model.lay_out(building)
        except InputError as error:
            raise InputError(error.problems, building.file) from None
        self.root = self.layout.parts[0]
        own = {each.id: (each.building, each.graph.names) for each in standards}
        shared = self.model.rules, foundation().graph.names
        self._linker = ScopeLinker(graph_of(self.standards), SHARED, shared, own)
        self.supplied = {name: dict(self._supplies(name)) for name in self.layout.walls}
        """For each wall, the id of the value behind each key that the building may give it."""
        self._shown = [
            Shown(part, owner, definition, id)
            for part in self.layout.parts
            for owner, definition in self._linker.shown(part.scope)
            if (id := self._linker.id_of(part, definition.name, owner))
        ]
        self.graph, self.parts_by_id = self._linker.graph(), self._linker.parts_by_id()
        self.site = as_arrays(self.layout.site)
        self.evaluation = self.evaluated({})
        self._working = Working(self.evaluation)
        self._values: dict[str, Value | None] = {}

    def evaluated(self, changes: Inputs) -> Evaluation:
        """Return the building's values, with a row for each entry of some changes to its site."""
        return Evaluation(self.graph, completed({**self.site, **changes}, self.basis))

    def number(self, part: Part, name: str, owner: str = SHARED) -> float | None:
        """Return one of a part's `shown` values in coherent SI, or None if it has none."""
        id = self._ids.get((part, name, owner))
        found = self._scalar(id) if id else None
        return found if isinstance(found, float) else None

    def value(self, id: str) -> Value | None:
        """Return a value with its working, or None if the building has none by that id."""
        if id in self.graph.nodes and id not in self._values:
            # In order, so that the trace need not recurse from the ground to the roof.
            for each in self.graph.plan(id, done=self._values):
                self._values[each] = value_of(self._working, each)
        return self._values.get(id)

    def behind(self, ids: Sequence[str]) -> dict[str, Value]:
        """Return these values and all that they were worked out from."""
        found: dict[str, Value] = {}
        pending = list(reversed(ids))
        while pending:
            if (id := pending.pop()) not in found and (value := self.value(id)):
                found[id] = value
                pending += reversed(value.depends_on)
        return found

    @cached_property
    def shown(self) -> list[Shown]:
        """What the loading pages list: the takedown, and whatever else loads some wall."""
        every = [id for own in self.supplied.values() for id in own.values()]
        used = self.behind([id for id in every if self._scalar(id) is not None])
        valued = [
            each
            for each in self._shown
            if each.definition.shown and self._scalar(each.id) is not None
        ]
        # A standard shows all of a block that loads some wall, such as its storeys' shears.
        loading = {(each.owner, each.definition.block) for each in valued if each.id in used}
        return [
            each
            for each in valued
            if each.id in used
            or self.model.blocks.get(each.definition.block)
            or (each.owner != SHARED and (each.owner, each.definition.block) in loading)
        ]

    def provisos(self, standard: str) -> Iterator[tuple[Definition, float]]:
        """Yield each proviso that the building's clauses make, with its figure or 0."""
        for each in self._shown:
            if each.definition.proviso and each.owner in (standard, SHARED):
                found = self._scalar(each.id)
                if found:
                    yield each.definition, 0.0 if found is True else float(found)

    def gaps(self, standard: str) -> list[Gap]:
        """Return why a standard lacks a load on the walls that the site says there is."""
        ids = (id for own in self.supplied.values() for id in own.values())
        lacking = (self._gaps(id) for id in ids if id.startswith(f"{standard}."))
        return list(dict.fromkeys(gap for each in lacking if _is_owed(each) for gap in each))

    @cached_property
    def walls(self) -> dict[str, Wall]:
        """Each wall by its name, with all that the building gives it."""
        walls = {each.name: self._wall(each) for each in self.building.walls}
        problems = [
            Problem(f"{name}: {key}", message)
            for name in walls
            for key, message, _ in whole_wall_faults(as_arrays(self._keys(name)))
        ]
        if problems:
            raise InputError(problems, self.building.file)
        return walls

    def named(self, name: str) -> str:
        """Return the full name of a wall, which may be given without its storey if it has one."""

        def plain(text: str) -> list[str]:
            return re.findall(r"\w+", text.lower())

        exact = [name] if name in self.layout.walls else []
        walls = self.building.walls
        whole = [each.name for each in walls if plain(each.name) == plain(name)]
        short = [each.name for each in walls if plain(each.placing.name) == plain(name)]
        if len(found := exact or whole or short) == 1:
            return found[0]
        choices = "; ".join(found or [each.name for each in walls][:_MOST_LISTED])
        problem = "is on several storeys" if found else "is no wall of the building"
        raise InputError(
            [Problem(quoted(name), f"{problem}; name one of {choices}")], self.building.file
        )

    def sources(self, name: str) -> dict[str, str]:
        """Return the id of the value behind each key that the building does give a wall."""
        given = self.layout.walls[name].values
        found = {
            key: id
            for key, id in self.supplied[name].items()
            if self._scalar(id) is not None and (key not in given or _is_a_load(key))
        }
        for action in OWN_ACTIONS:
            own = {key: id for key, id in found.items() if key.endswith(f".{action}")}
            if own and f"actions.{action}" not in own:
                sizes = {key: float(self._scalar(id) or 0) for key, id in own.items()}
                most = max(sizes, key=sizes.__getitem__)
                found = {
                    key: id
                    for key, id in found.items()
                    if key not in own or not math.isclose(sizes[key], sizes[most])
                }
                found[f"actions.{action}"] = own[most]
        return found

    def _keys(self, name: str) -> dict[str, Any]:
        own = self.layout.walls[name].values
        values = {key: each for key, each in own.items() if key not in OF_A_BUILDING}
        for key, id in self.sources(name).items():
            values[key] = self._as_key(key, id)
        for key, id in self.supplied[name].items():
            # A standard that gives the wall no shear must not take another's.
            action = key.rpartition(".")[2]
            if action.endswith("_shear") and f"actions.{action}" in values and self._gaps(id):
                values[key] = 0.0
        return values

    def _wall(self, placed: PlacedWall) -> Wall:
        name, values = placed.name, self._keys(placed.name)
        derived = frozenset({*(values.keys() - placed.values.keys()), *self.sources(name)})
        notes = [values.get("notes"), *self.layout.walls[name].assumptions]
        values |= {"name": name, "notes": "\n".join(filter(None, notes)) or None}
        values["standards"] = tuple(id for each in self.standards for id in each.selected_by)
        titles = {each.id: each.short_title for each in self.standards}
        warnings = tuple(
            f"It lacks its {key.rpartition('.')[2].replace('_', ' ')} under "
            f"{titles.get(id.partition('.')[0], 'every standard')}, "
            "which the building could not work out."
            for key, id in self.supplied[name].items()
            if key.endswith("_shear") and _is_owed(self._gaps(id))
        )
        kept = {key: text for key, text in placed.typed.items() if key not in self.sources(name)}
        return evolve(as_wall(values, warnings, kept), has_unread=bool(warnings), derived=derived)

    def _as_key(self, key: str, id: str) -> object:
        found = self._scalar(id)
        if not _is_a_load(key):
            return found
        dimension = units.unit(self.graph.nodes[id].definition.unit).dimension
        form = next(
            each for each, unit in LOAD_FORMS.items() if units.unit(unit).dimension == dimension
        )
        return VerticalLoad(float(found or 0), form)

    def _supplies(self, name: str) -> Iterator[tuple[str, str]]:
        for part in self.layout.walls[name].parts:
            for owner, clause, key in self._linker.supplies(part.scope):
                if id := self._linker.id_of(part, clause, owner):
                    yield (key.format_map(part.facts) if "." in key else f"{owner}.{key}"), id

    @cached_property
    def _ids(self) -> dict[tuple[Part, str, str], str]:
        return {(each.part, each.definition.name, each.owner): each.id for each in self._shown}

    def _gaps(self, id: str) -> list[Gap]:
        return self._working.gaps(self.evaluation.column(id))

    def _scalar(self, id: str) -> float | bool | str | None:
        if self.graph.nodes[id].definition.words:
            return self._working.step(id).value
        return self._working.value(self.evaluation.column(id))


def _is_owed(gaps: Sequence[Gap]) -> bool:
    """Say whether a value is lacking for a reason other than that there is no such load."""
    return bool(gaps) and all(gap.cause is not Cause.NOT_APPLICABLE for gap in gaps)


def _is_a_load(key: str) -> bool:
    """Say whether a key is a load on top. The building's value has the wall's own within it."""
    declared = key_at(key)
    return bool(declared and isinstance(declared.kind, Vertical))
