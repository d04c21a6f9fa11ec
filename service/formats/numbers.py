"""Numbers as people and instruments write them: decimal points or commas, thousands marks, "n.a."."""

import math
import re
from collections.abc import Iterable
from typing import Literal

from service.errors import InputError

DecimalMark = Literal["point", "comma"]

_ABSENT = re.compile(
    r"[-–—−_]*|n\.? ?[ad]\.?|#?n/[ad]|nan|null|none|not (?:found|detected)|k\.a\.|н/д", re.IGNORECASE
)
_SPACES = " \u00a0\u202f\u2009'’"


def _pattern(decimal: str, thousands: str) -> re.Pattern[str]:
    grouped = rf"[1-9]\d{{0,2}}(?P<group>[{thousands}{_SPACES}])\d{{3}}(?:(?P=group)\d{{3}})*"
    plain = rf"(?:\d+(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:[eE][-+]?\d+)?"
    return re.compile(rf"[-+]?(?:{plain}|{grouped}(?:[{decimal}]\d*)?)", re.ASCII)


_PATTERNS = {"point": _pattern(".", ","), "comma": _pattern(",", ".")}


def is_absent(text: str) -> bool:
    return _ABSENT.fullmatch(text.strip()) is not None


def _match(text: str, mark: DecimalMark) -> re.Match[str] | None:
    return _PATTERNS[mark].fullmatch(text.strip().replace("−", "-"))


def is_number(text: str) -> bool:
    """With either decimal mark."""
    return bool(_match(text, "point") or _match(text, "comma"))


def parse_number(text: str, mark: DecimalMark) -> float | None:
    """None for an empty cell, "n.a." or dashes; ValueError for other text.

    >>> parse_number("1.234,5", "comma")
    1234.5
    """
    match = _match(text, mark)
    if match is None:
        if is_absent(text):
            return None
        raise ValueError(f"{text.strip()[:40]!r} is not a number with a decimal {mark}")
    digits = match[0].replace(match["group"], "") if match["group"] else match[0]
    value = float(digits.replace(",", "."))
    if not math.isfinite(value):
        raise ValueError(f"{text.strip()[:40]!r} is too large")
    return value


def telling_mark(text: str) -> DecimalMark | None:
    """The mark, if only one of the two makes a number of the text."""
    point, comma = _match(text, "point"), _match(text, "comma")
    if bool(point) == bool(comma):
        return None
    return "point" if point else "comma"


def is_doubtful(text: str) -> bool:
    """Like 1,234 and 1.234, whose value depends on the mark."""
    return ("," in text or "." in text) and bool(_match(text, "point") and _match(text, "comma"))


def decimal_mark_of(cells: Iterable[str]) -> DecimalMark:
    """The mark shown by the first cell that can be read in only one way. Cells of text are ignored.

    Where no cell shows it, 1.234 has a decimal point, as retention times are printed so, and 1,234 is refused.
    """
    doubtful = None
    for cell in cells:
        if mark := telling_mark(cell):
            return mark
        if doubtful is None and "," in cell and is_doubtful(cell):
            doubtful = cell.strip()
    if doubtful:
        raise InputError(
            "ambiguous_file",
            f"The comma in {doubtful!r} could be a decimal mark or a thousands mark. "
            "Set decimal_mark to 'comma' or 'point'.",
        )
    return "point"
