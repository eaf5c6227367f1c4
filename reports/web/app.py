"""The page's routes. No route reads a file that a request names."""

import io
import mimetypes
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from flask import Blueprint, Flask, Response, abort, jsonify, request, send_file
from werkzeug.exceptions import HTTPException

import compliance
from compliance.display.quantities import SYSTEMS
from compliance.inputs.documents import load, parse
from compliance.inputs.problems import InputError
from compliance.inputs.samples import example_files
from compliance.inputs.wall_file import opened
from compliance.inputs.writing import from_wall, to_toml
from compliance.plugins.discovery import report_formats
from compliance.plugins.hooks import ReportSettings
from compliance.studies.advice.search import advise
from reports.content.simulated import SimulationSection
from reports.formats import jobs
from reports.web import form, fragments, schedule, typed

LARGEST_REQUEST = 10_000_000
_LARGEST_FORM = 200_000
_SECONDS_FOR_ADVICE = 15
_LOCAL_NAMES = ("127.0.0.1", "localhost")
_EXTRAS = {"pdf": "typst", "docx": "docx"}
_POLICY = "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'"

routes = Blueprint("page", __name__)


def create_app() -> Flask:
    # Windows takes these types from its registry, where other programs may have changed them.
    mimetypes.add_type("text/javascript", ".js")
    mimetypes.add_type("text/css", ".css")
    app = Flask(__name__)
    app.config["MAX_CONTENT_LENGTH"] = LARGEST_REQUEST
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.register_blueprint(routes)
    return app


@routes.before_app_request
def refuse_other_sites() -> None:
    """Refuse a request that does not come from this page on this computer.

    Any page in the same browser can send requests here, or point its own name at loopback.
    """
    host = request.headers.get("Host", "")
    if host.partition(":")[0] not in _LOCAL_NAMES:
        abort(403, "This page is served to this computer only.")
    if request.headers.get("Origin", f"http://{host}") != f"http://{host}":
        abort(403, "Requests from other sites are refused.")


@routes.after_app_request
def confine(response: Response) -> Response:
    response.headers["Content-Security-Policy"] = _POLICY
    response.headers["X-Content-Type-Options"] = "nosniff"
    return response


@routes.app_errorhandler(InputError)
def bad_input(error: InputError) -> tuple[Response, int]:
    return jsonify(problems=[[each.key, each.message] for each in error.problems]), 422


@routes.app_errorhandler(HTTPException)
def bad_request(error: HTTPException) -> tuple[Response, int]:
    return jsonify(problems=[["", error.description]]), error.code or 500


@routes.get("/")
def page() -> str:
    formats = {
        name: each.suffixes[0]
        for name, each in report_formats().items()
        if each.suffixes and (name not in _EXTRAS or find_spec(_EXTRAS[name]))
    }
    examples = [
        name for name, path in example_files("*.toml").items() if not opened(path).is_a_building
    ]
    return fragments.page(form.groups(), form.list_fields(), examples, formats)


@routes.get("/report.css")
def report_styles() -> Response:
    return send_file(Path(__file__).parent.parent / "templates" / "report.css")


@routes.get("/slider.js")
def slider_script() -> Response:
    return send_file(Path(__file__).parent.parent / "templates" / "slider.js", "text/javascript")


@routes.get("/example/<name>")
def example(name: str) -> Response:
    path = example_files("*.toml").get(name) or abort(404)
    return jsonify(values=typed.from_document(load(path)[0]), warnings=[])


@routes.post("/open")
def open_wall() -> Response:
    request.max_content_length = _LARGEST_FORM
    upload = request.files["file"]
    name = Path(upload.filename or "wall")
    document, warnings = parse(upload.read(), name)
    return jsonify(values={"name": name.stem} | typed.from_document(document), warnings=warnings)


@routes.post("/save")
def save_wall() -> Response:
    return _download(to_toml(_form()["values"]), "wall.toml")


@routes.post("/check")
def check() -> Response:
    result, units = _checked()
    needs = [key for each in result.checks.values() for key in each.needs]
    derived = form.derived_strengths(result, units)
    return jsonify(
        html=fragments.verdicts(result, units), needs=needs, derived=derived, status=result.status
    )


@routes.post("/working/<id>")
def working(id: str) -> Response:
    result, units = _checked()
    return jsonify(html=fragments.working(result, id, units) if id in result.checks else "")


@routes.post("/advise")
def remedies() -> Response:
    result, units = _checked()
    return jsonify(advise(result, units, _SECONDS_FOR_ADVICE).to_dict())


@routes.post("/simulate")
def simulate() -> Response:
    body = _form()
    section = SimulationSection(
        compliance.simulate(typed.to_wall(body["values"])), _units(body.get("units"))
    )
    return jsonify(html=fragments.render("simulation.html", section=section))


@routes.post("/report/<name>")
def report(name: str) -> Response:
    chosen = report_formats().get(name) or abort(404)
    result, units = _checked()
    return _download(chosen.render(result, _page(units)), f"report{''.join(chosen.suffixes[:1])}")


@routes.post("/schedule/<any(table, workbook):wanted>")
def check_schedule(wanted: str) -> Response:
    with _upload() as (path, basis, units):
        if wanted == "workbook":
            return _download(schedule.workbook(path, basis, units), "results.xlsx")
        return jsonify(html=schedule.table(path, basis, units))


@routes.post("/schedule/report/<name>")
def job_report(name: str) -> Response:
    if name not in jobs.FORMATS:
        abort(404)
    with _upload() as (path, basis, units):
        return _download(schedule.job(path, basis, _page(units), name), f"project.{name}")


@routes.post("/schedule/row/<int:position>")
def open_row(position: int) -> Response:
    with _upload() as (path, *_):
        wall = schedule.wall_at(path, position) or abort(404, "That row is no wall.")
        return jsonify(values=from_wall(wall), warnings=wall.warnings)


@contextmanager
def _upload() -> Iterator[tuple[Path, str, str]]:
    """Yield the path of the uploaded schedule, the basis and the units."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "schedule")
        request.files["file"].save(path)
        yield path, request.form.get("basis", "design"), _units(request.form.get("units"))


def _page(units: str) -> ReportSettings:
    return ReportSettings(units=units, paper="letter" if units == "us" else "a4")


def _form() -> dict[str, Any]:
    request.max_content_length = _LARGEST_FORM
    body = request.get_json()
    values = body.get("values") if isinstance(body, dict) else None
    if not isinstance(values, dict) or not all(isinstance(text, str) for text in values.values()):
        abort(400, "The request must hold the form's values.")
    return dict(body)


def _units(written: object) -> str:
    return str(written) if written in SYSTEMS else "si"


def _checked() -> tuple[compliance.Result, str]:
    body = _form()
    result = compliance.check(typed.to_wall(body["values"]), basis=str(body.get("basis", "design")))
    return result, _units(body.get("units"))


def _download(document: str | bytes, name: str) -> Response:
    data = document.encode(errors="replace") if isinstance(document, str) else document
    return send_file(io.BytesIO(data), as_attachment=True, download_name=name)
