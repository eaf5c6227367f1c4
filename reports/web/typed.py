"""Turns a wall file into the form's text by dotted key, and that into a wall. No key is lost."""

from collections.abc import Iterator, Mapping
from typing import Any

from compliance import InputError, Wall
from compliance.inputs.symbols import without_symbols
from compliance.inputs.values import plain_name
from compliance.inputs.wall_file import as_wall, read_values
from compliance.inputs.writing import Typed, filled, from_wall
from compliance.model.wall import FORMAT


def from_document(document: Mapping[str, Any]) -> dict[str, str]:
    plain, by_symbol, problems = without_symbols(document)
    typed = dict(_flattened(document if problems else plain, ""))
    typed |= {} if problems else dict(_flattened(by_symbol, ""))
    return {key: text for key, text in typed.items() if (key, text) != ("format", str(FORMAT))}


def _flattened(item: Any, path: str) -> Iterator[tuple[str, str]]:
    if isinstance(item, list) and item and all(isinstance(each, dict) for each in item):
        item = dict(enumerate(item, start=1))
    if isinstance(item, dict):
        for name, each in item.items():
            yield from _flattened(each, f"{path}.{plain_name(name)}".lstrip("."))
    elif isinstance(item, list) and item and all(isinstance(each, list) for each in item):
        yield path, "; ".join(", ".join(map(str, each)) for each in item)
    elif isinstance(item, list):
        yield path, ", ".join(map(str, item))
    elif item is not None:
        yield path, str(item).lower() if isinstance(item, bool) else str(item)


def to_wall(typed: Typed) -> Wall:
    return as_wall(*read_values({}, dict(filled(typed)), whole=True, follow_paths=False), typed)


def as_written(wall: Wall) -> dict[str, str]:
    """Return a wall's text in the units that it was written in, where that reads back the same."""
    values = from_wall(wall)
    written = values | {key: text for key, text in wall.typed.items() if key in values}
    try:
        return written if from_wall(to_wall(written)) == values else values
    except InputError:  # a table may have had a way of writing numbers that one cell does not show
        return values
