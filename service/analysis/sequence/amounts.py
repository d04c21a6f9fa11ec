"""The amount of one analyte in one sample, from one injection or from replicates."""

import statistics
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from service.analysis.sequence.assignment import Assignment, Obstacle
from service.analysis.sequence.curves import Calibrated
from service.science.calibration import AmountStatus, Thresholds, amount_status
from service.science.curve import Curve, weight_at
from service.science.regression import Interval

ResultStatus: TypeAlias = AmountStatus | Literal["ambiguous", "invalid_injection", "no_calibration"]


@dataclass(frozen=True, slots=True)
class Measurement:
    """In the sample, after dilution. `bounds` hold the true amount when the status says it is not quantified."""

    status: ResultStatus
    amount: float | None = None
    interval: Interval | None = None
    thresholds: Thresholds = Thresholds()  # noqa: RUF009
    bounds: tuple[float | None, float | None] = (None, None)
    response: float | None = None
    scale: float = 1.0


def measure(calibrated: Calibrated, assignment: Assignment) -> Measurement:
    analyte, curve, report = calibrated.analyte, calibrated.curve, calibrated.report
    response: float | Obstacle = assignment.response(analyte, report.internal_standard)
    if isinstance(response, str) and response != "no_peak":
        return Measurement(response)
    if curve is None:
        return Measurement("no_calibration")
    preparation = assignment.injection.preparation_factor
    scale = preparation * assignment.internal_standard_amount(report.internal_standard)
    # An analyte's stated limits are amounts in the vial; a curve's are on its own axis.
    of_curve = (
        (report.detection_limits.threshold, report.detection_limits.quantitation_limit)
        if report.detection_limits
        else (None, None)
    )
    stated = (analyte.detection_limit, analyte.quantitation_limit)
    thresholds = Thresholds(
        *(
            own * preparation if own else found and found * scale
            for own, found in zip(stated, of_curve, strict=True)
        )
    )
    if isinstance(response, str):
        lowest = scale * float(curve.amounts[curve.amounts > 0].min())
        return Measurement(
            "not_detected", thresholds=thresholds, bounds=(None, thresholds.quantitation or lowest)
        )
    return _read(curve, response, 1, scale, thresholds)


def _read(curve: Curve, response: float, readings: int, scale: float, thresholds: Thresholds) -> Measurement:
    on_curve = curve.amount_at(response)
    if on_curve is None:
        return Measurement("no_solution", thresholds=thresholds)
    weight = weight_at(curve.weighting or "none", on_curve, response)
    interval = curve.interval(on_curve, weight * readings, "symmetric") if weight else None
    amount, (lowest, highest) = scale * on_curve, curve.span
    status = amount_status(amount, (scale * lowest, scale * highest), thresholds)
    bounds: tuple[float | None, float | None] = (amount, amount)
    if status == "above_range":
        bounds = (scale * highest, None)
    elif status != "ok":
        bounds = (None, max(thresholds.quantitation or 0, thresholds.detection or 0, scale * lowest))
    return Measurement(
        status,
        amount,
        interval and (scale * interval[0], scale * interval[1]),
        thresholds,
        bounds,
        response,
        scale,
    )


def combine(curve: Curve | None, replicates: Sequence[Measurement]) -> Measurement:
    """The mean of the replicates that have an amount."""
    usable = [each for each in replicates if each.amount is not None]
    if len(usable) == 1:
        return usable[0]
    if not usable or curve is None:
        return next((each for each in replicates if each.status == "not_detected"), replicates[0])
    first = usable[0]
    if all(each.scale == first.scale for each in usable):
        response = statistics.fmean(each.response or 0 for each in usable)
        return _read(curve, response, len(usable), first.scale, first.thresholds)
    # Prepared differently, the replicates share no one reading on the curve, and so no interval. Those in range
    # outrank the others, as when a sample is diluted and run again.
    usable = [each for each in usable if each.status == "ok"] or usable
    if len(usable) == 1:
        return usable[0]
    amount, widest = (
        statistics.fmean(each.amount or 0 for each in usable),
        max(usable, key=lambda each: each.scale),
    )
    return Measurement(
        widest.status,
        amount,
        None,
        widest.thresholds,
        (amount, amount) if widest.status == "ok" else widest.bounds,
    )
