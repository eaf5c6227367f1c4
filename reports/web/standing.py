"""What the form says beside its fields: the values that stand in, and the inputs that lack."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import product

from compliance import BuildingResult, Result
from compliance.checking.selection import graph_of, select
from compliance.checking.tabulated import tabulated
from compliance.display.quantities import value_text
from compliance.engine.defining.clauses import Origin
from compliance.engine.evaluating.evaluation import Evaluation
from compliance.engine.explaining.findings import value_of
from compliance.engine.explaining.results import Value
from compliance.engine.explaining.working import Working
from compliance.inputs.catalogue import key_at
from compliance.inputs.columns import columns
from compliance.inputs.values import plain_name
from compliance.model.annex import ANNEX
from compliance.model.fields import entries
from compliance.model.kinds import Number
from compliance.model.wall import Strengths

Standing = tuple[str, str]
"""A value as text, and where it comes from."""

_LEAVES = (("masonry", ""), ("outer_leaf.masonry", "outer_leaf."))
_ORIGINS = {Origin.ANNEX: "the national annex", Origin.PRESET: "the preset", Origin.DEFAULT: ""}


def wanted(result: Result) -> list[str]:
    """Return the keys to ask for. Where tables could give a strength, it is what they lack."""
    asks_tables = result.wall.masonry.unit or not result.wall.masonry.characteristic.bond
    keys = []
    for check in result.checks.values():
        of_tables = check.instead if asks_tables else ()
        keys += [each for each in check.needs if not (of_tables and _is_tabulated(each))]
        keys += of_tables
    for leaf, _ in _LEAVES:
        # Either strength of a unit will do, and the declared one is that which a maker states.
        declared = f"{leaf}.declared_strength"
        if declared in keys or declared in result.values:
            keys = [
                each for each in keys if each != f"{leaf}.characteristic.unit_compressive"
            ] or keys
    return list(dict.fromkeys(keys))


def derived_strengths(result: Result, system: str) -> dict[str, str]:
    """Return the characteristic strengths that the checks used, by key."""
    found: dict[str, list[str]] = defaultdict(list)
    for standard, (leaf, case), name in product(
        result.standards.values(), _LEAVES, entries(Strengths)
    ):
        if value := result.values.get(f"{standard.id}.{case}characteristic_{name}"):
            found[f"{leaf}.characteristic.{name}"].append(
                f"{_text(value, system)} ({standard.short_title})"
            )
    return {key: ", ".join(texts) for key, texts in found.items()}


def standing_values(result: Result, system: str) -> dict[str, list[Standing]]:
    """Return, by key, what applies if a field is left empty. Standards may differ in that."""
    found: dict[str, list[Standing]] = defaultdict(list)
    sources = (_of_inputs, _of_options, _of_tables)
    for key, standing in (each for source in sources for each in source(result, system)):
        if standing not in found[key]:
            found[key].append(standing)
    return found


def of_a_building(result: BuildingResult, system: str) -> dict[str, list[Standing]]:
    """Return the same for the options, and for the masonry of each type, from one of its walls."""
    found = {}
    for kind, wall in {each.placing.type: each for each in result.building.walls}.items():
        for key, own in standing_values(result.walls[wall.name], system).items():
            if key.partition(".")[0] in result.standards:
                found[key] = own
            elif "masonry." in key and kind:
                found[f"types.{plain_name(kind)}.{key}"] = own
    return found


def _of_inputs(result: Result, system: str) -> Iterator[tuple[str, Standing]]:
    for id, value in result.values.items():
        if key_at(id) and value.origin in _ORIGINS:
            yield id, (_text(value, system), _ORIGINS[value.origin])
    for (id, standard), (leaf, case) in product(result.standards.items(), _LEAVES):
        key = f"{leaf}.characteristic.unit_compressive"
        used = result.values.get(f"{id}.{case}characteristic_unit_compressive")
        if used and key not in result.values:
            yield key, (_text(used, system), f"the declared one, under {standard.short_title}")


def _of_options(result: Result, system: str) -> Iterator[tuple[str, Standing]]:
    """Yield what an annex's tables give in place of an option, which has the same symbol."""
    for standard in select(result.selected):
        own = (each for id, each in result.values.items() if id.startswith(f"{standard.id}."))
        looked_up = [each for each in own if each.step.line]
        for option in (each for each in standard.options if isinstance(each.kind, Number)):
            key, stem = f"{standard.id}.{option.name}", option.symbol.partition(",")[0]
            if key not in result.values and f"{standard.id}.{ANNEX}" in result.wall.options:
                # The default that the page starts with may not be the annex's.
                yield key, ("", "")
            for each in looked_up if option.symbol.endswith(",0") else ():
                if each.symbol.partition(",")[0] == stem:
                    yield key, (_text(each, system), f"{each.reference}: {each.title.lower()}")


def _of_tables(result: Result, system: str) -> Iterator[tuple[str, Standing]]:
    standards = select(result.selected)
    walls = Evaluation(graph_of(standards), columns(result.wall, "design"))
    for standard in standards:
        for each in tabulated(walls, standard):
            each.evaluation.column(each.id)
            working = Working(each.evaluation)
            if value := value_of(working, each.id):
                behind = (value_of(working, id) for id in working.behind([each.id], feeding=True))
                tables = [own.reference for own in behind if own and own.step.line]
                yield each.key, (_text(value, system), next(iter(tables), standard.title))


def _is_tabulated(key: str) -> bool:
    is_a_strength = ".characteristic." in key and not key.endswith("unit_compressive")
    return is_a_strength or key.endswith(".elastic_modulus")


def _text(value: Value, system: str) -> str:
    return value_text(value.value, value.definition, system)
