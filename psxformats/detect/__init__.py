"""Finds which format a file has."""
