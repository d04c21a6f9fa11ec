"""Times RIAssigner's linear method, without its start-up. It runs in RIAssigner's own environment."""

import json
import sys
import time

from RIAssigner.compute import Kovats
from RIAssigner.data import SimpleData

given = json.load(sys.stdin)
ladder = SimpleData(
    [member["retention_time"] for member in given["ladder"]],
    "min",
    [100.0 * member["carbon_number"] for member in given["ladder"]],
)
peaks = SimpleData(given["times"], "min")
start = time.perf_counter()
indices = Kovats().compute(peaks, ladder)
json.dump({"seconds": time.perf_counter() - start, "indices": list(map(float, indices))}, sys.stdout)
