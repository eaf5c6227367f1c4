"""Lets the page watch and cancel a long request, by an id that it sends in a header."""

from attrs import define
from flask import Blueprint, Response, abort, g, has_request_context, jsonify, request

from compliance.engine.evaluating.procedures import Runner

routes = Blueprint("tasks", __name__)


@define
class _Task:
    doing: str = ""
    share: float | None = None
    is_cancelled: bool = False


_RUNNING: dict[str, _Task] = {}


def stop_if_cancelled() -> None:
    """End the current request, if the page no longer wants its answer."""
    if has_request_context() and "task" in g and g.task.is_cancelled:
        abort(409, "The work was cancelled.")


def report(doing: str, share: float | None = None) -> None:
    """Say what the current request is doing, and any share of it that is done."""
    stop_if_cancelled()
    if has_request_context() and "task" in g:
        g.task.doing, g.task.share = doing, share


RUNNER = Runner(before_solving=stop_if_cancelled)
"""All requests share its answers, so an edit solves again only what it changed."""


@routes.before_app_request
def begin() -> None:
    if id := request.headers.get("X-Task"):
        g.task = _RUNNING[id] = _Task()


@routes.teardown_app_request
def end(_: BaseException | None) -> None:
    _RUNNING.pop(request.headers.get("X-Task", ""), None)


@routes.get("/task/<id>")
def progress(id: str) -> Response:
    task = _RUNNING.get(id, _Task())
    return jsonify(doing=task.doing, share=task.share)


@routes.post("/task/<id>/cancel")
def cancel(id: str) -> Response:
    _RUNNING.get(id, _Task()).is_cancelled = True
    return jsonify()
