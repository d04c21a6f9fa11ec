"""From what a user typed to compounds: exactly, for resolving a name, or loosely, for search."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Literal, get_args

from rapidfuzz import fuzz, process
from sqlalchemy import select

from service.catalog.folding import fold_compound, is_registry_number
from service.catalog.store import Catalog
from service.catalog.vocabulary import CompoundReference
from service.db.models import compound_names, compounds
from service.errors import InputError, located_at

MatchKind = Literal["exact", "formula", "parent", "prefix", "partial", "fuzzy"]

_FUZZY_ABOVE = 75
_MOST_FUZZY_NAMES = 30
_SHORTEST_PARTIAL = 3
_MOST_SUGGESTIONS = 3
_NAMING_KINDS = ("key", "name", "cas", "inchikey", "synonym")


@dataclass(frozen=True)
class _Spellings:
    folded: Sequence[str]
    compound_ids: Sequence[int]


def _load_spellings(catalog: Catalog) -> _Spellings:
    rows = catalog.connection.execute(
        select(compound_names.c.folded, compound_names.c.compound_id)
        .where(catalog.visible(compound_names), compound_names.c.kind.in_(["name", "synonym"]))
        .order_by(compound_names.c.id)
    ).all()
    return _Spellings([row.folded for row in rows], [row.compound_id for row in rows])


def _stored_names(catalog: Catalog, folded: Iterable[str]) -> dict[str, list[Any]]:
    by_owner = (compound_names.c.library_id == compounds.c.library_id).label("by_owner")
    query = select(compound_names, by_owner).join(compounds)
    query = query.where(catalog.visible(compound_names)).order_by(compound_names.c.id)
    found: dict[str, list[Any]] = {}
    for row in catalog.rows_among(query, compound_names.c.folded, list(set(folded))):
        found.setdefault(row.folded, []).append(row)
    return found


def exact_matches(catalog: Catalog, identifiers: Sequence[str]) -> list[list[int]]:
    """For each key, name, synonym, CAS number or InChIKey, the ids of the compounds that it names."""
    folded = [fold_compound(identifier) for identifier in identifiers]
    stored = _stored_names(catalog, folded)
    matches = []
    for identifier, spelling in zip(identifiers, folded, strict=True):
        rows = [row for row in stored.get(spelling, []) if row.kind in _NAMING_KINDS]
        best = min((_rank(row, identifier) for row in rows), default=None)
        matches.append(list(dict.fromkeys(row.compound_id for row in rows if _rank(row, identifier) == best)))
    return matches


def _rank(row: Any, identifier: str) -> int:
    """A key as written, then a compound's own name or number, then what other libraries call it, then synonyms."""
    if row.kind == "key" and row.name == identifier:
        return 0
    if row.kind == "synonym":
        return 3 if row.by_owner else 4
    return 1 if row.by_owner else 2


def _match_kind(row: Any) -> MatchKind:
    if row.kind in _NAMING_KINDS:
        return "exact"
    return "formula" if row.kind == "formula" else "parent"


def search(catalog: Catalog, text: str) -> dict[int, MatchKind]:
    """Compound ids, best first, each with how it matched. Near misses come only when nothing matches whole."""
    folded = fold_compound(text)
    if not folded:
        return {}
    found: dict[int, MatchKind] = {}
    whole = _stored_names(catalog, [folded]).get(folded, [])
    for row in sorted(whole, key=lambda row: (get_args(MatchKind).index(_match_kind(row)), _rank(row, text))):
        found.setdefault(row.compound_id, _match_kind(row))
    if is_registry_number(text):
        return found
    matched_whole = bool(found)
    spellings = catalog.cached(_load_spellings)
    containing = [
        (not name.startswith(folded), len(name), position)
        for position, name in enumerate(spellings.folded)
        if folded in name
    ]
    for within, _, position in sorted(containing):
        if not within or len(folded) >= _SHORTEST_PARTIAL:
            found.setdefault(spellings.compound_ids[position], "partial" if within else "prefix")
    if matched_whole:
        return found
    hits = process.extract(
        folded, spellings.folded, scorer=fuzz.ratio, score_cutoff=_FUZZY_ABOVE, limit=_MOST_FUZZY_NAMES
    )
    for _, _, position in hits:
        found.setdefault(spellings.compound_ids[position], "fuzzy")
    return found


def references(catalog: Catalog, compound_ids: Iterable[int]) -> dict[int, CompoundReference]:
    query = select(compounds.c.id, compounds.c.key, compounds.c.name, compounds.c.cas)
    rows = catalog.rows_among(
        query.where(catalog.visible(compounds)), compounds.c.id, list(set(compound_ids))
    )
    return {row_id: CompoundReference(key, name, cas) for row_id, key, name, cas in rows}


def suggestions(catalog: Catalog, identifier: str) -> list[str]:
    nearest = list(search(catalog, identifier))[:_MOST_SUGGESTIONS]
    known = references(catalog, nearest)
    return [known[compound_id].name for compound_id in nearest]


def only_match(catalog: Catalog, identifier: str, matches: Sequence[int]) -> int:
    """The one compound among `exact_matches`; otherwise an error with suggestions, never a guess."""
    if len(matches) == 1:
        return matches[0]
    if matches:
        keys = sorted(compound.key for compound in references(catalog, matches).values())
        raise InputError("ambiguous_compound", f"{identifier!r} names several compounds.", suggestions=keys)
    detail = f"The compound {identifier!r} is not in the catalog."
    raise InputError("unknown_compound", detail, suggestions=suggestions(catalog, identifier))


def resolve_compound(catalog: Catalog, identifier: str) -> int:
    return only_match(catalog, identifier, exact_matches(catalog, [identifier])[0])


def resolve_compounds(catalog: Catalog, identifiers: Sequence[str], field: str) -> list[int]:
    resolved = []
    for position, matches in enumerate(exact_matches(catalog, identifiers)):
        with located_at(field, position):
            resolved.append(only_match(catalog, identifiers[position], matches))
    return resolved
