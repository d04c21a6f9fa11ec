"""Labels that cannot collide: upright, in a band of their own above the axes, each with a line to its point."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from service.science.results import Floats
from service.web.plots.figure import FAINT, LEFT, RIGHT, WIDTH, Sheet, plain

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_SIZE, _PITCH, _ELBOW = 8, 10.5, 16
_LONGEST = 44
_AXES_WIDTH = WIDTH - LEFT - RIGHT
_MOST_TRIED = 150
_CROWD, _LEAST_SHARE = 20, 0.04  # in a crowd, what is too small to see gets no label
_FARTHEST = 32  # from its point; any farther, and the lines cannot be followed


class Label(NamedTuple):
    x: float
    y: float
    text: str
    importance: float = 0


def spread(wanted: Floats, pitch: float, lowest: float, highest: float) -> Floats:
    """The places nearest to the rising `wanted` that lie `pitch` apart: an isotonic regression.

    >>> spread(np.array([1.0, 5, 5]), 2, 0, 10).tolist()
    [1.0, 4.0, 6.0]
    """
    steps = pitch * np.arange(len(wanted))
    totals: list[float] = []
    counts: list[int] = []
    for total in (wanted - steps).tolist():
        count = 1
        while totals and totals[-1] / counts[-1] > total / count:
            total, count = total + totals.pop(), count + counts.pop()
        totals.append(total)
        counts.append(count)
    levels = np.repeat(np.divide(totals, counts), counts)
    return np.asarray(levels.clip(lowest, highest - steps[-1]) + steps)


def _fitting(wanted: Floats) -> tuple[list[int], Floats]:
    """Takes labels in turn, as long as they push none too far. Gives them from left to right, with their places."""
    kept: list[int] = []
    places = np.empty(0)
    for at in range(len(wanted)):
        tried = sorted([*kept, at], key=wanted.__getitem__)
        moved = spread(wanted[tried], _PITCH / _AXES_WIDTH, 0.01, 1)
        if moved[0] >= 0 and abs(moved - wanted[tried]).max() <= _FARTHEST / _AXES_WIDTH:
            kept, places = tried, moved
    return kept, places


class LabelledPanel:
    """Make it, draw on `axes` and set their limits, then call `draw_labels`."""

    def __init__(self, sheet: Sheet, labels: Sequence[Label], height: float, below: float = 36) -> None:
        from matplotlib.font_manager import FontProperties
        from matplotlib.textpath import text_to_path

        important = sorted(labels, key=lambda label: -label.importance)[:_MOST_TRIED]
        if len(important) > _CROWD:
            # Measured against the third, because the first two may be solvent.
            least = _LEAST_SHARE * important[2].importance
            important[_CROWD:] = [label for label in important[_CROWD:] if label.importance >= least]
        self._labels = [label._replace(text=plain(label.text, _LONGEST)) for label in important]
        self._sheet, self._wanted = sheet, len(labels)
        font = FontProperties(size=_SIZE)
        lengths = [
            text_to_path.get_text_width_height_descent(each.text, font, False)[0] for each in self._labels
        ]
        self._height = height
        self.axes: Axes = sheet.panel(height, max(lengths, default=0) + _ELBOW * bool(labels) + 14, below)

    def draw_labels(self) -> None:
        from matplotlib.collections import LineCollection

        if not self._labels:
            return
        axes = self.axes
        axes.get_xlim()  # settles the automatic limits
        points = axes.transLimits.transform([(label.x, label.y) for label in self._labels]).clip(0, 1)
        kept, places = _fitting(points[:, 0])
        if len(kept) < self._wanted:
            self._sheet.notes.append(f"Labelled: {len(kept)} of {self._wanted:,}.")
        foot, gap = 1 + _ELBOW / self._height, 3 / self._height
        leaders = [
            [(x, min(y + gap, 1)), (x, 1), (place, foot - gap)]
            for (x, y), place in zip(points[kept], places, strict=True)
        ]
        lines = LineCollection(leaders, colors=FAINT, linewidths=0.4, transform=axes.transAxes, clip_on=False)
        axes.add_collection(lines, autolim=False)
        for at, place in zip(kept, places, strict=True):
            axes.text(
                place,
                foot,
                self._labels[at].text,
                transform=axes.transAxes,
                size=_SIZE,
                rotation=90,
                rotation_mode="anchor",
                verticalalignment="center",
            )
