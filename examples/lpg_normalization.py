"""The composition of liquefied petroleum gas from TCD areas. Usage: python lpg_normalization.py [URL]"""

import json
import sys
from urllib.request import Request, urlopen

URL = sys.argv[1] if sys.argv[1:] else "http://localhost:8000"
AREAS = {"ethane": 24, "propane": 1520, "isobutane": 336, "butane": 1280, "isopentane": 125, "pentane": 18}

body = {"factors": "tcd", "peaks": [{"compound": name, "area": area} for name, area in AREAS.items()]}
request = Request(
    f"{URL}/v1/quantitation/normalization", json.dumps(body).encode(), {"Content-Type": "application/json"}
)
with urlopen(request) as response:
    answer = json.load(response)

print(f"{'':12}{'factor':>8}{'mass %':>8}{'mole %':>8}")
for peak in answer["peaks"]:
    print(f"{peak['compound']:12}{peak['factor']:8.2f}{peak['mass_percent']:8.2f}{peak['mole_percent']:8.2f}")
