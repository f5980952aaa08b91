"""CHD's own Huffman coding, of a version 5 map and of `huff` hunks."""

import numpy as np

from psxcodecs.core import Bytes, CodecError, Integers, kernel, signed
from psxcodecs.disc._bits import bits, length_in_bits, padded

# The kinds of hunk. Those below `STORED` are compressed with the codec of that number.
STORED, SELF, PARENT = 4, 5, 6
_SHORT_RUN, _LONG_RUN, _SAME_SELF, _NEXT_SELF, _OWN_PARENT, _SAME_PARENT, _NEXT_PARENT = range(7, 14)
_LONGEST_CODE = 16


def decode_map(data: bytes, count: int, start: int, hunk_size: int, units: int, widths: list[int]) -> Integers:
    """Hunks x (kind, size, offset, CRC). `widths` are the bits of a size, a hunk's number and a parent's unit."""
    entries = np.zeros((count, 4), np.int64)
    if max(widths) > 32 or not _map(padded(data), entries, start, hunk_size, units, np.array(widths)):
        raise CodecError("the map of hunks is damaged")
    return entries


def decode_hunk(data: bytes | memoryview, size: int) -> bytes:
    output = np.empty(size, np.uint8)
    if not _hunk(padded(data), output):
        raise CodecError("the Huffman stream is damaged")
    return output.tobytes()


@kernel
def _table(lengths: Integers) -> tuple[Integers, int]:
    """Symbol << 8 | length for every value of the next bits, and how many bits that is: 0 if the tree is bad."""
    longest = 1
    for length in lengths:
        longest = max(longest, length)
    table = np.zeros(1 << min(longest, _LONGEST_CODE), np.int64)
    if longest > _LONGEST_CODE:
        return table, 0
    filled = 0
    for length in range(longest, 0, -1):  # Unlike in Deflate, the longest codes come first.
        span = 1 << longest - length
        for symbol in range(len(lengths)):
            if lengths[symbol] == length:
                if filled + span > len(table):
                    return table, 0
                for at in range(span):
                    table[filled + at] = symbol << 8 | length
                filled += span
    return table, longest


@kernel
def _symbol(data: Bytes, position: int, table: Integers, width: int) -> tuple[int, int]:
    entry = table[bits(data, position, width)]
    return entry >> 8, position + (entry & 0xFF)


@kernel
def _take(data: Bytes, position: int, count: int) -> tuple[int, int]:
    return bits(data, position, count), position + count


@kernel
def _map(data: Bytes, entries: Integers, offset: int, hunk_size: int, units: int, widths: Integers) -> bool:
    lengths = np.zeros(16, np.int64)
    position, filled, nibble = signed(0), 0, signed(4)
    while filled < len(lengths):
        length, position = _take(data, position, nibble)
        run = 1
        if length == 1:
            length, position = _take(data, position, nibble)
            if length != 1:
                run, position = _take(data, position, nibble)
                run += 3
        for at in range(filled, min(filled + run, len(lengths))):
            lengths[at] = length
        filled += run
    table, width = _table(lengths)
    kind = run = 0
    for hunk in range(len(entries)):
        if run == 0:
            symbol, position = _symbol(data, position, table, width)
            if symbol in (_SHORT_RUN, _LONG_RUN):
                run, position = _symbol(data, position, table, width)
                if symbol == _LONG_RUN:
                    low, position = _symbol(data, position, table, width)
                    run = (run + 1) * 16 + low
                run += 3
            else:
                kind, run = symbol, 1
        entries[hunk, 0] = kind
        run -= 1
    own = parents = 0
    for hunk in range(len(entries)):
        kind, size, place, crc = entries[hunk, 0], 0, offset, 0
        if kind <= STORED:
            size, position = _take(data, position, widths[0]) if kind < STORED else (hunk_size, position)
            crc, position = _take(data, position, signed(16))
        elif kind in (SELF, _SAME_SELF, _NEXT_SELF):
            own, position = _take(data, position, widths[1]) if kind == SELF else (own + (kind == _NEXT_SELF), position)
            kind, place = SELF, own
        elif kind <= _NEXT_PARENT:
            if kind == PARENT:
                parents, position = _take(data, position, widths[2])
            elif kind != _SAME_PARENT:
                parents = hunk * units if kind == _OWN_PARENT else parents + units
            kind, place = PARENT, parents
        else:
            return False
        entries[hunk, 0], entries[hunk, 1], entries[hunk, 2], entries[hunk, 3] = kind, size, place, crc
        offset += size
    return width > 0 and position <= length_in_bits(data)


@kernel
def _hunk(data: Bytes, output: Bytes) -> bool:
    small, lengths, three = np.zeros(24, np.int64), np.zeros(256, np.int64), signed(3)
    small[0], position = _take(data, signed(0), three)
    skipped, position = _take(data, position, three)
    for symbol in range(skipped + 1, len(small)):
        length, position = _take(data, position, three)
        if length == 7:
            break
        small[symbol] = length
    table, small_width = _table(small)
    filled = length = 0
    while filled < len(lengths):
        symbol, position = _symbol(data, position, table, small_width)
        if symbol:
            length, run = symbol - 1, 1
        else:
            run, position = _take(data, position, three)
            more, position = _take(data, position, 8 if run == 7 else 0)
            run += more + 2
        for at in range(filled, min(filled + run, len(lengths))):
            lengths[at] = length
        filled += run
    table, width = _table(lengths)
    for at in range(len(output)):
        output[at], position = _symbol(data, position, table, width)
    return small_width > 0 and width > 0 and position <= length_in_bits(data)
