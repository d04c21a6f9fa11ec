"""Ranks catalog compounds against indices measured on one or more phases. It never asserts one name."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np

from service.analysis.class_hint import ClassHint, class_hint
from service.catalog.names import references
from service.catalog.phase_directory import phase_directory
from service.catalog.phases import Phase
from service.catalog.references import NO_POOL, Integers, ReferenceIndex, ReferenceTable, reference_table
from service.catalog.store import Catalog
from service.catalog.vocabulary import CompoundReference, Scale
from service.errors import InputError, located_at
from service.science.polarity import Polarity
from service.science.results import Floats, ItemId, Notice, Result

DEFAULT_TOLERANCES: dict[Polarity | None, float] = {
    "non-polar": 10,
    "intermediate": 20,
    "polar": 25,
    None: 25,
}
# Candidates are told apart when one is at least this many times as likely as the other.
_DECISIVE_RATIO = 3.0
_LOWEST_DELTA_I = -50
_FORMULA = (
    "score = exp(-2 mean((difference/tolerance)^2)) over the observations, with difference = observed - "
    "catalog; a phase with no data counts as one full tolerance, and a larger difference rules a compound out"
)


@dataclass(frozen=True)
class Observation:
    phase: str
    index: float
    tolerance: float | None = None


@dataclass(frozen=True)
class UnknownPeak:
    observations: Sequence[Observation]
    id: ItemId = None


@dataclass(frozen=True)
class IndexMatch(ReferenceIndex):
    observed_on: Annotated[str, "The key of the observation's phase."]
    difference: Annotated[float, "Observed minus catalog index."]
    tolerance: float


@dataclass(frozen=True)
class Candidate:
    compound: CompoundReference
    score: Annotated[float, "1 for a perfect match, 0.135 at the tolerance. Not a probability."]
    tied_with_best: Annotated[bool, "True for each of the leading candidates that cannot be told apart."]
    missing_phases: Annotated[list[str], "Observed phases on which the catalog has no value for it."]
    matches: list[IndexMatch]


@dataclass(frozen=True)
class IdentifiedPeak:
    id: ItemId
    status: Annotated[
        Literal["ok", "ambiguous", "no_match"], "'ok' means that one candidate leads, not that it is proven."
    ]
    candidate_count: Annotated[int, "How many were within tolerance, before max_candidates."]
    candidates: list[Candidate]
    class_hint: ClassHint | None


@dataclass(frozen=True, kw_only=True)
class Identification(Result):
    scale: Scale
    peaks: list[IdentifiedPeak]


@dataclass(frozen=True)
class _Column:
    phase: Phase
    table: ReferenceTable
    index: float
    tolerance: float


@dataclass(frozen=True)
class _Ranking:
    """The best compounds of one peak. `pools` and `differences` have a row per column."""

    compound_ids: Integers
    scores: Floats
    pools: Integers
    differences: Floats
    total: int
    leaders: int


def identify_peaks(
    catalog: Catalog, peaks: Sequence[UnknownPeak], scale: Scale = "alkane", max_candidates: int = 10
) -> Identification:
    """Rank the catalog's compounds against indices measured on one column or several.

    A trade name finds its family's data. A compound with data on only some of the columns is ranked and
    marked. A compound that is not in the catalog cannot be a candidate, so a lone one proves nothing.
    """
    columns, default_tolerances = _columns(catalog, peaks, scale)
    rankings = [_rank(of_peak, max_candidates) for of_peak in columns]
    compounds = references(catalog, (each for ranking in rankings for each in ranking.compound_ids.tolist()))
    identified = [
        IdentifiedPeak(
            id=peak.id,
            status="no_match" if not ranking.total else "ambiguous" if ranking.leaders > 1 else "ok",
            candidate_count=ranking.total,
            candidates=_candidates(of_peak, ranking, compounds),
            class_hint=class_hint([(c.phase, c.index) for c in of_peak]) if scale == "alkane" else None,
        )
        for peak, of_peak, ranking in zip(peaks, columns, rankings, strict=True)
    ]
    return Identification(
        scale=scale,
        peaks=identified,
        formula=_FORMULA,
        defaults={"tolerance": default_tolerances} if default_tolerances else {},
        warnings=_warnings(columns, identified, scale),
    )


def _columns(
    catalog: Catalog, peaks: Sequence[UnknownPeak], scale: Scale
) -> tuple[list[list[_Column]], dict[str, float]]:
    directory = phase_directory(catalog)
    named: dict[str, tuple[Phase, ReferenceTable]] = {}
    defaults: dict[str, float] = {}
    columns: list[list[_Column]] = []
    for peak_position, peak in enumerate(peaks):
        columns.append([])
        for position, observation in enumerate(peak.observations):
            path = ("peaks", peak_position, "observations", position)
            if observation.phase not in named:
                with located_at(*path, "phase"):
                    phase = directory.resolve(observation.phase)
                named[observation.phase] = phase, reference_table(catalog, phase, scale)
            phase, table = named[observation.phase]
            tolerance = observation.tolerance
            if tolerance is None:
                if scale != "alkane":
                    detail = f"Give a tolerance: the defaults are in alkane units, not on the {scale} scale."
                    raise InputError("missing_field", detail, *path, "tolerance")
                tolerance = defaults[phase.key] = DEFAULT_TOLERANCES[phase.polarity]
            columns[-1].append(_Column(phase, table, observation.index, tolerance))
    return columns, defaults


def _rank(columns: Sequence[_Column], most: int) -> _Ranking:
    near = np.unique(
        np.concatenate(
            [c.table.compounds_between(c.index - c.tolerance, c.index + c.tolerance) for c in columns]
        )
    )
    nearest = [column.table.nearest(near, column.index) for column in columns]
    pools, differences = np.array([each[0] for each in nearest]), np.array([each[1] for each in nearest])
    tolerances = np.array([[column.tolerance] for column in columns])
    misfits = np.where(pools == NO_POOL, 1.0, abs(differences) / tolerances)
    possible = np.flatnonzero((misfits <= 1 + 1e-12).all(axis=0))
    # Minus the log-likelihood of normal errors whose standard deviation is half the tolerance.
    cost = 2 * (misfits[:, possible] ** 2).sum(axis=0)
    order = np.argsort(cost, kind="stable")[:most]
    best = possible[order]
    return _Ranking(
        compound_ids=near[best],
        scores=np.exp(-cost[order] / len(columns)),
        pools=pools[:, best],
        differences=differences[:, best],
        total=len(possible),
        leaders=int((cost < cost.min(initial=np.inf) + math.log(_DECISIVE_RATIO)).sum()),
    )


def _candidates(
    columns: Sequence[_Column], ranking: _Ranking, compounds: dict[int, CompoundReference]
) -> list[Candidate]:
    candidates = []
    for rank, compound_id in enumerate(ranking.compound_ids.tolist()):
        matches, missing = [], []
        for row, column in enumerate(columns):
            pool = int(ranking.pools[row, rank])
            if pool == NO_POOL:
                missing.append(column.phase.key)
                continue
            matches.append(
                IndexMatch(
                    **vars(column.table.describe(pool)),
                    observed_on=column.phase.key,
                    difference=float(ranking.differences[row, rank]),
                    tolerance=column.tolerance,
                )
            )
        tied = ranking.leaders > 1 and rank < ranking.leaders
        candidates.append(
            Candidate(compounds[compound_id], float(ranking.scores[rank]), tied, missing, matches)
        )
    return candidates


def _warnings(
    columns: Sequence[Sequence[_Column]], peaks: Sequence[IdentifiedPeak], scale: Scale
) -> list[Notice]:
    warnings = []
    every = [column for of_peak in columns for column in of_peak]
    bare = {c.phase.name for c in every if not c.table.covers(c.index - c.tolerance, c.index + c.tolerance)}
    if bare:
        message = (
            f"Some indices lie outside all that the catalog has measured on {', '.join(sorted(bare))} "
            f"({scale} scale)."
        )
        warnings.append(Notice("no_reference_data", message))
    if ambiguous := sum(peak.status == "ambiguous" for peak in peaks):
        message = f"The best candidates cannot be told apart for {ambiguous} of {len(peaks)} peaks."
        warnings.append(Notice("ambiguous", message))
    matches = [match for peak in peaks for candidate in peak.candidates for match in candidate.matches]
    if any((match.spread or 0) > 2 * match.tolerance for match in matches):
        message = "Some pooled values spread wider than the tolerance, so their median may mix isomers or derivatives."
        warnings.append(Notice("wide_spread", message))
    if partial := sum(bool(peak.candidates and peak.candidates[0].missing_phases) for peak in peaks):
        message = (
            f"The best candidate was checked on only some of the columns for {partial} of {len(peaks)} peaks."
        )
        warnings.append(Notice("partial_match", message))
    if any(peak.class_hint and peak.class_hint.delta_i < _LOWEST_DELTA_I for peak in peaks):
        message = (
            "An index is far lower on the polar than on the non-polar column. Are they swapped, or two peaks?"
        )
        warnings.append(Notice("negative_delta_i", message))
    if single := sum(len({column.phase.polarity for column in of_peak}) == 1 for of_peak in columns):
        message = (
            f"Measured at one polarity only: {single} of {len(peaks)} peaks. Many compounds share an index "
            "there; a second column of other polarity decides between them."
        )
        warnings.append(Notice("single_polarity", message))
    return warnings
