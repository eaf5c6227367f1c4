"""What changed between two revisions of a building."""

from compliance.buildings.result import BuildingResult, BuildingStandard
from compliance.display.quantities import quantity_text, verdict_text
from compliance.display.text import printable
from compliance.studies.differences import (
    Change,
    changed_inputs,
    changed_verdicts,
    changes_between,
)

_DIGITS = 4
"""A change to one wall moves every other's shear by a hair, which is not worth a line."""
_LOADS = {"permanent": "permanent load on top", "imposed": "imposed load on top"}


def changed_answers(first: BuildingResult, second: BuildingResult, system: str) -> list[Change]:
    """Return the changes in the building's verdicts, its weight and its base shears."""

    def answers(result: BuildingResult) -> dict[str, str]:
        weight = quantity_text(result.foundation_load, "kN", system)
        found = {"building": result.status.value, "foundation load": weight}
        for id, each in result.standards.items():
            found[id] = _answer(each)
            if each.base_shear:
                found[f"{id} base shear"] = quantity_text(each.base_shear, "kN", system)
            if each.limiting_pga is not None:
                found[f"{id} limiting pga"] = quantity_text(each.limiting_pga, "g", system, 3)
        return found

    return changes_between(answers(first), answers(second))


def changes_to_wall(
    first: BuildingResult, second: BuildingResult, name: str, system: str
) -> list[Change]:
    """Return the changes in the loads, the keys and the checks of a wall that both have."""

    def loads(result: BuildingResult) -> dict[str, str]:
        own = result.loads_on(name)
        return {title: quantity_text(own[key], "kN", system) for key, title in _LOADS.items()}

    before, after = first.walls[name], second.walls[name]
    if before.wall == after.wall and loads(first) == loads(second):
        return []
    keys = changed_inputs(before, after, system, _DIGITS)
    return [
        *changes_between(loads(first), loads(second)),
        *(each for each in keys if each.id != "notes" and not each.id.startswith("project.")),
        *(each for each in changed_verdicts(before, after) if "." in each.id),
    ]


def _answer(standard: BuildingStandard) -> str:
    if not (standard.worst and standard.governing_wall):
        return standard.status.value
    name, check = standard.worst
    return f"{standard.status}, by {check.id} in {printable(name)} ({verdict_text(check)})"
