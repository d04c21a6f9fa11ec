"""Describes routes in OpenAPI 3.1: requests from their marshmallow schemas, answers from their type hints."""

import inspect
from collections.abc import Mapping
from typing import Any

from flask import Flask
from flask_smorest import Api
from flask_swagger_ui import get_swaggerui_blueprint
from marshmallow import fields

from service import __version__
from service.api.conventions.fields import DescribedField, ListOf
from service.api.conventions.problems import PROBLEM_JSON, Problem
from service.api.conventions.shapes import Shape, fields_of, json_schema, or_null
from service.api.conventions.stored_inputs import TakesStored
from service.api.conventions.writing import JSON

_DESCRIPTION = (
    "An HTTP service for gas chromatography. A field with a fixed unit ends in it, and times follow "
    "`time_unit`. What cannot be computed for one item is null, with a status. Errors are RFC 9457 problems."
)

_answer_schemas: dict[str, dict[str, Any]] = {}


def named_schema(name: str, shapes: Mapping[str, Shape]) -> dict[str, Any]:
    """Register an answer's schema, and return the reference to it."""
    properties = {field: json_schema(shape, _refer) for field, shape in shapes.items()}
    schema = {"type": "object", "properties": properties, "required": list(properties)}
    if _answer_schemas.setdefault(name, schema) != schema:
        raise TypeError(f"Two different answers are both named {name}.")
    return {"$ref": f"#/components/schemas/{name}"}


def _refer(record: Any) -> dict[str, Any]:
    return named_schema(record.__name__, fields_of(record))


def answer_content(schema: dict[str, Any], *other_types: str) -> dict[str, Any]:
    return {JSON: {"schema": schema}} | {each: {"schema": {"type": "string"}} for each in other_types}


def operation(operation_id: str, docstring: str | None, content: dict[str, Any]) -> dict[str, Any]:
    """The parts that every operation has. A docstring's examples are for Python, and are left out."""
    summary, _, description = inspect.cleandoc(docstring or "").partition(">>>")[0].partition("\n\n")
    return {
        "operationId": operation_id,
        "summary": summary.replace("\n", " ").strip(),
        **({"description": description.strip()} if description.strip() else {}),
        "responses": {"200": {"description": "The answer.", "content": content}, "default": "Problem"},
    }


class _Api(Api):  # type: ignore[misc]
    def _register_error_handlers(self) -> None:
        """Errors are problem documents, not flask-smorest's own."""

    def _register_responses(self) -> None:
        """Nor are their schemas."""

    def _register_pagination_header(self) -> None:
        """Lists are paged by cursor."""


def _own_keywords(_converter: Any, field: fields.Field[Any], ret: dict[str, Any]) -> dict[str, Any]:
    if not isinstance(field, DescribedField):
        if isinstance(field, TakesStored):
            _add_name_as_a_choice(field, ret)
        return {}
    return or_null(field.json_schema()) if field.allow_none else field.json_schema()


def _add_name_as_a_choice(field: fields.Field[Any], schema: dict[str, Any]) -> None:
    inline = {
        keyword: schema.pop(keyword) for keyword in list(schema) if keyword not in ("description", "default")
    }
    choices = inline.get("anyOf") or [inline | {"type": "array"}, *[{"type": "null"}] * field.allow_none]
    schema["anyOf"] = [*choices, {"type": "string"}]


def _as_parameter(_converter: Any, field: fields.Field[Any], ret: dict[str, Any]) -> dict[str, Any]:
    """A query string has no null, and holds a list as one value with commas."""
    schema = ret["schema"]
    if field.allow_none:
        del schema["default"]
        schema["type"] = schema["type"][0]
        if "enum" in schema:
            schema["enum"].remove(None)
    example = {"example": schema.pop("example")} if "example" in schema else {}
    return example | ({"style": "form", "explode": False} if isinstance(field, ListOf) else {})


def create_api(app: Flask) -> Api:
    """Serve /openapi.json, and /docs from packaged assets. Call it after the routes are declared."""
    app.config.update(
        API_TITLE="Kovats", API_VERSION=__version__, OPENAPI_VERSION="3.1.0", OPENAPI_URL_PREFIX="/"
    )
    api = _Api(app, spec_kwargs={"info": {"description": _DESCRIPTION}, "security": [{}, {"key": []}]})
    api.spec.components.security_scheme("key", {"type": "http", "scheme": "bearer"})
    api.register_field(DescribedField, None, None)
    api.ma_plugin.converter.add_attribute_function(_own_keywords)
    api.ma_plugin.converter.add_parameter_attribute_function(_as_parameter)
    problem = {
        "description": "A refusal or a failure.",
        "content": {PROBLEM_JSON: {"schema": _refer(Problem)}},
    }
    api.spec.components.response("Problem", problem)
    for name, schema in sorted(_answer_schemas.items()):
        api.spec.components.schema(name, schema)

    # validatorUrl=None stops the page from calling an online validator.
    config = {"app_name": "Kovats", "layout": "BaseLayout", "validatorUrl": None}
    app.register_blueprint(get_swaggerui_blueprint("/docs", "/openapi.json", config))
    app.add_url_rule("/docs", "docs", app.view_functions["swagger_ui.show"])
    return api
