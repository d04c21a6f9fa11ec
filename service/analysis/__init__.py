"""Jobs that join the science to the catalog."""
