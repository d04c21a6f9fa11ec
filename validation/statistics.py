"""Published cases of replicate statistics, outlier tests and rounding."""

from collections.abc import Callable
from typing import Any

REPLICATES = "/v1/statistics/replicates"


def nist_univariate(post: Callable[..., Any], given: dict[str, Any]) -> dict[str, Any]:
    return post(REPLICATES, values=given["values"])


def outliers(post: Callable[..., Any], given: dict[str, Any]) -> dict[str, Any]:
    if given["test"] == "grubbs":
        test = post(
            REPLICATES, values=given["values"], confidence=1 - given["alpha"], outlier_sides=given["sides"]
        )["grubbs"]
        return test | {"g": test["statistic"]}
    if given["test"] == "dixon_r10":
        test = post(REPLICATES, values=given["values"], confidence=given["confidence"])["dixon"]
        return test | {"q": test["statistic"]}
    answers = [post(REPLICATES, values=list(range(n)), confidence=given["confidence"]) for n in given["n"]]
    return {"critical": [answer["dixon"]["critical"] for answer in answers]}


def rounding(post: Callable[..., Any], given: dict[str, Any]) -> dict[str, Any]:
    limit = {"min" if given["comparison"] == ">=" else "max": given["limit"]}
    items = post("/v1/quantitation/rounding", values=given["values"], limit=limit)["results"]
    return {
        "rounded": [item["reported"] for item in items],
        "conforms": [item["verdict"] == "pass" for item in items],
    }
