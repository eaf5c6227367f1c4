"""Opening and saving the file of a wall or a building."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from flask import Blueprint, Response, abort, jsonify, request

from compliance.inputs.documents import load, parse
from compliance.inputs.samples import example_files
from compliance.inputs.wall_file import Opened
from compliance.inputs.writing import to_toml
from reports.web import building_text, typed
from reports.web.asking import LARGEST_BUILDING, asked, download

routes = Blueprint("files", __name__)

# The basis is no key, so that no file can turn a design check on the command line into another.
_REMARKS = {
    ("basis", "mean"): "# Saved on the mean basis. On the command line, add --basis mean.\n",
    ("units", "us"): "# Saved in US units. On the command line, add --units us.\n",
}


@routes.get("/example/<name>")
def example(name: str) -> Response:
    path = example_files("*.toml").get(name) or abort(404)
    return jsonify(_for_the_page(load(path)[0], []))


@routes.post("/open")
def open_file() -> Response:
    request.max_content_length = LARGEST_BUILDING
    upload = request.files["file"]
    name, data = Path(upload.filename or "wall"), upload.read()
    found = _for_the_page(*parse(data, name))
    found["values"] = {"name": name.stem} | found["values"]
    choices = dict(each for each, line in _REMARKS.items() if line.strip().encode() in data)
    return jsonify(found | {"basis": "design"} | choices)


@routes.post("/save")
def save_wall() -> Response:
    form = asked()
    return download(_remarks(form.basis, form.units) + to_toml(form.values), "wall.toml")


@routes.post("/building/save")
def save_building() -> Response:
    form = asked(is_a_building=True)
    text = building_text.to_toml(form.values)
    return download(_remarks(form.basis, form.units) + text, "building.toml")


def _remarks(basis: str, units: str) -> str:
    return "".join(_REMARKS.get(each, "") for each in (("basis", basis), ("units", units)))


def _for_the_page(document: Mapping[str, Any], warnings: Sequence[str]) -> dict[str, Any]:
    is_a_building = Opened(document, "").is_a_building
    values = (building_text if is_a_building else typed).from_document(document)
    return {"kind": "building" if is_a_building else "wall", "values": values, "warnings": warnings}
