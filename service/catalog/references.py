"""The reference index of every compound on one phase, held in arrays for fast comparison.

A compound's values on the phase itself outrank those on the rest of its family, and values of one rank are
pooled to their median. Reported and derived values are pooled apart: derived ones hold at 120 C only.
"""

from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np
from numpy.typing import NDArray
from sqlalchemy import func, or_, select

from service.catalog.indices import in_family, on_phase
from service.catalog.phase_directory import phase_directory
from service.catalog.phases import Phase
from service.catalog.sources import sources_by_id
from service.catalog.store import Catalog
from service.catalog.vocabulary import Quality, Scale
from service.db.models import retention_indices
from service.science.results import Floats

Integers = NDArray[np.int64]
NO_POOL = -1


@dataclass(frozen=True)
class ReferenceIndex:
    phase: Annotated[str | None, "Where the value was measured; null if known only by family, or if pooled."]
    family: str | None
    index: Annotated[float, "The median, where several values are pooled."]
    source: Annotated[str, "Several are joined by '|'."]
    quality: Quality
    derived: bool
    basis: Annotated[Literal["phase", "family"], "'family' if it stands in for the phase that was asked for."]
    count: Annotated[int, "How many values are pooled."]
    spread: Annotated[float | None, "Highest minus lowest of the pooled values."]
    phases: Annotated[list[str], "Every named phase behind the value."]


class ReferenceTable:
    def __init__(self, catalog: Catalog, phase_key: str, scale: Scale) -> None:
        self._directory = directory = phase_directory(catalog)
        self._sources = sources_by_id(catalog)
        self._phase = phase = directory.resolve(phase_key)
        values = retention_indices.c
        place = on_phase(directory, phase)
        if phase.family:
            place = or_(place, in_family(directory, phase.family))
        query = select(
            values.compound_id,
            values.origin != "reported",
            func.coalesce(values.phase_id, 0),
            values.source_id,
            values.value,
        ).where(catalog.visible(retention_indices), place, values.quality == "ok", values.scale == scale)
        rows = np.array([tuple(row) for row in catalog.connection.execute(query)], dtype=float).reshape(-1, 5)
        compound, derived, phase_id, source_id = rows[:, :4].astype(np.int64).T
        value = rows[:, 4]

        pool = 2 * compound + derived
        self._own_phase_id = directory.phase_ids.get(phase.key, -1)
        own = phase_id == self._own_phase_id
        kept = np.flatnonzero(own | ~np.isin(pool, pool[own]))
        kept = kept[np.lexsort((value[kept], pool[kept]))]
        self._values, self._phase_ids, self._source_ids = value[kept], phase_id[kept], source_id[kept]
        self._pools, self._starts, self._counts = np.unique(pool[kept], return_index=True, return_counts=True)
        lower, upper = self._starts + (self._counts - 1) // 2, self._starts + self._counts // 2
        self._medians: Floats = (self._values[lower] + self._values[upper]) / 2
        by_index = np.argsort(self._medians, kind="stable")
        self._rising = self._medians[by_index]
        self._rising_compounds: Integers = self._pools[by_index] // 2
        reported = value[derived == 0]
        self.reported_span = (float(reported.min()), float(reported.max())) if len(reported) else None

    def covers(self, lowest: float, highest: float) -> bool:
        """Whether the measured values reach into this window. Elsewhere only alkanes and probes can match."""
        span = self.reported_span
        return span is not None and lowest <= span[1] and span[0] <= highest

    def compounds_between(self, lowest: float, highest: float) -> Integers:
        return self._rising_compounds[
            self._rising.searchsorted(lowest) : self._rising.searchsorted(highest, "right")
        ]

    def nearest(self, compound_ids: Integers, index: float) -> tuple[Integers, Floats]:
        """Each compound's pool nearest to `index`, and `index` minus its median; NO_POOL and infinity if none."""
        pools = np.full(len(compound_ids), NO_POOL)
        differences = np.full(len(compound_ids), np.inf)
        if len(self._pools):
            for wanted in (2 * compound_ids, 2 * compound_ids + 1):
                found = self._pools.searchsorted(wanted).clip(max=len(self._pools) - 1)
                difference = index - self._medians[found]
                better = (self._pools[found] == wanted) & (abs(difference) < abs(differences))
                pools[better], differences[better] = found[better], difference[better]
        return pools, differences

    def preferred(self, compound_id: int) -> ReferenceIndex | None:
        """The compound's reported value, or else its derived one."""
        pool = int(self._pools.searchsorted(2 * compound_id))
        return (
            self.describe(pool) if pool < len(self._pools) and self._pools[pool] // 2 == compound_id else None
        )

    def describe(self, pool: int) -> ReferenceIndex:
        count = int(self._counts[pool])
        rows = slice(self._starts[pool], self._starts[pool] + count)
        phase_ids = set(self._phase_ids[rows].tolist())
        phases = sorted(self._directory.phases[phase_id].key for phase_id in phase_ids if phase_id)
        return ReferenceIndex(
            phase=phases[0] if phases and len(phase_ids) == 1 else None,
            family=self._phase.family,
            index=float(self._medians[pool]),
            source="|".join(sorted({self._sources[each].key for each in self._source_ids[rows].tolist()})),
            quality="ok",
            derived=bool(self._pools[pool] % 2),
            basis="phase" if phase_ids == {self._own_phase_id} else "family",
            count=count,
            spread=float(np.ptp(self._values[rows])) if count > 1 else None,
            phases=phases,
        )


def reference_table(catalog: Catalog, phase: Phase, scale: Scale = "alkane") -> ReferenceTable:
    return catalog.cached(ReferenceTable, phase.key, scale)
