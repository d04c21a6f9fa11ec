"""Reads a result's type hints, which are the one description of an answer."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, is_dataclass
from functools import cache
from math import isfinite
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin, get_type_hints

import numpy as np

from service.science.results import HAS_GAPS

_SCALARS = {float: "number", int: "integer", str: "string", bool: "boolean"}


@dataclass(frozen=True)
class Shape:
    """A hint without its wrappers. `types` are the members of a union, other than None."""

    types: tuple[Any, ...]
    nullable: bool = False
    has_gaps: bool = False
    description: str | None = None

    @property
    def type(self) -> Any:
        return self.types[0]

    @property
    def is_record(self) -> bool:
        return is_dataclass(self.type)

    @property
    def is_array(self) -> bool:
        return np.ndarray in (
            get_origin(self.type),
            get_origin(getattr(get_origin(self.type), "__value__", None)),
        )

    @property
    def item(self) -> "Shape | None":
        """What a list or tuple holds."""
        return shape_of(get_args(self.type)[0]) if get_origin(self.type) in (list, tuple) else None


def shape_of(hint: Any) -> Shape:
    types: list[Any] = []
    marks: list[Any] = []
    pending = [hint]
    while pending:
        current = pending.pop(0)
        if get_origin(current) is Annotated:
            marks += current.__metadata__
            pending.append(get_args(current)[0])
        elif get_origin(current) in (Union, UnionType):
            pending += get_args(current)
        else:
            types.append(current)
    return Shape(
        types=tuple(each for each in types if each is not NoneType),
        nullable=NoneType in types,
        has_gaps=HAS_GAPS in marks,
        description=next((mark for mark in reversed(marks) if isinstance(mark, str)), None),
    )


@cache
def fields_of(record: Any) -> dict[str, Shape]:
    return {name: shape_of(hint) for name, hint in get_type_hints(record, include_extras=True).items()}


def json_schema(shape: Shape, refer: Callable[[Any], dict[str, Any]]) -> dict[str, Any]:
    """`refer` gives the reference to a dataclass's own schema."""
    schema = refer(shape.type) if shape.is_record else _plain_schema(shape, refer)
    described = {"description": shape.description} if shape.description else {}
    return (or_null(schema) if shape.nullable else schema) | described


def or_null(schema: dict[str, Any]) -> dict[str, Any]:
    if "$ref" in schema:
        return {"anyOf": [schema, {"type": "null"}]}
    types = schema["type"] if isinstance(schema["type"], list) else [schema["type"]]
    choices = {"enum": [*schema["enum"], None]} if "enum" in schema else {}
    return schema | {"type": [*types, "null"]} | choices


def _plain_schema(shape: Shape, refer: Callable[[Any], dict[str, Any]]) -> dict[str, Any]:
    if shape.is_array:
        return {"type": "array", "items": {"type": ["number", "null"] if shape.has_gaps else "number"}}
    if shape.item:
        length = len(get_args(shape.type))
        fixed = {"minItems": length, "maxItems": length} if get_origin(shape.type) is tuple else {}
        return {"type": "array", "items": json_schema(shape.item, refer), **fixed}
    if get_origin(shape.type) is Literal:
        return {"type": "string", "enum": [choice for each in shape.types for choice in get_args(each)]}
    if get_origin(shape.type) is dict:
        value = get_args(shape.type)[1]
        return {"type": "object", "additionalProperties": value is Any or json_schema(shape_of(value), refer)}
    if shape.type is Any:
        return {"type": "object"}
    names = [_SCALARS[each] for each in shape.types]
    return {"type": names if len(names) > 1 else names[0]}


Check = Callable[[Any], bool]


def finiteness_check(shape: Shape) -> Check | None:
    """A test that no number inside is NaN or infinite, which JSON would show as null. None if it holds none."""
    check = _check_of_value(shape)
    return (lambda value: value is None or check(value)) if check and shape.nullable else check


def _check_of_value(shape: Shape) -> Check | None:
    if shape.is_array:
        return lambda array: not np.isinf(array).any() if shape.has_gaps else bool(np.isfinite(array).all())
    if shape.is_record:
        found = ((name, finiteness_check(inner)) for name, inner in fields_of(shape.type).items())
        checks = [(name, check) for name, check in found if check]
        return (
            (lambda record: all(check(getattr(record, name)) for name, check in checks)) if checks else None
        )
    if shape.item:
        return _check_of_each(shape.item, iter)
    if get_origin(shape.type) is dict:
        return _check_of_each(shape_of(get_args(shape.type)[1]), dict.values)
    return isfinite if shape.type is float else None


def _check_of_each(item: Shape, items: Callable[[Any], Iterable[Any]]) -> Check | None:
    check = finiteness_check(item)
    return (lambda container: all(map(check, items(container)))) if check else None
