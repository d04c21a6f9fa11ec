"""One module per topic. Each declares its routes on a `blueprint`, and is found without being listed."""

import importlib
import pkgutil

from flask_smorest import Blueprint


def all_blueprints() -> list[Blueprint]:
    modules = [
        importlib.import_module(f"{__name__}.{found.name}") for found in pkgutil.iter_modules(__path__)
    ]
    # Several modules may add to one topic.
    return list({module.blueprint.name: module.blueprint for module in modules}.values())
