"""A headspace blood-alcohol sequence with made-up peaks, answered as CSV. Usage: python blood_alcohol.py [URL]"""

import csv
import io
import json
import sys
from urllib.request import Request, urlopen

URL = sys.argv[1] if sys.argv[1:] else "http://localhost:8000"

METHOD = {
    "analytes": [{"name": "ethanol", "retention_time": 1.52, "window": 0.05, "quantitation_limit": 0.1}],
    "internal_standards": [{"name": "1-propanol", "retention_time": 2.31, "window": 0.05}],
    "model": "linear",
    "weighting": "1/x",
    "unit": "g/L",
    "rounding": {"mode": "truncate", "decimals": 2},
    "qc": {
        "r_squared": {"min": "0.995"},
        "level_error_percent": {"max": "5.0"},
        "blank_amount": {"max": "0.02"},
        "recovery_percent": {"min": "95.0", "max": "105.0"},
        "internal_standard_percent": {"min": "80", "max": "120"},
        "replicate_difference_percent": {"max": "5.0"},
    },
}


def injection(
    name: str, kind: str, ethanol: float | None, propanol: float, **more: object
) -> dict[str, object]:
    areas = {1.52: ethanol, 2.31: propanol}
    peaks = [{"retention_time": time, "area": area} for time, area in areas.items() if area is not None]
    return {"id": name, "kind": kind, "peaks": peaks, **more}


INJECTIONS = [
    injection("cal-0.1", "standard", 503, 10020, amounts={"ethanol": 0.1}),
    injection("cal-0.5", "standard", 2478, 9950, amounts={"ethanol": 0.5}),
    injection("cal-1", "standard", 5061, 10110, amounts={"ethanol": 1.0}),
    injection("cal-2", "standard", 9902, 9890, amounts={"ethanol": 2.0}),
    injection("cal-4", "standard", 20075, 10040, amounts={"ethanol": 4.0}),
    injection("blank", "blank", None, 9980),
    injection("qc-before", "check", 4010, 10005, amounts={"ethanol": 0.8}),
    injection("A-1", "sample", 6290, 10000, sample_id="A"),
    injection("A-2", "sample", 6213, 9910, sample_id="A"),
    injection("B-1", "sample", None, 10060, sample_id="B"),
    injection("B-2", "sample", None, 9970, sample_id="B"),
    injection("C-1", "sample", 4420, 10030, sample_id="C"),
    injection("C-2", "sample", 2410, 6050, sample_id="C"),  # a leaking vial
    injection("qc-after", "check", 3975, 9960, amounts={"ethanol": 0.8}),
]

request = Request(
    f"{URL}/v1/quantitation/sequence",
    json.dumps({"method": METHOD, "injections": INJECTIONS}).encode(),
    {"Content-Type": "application/json", "Accept": "text/csv"},
)
with urlopen(request) as response:
    rows = list(csv.DictReader(io.TextIOWrapper(response, encoding="utf-8")))

for row in rows:
    if row["kind"] == "sample":
        result = row["qualifier"] or f"{row['reported']} {row['unit']}"
        print(f"{row['sample_id']}: {result}, QC {row['qc']} {row['unpassed_checks']}".rstrip())
