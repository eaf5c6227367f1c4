"""Turns an input error into problems that the page can put at its fields."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from flask import request

from compliance.inputs.problems import InputError
from compliance.inputs.values import plain_name
from compliance.plugins.discovery import installed_standards
from reports.web.labels import in_page_words, label_of, without_commands

_NAMED_ENTRY = re.compile(r"^(\w+\.\d+) \(.*\)(?=\.|$)")
_OF_ONE_WALL = ("openings.", "posts.", "bearings.", "stiffeners.", "supports")


def refusal(error: InputError) -> dict[str, Any]:
    """Return each problem as its key and its message, with the page's label for each key."""
    body = request.get_json(silent=True)
    if not isinstance(body, dict):
        # The message is about an uploaded file, whose keys and quotes are its writer's to mend.
        return {"problems": [[each.key, without_commands(each.message)] for each in error.problems]}
    values = body["values"]
    walls = _walls(values)
    placed = (
        (_field_of(each.key, values, walls), in_page_words(each.message)) for each in error.problems
    )
    problems = list(dict.fromkeys(placed))
    return {"problems": problems, "labels": {key: label_of(key, values) for key, _ in problems}}


def asking_for(keys: Iterable[str], values: Mapping[str, str]) -> dict[str, Any]:
    """Return the fields of some inputs that are wanted, with their labels."""
    walls = _walls(values)
    fields = list(dict.fromkeys(_field_of(each, values, walls) for each in keys))
    return {"wanted": fields, "labels": {key: label_of(key, values) for key in fields}}


def _field_of(key: str, values: Mapping[str, str], walls: list[tuple[str, str]]) -> str:
    """Return the key to correct. A building's error names a wall, whose type may be at fault."""
    name, _, own = key.rpartition(": ")
    for wall, full_name in walls:
        if key == full_name:
            return wall
        if name == full_name:
            is_its_own = values.get(f"{wall}.{own}") or own.startswith(_OF_ONE_WALL)
            if own.partition(".")[0] in ("site", *installed_standards()) and not is_its_own:
                return own
            kind = values.get(f"{wall}.type")
            return f"{wall}.{own}" if is_its_own or not kind else f"types.{plain_name(kind)}.{own}"
    return _NAMED_ENTRY.sub(r"\1", key)


def _walls(values: Mapping[str, str]) -> list[tuple[str, str]]:
    found = (re.fullmatch(r"(walls\.\d+)\.storeys\.\d+", key) for key in values)
    return [
        (each[1], f"{values.get(f'{each[1]}.name')}, {values[each[0]]}") for each in found if each
    ]
