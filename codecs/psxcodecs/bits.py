"""Bit readers for the kernels that `expand` runs. Each looks at up to 4 bytes, which the input's slack allows for."""

from psxcodecs.core import Bytes, tight_kernel
from psxcodecs.expanding import u8, u16be, u32le

BIT_REVERSAL = bytes(int(f"{value:08b}"[::-1], 2) for value in range(256))
# The state of `low_flag` and `high_flag` with no bits left: each keeps a marker bit after its last.
NO_LOW_FLAGS, NO_HIGH_FLAGS = 1, 0x80


@tight_kernel
def low_flag(data: Bytes, at: int, flags: int, unit: int) -> tuple[int, int, int]:
    """One bit, the position and the state. Bits lie among the bytes, in little-endian units of 8 or 32."""
    if flags == NO_LOW_FLAGS:
        flags, at = u32le(data, at) & ((1 << unit) - 1) | 1 << unit, at + (unit >> 3)
    return flags & 1, at, flags >> 1


@tight_kernel
def high_flag(data: Bytes, at: int, flags: int) -> tuple[int, int, int]:
    """As `low_flag`, for bytes whose highest bit comes first."""
    flags <<= 1
    if flags == 0x100:
        flags, at = u8(data, at) << 1 | 1, at + 1
    return flags >> 8, at, flags & 0xFF


@tight_kernel
def peek(data: Bytes, at: int) -> int:
    """At least 25 bits of a plain stream whose lowest bit comes first. From here on, `at` counts bits."""
    return u32le(data, at >> 3) >> (at & 7)


@tight_kernel
def high_first(data: Bytes, at: int, count: int) -> int:
    """Up to 25 bits, taking bit 7 of each byte first."""
    word = u16be(data, at >> 3) << 16 | u16be(data, (at >> 3) + 2)
    return (word << (at & 7) & 0xFFFFFFFF) >> (32 - count)


@tight_kernel
def low_first(data: Bytes, at: int, count: int) -> int:
    """Up to 25 bits, taking bit 0 of each byte first."""
    return peek(data, at) & ((1 << count) - 1)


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


@tight_kernel
def take(data: Bytes, at: int, count: int) -> tuple[int, int]:
    """As `low_first`, with the position after the bits."""
    return low_first(data, at, count), at + count
