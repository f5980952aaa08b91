"""Loads Kaitai Struct schemas and compiles them to Python, with no outside compiler."""
