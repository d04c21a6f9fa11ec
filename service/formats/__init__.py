"""Bytes to chromatograms. `registry.read_file` is the way in; `readers` has one module per format."""
