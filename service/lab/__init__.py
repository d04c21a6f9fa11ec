"""What a lab stores: keys, ladders, calibrations and records."""
