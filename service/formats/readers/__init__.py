"""One module per file format. Each defines `FORMAT`, a `FileFormat`, and is found without being listed."""
