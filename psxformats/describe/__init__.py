"""Describes formats and files to people: field trees, documentation and the card reference."""
