"""Where a building's parts lie, for the page to draw even while the building has errors."""

from collections.abc import Iterator, Mapping
from typing import Any

from compliance.inputs.problems import Unreadable
from compliance.inputs.values import plain_name, read_value
from compliance.model.kinds import Number
from reports.web.building_text import nested


def parts_on_plan(values: Mapping[str, str]) -> Iterator[dict[str, Any]]:
    """Yield each wall, floor and beam whose ends can be read, in metres."""
    document = nested(values)
    for kind in ("floors", "walls", "beams"):
        for number, entry in enumerate(_tables(document.get(kind)), start=1):
            start, end = (_sizes(entry.get(each), "x", "y") for each in ("start", "end"))
            if start and end:
                types = document.get("types")
                of_type = isinstance(types, dict) and types.get(plain_name(entry.get("type")))
                listed = entry.get("openings") or _tables([of_type])[0].get("openings")
                openings = list(
                    filter(None, (_sizes(own, "x", "width") for own in _tables(listed)))
                )
                yield {"key": f"{kind}.{number}", "start": start, "end": end, "openings": openings}


def _tables(listed: object) -> list[dict[str, Any]]:
    entries = listed if isinstance(listed, list) else []
    return [each if isinstance(each, dict) else {} for each in entries]


def _sizes(table: Any, *names: str) -> list[object] | None:
    try:
        return [read_value(table[name], Number("m")) for name in names]
    except (KeyError, TypeError, Unreadable):
        return None
