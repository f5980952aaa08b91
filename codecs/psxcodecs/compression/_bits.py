"""Bit readers for kernels."""

from psxcodecs.core import Bytes, tight_kernel
from psxcodecs.expanding import u8, u32le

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
def peek(data: Bytes, bit: int) -> int:
    """At least 25 bits of a plain stream whose lowest bit comes first."""
    return u32le(data, bit >> 3) >> (bit & 7)


@tight_kernel
def take(data: Bytes, bit: int, count: int) -> tuple[int, int]:
    """A number of up to 25 bits, and the position after it."""
    return peek(data, bit) & ((1 << count) - 1), bit + count
