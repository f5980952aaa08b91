"""Running Wild: LZ in Huffman codes. Each block stores its decoding tables as the game uses them."""

import numpy as np

from psxcodecs.core import Bytes, Decoded, Integers, tight_kernel
from psxcodecs.expanding import (
    BAD_CODE,
    BAD_COPY,
    BAD_TABLE,
    CUT_OFF,
    DONE,
    FULL,
    Outcome,
    copy_back,
    expand,
    put,
    u16le,
)

# A table holds an entry for each value of the first 9 bits, then the two branches of each node of longer codes.
_NODES = 0x200
_TABLE_SIZE = _NODES + 0x400
_ESCAPE, _FIRST_NUMBER, _NUM_SYMBOLS = 0x100, 0x101, 0x141


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    return expand(_unpack, data, size, limit, np.empty(_TABLE_SIZE, np.int64))


@tight_kernel
def _peek(data: Bytes, bit: int, count: int) -> int:
    """Bits come from little-endian halfwords, the highest first."""
    at = bit >> 4 << 1
    return (u16le(data, at) << 16 | u16le(data, at + 2)) >> (32 - (bit & 15) - count) & ((1 << count) - 1)


@tight_kernel
def _read_table(data: Bytes, last_bit: int, bit: int, table: Integers) -> tuple[int, int]:
    """The position after it, and its size, which is -1 where it is invalid."""
    filled = 0
    while filled < _NODES:
        entry, bit = _peek(data, bit, 16), bit + 16
        width = 9 if entry & 0x8000 else entry >> 10
        if bit > last_bit or not 0 < width <= 9 or filled + (_NODES >> width) > _NODES:
            return bit, -1
        for _ in range(_NODES >> width):
            table[filled] = entry
            filled += 1
    count, bit = 2 * _peek(data, bit, 9), bit + 9
    if bit + 9 * count > last_bit:
        return bit + 9 * count, -1
    for index in range(count):
        table[filled + index] = _peek(data, bit + 9 * index, 9)
    return bit + 9 * count, filled + count


@tight_kernel
def _symbol(data: Bytes, last_bit: int, bit: int, table: Integers, filled: int) -> tuple[int, int]:
    """A symbol, or -1, and the position after it."""
    entry = table[_peek(data, bit, 9)]
    if not entry & 0x8000:
        return entry & 0x3FF, bit + (entry >> 10)
    node, bit = entry - 0xC000, bit + 9
    while bit < last_bit and 0 <= 2 * node < filled - _NODES:
        branch, bit = table[_NODES + 2 * node + _peek(data, bit, 1)], bit + 1
        if branch < _NUM_SYMBOLS:
            return branch, bit
        node = branch - _NUM_SYMBOLS
    return -1, bit


@tight_kernel
def _unpack(data: Bytes, end: int, out: Bytes, room: int, size: int, table: Integers) -> Outcome:
    last_bit, bit, written, filled = end >> 1 << 4, 0, 0, 0
    while True:
        if filled == 0:
            bit, filled = _read_table(data, last_bit, bit, table)
            if filled < 0:
                return BAD_TABLE, written, (bit + 15) >> 4 << 1
        symbol, bit = _symbol(data, last_bit, bit, table, filled)
        if bit >= last_bit:
            return CUT_OFF, written, end
        if not 0 <= symbol < _NUM_SYMBOLS:
            return BAD_CODE, written, bit >> 3
        if symbol == _ESCAPE:
            if _peek(data, bit, 1):
                return DONE, written, (bit + 16) >> 4 << 1
            bit, filled = bit + 1, 0
            continue
        length = 1 if symbol < _ESCAPE else symbol - 0xFC
        if written + length > room:
            return FULL, written, bit >> 3
        if symbol < _ESCAPE:
            put(out, written, symbol)
        else:
            high, bit = _symbol(data, last_bit, bit, table, filled)
            low, bit = _symbol(data, last_bit, bit, table, filled)
            distance = ((high - _FIRST_NUMBER) << 6 | (low - _FIRST_NUMBER)) + 1
            if bit > last_bit or not 0 < distance <= written:
                return BAD_COPY, written, (bit + 7) >> 3
            copy_back(out, written, distance, length)
        written += length
