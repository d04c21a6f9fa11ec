"""Lays the outcomes out as Markdown."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from validation.cases import Outcome

_INTRODUCTION = """\
# Validation

Kovats {version} against published results: {passed} of {run} cases agree within their tolerance.

`make validation` writes this page. It needs the case files, which are other people's work and are not in this
repository: set `KOVATS_TEST_DATA` to the folder that holds `cases/published`. To check your own installation,
add `ARGS="--url http://host:8000"`. Every case goes over HTTP, except the RSE of amounts already read back.
"""


def _shown(value: Any, tolerance: Mapping[str, float]) -> str:
    if isinstance(value, list):
        return ", ".join(_shown(each, tolerance) for each in value)
    figures = 12 if tolerance.get("rel", 1) < 1e-6 else 8
    return f"{value:.{figures}g}" if isinstance(value, float) else str(value).lower()


def _section(name: str, outcomes: Sequence[Outcome]) -> Iterator[str]:
    sources = list(dict.fromkeys(outcome.case["source"] for outcome in outcomes))
    yield f"## {name.replace('_', ' ').capitalize().replace('Nist', 'NIST')}\n"
    yield "| Case | Source | Figure | Expected | Obtained | Tolerance | Agrees |\n|---|---|---|---|---|---|---|"
    for outcome in outcomes:
        case = f"{outcome.case['id']} | {sources.index(outcome.case['source']) + 1}"
        for key, expected in outcome.case["expected"].items():
            tolerance = outcome.tolerance(key)
            allowed = ", ".join(f"{size:g} {kind}" for kind, size in tolerance.items())
            values = " | ".join(_shown(each, tolerance) for each in (expected, (outcome.obtained or {})[key]))
            yield f"| {case} | {key} | {values} | {allowed} | {'yes' if outcome.agrees(key) else '**no**'} |"
            case = " | "
    yield ""
    yield from (f"{number}. {source}" for number, source in enumerate(sources, start=1))
    yield ""


def markdown(version: str, suites: Mapping[str, Sequence[Outcome]]) -> str:
    run = {
        name: [each for each in outcomes if each.obtained is not None] for name, outcomes in suites.items()
    }
    everything = [outcome for outcomes in run.values() for outcome in outcomes]
    lines = [
        _INTRODUCTION.format(
            version=version, passed=sum(each.passed for each in everything), run=len(everything)
        )
    ]
    if left := [
        each.case["id"] for outcomes in suites.values() for each in outcomes if each.obtained is None
    ]:
        lines.append(f"Not run, as the service has no such calculation: {', '.join(left)}.\n")
    for name, outcomes in run.items():
        lines += _section(name, outcomes)
    return "\n".join(lines)
