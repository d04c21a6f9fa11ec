"""Published cases of capillary flow."""

from collections.abc import Callable
from typing import Any

_KPA_PER_PSI = 6.894757293


def capillary_flow(post: Callable[..., Any], given: dict[str, Any]) -> dict[str, Any]:
    gauge = given.get("inlet_psi_gauge")
    answer = post(
        "/v1/method/flow",
        column={
            "length_m": given["length_m"],
            "inner_diameter_mm": given["diameter_um"] / 1000,
            "film_um": given["film_um"],
        },
        gas=given["gas"],
        temperature_c=given["temperature_c"],
        ambient_kpa=given["ambient_kpa"],
        outlet_kpa=given["outlet_kpa_abs"],
        reference_temperature_c=given["flow_reference_c"],
        reference_kpa=given["flow_reference_kpa"],
        inlet_kpa=gauge and given["ambient_kpa"] + gauge * _KPA_PER_PSI,
        flow_ml_min=given.get("flow_ml_min"),
    )
    return answer | {"velocity_cm_s": answer["mean_velocity_cm_s"], "hold_up_min": answer["dead_time"]}
