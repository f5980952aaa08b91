"""LZSS with Huffman codes for each block: LHA's lh4 to lh7, ARJ's methods 1 to 3, and Zoo's LZH."""

import numpy as np

from psxcodecs.archivers._huffman import (
    INVALID,
    LONGEST_CODE,
    MOST_SYMBOLS,
    empty_tables,
    fill_table,
    fill_with_one,
    next_symbol,
)
from psxcodecs.archivers._window import SPACE, write_code
from psxcodecs.bits import count_ones, high_first, whole_bytes
from psxcodecs.core import Bytes, Decoded, Integers, kernel, tight_kernel
from psxcodecs.expanding import BAD_CODE, BAD_TABLE, CUT_OFF, DONE, FULL, Outcome, expand, within

_WIDEST_DISTANCE = 24
_SHORTEST_COPY = 3


def decode(data: bytes, size: int | None, limit: int, *, count_bits: int = 4) -> Decoded:
    """`count_bits` is the width of the number of distance codes: 4 for windows up to 8 KiB, and 5 above."""
    lengths = np.zeros(MOST_SYMBOLS, np.int64)
    return expand(_unpack, data, size, limit, within("count-bits", count_bits, 4, 5), lengths, *empty_tables(2))


@kernel
def _read_small_code(
    data: Bytes, at: int, end: int, count_bits: int, gap_after: int, lengths: Integers, table: Integers
) -> tuple[bool, int]:
    """The code of the main code's lengths, or of the distances."""
    count, at = high_first(data, at, count_bits), at + count_bits
    if count == 0:
        fill_with_one(table, high_first(data, at, count_bits))
        return True, at + count_bits
    symbol = 0
    while symbol < count:
        length, at = high_first(data, at, 3), at + 3
        if length == 7:
            more, at = count_ones(data, at, 10)
            length += more
        if length > LONGEST_CODE or at > 8 * end:
            return False, at
        lengths[symbol] = length
        symbol += 1
        if symbol == gap_after:
            for _ in range(high_first(data, at, 2)):
                lengths[symbol] = 0
                symbol += 1
            at += 2
    return fill_table(table, lengths, count), at


@kernel
def _read_main_code(
    data: Bytes, at: int, end: int, small: Integers, lengths: Integers, table: Integers
) -> tuple[bool, int]:
    count, at = high_first(data, at, 9), at + 9
    if count == 0:
        fill_with_one(table, high_first(data, at, 9))
        return True, at + 9
    symbol = 0
    while symbol < count:
        code, at = next_symbol(data, at, small)
        if code == INVALID or code - 2 > LONGEST_CODE or at > 8 * end:
            return False, at
        run = 1
        if code == 1:
            run, at = high_first(data, at, 4) + 3, at + 4
        elif code == 2:
            run, at = high_first(data, at, 9) + 20, at + 9
        for _ in range(min(run, count - symbol)):
            lengths[symbol] = max(0, code - 2)
            symbol += 1
    return fill_table(table, lengths, count), at


@tight_kernel
def _unpack(
    data: Bytes,
    end: int,
    out: Bytes,
    room: int,
    size: int,
    count_bits: int,
    lengths: Integers,
    main: Integers,
    small: Integers,
) -> Outcome:
    at = written = left = 0
    while written < size:
        if left == 0:
            left, at = high_first(data, at, 16), at + 16
            if left == 0:
                return CUT_OFF if at > 8 * end else DONE, written, whole_bytes(at)
            is_valid, at = _read_small_code(data, at, end, 5, 3, lengths, small)
            if is_valid:
                is_valid, at = _read_main_code(data, at, end, small, lengths, main)
            if is_valid:
                is_valid, at = _read_small_code(data, at, end, count_bits, 0, lengths, small)
            if not is_valid:
                return BAD_TABLE, written, whole_bytes(at)
        left -= 1
        symbol, at = next_symbol(data, at, main)
        length, distance = 1, 0
        if symbol >= 0x100:
            width, at = next_symbol(data, at, small)
            if not 0 <= width <= _WIDEST_DISTANCE:
                return BAD_CODE, written, whole_bytes(at)
            length, distance = symbol - 0x100 + _SHORTEST_COPY, width + 1
            if width > 1:
                distance, at = (1 << (width - 1)) + high_first(data, at, width - 1) + 1, at + width - 1
        if symbol == INVALID or at > 8 * end:
            return BAD_CODE, written, whole_bytes(at)
        if written + length > room:
            return FULL, written, whole_bytes(at)
        written = write_code(out, written, symbol, distance, length, SPACE)
    return DONE, min(written, size), whole_bytes(at)
