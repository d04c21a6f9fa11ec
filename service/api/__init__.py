"""HTTP only. `conventions` is built once for all routes; `routes` has one module per topic."""
