"""Finds the tops of peaks in evenly spaced samples. Positions and widths are counted in samples."""

from dataclasses import dataclass

import numpy as np

from service.errors import InputError
from service.science.integration.smoothing import bulge, bunched, runs_of
from service.science.results import Floats

MAX_PEAKS = 10_000
_CLEAR_SHARE = 0.2
# A notch of under this share of a peak's height, between tops this nearly level, does not make two peaks.
_NOTCH_DEPTH, _NOTCH_LEVEL = 0.02, 0.1
# A top this much wider than the taller peaks beside it, and under this many thresholds high, is baseline.
_SWELL_WIDTH, _SWELL_HEIGHT = 12, 15


@dataclass(frozen=True)
class Apex:
    position: int
    depth: float  # above the higher of the valleys beside it
    front: int  # from the apex to half of that depth
    back: int

    @property
    def width(self) -> int:
        return self.front + self.back


def turning_points(values: Floats, thresholds: Floats) -> list[int]:
    """Valley, top, valley, ..., valley: each top stands its threshold above both of its valleys."""
    steps = np.diff(values)
    moving = np.flatnonzero(steps)
    rising = steps[moving] > 0
    turns = np.concatenate([[0], moving[:-1][rising[1:] != rising[:-1]] + 1, [len(values) - 1]])
    found: list[int] = []
    extreme, extreme_level, extreme_threshold, sign = 0, float(values[0]), float(thresholds[0]), -1.0
    for chunk in np.array_split(turns, len(turns) // 50_000 + 1):
        levels, limits = values[chunk].tolist(), thresholds[chunk].tolist()
        for position, level, threshold in zip(chunk.tolist(), levels, limits, strict=True):
            gain = sign * (level - extreme_level)
            if gain < -extreme_threshold:
                found.append(extreme)
                sign = -sign
            elif gain <= 0:
                continue
            extreme, extreme_level, extreme_threshold = position, level, threshold
    return [*found, extreme] if sign < 0 else found


def _apex(values: Floats, before: int, top: int, after: int) -> Apex:
    depth = float(values[top] - max(values[before], values[after]))
    half = values[top] - depth / 2
    front = int(np.argmax(values[before : top + 1][::-1] <= half))
    back = int(np.argmax(values[top : after + 1] <= half))
    return Apex(top, depth, max(front, 1), max(back, 1))


def typical_width(values: Floats, deviation: float) -> float | None:
    """The half-height width of the narrower of the prominent peaks, whichever way they point."""
    size = len(values) // 200_000 + 1
    coarse = bunched(values, size)
    widths: list[float] = []
    for signal in (coarse, -coarse):
        turns = np.array(turning_points(signal, np.full(len(signal), 12 * deviation)), dtype=int)
        depths = signal[turns[1::2]] - np.maximum(signal[turns[:-1:2]], signal[turns[2::2]])
        # Ripple on top of a solvent can be deeper than any peak, but is slight beside what it stands on.
        elevations = np.maximum(np.abs(signal[turns[1::2]] - np.median(signal)), depths)
        stands_clear = depths > _CLEAR_SHARE * elevations
        ranks = np.argsort(-depths * (depths / elevations) ** 6)
        if widths or stands_clear.any():
            ranks = ranks[stands_clear[ranks]]
        tallest = [_apex(signal, *turns[2 * at : 2 * at + 3]).width for at in ranks[:20]]
        if tallest:
            widths.append(float(np.quantile(tallest, 0.3, method="lower")) - 1)
    return max(min(widths), 1) * size if widths else None


def _without_notches(values: Floats, turns: list[int]) -> list[int]:
    kept = turns[:3]
    for top, after in zip(turns[3::2], turns[4::2], strict=True):
        before, earlier, valley = kept[-3:]
        lower, higher = sorted((earlier, top), key=lambda at: values[at])
        height = values[higher] - max(values[before], values[after])
        notch, step = values[lower] - values[valley], values[higher] - values[lower]
        if notch < _NOTCH_DEPTH * height and step < _NOTCH_LEVEL * height:
            kept[-2:] = [higher, after]
        else:
            kept += [top, after]
    return kept


def too_many_peaks() -> InputError:
    detail = (
        f"The trace has more than {MAX_PEAKS:,} peaks. If they are noise, give its peak-to-peak range as "
        "noise; otherwise send the trace in parts."
    )
    return InputError("too_many_peaks", detail, "values")


def find_apexes(values: Floats, thresholds: Floats) -> list[Apex]:
    turns = turning_points(values, thresholds)
    if len(turns) > 2 * MAX_PEAKS + 1:
        raise too_many_peaks()
    turns = _without_notches(values, turns)
    apexes = [_apex(values, *turns[at - 1 : at + 2]) for at in range(1, len(turns) - 1, 2)]

    def is_swell(at: int) -> bool:
        apex = apexes[at]
        taller = [other.width for other in apexes[max(at - 3, 0) : at + 4] if other.depth > apex.depth]
        is_low = apex.depth < _SWELL_HEIGHT * thresholds[apex.position]
        return bool(is_low and taller and apex.width > _SWELL_WIDTH * max(taller))

    return [apex for at, apex in enumerate(apexes) if not is_swell(at)]


def find_bumps(values: Floats, thresholds: Floats, step: int, apexes: list[Apex]) -> list[Apex]:
    """Peaks without a top of their own, as shoulders and on slopes: domes with a hollow on either side."""
    domed = bulge(values, step)
    positions = np.array([-len(values), *(apex.position for apex in apexes), 2 * len(values)])
    bumps = []
    previous_end = -1
    for first, _ in runs_of(domed > thresholds):
        if first <= previous_end:
            continue
        before = domed[max(first - 4 * step, 0) : first + 1][::-1] <= 0
        after = domed[first : first + 8 * step] <= 0
        if not (before.any() and after.any()):
            continue
        start, end = first - int(before.argmax()), first + int(after.argmax())
        previous_end = end
        if positions[np.searchsorted(positions, start - step)] <= end + step:
            continue
        top = start + int(domed[start:end].argmax())
        hollows = domed[max(start - 2 * step, 0) : start + 1].min(), domed[end : end + 2 * step].min()
        if max(hollows) < -0.2 * domed[top] and end - start >= step:
            bumps.append(Apex(top, float(domed[top]), top - start, end - top))
    return bumps[:MAX_PEAKS]
