"""Huffman codes: canonical ones whose first bit is the highest of the input, and those stored as a tree."""

import numpy as np

from psxcodecs.bits import high_first, low_first
from psxcodecs.core import Bytes, Integers, kernel, tight_kernel

LONGEST_CODE = 16
MOST_SYMBOLS = 512
INVALID = -1

# A table holds, in turn: the symbol and length for each short prefix, how many codes have each length,
# and the symbols in the order of their codes.
_SHORT = 10
_COUNTS = 1 << _SHORT
_SYMBOLS = _COUNTS + LONGEST_CODE + 1


def empty_tables(count: int) -> list[Integers]:
    return [np.zeros(_SYMBOLS + MOST_SYMBOLS, np.int64) for _ in range(count)]


@kernel
def fill_table(table: Integers, lengths: Integers, count: int) -> bool:
    """False if there are more codes than bits to tell them by. Too few are allowed: Compact Pro writes such trees."""
    code, placed = 0, 0
    for prefix in range(_COUNTS):
        table[prefix] = INVALID
    for length in range(1, LONGEST_CODE + 1):
        code, table[_COUNTS + length] = code << 1, 0
        for symbol in range(count):
            if lengths[symbol] != length:
                continue
            if code >> length:
                return False
            if length <= _SHORT:
                for prefix in range(code << (_SHORT - length), (code + 1) << (_SHORT - length)):
                    table[prefix] = symbol << 5 | length
            table[_SYMBOLS + placed] = symbol
            table[_COUNTS + length] += 1
            code, placed = code + 1, placed + 1
    return True


@kernel
def fill_with_one(table: Integers, symbol: int) -> None:
    """A code of one symbol, which takes no bits."""
    for prefix in range(_COUNTS):
        table[prefix] = symbol << 5


@tight_kernel
def next_symbol(data: Bytes, at: int, table: Integers) -> tuple[int, int]:
    """The symbol, or `INVALID`, and the position after it."""
    bits = high_first(data, at, LONGEST_CODE)
    entry = table[np.uint64(bits >> (LONGEST_CODE - _SHORT))]
    if entry != INVALID:
        return entry >> 5, at + (entry & 31)
    first, placed = 0, 0
    for length in range(1, LONGEST_CODE + 1):
        rank, count = (bits >> (LONGEST_CODE - length)) - first, table[_COUNTS + length]
        if rank < count:
            return table[_SYMBOLS + placed + rank], at + length
        first, placed = (first + count) << 1, placed + count
    return INVALID, at


@tight_kernel
def next_leaf(data: Bytes, at: int, end: int, tree: Integers, node: int, is_low_first: bool) -> tuple[int, int]:
    """Follows bits down from `node`. `tree` has two children for each node; a leaf is its symbol's complement."""
    while node >= 0:
        if at >= 8 * end or 2 * node + 1 >= len(tree):
            return INVALID, at + 1
        node = tree[2 * node + (low_first(data, at, 1) if is_low_first else high_first(data, at, 1))]
        at += 1
    return ~node, at
