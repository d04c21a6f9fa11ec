"""The command behind `make validation`. It exits with 1 if a case disagrees."""

import sys
from contextlib import ExitStack
from pathlib import Path
from typing import TextIO

import click

from benchmarks.harness import service
from tests.support.server import call
from validation.cases import SUITES, run_suite
from validation.report import markdown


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
