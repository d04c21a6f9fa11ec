"""Queries of the catalog's detector response factors."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Annotated, Any

from sqlalchemy import Select, select

from service.catalog.names import resolve_compound
from service.catalog.paging import Page, PageRequest, page_of_query
from service.catalog.sources import sources_by_id
from service.catalog.store import Catalog
from service.catalog.vocabulary import CompoundReference, Quality
from service.db.models import compounds, response_factors
from service.errors import located_at

_factors = response_factors.c


@dataclass(frozen=True)
class TcdFactor:
    compound: CompoundReference
    factor: Annotated[float, "Multiplies an area to give relative mass; propane and butane are 1."]
    carrier_gas: str | None
    quality: Quality
    source: str
    name_as_printed: str | None
    note: str | None


def list_tcd_factors(
    catalog: Catalog, page: PageRequest, compound: str | None = None, quality: Sequence[Quality] = ("ok",)
) -> Page[TcdFactor]:
    """List the mass correction factors of the thermal conductivity detector."""
    query = _query(catalog, quality)
    if compound:
        with located_at("compound"):
            query = query.where(_factors.compound_id == resolve_compound(catalog, compound))
    return page_of_query(catalog.connection, query, [_factors.id], page, _builder(catalog))


def tcd_factors_of(
    catalog: Catalog, compound_ids: Sequence[int], quality: Sequence[Quality] = ("ok",)
) -> dict[int, list[TcdFactor]]:
    build = _builder(catalog)
    found: dict[int, list[TcdFactor]] = {compound_id: [] for compound_id in compound_ids}
    for row in catalog.rows_among(
        _query(catalog, quality).order_by(_factors.id), _factors.compound_id, list(found)
    ):
        found[row.compound_id].append(build(row))
    return found


def _query(catalog: Catalog, quality: Sequence[Quality]) -> Select[*tuple[Any, ...]]:
    return (
        select(response_factors, compounds.c.key, compounds.c.name, compounds.c.cas)
        .join(compounds, compounds.c.id == _factors.compound_id)
        .where(catalog.visible(response_factors), _factors.detector == "tcd", _factors.quality.in_(quality))
    )


def _builder(catalog: Catalog) -> Callable[[Any], TcdFactor]:
    sources = sources_by_id(catalog)
    return lambda row: TcdFactor(
        compound=CompoundReference(row.key, row.name, row.cas),
        factor=row.factor,
        carrier_gas=row.carrier_gas,
        quality=row.quality,
        source=sources[row.source_id].key,
        name_as_printed=row.name_as_printed,
        note=row.note,
    )
