"""Calls a route's function, and gives it what it needs beyond the request."""

import inspect
from collections.abc import Callable, Mapping
from typing import Annotated, Any, get_type_hints

from service.api.conventions.access import caller, catalog_store
from service.api.conventions.shapes import shape_of
from service.lab.keys import Lab

_REVISION = {"catalog_revision": shape_of(Annotated[str, "Changes whenever the catalog's content does."])}


class Handler:
    def __init__(self, function: Callable[..., Any]) -> None:
        self.function = function
        self.parameters = inspect.signature(function).parameters
        self.returns = get_type_hints(function)["return"]
        self.uses_catalog = "catalog" in self.parameters
        self.extra_shapes = _REVISION if self.uses_catalog else {}

    def call(self, offered: Mapping[str, Any]) -> Any:
        return self.function(**{name: value for name, value in offered.items() if name in self.parameters})

    def __call__(self, arguments: Mapping[str, Any]) -> tuple[Any, dict[str, Any]]:
        """The result, and the answer's fields. The argument `libraries` narrows the catalog."""
        if not self.uses_catalog and "lab" not in self.parameters:
            result = self.call(arguments)
            return result, dict(vars(result))
        store = catalog_store()
        with store.database.reading() as connection:
            lab = Lab(connection, caller(connection))
            if not self.uses_catalog:
                result = self.call({**arguments, "lab": lab})
                return result, dict(vars(result))
            catalog = store.open(connection, lab.key is not None, arguments.get("libraries"))
            result = self.call({**arguments, "lab": lab, "catalog": catalog})
            return result, vars(result) | {"catalog_revision": catalog.revision}
