"""Sends published cases to the service, and writes expected beside obtained values."""
