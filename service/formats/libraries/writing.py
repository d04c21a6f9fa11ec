"""Writes a library as CSV that reads back unchanged, and undoes that CSV's escapes."""

import csv
import io
import re
from collections.abc import Iterable

from service.formats.library_entry import LibraryEntry

HEADINGS = (
    *("name", "index", "derivative", "cas", "inchikey", "formula", "smiles", "synonyms"),
    *("phase", "scale", "licence", "temperature_c", "note"),
)

# Text that already has such an apostrophe gets another, so that the reader can always take one off.
_FORMULA = re.compile(r"'*(?:[\t\r]|\s*[-=+@])")
_SYNONYM = re.compile(r"(?:\\[\\|]|[^|])+")
_ESCAPE = re.compile(r"\\([\\|])")


def write_library_csv(entries: Iterable[LibraryEntry]) -> str:
    output = io.StringIO()
    writer = csv.writer(output)
    writer.writerow(HEADINGS)
    writer.writerows(map(_row, entries))
    return output.getvalue()


def _row(entry: LibraryEntry) -> list[str]:
    synonyms = "|".join(each.replace("\\", "\\\\").replace("|", "\\|") for each in entry.synonyms)
    identity = (entry.derivative, entry.cas, entry.inchikey, entry.formula, entry.smiles, synonyms)
    return [
        _guarded(entry.name),
        _number(entry.index),
        *map(_guarded, (*identity, entry.phase, entry.scale, entry.licence)),
        _number(entry.temperature_c),
        _guarded(entry.note),
    ]


def _number(value: float | None) -> str:
    return "" if value is None else repr(float(value)).removesuffix(".0")


def _guarded(text: str | None) -> str:
    """A spreadsheet would run such text as a formula; the apostrophe keeps it text."""
    if not text:
        return ""
    return f"'{text}" if _FORMULA.match(text) else text


def unguarded(text: str) -> str:
    return text[1:] if text[:1] == "'" and _FORMULA.match(text) else text


def split_synonyms(text: str) -> list[str]:
    if "\\" not in text:
        return text.split("|") if text else []
    return [_ESCAPE.sub(r"\1", each) for each in _SYNONYM.findall(text)]
