"""Every warning of a likely slip: in the wall's own keys, and in the standards' options."""

from compliance.display import quantity_text
from compliance.engine import units
from compliance.engine.evaluation import Inputs
from compliance.engine.gaps import Mask
from compliance.plugins import installed_standards
from compliance.wall.kinds import Number
from compliance.wall.plausibility import wall_doubts


def doubts(inputs: Inputs) -> dict[str, Mask]:
    """Each warning, with the walls it is about."""
    found = wall_doubts(inputs)
    for standard in installed_standards().values():
        for option in standard.options:
            id, kind = f"{standard.id}.{option.name}", option.kind
            if id not in inputs or option.usual_up_to is None or not isinstance(kind, Number):
                continue
            most = option.usual_up_to * units.unit(kind.unit).size
            if (walls := inputs[id] > most).any():
                limit = quantity_text(most, kind.unit)
                slip = "the wrong unit" if kind.unit else "a misplaced decimal point"
                found[f"{id} is over {limit}, far outside practice: {slip}?"] = walls
    return found
