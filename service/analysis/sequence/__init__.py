"""A whole sequence in one call: match peaks, calibrate, check, and report each sample."""
