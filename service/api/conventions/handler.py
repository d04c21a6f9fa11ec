"""Calls a route's function, and gives it what it needs beyond the request."""

import inspect
from collections.abc import Callable, Mapping
from typing import Annotated, Any, cast, get_type_hints

from flask import current_app

from service.api.conventions.shapes import shape_of
from service.catalog.store import CatalogStore

STORE_EXTENSION = "kovats.catalog"

_REVISION = {"catalog_revision": shape_of(Annotated[str, "Changes whenever the catalog's content does."])}


def catalog_store() -> CatalogStore:
    return cast(CatalogStore, current_app.extensions[STORE_EXTENSION])


class Handler:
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
