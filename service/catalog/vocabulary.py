"""The terms and small records that several parts of the catalog share."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

Quality: TypeAlias = Literal["ok", "suspect", "duplicate"]
Scale: TypeAlias = Literal["alkane", "fame", "fiehn", "lee", "ecl"]


@dataclass(frozen=True)
class CompoundReference:
    key: str
    name: str
    cas: str | None
