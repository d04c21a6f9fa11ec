from tests.support.api import column
from tests.support.published import agrees, load_cases


def ladder(carbon_numbers, times):
    return [{"carbon_number": n, "retention_time": t} for n, t in zip(carbon_numbers, times, strict=True)]


def obtain(api, calc, given):
    match calc:
        case "retention_factor":
            peaks = [{"retention_time": time} for time in given["retention_min"]]
            peaks = api.post("/v1/retention/parameters", dead_time=given["hold_up_min"], peaks=peaks)["peaks"]
            return {"k": column(peaks, "retention_factor"), "selectivity": peaks[1]["selectivity"]}
        case "plates_tangent":
            peaks = [{"retention_time": given["retention_min"], "width": given["base_width_min"]}]
            return api.post(
                "/v1/column/efficiency", width_kind="base", length_m=given["length_m"], peaks=peaks
            )["peaks"][0]
        case "resolution_tangent":
            pairs = zip(given["retention_min"], given["base_width_min"], strict=True)
            peaks = [{"retention_time": time, "width": width} for time, width in pairs]
            return api.post("/v1/column/efficiency", width_kind="base", peaks=peaks)["pairs"][0]
        case "plates_required":
            body = {"target_resolution": given["resolution"], "selectivity": given["selectivity"]}
            answers = [
                api.post("/v1/column/target-resolution", **body, retention_factor=k) for k in given["k"]
            ]
            return {"plates": [answer["purnell"]["plates"] for answer in answers]}
        case "kovats" | "kovats_inverse":
            run = {
                "method": "kovats",
                "dead_time": 0,
                "ladder": ladder(given["carbon_numbers"], given["alkane_adjusted_min"]),
            }
            if calc == "kovats":
                return {
                    "index": api.post(
                        "/v1/retention/indices", **run, retention_times=[given["adjusted_min"]]
                    )["indices"][0]
                }
            return {
                "adjusted_min": api.post("/v1/retention/times", **run, indices=[given["index"]])[
                    "retention_times"
                ][0]
            }
        case "linear_index":
            run = {"method": "linear", "ladder": ladder(given["carbon_numbers"], given["alkane_min"])}
            return {
                "index": api.post("/v1/retention/indices", **run, retention_times=given["retention_min"])[
                    "indices"
                ]
            }


def test_published_retention_and_peak_cases(api, shared_data):
    cases = load_cases(shared_data, "retention_and_peaks")
    assert len(cases) == 7
    for case in cases:
        obtained = obtain(api, case["inputs"]["calc"], case["inputs"])
        assert all(agrees(case, key, obtained[key]) for key in case["expected"]), (case["id"], obtained)
