"""Prometheus metrics. Labels come from the routing table, never from a request, so they show no lab's data."""

import os
from functools import cache
from typing import Any

EXTENSION = "kovats.metrics"
SHARED_FOLDER_VARIABLE = "PROMETHEUS_MULTIPROC_DIR"

_BUCKETS_S = (0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 60)


class Metrics:
    def __init__(self) -> None:
        # On import it reads the variable, which the server sets first.
        from prometheus_client import CollectorRegistry, Counter, Histogram

        self._registry = CollectorRegistry()
        self._requests = Counter(
            "kovats_requests", "Requests answered.", ["method", "route", "status"], registry=self._registry
        )
        self._durations = Histogram(
            "kovats_request_duration_seconds",
            "From a request's headers to its answer.",
            ["method", "route"],
            buckets=_BUCKETS_S,
            registry=self._registry,
        )
        self._series = cache(self._labelled)

    def _labelled(self, method: str, route: str, status: int) -> tuple[Any, Any]:
        return self._requests.labels(method, route, status), self._durations.labels(method, route)

    def count(self, method: str, route: str, status: int, seconds: float) -> None:
        requests, durations = self._series(method, route, status)
        requests.inc()
        durations.observe(seconds)

    def text(self) -> bytes:
        """Summed over all workers, past ones too, if they share a folder."""
        from prometheus_client import CollectorRegistry, generate_latest, multiprocess

        if SHARED_FOLDER_VARIABLE not in os.environ:
            return generate_latest(self._registry)
        registry = CollectorRegistry()
        multiprocess.MultiProcessCollector(registry)  # type: ignore[no-untyped-call]
        return generate_latest(registry)
