"""Finds negative peaks. They are bridged even when unwanted, or they would drag the baseline down."""

from dataclasses import replace

import numpy as np

from service.science.integration.apexes import MAX_PEAKS, find_apexes, too_many_peaks
from service.science.integration.limits import Anchor, Cluster
from service.science.integration.smoothing import bulge, moving_mean, runs_of
from service.science.results import Floats

# The gap between two peaks is no dip: beside a dip the trace is level to within this share of its depth.
_LEVEL_SHARE = 0.2


def find_dips(values: Floats, deviations: Floats, thresholds: Floats, width: float) -> list[Cluster]:
    """Each cluster's apexes are those of the inverted trace."""
    dips: list[Cluster] = []
    taken = np.zeros(len(values), dtype=bool)
    # Wider dips show only against a longer yardstick.
    for step in (max(round(width), 2), max(round(4 * width), 8)):
        bends = np.abs(bulge(moving_mean(values, step // 4), step)) > np.maximum(2 * deviations, 1e-5)
        for first, last in runs_of(moving_mean(bends.astype(float), step) > 0.5 / (2 * step + 1)):
            if taken[first : last + 1].any():
                continue
            for dip in _dips_within(values, thresholds, first, last):
                taken[dip.start.position : dip.end.position + 1] = True
                dips.append(dip)
            if len(dips) > MAX_PEAKS:
                raise too_many_peaks()
    return sorted(dips, key=lambda dip: dip.start.position)


def _dips_within(values: Floats, thresholds: Floats, first: int, last: int) -> list[Cluster]:
    """`first` and `last` lie on straight stretches, with something going on between them."""
    stretch = Cluster(Anchor(first, float(values[first])), Anchor(last, float(values[last])), [])
    below = -stretch.excess(values)
    least = max(thresholds[first], 2 * abs(values[last] - values[first]))
    if below.max() < least:
        return []
    dips = []
    for start, end in runs_of(below > 0):
        depth = below[start : end + 1].max()
        if depth < least:
            continue
        span = 2 * int(np.count_nonzero(below[start : end + 1] > depth / 2))
        if first < span // 2 or last + span // 2 >= len(values):
            continue
        sides = values[max(first - span, 0) : first + 1], values[last : last + span + 1]
        if max(np.ptp(side) for side in sides) > _LEVEL_SHARE * depth + thresholds[first] / 2:
            continue
        start, end = first + max(start - 1, 0), min(first + end + 1, last)
        inverted = np.maximum(below[start - first : end - first + 1], 0)
        apexes = [
            replace(apex, position=start + apex.position)
            for apex in find_apexes(inverted, thresholds[start : end + 1])
        ]
        if apexes:
            ends = (Anchor(at, float(stretch.baseline(at))) for at in (start, end))
            dips.append(Cluster(next(ends), next(ends), apexes))
    return dips
