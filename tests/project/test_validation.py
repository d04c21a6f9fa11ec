import numpy as np
import pytest

from tests.support.api import ROOT
from validation.cases import SUITES, run_suite

NOT_BUILT = {"ich-q3c-option-2"}


@pytest.mark.parametrize("suite", SUITES)
def test_published_cases_agree_and_are_in_the_manual(api, shared_data, suite):
    page = (ROOT / "docs" / "validation.md").read_text(encoding="utf-8")
    outcomes = [each for each in run_suite(suite, shared_data, api.post) if each.case["id"] not in NOT_BUILT]
    assert outcomes
    for outcome in outcomes:
        assert outcome.passed, (
            outcome.case["id"],
            {key: outcome.obtained[key] for key in outcome.case["expected"]},
        )
        assert f"| {outcome.case['id']} |" in page, "Run 'make validation'."


def test_nist_coefficients_agree_to_eleven_digits(api, shared_data):
    for outcome in run_suite("nist_regression", shared_data, api.post):
        np.testing.assert_allclose(
            outcome.obtained["coefficients"], outcome.case["expected"]["coefficients"], rtol=1e-11
        )
