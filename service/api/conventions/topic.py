"""Declares routes. One declaration gives the route, its OpenAPI entry and the example that the tests send.

A route calls a plain function with the request's fields as keyword arguments. The function also gets
`catalog`, `page` and `time_unit` if it has parameters of those names. Its docstring describes the route, and
its return type describes the answer.
"""

import inspect
from collections.abc import Callable, Mapping
from typing import Annotated, Any, cast, get_args, get_type_hints
from urllib.parse import urlencode

import numpy as np
from flask import Response, current_app, request
from flask_smorest import Blueprint
from marshmallow import Schema, missing

from service.api.conventions import openapi
from service.api.conventions.fields import Integer, StrictSchema, Text
from service.api.conventions.problems import HttpError, refusal
from service.api.conventions.reading import read_json, read_query
from service.api.conventions.shapes import Shape, fields_of, finiteness_check, shape_of
from service.api.conventions.tables import Layout, Rows
from service.api.conventions.writing import JSON, accepted_type, answer_response
from service.catalog.paging import Page, PageRequest
from service.catalog.store import CatalogStore
from service.errors import InputError
from service.science.results import Notice, Result, TimeUnit

STORE_EXTENSION = "kovats.catalog"

_REVISION = {"catalog_revision": shape_of(Annotated[str, "Changes whenever the catalog's content does."])}
_NO_QUERY = StrictSchema()
_OUT_OF_RANGE = (
    "These numbers are too large, too small or too close together to compute with. Check their units."
)


class PageQuery(StrictSchema):
    limit = Integer("Items per page.", at_least=1, at_most=10_000, default=100)
    cursor = Text("The 'next' of the page before.", default=None)


def catalog_store() -> CatalogStore:
    return cast(CatalogStore, current_app.extensions[STORE_EXTENSION])


class _Handler:
    """A route's function, with what it needs beyond the request."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self.function = function
        self.parameters = inspect.signature(function).parameters
        self.returns = get_type_hints(function)["return"]
        self.uses_catalog = "catalog" in self.parameters
        self.extra_shapes = _REVISION if self.uses_catalog else {}

    def __call__(self, arguments: Mapping[str, Any]) -> tuple[Any, dict[str, Any]]:
        """The result, and the answer's fields."""
        if not self.uses_catalog:
            result = self.function(**arguments)
            return result, dict(vars(result))
        with catalog_store().open() as catalog:
            result = self.function(catalog=catalog, **arguments)
            return result, vars(result) | {"catalog_revision": catalog.revision}


