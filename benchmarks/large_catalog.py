"""Importing and using a million indices over HTTP. The baseline is the same call on the shipped catalog alone."""

import csv
import io
import sqlite3
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from urllib.parse import quote

import numpy as np
import orjson

from benchmarks.harness import median_seconds, post, requests_per_second, seconds_of, worker_megabytes
from benchmarks.made_up_library import COMPOUNDS, MadeUpLibrary, made_up_library
from tests.support.postgres import Postgres, find_programs
from tests.support.server import Server

Call = tuple[str, bytes | None]

CALLS = 200
TARGETS_MS = {"Identify 200 peaks": 50, "Look up a name": 10, "Index window": 10, "Fuzzy search": 60}
INDICES = "/v1/catalog/retention-indices"


def calls_on(library: MadeUpLibrary, names: list[str]) -> dict[str, list[Call]]:
    random = np.random.default_rng(1)

    def peaks() -> bytes:
        observations = (
            [
                {"phase": "DB-1", "index": library.nonpolar[at]},
                {"phase": "DB-Wax", "index": library.polar[at]},
            ]
            for at in random.integers(0, COMPOUNDS, 200)
        )
        return orjson.dumps({"peaks": [{"observations": each} for each in observations]})

    chosen = [names[at] for at in random.integers(0, len(names), CALLS)]
    return {
        "Identify 200 peaks": [("/v1/retention/identify", peaks()) for _ in range(CALLS)],
        "Look up a name": [(f"/v1/catalog/compounds/{quote(name)}", None) for name in chosen],
        "Index window": [
            (f"{INDICES}?phase=DB-5&min={low}&max={low + 20}", None)
            for low in random.integers(900, 2500, CALLS)
        ],
        "Fuzzy search": [
            (f"/v1/catalog/compounds?q={quote(name[:-3] + 'q' + name[-2:])}", None) for name in chosen
        ],
    }


def p95_ms(server: Server, calls: list[Call]) -> tuple[float, float]:
    """And the first call, which fills the worker's cache and is left out."""
    first, *rest = [1000 * seconds_of(lambda call=call: post(server, *call)) for call in calls]
    return float(np.percentile(rest, 95)), first


def bare_import(data: bytes) -> None:
    with closing(sqlite3.connect(":memory:")) as connection:
        connection.execute("CREATE TABLE rows (name, synonyms, phase, value)")
        connection.executemany("INSERT INTO rows VALUES (?, ?, ?, ?)", csv.reader(io.StringIO(data.decode())))


def import_while_reading(server: Server, data: bytes) -> None:
    path, headers = (
        "/v1/catalog/libraries?name=large&public=true",
        server.new_key() | {"Content-Type": "text/csv"},
    )
    waits = []
    with ThreadPoolExecutor(1) as pool:
        importing = pool.submit(seconds_of, lambda: server.call(path, data, headers))
        while not importing.done():
            waits.append(1000 * seconds_of(lambda: post(server, "/v1/catalog/compounds/benzene", None)))
            time.sleep(0.1)
    seconds, bare_s = importing.result(), seconds_of(lambda: bare_import(data))
    print(
        f"  Import of {len(data) / 1e6:.0f} MB: {seconds:.1f} s (target: 60); into a bare table {bare_s:.1f} s; "
        f"ratio {seconds / bare_s:.0f}\n  Meanwhile {len(waits)} look-ups, none failed: median "
        f"{np.median(waits):.0f} ms, slowest {max(waits):.0f} ms; "
        f"the worker peaked at {worker_megabytes(server, at_peak=True):.0f} MB"
    )


def first_and_last_page(server: Server) -> None:
    cursor = server.call(f"{INDICES}?min=3500&limit=1")["next"]
    while (page := server.call(f"{INDICES}?cursor={cursor}"))["next"]:
        last, cursor = cursor, page["next"]
    first_s, last_s = median_seconds(
        lambda: post(server, INDICES, None), lambda: post(server, f"{INDICES}?cursor={last}", None), rounds=50
    )
    print(
        f"  Last full page: {1000 * last_s:.1f} ms; first {1000 * first_s:.1f} ms; ratio {last_s / first_s:.2f}"
    )


def measure(url: str, library: MadeUpLibrary) -> None:
    environment = {"KOVATS_DATABASE_URL": url}
    with Server(environment) as server:
        shipped_names = [each["key"] for each in server.call("/v1/catalog/compounds?limit=500")["items"]]
        bare = {job: p95_ms(server, calls)[0] for job, calls in calls_on(library, shipped_names).items()}
        shipped_mb = worker_megabytes(server)
        import_while_reading(server, library.csv)
        jobs = calls_on(library, library.names)
        for job, calls in jobs.items():
            p95, first = p95_ms(server, calls)
            print(
                f"  {job}: p95 {p95:.1f} ms (target: {TARGETS_MS[job]}); shipped catalog {bare[job]:.1f} ms; "
                f"ratio {p95 / bare[job]:.1f}; first call {first:.0f} ms"
            )
        first_and_last_page(server)
        mixed = jobs["Look up a name"] * 4 + [call for calls in jobs.values() for call in calls[:5]]
        sizes = [requests_per_second(server, mixed, 10_000) and worker_megabytes(server) for _ in range(10)]
        print(
            f"  The worker after 10,000, 50,000 and 100,000 more requests: {sizes[0]:.0f}, {sizes[4]:.0f} and "
            f"{sizes[9]:.0f} MB (target: 400, flat); shipped catalog {shipped_mb:.0f} MB"
        )
    start = time.perf_counter()
    with Server(environment) as server:
        server.call("/readyz")
        print(f"  Ready after a restart: {time.perf_counter() - start:.2f} s (target: 3)")


@contextmanager
def postgres_url() -> Iterator[str]:
    postgres = Postgres(find_programs())
    try:
        postgres.start(durable=True)
        yield postgres.new_database()
    finally:
        postgres.remove()


def main() -> None:
    library = made_up_library()
    with tempfile.TemporaryDirectory() as folder:
        print("A million indices on SQLite")
        measure(f"sqlite:///{folder}/db", library)
    if not find_programs():
        print("Postgres is not installed, and is left out.")
        return
    with postgres_url() as url:
        print("A million indices on Postgres")
        measure(url, library)
