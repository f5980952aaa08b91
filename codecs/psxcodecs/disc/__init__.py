"""The error codes of CD sectors."""
