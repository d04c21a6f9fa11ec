"""Published cases of retention, peak figures and system suitability."""

from collections.abc import Callable
from typing import Any


def _records(**columns: list[Any]) -> list[dict[str, Any]]:
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


def retention_and_peaks(post: Callable[..., Any], given: dict[str, Any]) -> dict[str, Any] | None:
    if "carbon_numbers" in given:
        times = given.get("alkane_min") or given["alkane_adjusted_min"]
        run = {
            "ladder": _records(carbon_number=given["carbon_numbers"], retention_time=times),
            "dead_time": 0,
        }
    match given["calc"]:
        case "retention_factor":
            peaks = _records(retention_time=given["retention_min"])
            peaks = post("/v1/retention/parameters", dead_time=given["hold_up_min"], peaks=peaks)["peaks"]
            return {"k": [peak["retention_factor"] for peak in peaks], "selectivity": peaks[1]["selectivity"]}
        case "plates_tangent":
            peaks = [{"retention_time": given["retention_min"], "width": given["base_width_min"]}]
            return post("/v1/column/efficiency", width_kind="base", length_m=given["length_m"], peaks=peaks)[
                "peaks"
            ][0]
        case "resolution_tangent":
            peaks = _records(retention_time=given["retention_min"], width=given["base_width_min"])
            return post("/v1/column/efficiency", width_kind="base", peaks=peaks)["pairs"][0]
        case "plates_required":
            body = {"target_resolution": given["resolution"], "selectivity": given["selectivity"]}
            answers = [post("/v1/column/target-resolution", **body, retention_factor=k) for k in given["k"]]
            return {"plates": [answer["purnell"]["plates"] for answer in answers]}
        case "kovats":
            answer = post(
                "/v1/retention/indices", **run, method="kovats", retention_times=[given["adjusted_min"]]
            )
            return {"index": answer["indices"][0]}
        case "kovats_inverse":
            answer = post("/v1/retention/times", **run, method="kovats", indices=[given["index"]])
            return {"adjusted_min": answer["retention_times"][0]}
        case "linear_index":
            answer = post(
                "/v1/retention/indices", **run, method="linear", retention_times=given["retention_min"]
            )
            return {"index": answer["indices"]}
    return None


def system_suitability(post: Callable[..., Any], given: dict[str, Any]) -> dict[str, Any] | None:
    match given["calc"]:
        case "peak_table":
            half, base = (
                post(
                    "/v1/column/efficiency",
                    width_kind=kind,
                    peaks=_records(retention_time=given["retention_min"], width=given[f"{kind}_width_min"]),
                )
                for kind in ("half_height", "base")
            )
            shares = post(
                "/v1/quantitation/normalization", factors="none", peaks=_records(area=given["area"])
            )
            return {
                "plates_half_height": [peak["plates"] for peak in half["peaks"]],
                "resolution_half_height": [pair["resolution"] for pair in half["pairs"]],
                "resolution_tangent": [pair["resolution"] for pair in base["pairs"]],
                "area_percent": [peak["percent"] for peak in shares["peaks"]],
            }
        case "trace":
            times = given["time_min"]
            limits = [{"start_time": times[0], "end_time": times[-1]}]
            answer = post(
                "/v1/chromatograms/integrate",
                times=times,
                values=given["signal"],
                manual_peaks=limits,
                detect=False,
            )
            return answer["peaks"][0] | {"retention_min": answer["peaks"][0]["retention_time"]}
        case "max_rsd":
            answers = [
                post(
                    "/v1/quantitation/suitability",
                    injections=[{"peaks": []}] * n,
                    assay_upper_limit_percent=100 + given["b"],
                )
                for n in given["injections"]
            ]
            return {"max_rsd_percent": [answer["max_permitted_rsd_percent"] for answer in answers]}
        case "rsd":
            return post("/v1/statistics/replicates", values=given["values"])
    return None
