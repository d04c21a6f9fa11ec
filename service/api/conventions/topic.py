"""Declares routes. One declaration gives the route, its OpenAPI entry and the example that the tests send.

A route calls a plain function with the request's fields as keyword arguments. The function also gets
`catalog`, `page` and `time_unit` if it has parameters of those names. Its docstring describes the route, and
its return type describes the answer.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Annotated, Any, get_args
from urllib.parse import urlencode

from flask import Response, request
from flask_smorest import Blueprint
from marshmallow import Schema

from service.api.conventions import openapi
from service.api.conventions.calculation import Calculation
from service.api.conventions.fields import Integer, StrictSchema, Text
from service.api.conventions.handler import Handler
from service.api.conventions.problems import refusal
from service.api.conventions.reading import read_query
from service.api.conventions.shapes import Shape, fields_of, shape_of
from service.api.conventions.tables import Layout, Rows
from service.api.conventions.uploads import FilePart
from service.api.conventions.writing import accepted_type, answer_response
from service.catalog.paging import Page, PageRequest
from service.errors import InputError
from service.science.results import Notice, Result

CALCULATIONS: dict[str, Calculation] = {}  # by path


class PageQuery(StrictSchema):
    limit = Integer("Items per page.", at_least=1, at_most=10_000, default=100)
    cursor = Text("The 'next' of the page before.", default=None)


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
        example: Mapping[str, Any] | str,
        csv: Layout | None = None,
        files: Sequence[FilePart] = (),
    ) -> None:
        """POST /v1/<topic>/<name>."""
        calculation = CALCULATIONS[f"{self.url_prefix}/{name}"] = Calculation(schema, function, csv, files)
        answer_schema = openapi.named_schema(
            f"{calculation.handler.returns.__name__}Answer", calculation.shapes
        )
        body = calculation.request_description(example)
        self._add(
            "POST",
            name,
            calculation.respond,
            function.__doc__,
            answer_schema,
            csv is not None,
            requestBody=body,
        )

    def listing(
        self,
        name: str,
        schema: type[PageQuery],
        function: Callable[..., Page[Any]],
        *,
        example: Mapping[str, Any],
    ) -> None:
        """GET /v1/<topic>/<name>: a paged list, as JSON or CSV."""
        handler, loader = Handler(function), schema()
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
        handler, loader = Handler(function), schema()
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
