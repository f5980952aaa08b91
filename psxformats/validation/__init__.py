"""Checks rips, and mends what their parity can."""
