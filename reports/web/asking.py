"""What a request asks about, and how a file is sent back."""

import io
from typing import Any

from attrs import frozen
from flask import Response, abort, request, send_file

from compliance import Building, Result, Wall
from compliance.buildings.checking import loading_of
from compliance.checking.one_wall import checked
from compliance.checking.selection import select
from compliance.display.quantities import SYSTEMS
from compliance.plugins.hooks import ReportSettings
from reports.web import building_text, tasks, typed

LARGEST_FORM, LARGEST_BUILDING = 200_000, 2_000_000


@frozen
class Asked:
    """The form's text by dotted key, with the choices that stand beside it."""

    values: dict[str, str]
    units: str
    basis: str
    wall_name: str | None
    """The wall that is meant, if the values are those of a whole building."""

    @property
    def settings(self) -> ReportSettings:
        return page_settings(self.units)

    def building(self) -> Building:
        return building_text.to_building(self.values)

    def wall(self) -> Wall:
        if self.wall_name is None:
            return typed.to_wall(self.values)
        loading = loading_of(self.building(), None, self.basis)
        return loading.walls[loading.named(self.wall_name)]

    def result(self) -> Result:
        wall = self.wall()
        return checked(wall, select(wall.standards), self.basis, False, tasks.RUNNER)


def asked(is_a_building: bool = False) -> Asked:
    """Read the request's JSON."""
    name = request.args.get("wall")
    is_large = is_a_building or name is not None
    request.max_content_length = LARGEST_BUILDING if is_large else LARGEST_FORM
    body = request.get_json()
    values = texts(body.get("values") if isinstance(body, dict) else None)
    return Asked(values, known_units(body.get("units")), str(body.get("basis", "design")), name)


def texts(values: Any) -> dict[str, str]:
    """Return a form's values, or refuse the request if they are not text by key."""
    if not isinstance(values, dict) or not all(isinstance(text, str) for text in values.values()):
        abort(400, "The request must hold the form's values.")
    return values


def known_units(written: object) -> str:
    return str(written) if written in SYSTEMS else "si"


def page_settings(units: str) -> ReportSettings:
    return ReportSettings(units=units, paper="letter" if units == "us" else "a4")


def download(document: str | bytes, name: str) -> Response:
    data = document.encode(errors="replace") if isinstance(document, str) else document
    return send_file(io.BytesIO(data), as_attachment=True, download_name=name)
