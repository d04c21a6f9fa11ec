"""The command behind `make validation`. It exits with 1 if a case disagrees."""

import json
import sys
import urllib.request
from contextlib import ExitStack
from pathlib import Path
from typing import Any, TextIO

import click

from benchmarks.harness import service
from validation.cases import SUITES, run_suite
from validation.report import markdown

_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def call(url: str, body: object = None) -> Any:
    data = None if body is None else json.dumps(body).encode()
    with _DIRECT.open(urllib.request.Request(url, data, {"Content-Type": "application/json"})) as response:
        return json.load(response)


@click.command()
@click.option(
    "--data",
    envvar="KOVATS_TEST_DATA",
    show_envvar=True,
    required=True,
    type=click.Path(exists=True, path_type=Path),
)
@click.option("--url", help="A running service; without it, one is started.")
@click.option("--output", type=click.File("w", encoding="utf-8", atomic=True), default="-")
def main(data: Path, url: str | None, output: TextIO) -> None:
    with ExitStack() as stack:
        base = url.rstrip("/") if url else stack.enter_context(service()).url
        suites = {
            name: list(run_suite(name, data, lambda path, **body: call(base + path, body))) for name in SUITES
        }
        output.write(markdown(call(f"{base}/healthz")["version"], suites))
    wrong = [
        each.case["id"]
        for run in suites.values()
        for each in run
        if each.obtained is not None and not each.passed
    ]
    if wrong:
        sys.exit(f"These cases disagree: {', '.join(wrong)}")


main()
