"""Rob Northen's ProPack. Method 1 has Huffman codes for each chunk, and method 2 fixed ones."""

import numpy as np

from psxcodecs.compression._huffman import DIRECT_ENTRIES, TABLE_SIZE, build_table, read_symbol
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
    copy_word,
    expand,
    u8,
    u16be,
    u16le,
    u32le,
    within,
)

_BITS_AHEAD = 48
# Method 2: the codes for the high byte of a distance, from 0 up, and those for a length.
_HIGH_BYTES = (
    *("0", "110", "1000", "1001", "10101", "10111", "11101", "11111"),
    *("101000", "101001", "101100", "101101", "111000", "111001", "111100", "111101"),
)
_LENGTHS = {"1110": 3, "1000": 4, "1010": 5, "10010": 6, "10011": 7, "10110": 8}
_LENGTH_IN_BYTE, _LITERALS = 0, 1
_CODE_BITS = 11


def _fixed_table(codes: dict[str, tuple[int, int]]) -> Integers:
    """For each value of the next bits: the width of its code, its length and its high byte, a byte each."""
    table = np.zeros(1 << _CODE_BITS, np.int64)
    for code, (length, high) in codes.items():
        first, last = (int(code.ljust(_CODE_BITS, bit), 2) for bit in "01")
        table[first : last + 1] = len(code) | length << 8 | high << 16
    return table


_FIXED_DISTANCES = _fixed_table({code: (0, high) for high, code in enumerate(_HIGH_BYTES)})
_FIXED_CODES = _fixed_table(
    {code + far: (length, high) for code, length in _LENGTHS.items() for high, far in enumerate(_HIGH_BYTES)}
    | {f"10111{count:04b}": (_LITERALS, 4 * count + 12) for count in range(16)}
    | {"110": (2, 0), "1111": (_LENGTH_IN_BYTE, 0)}
)
_LEADING_ZEROS = np.array([8 - value.bit_length() for value in range(256)], np.uint8)


def decode(data: bytes, size: int | None, limit: int, *, method: int = 1) -> Decoded:
    if within("method", method, 1, 2) == 2:
        return expand(_unpack_fixed, data, size, limit)
    return expand(_unpack_huffman, data, size, limit, np.zeros((7, TABLE_SIZE), np.int64))


@tight_kernel
def _settle(at: int, left: int) -> tuple[int, int]:
    """Method 1 takes a word from among the bytes once a bit of it is needed. A negative `left` counts bits owed."""
    return at - (left >> 4 << 1), left & 15


@tight_kernel
def _look_ahead(data: Bytes, at: int, bits: int, left: int) -> int:
    """The `left` bits that remain, then those of the next words, which may turn out to be literals."""
    return bits & ((1 << left) - 1) | (u32le(data, at) | u16le(data, at + 4) << 32) << left


@tight_kernel
def _field(data: Bytes, at: int, bits: int, left: int, width: int) -> tuple[int, int, int, int]:
    """A plain number, and the new state."""
    at, left = _settle(at, left)
    bits = _look_ahead(data, at, bits, left)
    return bits & ((1 << width) - 1), at, bits >> width, left - width


@tight_kernel
def _tabulate(table: Integers, numbers: Integers) -> None:
    """For each short code: the bits of the whole number, of its code and of its rest, and its highest bit."""
    for bits in range(DIRECT_ENTRIES):
        symbol, width = table[bits] >> 5, table[bits] & 31
        extra = max(0, symbol - 1)
        numbers[bits] = width + extra | width << 8 | extra << 16 | 1 << symbol >> 1 << 24 if width else 0xFF


@tight_kernel
def _number(
    data: Bytes, at: int, bits: int, left: int, table: Integers, numbers: Integers
) -> tuple[int, int, int, int]:
    """A symbol is the number of bits in the value, whose highest is implied. Gives -1 for an invalid code."""
    entry = numbers[np.uint64(bits & (DIRECT_ENTRIES - 1))]
    if entry & 0xFF <= left + _BITS_AHEAD:
        value = entry >> 24 | bits >> (entry >> 8 & 63) & ((1 << (entry >> 16 & 63)) - 1)
        return value, at, bits >> (entry & 63), left - (entry & 0xFF)
    _, at, bits, left = _field(data, at, bits, left, 0)
    symbol, width = read_symbol(table, bits)
    if symbol < 0:
        return -1, at, bits, left
    extra = max(0, symbol - 1)
    return 1 << symbol >> 1 | bits >> width & ((1 << extra) - 1), at, bits >> width >> extra, left - width - extra


