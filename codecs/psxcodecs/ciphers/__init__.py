"""Byte codecs that decrypt."""
