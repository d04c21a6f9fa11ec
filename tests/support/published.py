"""Reads the published cases, and compares a result with one."""

import json

import numpy as np


def load_cases(shared_data, name):
    return json.loads((shared_data / "cases" / "published" / f"{name}.json").read_text(encoding="utf-8"))


def tolerance_of(case, key):
    return case["tolerance"].get(key) or case["tolerance"]["*"]


def agrees(case, key, obtained):
    expected, tolerance = np.array(case["expected"][key]), tolerance_of(case, key)
    if expected.dtype.kind in "Ub":
        return expected.tolist() == obtained
    allowed = tolerance.get("abs", 0) + tolerance.get("rel", 0) * abs(expected)
    return np.shape(obtained) == expected.shape and bool(
        (abs(np.array(obtained) - expected) <= allowed).all()
    )
