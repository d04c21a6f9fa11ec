"""Builds the WSGI application. It opens no connection until a request needs one."""

from typing import Any

from flask import Flask, Response

from service.api.conventions.access import STORE_EXTENSION, require_key_everywhere
from service.api.conventions.openapi import create_api
from service.api.conventions.problems import register_problem_handlers
from service.api.routes import all_blueprints
from service.catalog.store import CatalogStore
from service.config import Settings
from service.db.engine import Database


def create_app(settings: Settings | None = None) -> Flask:
    settings = settings or Settings.from_environment()
    app = _app_with_routes()
    app.config["MAX_CONTENT_LENGTH"] = settings.max_body_bytes
    app.config["MAX_FORM_MEMORY_SIZE"] = settings.max_body_bytes
    app.extensions[STORE_EXTENSION] = CatalogStore(Database(settings.database_url))
    if settings.require_key:
        app.before_request(require_key_everywhere)
    return app


def openapi_document() -> dict[str, Any]:
    document: dict[str, Any] = _app_with_routes().test_client().get("/openapi.json").get_json()
    return document


def _app_with_routes() -> Flask:
    app = Flask("kovats", static_folder=None)
    blueprints = all_blueprints()
    api = create_api(app)
    for blueprint in blueprints:
        api.register_blueprint(blueprint)
    register_problem_handlers(app)
    app.after_request(_forbid_sniffing)
    return app


def _forbid_sniffing(response: Response) -> Response:
    """Answers echo users' text, which a browser must never take for HTML."""
    response.headers["X-Content-Type-Options"] = "nosniff"
    return response
