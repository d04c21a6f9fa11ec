"""Kovats, an HTTP service for gas chromatography."""

__version__ = "0.1.0"
