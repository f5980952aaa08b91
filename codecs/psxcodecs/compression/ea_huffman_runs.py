"""Electronic Arts' Huffman coding of bytes, with an escape for runs. `deltas` says how often to sum the output."""

import numpy as np

from psxcodecs.bits import BIT_REVERSAL, peek
from psxcodecs.compression._huffman import TABLE_SIZE, build_table, read_symbol
from psxcodecs.core import Bytes, Decoded, Integers, tight_kernel
from psxcodecs.expanding import (
    BAD_CODE,
    BAD_COPY,
    BAD_TABLE,
    DONE,
    FULL,
    DamagedStreamError,
    Outcome,
    expand,
    fill,
    put,
    u8,
    within,
)

_WIDEST_NUMBER = 32


def decode(data: bytes, size: int | None, limit: int, *, deltas: int = 0) -> Decoded:
    within("deltas", deltas, 0, 2)
    try:
        # The highest bit comes first, and the shared Huffman reader starts from the lowest.
        decoded = expand(_unpack, data.translate(BIT_REVERSAL), size, limit, *np.zeros((4, TABLE_SIZE), np.int64))
    except DamagedStreamError as fault:
        fault.salvaged = _summed(fault.salvaged, deltas)
        raise
    return decoded._replace(data=_summed(decoded.data, deltas))


def _summed(data: bytes, times: int) -> bytes:
    for _ in range(times):
        data = np.frombuffer(data, np.uint8).cumsum(dtype=np.uint8).tobytes()
    return data


@tight_kernel
def _bits(data: Bytes, bit: int, count: int) -> tuple[int, int]:
    value = 0
    for position in range(bit, bit + count):
        value = value << 1 | peek(data, position) & 1
    return value, bit + count


@tight_kernel
def _number(data: Bytes, bit: int) -> tuple[int, int]:
    """Each 0 before the first 1 widens the number by a bit. Gives -1 for too many."""
    for width in range(2, _WIDEST_NUMBER):
        bit += 1
        if peek(data, bit - 1) & 1:
            value, bit = _bits(data, bit, width)
            return value + (1 << width) - 4, bit
    return -1, bit


@tight_kernel
def _read_codes(
    data: Bytes, end: int, bit: int, lengths: Integers, values: Integers, is_taken: Integers
) -> tuple[int, int]:
    """The position after them, and their number, which is -1 where they are invalid."""
    total, unused, width = 0, 1, 0
    while unused:
        count, bit = _number(data, bit)
        width, unused = width + 1, 2 * unused - count
        if count < 0 or unused < 0 or width > 16 or total + count > 256 or bit > 8 * end:
            return bit, -1
        for _ in range(count):
            lengths[total] = width
            total += 1
    # Each value is given by how many free ones lie between it and the one before.
    is_taken[:] = 0
    value = 0xFF
    for index in range(total):
        skipped, bit = _number(data, bit)
        if skipped < 0 or bit > 8 * end:
            return bit, -1
        for _ in range(skipped % (256 - index) + 1):
            value = (value + 1) & 0xFF
            while is_taken[value]:
                value = (value + 1) & 0xFF
        values[index], is_taken[value] = value, 1
    return bit, total


@tight_kernel
def _unpack(
    data: Bytes,
    end: int,
    out: Bytes,
    room: int,
    size: int,
    table: Integers,
    lengths: Integers,
    values: Integers,
    is_taken: Integers,
) -> Outcome:
    escape, bit = _bits(data, 0, 8)
    bit, total = _read_codes(data, end, bit, lengths, values, is_taken)
    if total < 0 or not build_table(table, lengths[:total]):
        return BAD_TABLE, 0, (bit + 7) >> 3
    written = 0
    while True:
        symbol, width = read_symbol(table, peek(data, bit))
        byte, count, bit = values[symbol], 1, bit + width
        if byte == escape:
            count, bit = _number(data, bit)
            if count == 0:
                is_end, bit = _bits(data, bit, 1)
                if is_end and bit <= 8 * end:
                    return DONE, written, (bit + 7) >> 3
                count, (byte, bit) = 1, _bits(data, bit, 8)
            elif written == 0:
                return BAD_COPY, written, (bit + 7) >> 3
            else:
                byte = u8(out, written - 1)
        if bit > 8 * end or count < 0:
            return BAD_CODE, written, (bit + 7) >> 3
        if written + count > room:
            return FULL, written, bit >> 3
        if count == 1:
            put(out, written, byte)
        else:
            fill(out, written, byte, count)
        written += count
