"""Reads bits at a position that counts bits. Each call looks at 4 bytes, which the input's slack allows for."""

from psxcodecs.core import Bytes, tight_kernel
from psxcodecs.expanding import u16be, u32le


@tight_kernel
def high_first(data: Bytes, at: int, count: int) -> int:
    """Up to 25 bits, taking bit 7 of each byte first."""
    word = u16be(data, at >> 3) << 16 | u16be(data, (at >> 3) + 2)
    return (word << (at & 7) & 0xFFFFFFFF) >> (32 - count)


@tight_kernel
def low_first(data: Bytes, at: int, count: int) -> int:
    """Up to 25 bits, taking bit 0 of each byte first."""
    return u32le(data, at >> 3) >> (at & 7) & ((1 << count) - 1)


@tight_kernel
def count_ones(data: Bytes, at: int, most: int) -> tuple[int, int]:
    """A run of ones, which a zero ends unless it is `most` long; and the position after it."""
    bits, count = high_first(data, at, most), 0
    while count < most and bits >> (most - 1 - count) & 1:
        count += 1
    return count, at + min(count + 1, most)


@tight_kernel
def whole_bytes(bits: int) -> int:
    return (bits + 7) >> 3
