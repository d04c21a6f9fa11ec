"""100,000 linear indices over HTTP, against a bare route."""

import numpy as np
import orjson

from benchmarks.harness import baseline, median_seconds, post, service

PATH = "/v1/retention/indices"


def main() -> None:
    ladder = [{"carbon_number": n, "retention_time": 2 + 0.3 * (n - 11)} for n in range(11, 41)]
    times = np.random.default_rng(0).uniform(2, 10.7, 100_000).tolist()
    body = orjson.dumps({"method": "linear", "ladder": ladder, "retention_times": times})
    with service() as ours, baseline() as bare:
        np.testing.assert_allclose(
            *(orjson.loads(post(each, PATH, body))["indices"] for each in (ours, bare))
        )
        ours_s, bare_s = median_seconds(
            lambda: post(ours, PATH, body), lambda: post(bare, PATH, body), rounds=60
        )
    print(
        f"100,000 indices: {1000 * ours_s:.1f} ms; bare route {1000 * bare_s:.1f} ms; "
        f"ratio {ours_s / bare_s:.2f} (target: at most 3)"
    )
