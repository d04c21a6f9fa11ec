"""Integrates a trace: checks the request, finds and divides the peaks, and measures each."""

from collections.abc import Sequence

from service.science.integration.model import IntegratedPeak, Integration, ManualPeak, Overlap, TimeWindow
from service.science.results import Floats, TimeUnit

__all__ = ["IntegratedPeak", "Integration", "ManualPeak", "Overlap", "TimeWindow", "integrate_trace"]


def integrate_trace(
    times: Floats,
    values: Floats,
    time_unit: TimeUnit = "min",
    overlap: Overlap = "drop",
    negative_peaks: bool = False,
    min_signal_to_noise: float = 3.0,
    min_height: float | None = None,
    min_area: float | None = None,
    exclude: Sequence[TimeWindow] | None = None,
    manual_peaks: Sequence[ManualPeak] | None = None,
    detect: bool = True,
    noise: float | None = None,
) -> Integration:
    raise NotImplementedError
