"""Finds what is installed: the plugins, and wallcheck's own packages outside the core."""

import sys
from functools import cache
from importlib.metadata import EntryPoint, EntryPoints, entry_points
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from compliance.engine.errors import DefinitionError

GROUP = "wallcheck"
_OWN_PARTS = "wallcheck.parts"


@cache
def _installed() -> EntryPoints:
    return entry_points(group=GROUP)


def plugin_points() -> list[EntryPoint]:
    """Return the built-in plugins first, so that a clash of ids sets the newcomer aside."""
    return sorted(_installed(), key=lambda point: (not is_built_in(point), point.name))


def is_built_in(point: EntryPoint) -> bool:
    """Say whether a plugin comes with wallcheck."""
    return getattr(point.dist, "name", "") == GROUP


def own_part(name: str) -> Any:
    """Load a part that the core may not import, such as the `foundation` or the `presenter`."""
    home = next((point.dist for point in _installed() if is_built_in(point)), None)
    for point in home.entry_points.select(group=_OWN_PARTS, name=name) if home else ():
        refuse_if_hidden(point.module)
        return point.load()
    raise DefinitionError(f"wallcheck's {name} is not installed; install wallcheck again.")


def refuse_if_hidden(module: str) -> None:
    """Raise an error if a user's own module comes before the built-in package of that name."""
    name, root = module.partition(".")[0], Path(__file__).resolve().parents[2]
    spec = getattr(sys.modules[name], "__spec__", None) if name in sys.modules else find_spec(name)
    if spec and spec.origin and Path(spec.origin).resolve().parent != root / name:
        raise DefinitionError(
            f"{spec.origin} hides wallcheck's own {name} package, and was not run; rename it."
        )
