"""Serves the page at /. It is plain files, and calls the public API like any other client."""

from flask import Blueprint, Response, send_from_directory

from service.resources import EXAMPLE_DATA

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)

blueprint = Blueprint("page", __name__, static_folder="static", static_url_path="/static")


@blueprint.get("/")
def index() -> Response:
    return blueprint.send_static_file("index.html")


@blueprint.get("/static/examples/<name>")
def example(name: str) -> Response:
    return send_from_directory(EXAMPLE_DATA, name)


@blueprint.after_request
def _restrict(response: Response) -> Response:
    response.headers["Content-Security-Policy"] = _POLICY
    response.headers["Referrer-Policy"] = "no-referrer"
    return response
