"""Copies from a sliding window that starts out full."""

from psxcodecs.core import Bytes, kernel
from psxcodecs.expanding import copy_back, put, u8

SPACE = 0x20


@kernel
def copy_from_window(out: Bytes, at: int, distance: int, length: int, blank: int) -> None:
    """`distance` is at least 1. Whatever lies before the output is `blank`."""
    if distance <= at:
        copy_back(out, at, distance, length)
    else:
        for position in range(at, at + length):
            put(out, position, u8(out, position - distance) if position >= distance else blank)
