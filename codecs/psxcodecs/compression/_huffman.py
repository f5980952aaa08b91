"""Canonical Huffman codes of up to 16 bits, whose first bit is the lowest of the input."""

import numpy as np

from psxcodecs.core import Integers, tight_kernel

_DIRECT_BITS = 9
_LONGEST = 16
# A table holds an entry for each value of the first bits, the number of codes of each length, and the sorted symbols.
DIRECT_ENTRIES = _COUNTS = 1 << _DIRECT_BITS
_SYMBOLS = _COUNTS + _LONGEST + 1
TABLE_SIZE = _SYMBOLS + 288
_MIRRORED = np.array([int(f"{value:09b}"[::-1], 2) for value in range(_COUNTS)], np.int64)


@tight_kernel
def build_table(table: Integers, lengths: Integers) -> bool:
    """From up to 288 lengths, with 0 for an unused symbol. False if there are more codes than fit."""
    for index in range(_SYMBOLS):
        table[index] = 0
    code, filled = 0, _SYMBOLS
    for length in range(1, _LONGEST + 1):
        for symbol in range(len(lengths)):
            if lengths[symbol] != length:
                continue
            if code >> length:
                return False
            if length <= _DIRECT_BITS:
                for index in range(_MIRRORED[code << (_DIRECT_BITS - length)], _COUNTS, 1 << length):
                    table[index] = symbol << 5 | length
            table[_COUNTS + length] += 1
            table[filled] = symbol
            code, filled = code + 1, filled + 1
        code <<= 1
    return True


@tight_kernel
def _long_entry(table: Integers, bits: int) -> int:
    rank, first = 0, _SYMBOLS
    for length in range(1, _LONGEST + 1):
        rank, bits, count = rank << 1 | bits & 1, bits >> 1, table[_COUNTS + length]
        if rank < count:
            return int(table[first + rank] << 5 | length)
        rank, first = rank - count, first + count
    return -1 << 5


@tight_kernel
def read_symbol(table: Integers, bits: int) -> tuple[int, int]:
    """The symbol that `bits` start with, or -1, and the length of its code."""
    entry = table[np.uint64(bits & (_COUNTS - 1))]
    if entry == 0:
        entry = _long_entry(table, bits)
    return entry >> 5, entry & 31