@tight_kernel
def _unpack_huffman(data: Bytes, end: int, out: Bytes, room: int, size: int, tables: Integers) -> Outcome:
    """`tables` has the codes of counts, distances and lengths, the same three tabulated, and a row for widths."""
    widths, written = tables[6], 0
    _, at, bits, left = _field(data, 0, 0, 0, 2)
    while written < size:
        for table in range(3):
            count, at, bits, left = _field(data, at, bits, left, 5)
            if count > 18 or at > end:
                return BAD_TABLE, written, at
            for symbol in range(count):
                widths[symbol], at, bits, left = _field(data, at, bits, left, 4)
            if not build_table(tables[table], widths[:count]):
                return BAD_TABLE, written, at
            _tabulate(tables[table], tables[3 + table])
        steps, at, bits, left = _field(data, at, bits, left, 16)
        for step in range(steps, 0, -1):
            count, at, bits, left = _number(data, at, bits, left, tables[0], tables[3])
            at, left = _settle(at, left)
            if count < 0 or at + count > end:
                return BAD_CODE, written, at + count
            if written + count > room:
                return FULL, written, at
            copy_literals(out, written, data, at, count)
            at, written = at + count, written + count
            if step == 1:
                break
            bits = _look_ahead(data, at, bits, left)
            distance, at, bits, left = _number(data, at, bits, left, tables[1], tables[4])
            length, at, bits, left = _number(data, at, bits, left, tables[2], tables[5])
            if length < 0 or not 0 <= distance < written:
                return BAD_COPY, written, at
            if written + length + 2 > room:
                return FULL, written, at
            copy_back(out, written, distance + 1, length + 2)
            written += length + 2
    return DONE, written, at


@tight_kernel
def _fixed_entry(data: Bytes, at: int, bits: int, left: int, table: Integers) -> tuple[int, int, int, int]:
    """A table's entry for the next code, and the new state. `bits` has the `left` bits at the top of a byte."""
    ahead = bits << 16 | u16be(data, at) << (8 - left)
    entry = table[np.uint64(ahead >> (24 - _CODE_BITS))]
    width = entry & 0xFF
    taken = (width - left + 7) >> 3
    left += 8 * taken - width
    return entry, at + taken, ahead << width >> 16 & 0xFF00 >> left & 0xFF, left


@tight_kernel
def _unpack_fixed(data: Bytes, end: int, out: Bytes, room: int, size: int) -> Outcome:
    at, written, bits, left = 1, 0, u8(data, 0) << 2 & 0xFF, 6
    while at <= end:
        if left == 0:
            at, bits, left = at + 1, u8(data, at), 8
        # Each 0 is one literal.
        count = min(u8(_LEADING_ZEROS, bits), left)
        if at + count > end:
            break
        if written + count > room:
            return FULL, written, at
        copy_word(out, written, data, at)
        at, written, bits, left = at + count, written + count, bits << count & 0xFF, left - count
        if left == 0:
            continue
        entry, at, bits, left = _fixed_entry(data, at, bits, left, _FIXED_CODES)
        length = entry >> 8 & 0xFF
        if length == _LITERALS:
            count = entry >> 16
            if at + count > end:
                break
            if written + count > room:
                return FULL, written, at
            copy_literals(out, written, data, at, count)
            at, written = at + count, written + count
            continue
        if length == _LENGTH_IN_BYTE:
            length, at = u8(data, at) + 8, at + 1
            if length == 8:
                if left == 0:
                    at, bits, left = at + 1, u8(data, at), 8
                if bits < 0x80 and at <= end:
                    return DONE, written, at
                bits, left = bits << 1 & 0xFF, left - 1
                continue
            entry, at, bits, left = _fixed_entry(data, at, bits, left, _FIXED_DISTANCES)
        distance, at = (entry >> 16 << 8) + u8(data, at) + 1, at + 1
        if at > end or distance > written:
            return BAD_COPY, written, at
        if written + length > room:
            return FULL, written, at
        copy_back(out, written, distance, length)
        written += length
    return CUT_OFF, written, end
