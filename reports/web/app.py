"""The page, and what holds for all its routes. No route reads a file that a request names."""

import mimetypes
from pathlib import Path

from flask import Blueprint, Flask, Response, abort, jsonify, request, send_file
from werkzeug.exceptions import HTTPException

from compliance.inputs.problems import InputError
from reports.web import building_routes, file_routes, fragments, schedule_routes, tasks, wall_routes
from reports.web.refusals import refusal

LARGEST_REQUEST = 10_000_000
_LOCAL_NAMES = ("127.0.0.1", "localhost")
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
    for each in (tasks, file_routes, wall_routes, schedule_routes, building_routes):
        app.register_blueprint(each.routes)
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
    return jsonify(refusal(error)), 422


@routes.app_errorhandler(HTTPException)
def bad_request(error: HTTPException) -> tuple[Response, int]:
    return jsonify(problems=[["", error.description]]), error.code or 500


@routes.get("/")
def page() -> str:
    return fragments.page()


@routes.get("/report.css")
def report_styles() -> Response:
    return send_file(Path(__file__).parent.parent / "templates" / "report.css")


@routes.get("/slider.js")
def slider_script() -> Response:
    return send_file(Path(__file__).parent.parent / "templates" / "slider.js", "text/javascript")
