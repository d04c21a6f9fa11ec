"""Starts the servers that benchmarks compare, and times calls to them."""

import http.client
import statistics
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager

from service.app import create_app
from service.catalog.seeding import prepare_database
from service.config import Settings
from service.db.engine import Database
from tests.support.server import Server


@contextmanager
def service() -> Iterator[Server]:
    with (
        tempfile.TemporaryDirectory() as folder,
        Server({"KOVATS_DATABASE_URL": f"sqlite:///{folder}/db"}) as server,
    ):
        yield server


@contextmanager
def in_process() -> Iterator[Callable[[str, bytes], bytes]]:
    """Posts to the application without a server, so that this process's CPU time is the service's."""
    with (
        tempfile.TemporaryDirectory() as folder,
        closing(Database(url := f"sqlite:///{folder}/db")) as database,
    ):
        prepare_database(database)
        client = create_app(Settings(url)).test_client()

        def send(path: str, body: bytes) -> bytes:
            response = client.post(path, data=body, content_type="application/json")
            if response.status_code != 200:
                raise RuntimeError(response.text)
            return response.data

        yield send


def baseline() -> Server:
    return Server({}, [sys.executable, "-m", "benchmarks.baseline", "{port}"])


def post(server: Server, path: str, body: bytes) -> bytes:
    with closing(http.client.HTTPConnection("127.0.0.1", server.port, timeout=120)) as connection:
        connection.request("POST", path, body, {"Content-Type": "application/json"})
        response = connection.getresponse()
        answer = response.read()
    if response.status != 200:
        raise RuntimeError(answer.decode())
    return answer


def median_seconds(
    *calls: Callable[[], object], rounds: int, clock: Callable[[], float] = time.perf_counter
) -> list[float]:
    """The calls take turns, so that a busy moment slows all alike. The first round only warms up."""
    seconds: list[list[float]] = [[] for _ in calls]
    for _ in range(rounds + 1):
        for call, taken in zip(calls, seconds, strict=True):
            start = clock()
            call()
            taken.append(clock() - start)
    return [statistics.median(taken[1:]) for taken in seconds]
