"""From a detector trace to peaks with areas. The entry point is `integrate.integrate_trace`."""