class Topic(Blueprint):  # type: ignore[misc]
    """The routes under /v1/<name>."""

    def __init__(self, name: str, description: str) -> None:
        super().__init__(name, __name__, url_prefix=f"/v1/{name}", description=description)

    def calculation(
        self,
        name: str,
        schema: type[Schema],
        function: Callable[..., Result],
        *,
        example: Mapping[str, Any],
        csv: Layout | None = None,
    ) -> None:
        """POST /v1/<topic>/<name>."""
        handler, loader = _Handler(function), schema()
        is_timed = "time_unit" in loader.fields
        own_shapes = sorted(
            fields_of(handler.returns).items(), key=lambda field: field[0] in fields_of(Result)
        )
        shapes = (
            dict(own_shapes) | ({"time_unit": shape_of(TimeUnit)} if is_timed else {}) | handler.extra_shapes
        )
        is_finite = finiteness_check(shape_of(handler.returns)) or (lambda _: True)
        defaults = {
            key: field.load_default
            for key, field in loader.fields.items()
            if field.load_default not in (missing, None)
        }

        def view() -> Response:
            if request.query_string:
                read_query(_NO_QUERY)
            media_type = accepted_type(offers_csv=csv is not None)
            body = read_json()
            loaded = loader.load(body)
            arguments = {k: v for k, v in loaded.items() if k != "time_unit" or k in handler.parameters}
            try:
                with np.errstate(over="raise", divide="raise", invalid="raise"):
                    result, answer = handler(arguments)
            except (ArithmeticError, np.linalg.LinAlgError) as error:
                raise HttpError(422, "out_of_range", _OUT_OF_RANGE) from error
            if not is_finite(result):
                raise HttpError(422, "out_of_range", _OUT_OF_RANGE)
            answer["defaults"] = {k: v for k, v in defaults.items() if k not in body} | result.defaults
            if is_timed:
                answer["time_unit"] = loaded["time_unit"]
            answer = {key: answer[key] for key in shapes}
            table = (lambda: csv.table(shapes, loaded | answer)) if csv else None
            return answer_response(media_type, answer, table)

        answer_schema = openapi.named_schema(f"{handler.returns.__name__}Answer", shapes)
        body = {"required": True, "content": {JSON: {"schema": schema, "example": dict(example)}}}
        self._add("POST", name, view, function.__doc__, answer_schema, csv is not None, requestBody=body)

    def listing(
        self,
        name: str,
        schema: type[PageQuery],
        function: Callable[..., Page[Any]],
        *,
        example: Mapping[str, Any],
    ) -> None:
        """GET /v1/<topic>/<name>: a paged list, as JSON or CSV."""
        handler, loader = _Handler(function), schema()
        (item,) = get_args(handler.returns)
        shapes = {
            "items": Shape((list[item],)),  # type: ignore[valid-type]
            "next": shape_of(Annotated[str | None, "The cursor of the next page; null on the last."]),
            "warnings": shape_of(list[Notice]),
        } | handler.extra_shapes

        def view() -> Response:
            media_type = accepted_type(offers_csv=True)
            arguments = read_query(loader)
            arguments["page"] = PageRequest(arguments.pop("limit"), arguments.pop("cursor"))
            page, answer = handler(arguments)
            response = answer_response(media_type, answer, lambda: Rows("items").table(shapes, answer))
            if page.next:
                query = urlencode(request.args.to_dict(flat=False) | {"cursor": [page.next]}, doseq=True)
                response.headers["Link"] = f'<{request.script_root}{request.path}?{query}>; rel="next"'
            return _conditional(response)

        answer_schema = openapi.named_schema(f"{item.__name__}Page", shapes)
        parameters = [{"in": "query", "schema": _with_examples(schema(), example)}]
        self._add("GET", name, view, function.__doc__, answer_schema, True, parameters=parameters)

    def resource(
        self, name: str, schema: type[Schema], function: Callable[..., Any], *, example: str
    ) -> None:
        """GET /v1/<topic>/<name>/<key>: one item. A key that names nothing is a 404."""
        handler, loader = _Handler(function), schema()
        key_field = Text()

        def view(key: str) -> Response:
            media_type = accepted_type(offers_csv=False)
            arguments = read_query(loader) | {"key": key_field.deserialize(key)}
            try:
                _, answer = handler(arguments)
            except InputError as error:
                raise refusal(error, 404 if error.code.startswith("unknown_") else 422) from None
            return _conditional(answer_response(media_type, answer, None))

        shapes = fields_of(handler.returns) | handler.extra_shapes
        answer_schema = openapi.named_schema(f"{handler.returns.__name__}Answer", shapes)
        key = {
            "in": "path",
            "name": "key",
            "required": True,
            "schema": key_field.json_schema(),
            "example": example,
        }
        parameters = [key, {"in": "query", "schema": schema}]
        self._add(
            "GET", f"{name}/<path:key>", view, function.__doc__, answer_schema, False, parameters=parameters
        )

    def _add(
        self,
        method: str,
        path: str,
        view: Callable[..., Response],
        docstring: str | None,
        answer_schema: dict[str, Any],
        offers_csv: bool,
        **more: Any,
    ) -> None:
        endpoint = path.replace("/<path:key>", "_item").replace("-", "_")
        described = openapi.operation(f"{self.name}_{endpoint}", docstring, answer_schema, offers_csv) | more
        if method == "GET":
            described["responses"]["304"] = {"description": "Unchanged since the ETag in If-None-Match."}
        self.add_url_rule(f"/{path}", endpoint, self.doc(**described)(view), methods=[method])


def _with_examples(schema: Schema, example: Mapping[str, Any]) -> Schema:
    for name, value in example.items():
        field = schema.fields[name]
        field.metadata = {**field.metadata, "example": value}
    return schema


def _conditional(response: Response) -> Response:
    response.add_etag()
    response.headers["Cache-Control"] = "no-cache"
    response.make_conditional(request)
    return response
