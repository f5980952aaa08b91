"""Schemas: layouts that turn bytes into fields, and cards that say what the fields mean."""
