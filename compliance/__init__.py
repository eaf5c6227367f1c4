"""Check an unreinforced masonry wall or building under several standards, side by side."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from compliance.buildings.either import check
    from compliance.buildings.result import BuildingResult
    from compliance.checking.many_walls import ManyResult, check_many
    from compliance.checking.result import Result
    from compliance.checking.simulating import simulate
    from compliance.engine.errors import DefinitionError
    from compliance.engine.evaluating.verdicts import Status
    from compliance.inputs.building_file import read_building
    from compliance.inputs.problems import InputError
    from compliance.inputs.wall_file import read_wall
    from compliance.model.building import Building
    from compliance.model.wall import Wall
    from compliance.plugins.discovery import load_plugin

    __version__: str

__all__ = [
    "Building",
    "BuildingResult",
    "DefinitionError",
    "InputError",
    "ManyResult",
    "Result",
    "Status",
    "Wall",
    "check",
    "check_many",
    "load_plugin",
    "read_building",
    "read_wall",
    "simulate",
]

# Imported on first use, so that the command can catch a Ctrl-C during the slow imports.
_HOMES = {
    "Building": "model.building",
    "BuildingResult": "buildings.result",
    "DefinitionError": "engine.errors",
    "InputError": "inputs.problems",
    "ManyResult": "checking.many_walls",
    "Result": "checking.result",
    "Status": "engine.evaluating.verdicts",
    "Wall": "model.wall",
    "check": "buildings.either",
    "check_many": "checking.many_walls",
    "load_plugin": "plugins.discovery",
    "read_building": "inputs.building_file",
    "read_wall": "inputs.wall_file",
    "simulate": "checking.simulating",
}


def __getattr__(name: str) -> object:
    if name == "__version__":
        return import_module("importlib.metadata").version("wallcheck")
    if name not in _HOMES:
        raise AttributeError(f"module 'compliance' has no attribute {name!r}")
    return getattr(import_module(f"compliance.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
