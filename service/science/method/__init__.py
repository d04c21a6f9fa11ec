"""Method development for open capillary columns: flow, translation, and predicted retention."""
