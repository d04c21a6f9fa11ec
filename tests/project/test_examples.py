import subprocess
import sys

import pytest

from benchmarks.harness import service
from tests.support.api import ROOT

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def output_of():
    with service() as server:
        yield lambda name: subprocess.check_output(
            [sys.executable, ROOT / "examples" / name, server.url], text=True
        ).splitlines()


def test_lpg(output_of):
    assert output_of("lpg_normalization.py")[2].split()[:3] == ["propane", "1.00", "45.80"]


def test_blood_alcohol(output_of):
    # The standards give a ratio of 0.5 per g/L; A's is 0.628 and C's 0.4195.
    assert output_of("blood_alcohol.py") == [
        "A: 1.25 g/L, QC pass",
        "B: not_detected, QC pass",
        "C: 0.83 g/L, QC fail replicate_difference_percent|internal_standard_percent",
    ]
