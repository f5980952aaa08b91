"""Writes assets as files that other programs open."""
