"""The apex and the widths of one peak."""

from dataclasses import dataclass

import numpy as np

from service.science.integration.smoothing import moving_mean
from service.science.results import Floats

# Below this many noise deviations, the highest sample overstates a peak's height noticeably.
_NOISY_HEIGHT = 500


@dataclass(frozen=True)
class Shape:
    apex_time: float
    height: float
    samples_above_half: int
    half_height_width: float | None = None
    base_width: float | None = None
    width_5_percent: float | None = None
    front_5_percent: float | None = None


def _apex(times: Floats, heights: Floats, top: int, reach: int) -> tuple[float, float]:
    """The vertex of a parabola through `reach` samples on either side, unless the top is flat or a corner."""
    sample = float(times[top]), float(heights[top])
    if top < reach + 1 or top + reach + 2 > len(times):
        return sample
    if reach == 1:
        slopes = np.diff(heights[top - 2 : top + 3]) / np.diff(times[top - 2 : top + 3])
        bends = -np.diff(slopes)
        if max(bends[0], bends[2]) <= 0.02 * bends[1]:
            return sample
    near = slice(top - reach, top + reach + 1)
    scale = times[top + reach] - times[top - reach]
    powers = np.vander((times[near] - times[top]) / scale, 3)
    curve, slope, level = np.linalg.lstsq(powers, heights[near], rcond=None)[0]
    if curve >= 0 or abs(slope) > -curve:
        return sample
    return float(times[top] - scale * slope / (2 * curve)), float(level - slope**2 / (4 * curve))


def _crossing(times: Floats, heights: Floats, level: float) -> float | None:
    """Where a flank, given from its apex outward, first falls to `level`."""
    at = int(np.argmax(heights <= level))
    if at == 0:
        return None
    share = (heights[at - 1] - level) / (heights[at - 1] - heights[at])
    return float(times[at - 1] + share * (times[at] - times[at - 1]))


def _tangent_foot(times: Floats, heights: Floats, height: float, span: int) -> float | None:
    """Where the steepest tangent of a flank, given from its apex outward, meets the baseline."""
    stop = int(np.argmax(heights <= 0.35 * height)) + 1
    if stop <= span:
        return None
    times, heights = times[:stop], heights[:stop]
    falls = (heights[:-span] - heights[span:]) / (times[span:] - times[:-span])
    at = int(np.abs(falls).argmax())
    return float(times[at] + heights[at] / falls[at]) if falls[at] else None


def measure_shape(times: Floats, heights: Floats, deviation: float) -> Shape:
    top = int(heights.argmax())
    above_half = int(np.count_nonzero(heights > heights[top] / 2))
    if heights[top] <= 0:
        return Shape(float(times[top]), float(heights[top]), 0)
    is_noisy = heights[top] < _NOISY_HEIGHT * deviation
    smooth = moving_mean(heights, above_half // 12) if is_noisy else heights
    top = int(smooth.argmax())
    level = np.flatnonzero(smooth == smooth[top])
    if len(level) > 2 or (len(level) == 2 and above_half < 4):
        apex_time, height = float(times[level[0]] + times[level[-1]]) / 2, float(smooth[top])
    else:
        apex_time, height = _apex(times, heights, top, max(above_half // 5, 1) if is_noisy else 1)

    flanks = (times[top::-1], smooth[top::-1]), (times[top:], smooth[top:])

    def width(front: float | None, back: float | None) -> float | None:
        return back - front if front is not None and back is not None and front < apex_time < back else None

    span = max(above_half // (5 if is_noisy else 20), 1)
    front, back = (_crossing(*flank, 0.05 * height) for flank in flanks)
    # Where 5 % of the height is within the noise, the crossing is an accident.
    low_width = width(front, back) if 0.05 * height > 2 * deviation else None
    return Shape(
        apex_time,
        height,
        above_half,
        width(*(_crossing(*flank, height / 2) for flank in flanks)),
        width(*(_tangent_foot(*flank, height, span) for flank in flanks)),
        low_width,
        apex_time - front if low_width and front is not None else None,
    )


def clipped_top(signal: Floats, deviation: float) -> tuple[int, int] | None:
    """The first and last sample of a plateau that the flanks run into, as when a detector saturates."""
    highest, height = signal.max(), float(np.ptp(signal))
    steps = np.abs(np.diff(signal))
    if len(signal) < 5 or height < 30 * deviation or not (steps > 1e-10).any():
        return None
    # Rounding alone flattens a top by one step.
    quantum = float(steps[steps > 1e-10].min())
    tolerance = max(6 * deviation, 1e-4 * height, quantum)
    plateau = np.flatnonzero(signal >= highest - tolerance)
    # A rounded top is three times as wide nine times as far down; a cut one is hardly wider.
    if len(plateau) >= 5 and np.count_nonzero(signal >= highest - 9 * tolerance) < 1.4 * len(plateau):
        return int(plateau[0]), int(plateau[-1])
    repeats = np.flatnonzero(signal == highest)
    if len(repeats) < 3 or repeats[-1] - repeats[0] >= len(repeats):
        return None
    fall = highest - signal[max(repeats[0] - 2, 0)]
    is_cut = fall > max(20 * deviation, 0.01 * height, 8 * quantum)
    return (int(repeats[0]), int(repeats[-1])) if is_cut else None
