"""Retention index libraries: tables, MSP, AMDIS MSL and MassBank records."""
