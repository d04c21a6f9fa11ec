"""Reads the published cases, and compares results with them."""

import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from validation import flow, quantitation, retention, statistics

Post = Callable[..., Any]  # post(path, **body) gives the answer

SUITES: dict[str, Callable[[Post, dict[str, Any]], dict[str, Any] | None]] = {
    "retention_and_peaks": retention.retention_and_peaks,
    "system_suitability": retention.system_suitability,
    "flow": flow.capillary_flow,
    "nist_regression": quantitation.nist_regression,
    "calibration_quality": quantitation.calibration_quality,
    "inverse_prediction": quantitation.inverse_prediction,
    "detection_limits": quantitation.detection_limits,
    "quantitation": quantitation.quantitation,
    "nist_univariate": statistics.nist_univariate,
    "outliers": statistics.outliers,
    "rounding": statistics.rounding,
}


@dataclass(frozen=True)
class Outcome:
    case: dict[str, Any]
    obtained: dict[str, Any] | None  # None where the service has no such calculation

    def tolerance(self, key: str) -> dict[str, float]:
        return self.case["tolerance"].get(key) or self.case["tolerance"]["*"]

    def agrees(self, key: str) -> bool:
        expected, obtained = np.array(self.case["expected"][key]), (self.obtained or {})[key]
        if expected.dtype.kind in "Ub" or obtained is None:
            return expected.tolist() == obtained
        allowed = self.tolerance(key).get("abs", 0) + self.tolerance(key).get("rel", 0) * abs(expected)
        return np.shape(obtained) == expected.shape and bool(
            (abs(np.array(obtained) - expected) <= allowed).all()
        )

    @property
    def passed(self) -> bool:
        return self.obtained is not None and all(map(self.agrees, self.case["expected"]))


def run_suite(name: str, data: Path, post: Post) -> Iterator[Outcome]:
    for case in json.loads((data / "cases" / "published" / f"{name}.json").read_text(encoding="utf-8")):
        yield Outcome(case, SUITES[name](post, case["inputs"]))
