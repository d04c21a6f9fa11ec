"""Serves one calculation: reads its request, calls its function and completes its answer."""

from collections.abc import Callable, Mapping, Sequence
from typing import Annotated, Any

import numpy as np
from flask import Response, request
from marshmallow import Schema, missing

from service.analysis.from_files import FileUsed
from service.api.conventions.fields import StrictSchema
from service.api.conventions.handler import Handler
from service.api.conventions.problems import HttpError
from service.api.conventions.reading import read_json, read_query
from service.api.conventions.shapes import fields_of, finiteness_check, shape_of
from service.api.conventions.tables import Layout
from service.api.conventions.uploads import (
    MULTIPART,
    FilePart,
    Submission,
    multipart_description,
    read_submission,
)
from service.api.conventions.writing import CSV, JSON, accepted_type, answer_response
from service.science.results import Result, TimeUnit

_NO_QUERY = StrictSchema()
_OUT_OF_RANGE = (
    "These numbers are too large, too small or too close together to compute with. Check their units."
)


class Calculation:
    def __init__(
        self,
        schema: type[Schema],
        function: Callable[..., Result],
        csv: Layout | None,
        files: Sequence[FilePart],
    ) -> None:
        self.handler, self.schema, self.csv, self.files = Handler(function), schema(), csv, tuple(files)
        own = fields_of(self.handler.returns)
        self.shapes = dict(sorted(own.items(), key=lambda field: field[0] in fields_of(Result)))
        self._repeats_time_unit = "time_unit" in self.schema.fields and "time_unit" not in own
        if self._repeats_time_unit:
            self.shapes["time_unit"] = shape_of(TimeUnit)
        if files:
            self.shapes["files"] = shape_of(
                Annotated[list[FileUsed], "The uploaded chromatograms that were used."]
            )
        self.shapes |= self.handler.extra_shapes
        self._is_finite = finiteness_check(shape_of(self.handler.returns)) or (lambda _: True)
        self._defaults = {
            name: field.load_default
            for name, field in self.schema.fields.items()
            if field.load_default not in (missing, None)
        }

    def respond(self) -> Response:
        media_type = accepted_type(offers_csv=self.csv is not None)
        loaded, answer = self.answer()
        layout = self.csv
        return answer_response(
            media_type, answer, (lambda: layout.table(self.shapes, loaded | answer)) if layout else None
        )

    def answer(self) -> tuple[dict[str, Any], dict[str, Any]]:
        """The request as it was loaded, and the answer."""
        try:
            with np.errstate(over="raise", divide="raise", invalid="raise"):
                submission = self._submission()
                loaded = self.schema.load(submission.body)
                takes = self.handler.parameters
                result, answer = self.handler(
                    {k: v for k, v in loaded.items() if k != "time_unit" or k in takes}
                )
        except (ArithmeticError, np.linalg.LinAlgError) as error:
            raise HttpError(422, "out_of_range", _OUT_OF_RANGE) from error
        if not self._is_finite(result):
            raise HttpError(422, "out_of_range", _OUT_OF_RANGE)
        answer["defaults"] = {
            k: v for k, v in self._defaults.items() if k not in submission.body
        } | result.defaults
        if self._repeats_time_unit:
            answer["time_unit"] = loaded["time_unit"]
        if self.files:
            answer["files"], answer["warnings"] = submission.used, submission.warnings + result.warnings
        return loaded, {name: answer[name] for name in self.shapes}

    def _submission(self) -> Submission:
        if self.files and not request.is_json:
            return read_submission(self.schema, self.files)
        if request.query_string:
            read_query(_NO_QUERY)
        return Submission(read_json())

    def request_description(self, example: Mapping[str, Any] | str) -> dict[str, Any]:
        """An example in text is a file, for a route that takes nothing else."""
        content: dict[str, Any] = {CSV: {"schema": {"type": "string"}, "example": example}}
        if not isinstance(example, str):
            content = {JSON: {"schema": type(self.schema), "example": dict(example)}}
        if self.files:
            content[MULTIPART] = multipart_description(self.schema, self.files)
        return {"required": True, "content": content}
