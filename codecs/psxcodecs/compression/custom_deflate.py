"""Deflate with other block headers, which zlib cannot read.

`short`: a bit for "one more block", then a bit for "compressed"; a stored block has no inverted length.
`untyped`: the usual three bits, but the type is ignored. Compressed blocks always bring their own codes.
"""

from typing import Literal

import numpy as np

from psxcodecs.bits import peek, take
from psxcodecs.compression._huffman import TABLE_SIZE, build_table, read_symbol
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
    copy_literals,
    expand,
    put,
    u16le,
)

_ORDER = np.array([16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15])


def decode(data: bytes, size: int | None, limit: int, *, blocks: Literal["short", "untyped"] = "short") -> Decoded:
    return expand(_unpack, data, size, limit, blocks == "short", *np.zeros((3, TABLE_SIZE), np.int64))


@tight_kernel
def _read_tables(data: Bytes, end: int, bit: int, symbols: Integers, distances: Integers, lengths: Integers) -> int:
    """The position after them, or -1."""
    counts, bit = take(data, bit, 14)
    num_symbols = (counts & 31) + 257
    total = num_symbols + (counts >> 5 & 31) + 1
    for index in range(19):
        lengths[_ORDER[index]], bit = take(data, bit, 3 if index < (counts >> 10) + 4 else 0)
    if not build_table(symbols, lengths[:19]):
        return -1
    filled = 0
    while filled < total:
        value, width = read_symbol(symbols, peek(data, bit))
        if value < 0 or bit > 8 * end or (value == 16 and filled == 0):
            return -1
        repeats, bit = take(data, bit + width, 0 if value < 16 else 7 if value == 18 else value - 14)
        repeats += 1 if value < 16 else 11 if value == 18 else 3
        if filled + repeats > total:
            return -1
        for _ in range(repeats):
            lengths[filled] = value if value < 16 else lengths[filled - 1] if value == 16 else 0
            filled += 1
    fit = build_table(symbols, lengths[:num_symbols]) and build_table(distances, lengths[num_symbols:total])
    return bit if fit else -1


@tight_kernel
def _ranged(data: Bytes, bit: int, symbol: int, step_bits: int) -> tuple[int, int]:
    """After the first two groups of symbols, each group has one more extra bit."""
    extra_bits = max(0, (symbol >> step_bits) - 1)
    extra, bit = take(data, bit, extra_bits)
    return ((symbol - (extra_bits << step_bits)) << extra_bits) + extra, bit


@tight_kernel
def _unpack(
    data: Bytes,
    end: int,
    out: Bytes,
    room: int,
    size: int,
    is_short: bool,
    symbols: Integers,
    distances: Integers,
    lengths: Integers,
) -> Outcome:
    bit, written, is_last = 0, 0, False
    while not is_last and bit <= 8 * end:
        header = peek(data, bit)
        if is_short and not header & 1:
            bit += 1
            break
        is_last, bit = not is_short and header & 1 == 1, bit + (2 if is_short else 3)
        if is_short and not header & 2:
            at = ((bit + 7) >> 3) + 2
            length = u16le(data, at - 2)
            if at + length > end:
                return CUT_OFF, written, end
            if written + length > room:
                return FULL, written, at
            copy_literals(out, written, data, at, length)
            written, bit = written + length, 8 * (at + length)
            continue
        start, bit = bit >> 3, _read_tables(data, end, bit, symbols, distances, lengths)
        if bit < 0:
            return BAD_TABLE, written, start
        while True:
            symbol, width = read_symbol(symbols, peek(data, bit))
            bit += width
            if bit > 8 * end or not 0 <= symbol <= 285:
                return BAD_CODE, written, (bit + 7) >> 3
            if symbol == 256:
                break
            if symbol < 256:
                if written == room:
                    return FULL, written, bit >> 3
                put(out, written, symbol)
                written += 1
                continue
            length, bit = (255, bit) if symbol == 285 else _ranged(data, bit, symbol - 257, 2)
            symbol, width = read_symbol(distances, peek(data, bit))
            if not 0 <= symbol < 30:
                return BAD_CODE, written, (bit + 7) >> 3
            distance, bit = _ranged(data, bit + width, symbol, 1)
            if bit > 8 * end or distance >= written:
                return BAD_COPY, written, (bit + 7) >> 3
            if written + length + 3 > room:
                return FULL, written, bit >> 3
            copy_back(out, written, distance + 1, length + 3)
            written += length + 3
    return DONE if bit <= 8 * end else CUT_OFF, written, (bit + 7) >> 3
