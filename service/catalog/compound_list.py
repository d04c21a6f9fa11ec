"""Every visible compound's key, name and CAS number, in memory. Arrays of the catalog follow its order."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray
from sqlalchemy import select

from service.catalog.store import Catalog
from service.catalog.vocabulary import CompoundReference
from service.db.models import compounds


class CompoundList:
    def __init__(self, catalog: Catalog) -> None:
        query = select(compounds.c.id, compounds.c.key, compounds.c.name, compounds.c.cas)
        ids, *fields = catalog.columns(query.where(catalog.visible(compounds)).order_by(compounds.c.id))
        self.ids = np.array(ids, dtype=np.int64)
        self._fields = np.array(fields, dtype=object).T.copy()

    def references(self, positions: NDArray[np.int64]) -> Iterator[CompoundReference]:
        return map(CompoundReference, *self._fields[positions].T.tolist())


def compound_list(catalog: Catalog) -> CompoundList:
    return catalog.cached(CompoundList)
