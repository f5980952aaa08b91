"""Lazy views of bytes: in memory, in a file, or on a disc."""
