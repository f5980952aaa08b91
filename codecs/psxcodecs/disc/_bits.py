"""Reads bits, most significant first, at any position."""

import numpy as np

from psxcodecs.core import Bytes, as_array, kernel, signed

_PADDING = 8


def padded(data: bytes | memoryview) -> Bytes:
    """The form that `bits` reads."""
    return as_array(bytes(data) + bytes(_PADDING))


@kernel
def length_in_bits(data: Bytes) -> int:
    return (len(data) - _PADDING) * 8


@kernel
def bits(data: Bytes, position: int, count: int) -> int:
    """Up to 32 of them. Past the end they are zero, and the caller must notice that it is there."""
    at = np.uint64(min(position >> 3, len(data) - _PADDING))
    window = signed(0)
    for byte in range(8):
        window = window << 8 | signed(data[at + np.uint64(byte)])
    return window >> 64 - (position & 7) - count & (1 << count) - 1 if count else 0
