"""The table, the workbook, the report and single rows of an uploaded schedule."""

from flask import Blueprint, Response, abort, jsonify, request

from compliance.inputs.encodings import known_encoding
from reports.formats import jobs
from reports.web import schedule, schedule_table, typed
from reports.web.asking import download, known_units, page_settings
from reports.web.labels import without_commands

routes = Blueprint("schedule", __name__, url_prefix="/schedule")


@routes.post("/table")
def table() -> Response:
    wanted = (request.form.get(each, "") for each in ("filter", "status"))
    return jsonify(html=schedule_table.table(schedule.judged(_upload()), _units(), *wanted))


@routes.post("/sheets")
def sheets() -> Response:
    return jsonify(sheets=schedule.sheet_names(_upload()))


@routes.post("/workbook")
def workbook() -> Response:
    return download(schedule.workbook(_upload(), _units()), "results.xlsx")


@routes.post("/report/<name>")
def job_report(name: str) -> Response:
    if name not in jobs.FORMATS:
        abort(404)
    return download(schedule.job(_upload(), page_settings(_units()), name), f"project.{name}")


@routes.post("/row/<int:position>")
def open_row(position: int) -> Response:
    wall = schedule.wall_at(_upload(), position) or abort(404, "That row is no wall.")
    warnings = [without_commands(each) for each in wall.warnings]
    return jsonify(values=typed.as_written(wall), warnings=warnings)


def _upload() -> schedule.Upload:
    form = request.form
    return schedule.Upload(
        data=request.files["file"].read(),
        basis=form.get("basis", "design"),
        standards=tuple(form.get("standards", "").replace(",", " ").split()) or None,
        sheet=form.get("sheet") or None,
        encoding=known_encoding(form["encoding"]) if form.get("encoding") else None,
    )


def _units() -> str:
    return known_units(request.form.get("units"))
