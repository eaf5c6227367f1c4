"""Turns a building file into the form's text by dotted key, and that into a building or a file.

A point is `walls.1.start.x` and `.y`, and a wall's storeys are `walls.1.storeys.1` and so on.
"""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from compliance import Building
from compliance.inputs.building_file import as_a_point, read_plan, storeys_in
from compliance.inputs.values import plain_name
from compliance.inputs.wall_file import Opened
from compliance.inputs.writing import Typed, toml_name, toml_value
from compliance.model.wall import FORMAT
from reports.web import typed

_LISTS = ("storeys", "floors", "beams", "walls")


def from_document(document: Mapping[str, Any]) -> dict[str, str]:
    tables = _plain(document)
    types = tables.pop("types") if _is_all(tables.get("types"), dict) else {}
    lists = {name: tables.pop(name) for name in _LISTS if _is_all(tables.get(name), list)}
    storeys = [str(_plain(each).get("name", "")) for each in lists.get("storeys", ())]
    values = typed.from_document(tables)
    for name, own in types.items():
        # The empty key keeps a type that has nothing in it yet.
        values |= _under(f"types.{_type_name(name)}", {"masonry.unit": ""}, own)
    for kind, entries in lists.items():
        for number, entry in enumerate(entries, start=1):
            rest = _plain(entry)
            values |= _under(f"{kind}.{number}", dict(_placing(kind, rest, storeys)), rest)
    return values


def to_building(values: Typed) -> Building:
    return read_plan(Opened(nested(values), ""), {}, follow_paths=False)


def nested(values: Typed) -> dict[str, Any]:
    """Return the filled fields as a document. A table whose keys are numbers is a list."""
    document: dict[str, Any] = {}
    for key, text in values.items():
        *path, last = key.split(".")
        if not text.strip():
            # An entry or a type with nothing filled in is still there.
            path = path[:2] if path[:1] and path[0] in (*_LISTS, "types") else []
        table = document
        for name in path:
            if not isinstance(table.get(name), dict):
                table[name] = {}
            table = table[name]
        if text.strip():
            table[last] = text
    return {name: each if name == "types" else _listed(each) for name, each in document.items()} | (
        {"types": {name: _listed(each) for name, each in document["types"].items()}}
        if isinstance(document.get("types"), dict)
        else {}
    )


def to_toml(values: Typed) -> str:
    document: dict[str, Any] = {"format": str(FORMAT)} | nested(values)
    types = document.pop("types") if _is_all(document.get("types"), dict) else {}
    blocks = list(_blocks(document, ""))
    for name, own in types.items():
        blocks += _blocks(own, f"types.{toml_name(name)}", f"[types.{toml_name(name)}]")
    return "\n\n".join(blocks).replace(f'format = "{FORMAT}"', f"format = {FORMAT}", 1) + "\n"


def _blocks(table: Mapping[str, Any], path: str, header: str = "") -> Iterator[str]:
    """Yield a table with dotted keys, and then the entries of each of its lists."""
    lists = {name: each for name, each in table.items() if _is_all(each, list)}
    lines = _lines({name: each for name, each in table.items() if name not in lists}, [])
    yield "\n".join(filter(None, (header, *lines)))
    for name, entries in lists.items():
        own = f"{path}.{toml_name(name)}".lstrip(".")
        for entry in entries:
            yield from _blocks(entry, own, f"[[{own}]]")


def _lines(table: Mapping[str, Any], path: list[str]) -> Iterator[str]:
    for name, each in table.items():
        key = [*path, name]
        if isinstance(each, dict) and each.keys() == {"x", "y"}:
            each = [each["x"], each["y"]]
        if isinstance(each, dict):
            yield from _lines(each, key)
        elif isinstance(each, list):
            listed = ", ".join(toml_value("name", str(own)) for own in each)
            yield f"{'.'.join(map(toml_name, key))} = [{listed}]"
        else:
            is_a_flag = each in ("true", "false") and name not in ("name", "type", "storey")
            text = each if is_a_flag and not path else toml_value(".".join(key), each)
            yield f"{'.'.join(map(toml_name, key))} = {text}"


def _placing(kind: str, entry: dict[str, Any], storeys: list[str]) -> Iterator[tuple[str, str]]:
    """Take out of an entry the keys that the plan edits, and yield them in the page's form."""

    def as_listed(name: object) -> str:
        return next((each for each in storeys if plain_name(each) == plain_name(name)), str(name))

    for end in (each for each in ("start", "end") if each in entry):
        entry[end] = as_a_point(entry[end])
    if "type" in entry:
        yield "type", _type_name(entry.pop("type"))
    if kind == "walls":
        written = entry.pop("storeys", entry.pop("storey", None))
        names = storeys if written is None else storeys_in(written, map(plain_name, storeys))
        yield from ((f"storeys.{at}", as_listed(each)) for at, each in enumerate(names, start=1))
    elif "storey" in entry:
        yield "storey", as_listed(entry.pop("storey"))


def _under(prefix: str, own: dict[str, str], table: Mapping[str, Any]) -> dict[str, str]:
    return {f"{prefix}.{key}": text for key, text in (own | typed.from_document(table)).items()}


def _type_name(written: object) -> str:
    """Return a type's name as part of a dotted key, which has no room for a full stop."""
    return re.sub(r"\.", "·", plain_name(written))


def _plain(table: Mapping[str, Any]) -> dict[str, Any]:
    names = [plain_name(each) for each in table]
    return dict(zip(names, table.values(), strict=True) if len(set(names)) == len(names) else table)


def _is_all(tables: Any, kind: type[dict[str, Any]] | type[list[Any]]) -> bool:
    """Say whether this is a dictionary, or a list, of tables."""
    if not isinstance(tables, kind):
        return False
    entries = tables.values() if isinstance(tables, dict) else tables
    return all(isinstance(each, dict) for each in entries)


def _listed(item: Any) -> Any:
    if not isinstance(item, dict):
        return item
    if item and all(each.isdecimal() and len(each) < 5 for each in item):
        return [_listed(item[each]) for each in sorted(item, key=int)]
    return {name: _listed(each) for name, each in item.items()}
