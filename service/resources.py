"""Finds the folders that ship with the service: inside the package in a wheel, beside it in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).parent


def _shipped_folder(name: str) -> Path:
    packaged = _PACKAGE / name
    return packaged if packaged.is_dir() else _PACKAGE.parent / name


MIGRATIONS = _shipped_folder("migrations")
SEED_DATA = _shipped_folder("seed_data")
EXAMPLE_DATA = _shipped_folder("examples/data")
