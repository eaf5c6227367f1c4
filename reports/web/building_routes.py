"""The plan, the verdicts and the pack of a building."""

from itertools import count

from flask import Blueprint, Response, abort, jsonify

from compliance import BuildingResult
from compliance.buildings.checking import check_building
from compliance.plugins.discovery import report_formats
from reports.content.pack import answers
from reports.web import fragments, standing, tasks
from reports.web.asking import Asked, asked, download
from reports.web.plan import parts_on_plan
from reports.web.refusals import asking_for

routes = Blueprint("building", __name__, url_prefix="/building")


@routes.post("/plan")
def plan() -> Response:
    return jsonify(parts=list(parts_on_plan(asked(is_a_building=True).values)))


@routes.post("/check")
def check() -> Response:
    form = asked(is_a_building=True)
    result = _checked(form)
    marks = {
        id: {name: answers.mark(wall, id) for name, wall in result.walls.items()}
        for id in result.standards
    }
    wanted = [each for own in result.standards.values() for each in own.needs]
    wanted += (
        f"{name}: {key}" for name, own in result.walls.items() for key in standing.wanted(own)
    )
    return jsonify(
        **asking_for(wanted, form.values),
        standing=standing.of_a_building(result, form.units),
        html=fragments.building(result, form.units),
        status=result.status,
        titles={id: each.short_title for id, each in result.standards.items()},
        marks={
            id: {name: {"colour": mark.colour, "text": mark.text} for name, mark in own.items()}
            for id, own in marks.items()
        },
    )


@routes.post("/report/<name>")
def pack(name: str) -> Response:
    chosen, form = report_formats().get(name) or abort(404), asked(is_a_building=True)
    result = _checked(form)
    tasks.report("Writing the pages")
    return download(result.rendered(chosen, form.settings), f"pack{''.join(chosen.suffixes[:1])}")


def _checked(form: Asked) -> BuildingResult:
    building, done = form.building(), count(1)

    def advance(_: int) -> None:
        number, walls = next(done), len(building.walls)
        tasks.report(f"{number} of {walls} walls", number / walls)

    return check_building(building, basis=form.basis, runner=tasks.RUNNER, progress=advance)
