"""One fork of a Compact Pro file. The input is both, the resource fork first, since one CRC covers the two."""

import zlib

import numpy as np

from psxcodecs.archivers._huffman import INVALID, MOST_SYMBOLS, empty_tables, fill_table, next_symbol
from psxcodecs.archivers._window import write_code
from psxcodecs.bits import high_first, whole_bytes
from psxcodecs.core import Bytes, CodecError, Decoded, Integers, kernel, tight_kernel
from psxcodecs.expanding import CUT_OFF, DONE, FULL, Outcome, expand, fill, put, u8, within

_WINDOW = 0x2000
# A literal costs 2, and a copy 3.
_BLOCK_COST = 0x1FFF0
_MARKER, _SECOND_MARKER = 0x81, 0x82


def decode(
    data: bytes,
    size: int | None,
    limit: int,
    *,
    is_resource: bool = False,
    ofs_data: int = 0,
    len_resource: int = 0,
    len_data: int = 0,
    resource_has_lzh: bool = False,
    data_has_lzh: bool = False,
    crc: int | None = None,
) -> Decoded:
    resource = _fork(data[:ofs_data], within("len-resource", len_resource, 0, limit), resource_has_lzh, limit)
    content = _fork(data[ofs_data:], within("len-data", len_data, 0, limit), data_has_lzh, limit)
    found = zlib.crc32(content, zlib.crc32(resource)) ^ 0xFFFFFFFF
    if crc not in (None, found):
        raise CodecError(f"the CRC of its forks is {found:#x}, but the archive says {crc:#x}")
    return Decoded(resource if is_resource else content, len(data))


def _fork(data: bytes, size: int, has_lzh: bool, limit: int) -> bytes:
    if has_lzh and size:
        data = expand(_unpack_lzh, data, None, limit, np.zeros(MOST_SYMBOLS, np.int64), *empty_tables(3)).data
    return expand(_unpack_runs, data, size, limit).data


@kernel
def _read_code(data: Bytes, at: int, end: int, most: int, lengths: Integers, table: Integers) -> int:
    """Takes and returns a position in bytes, which is past `end` after any fault."""
    pairs = u8(data, at) if at < end else most
    if 2 * pairs > most or at + 1 + pairs > end:
        return end + 1
    for symbol in range(2 * pairs):
        lengths[symbol] = high_first(data, 8 * (at + 1) + 4 * symbol, 4)
    return at + 1 + pairs if fill_table(table, lengths, 2 * pairs) else end + 1


@tight_kernel
def _unpack_lzh(
    data: Bytes,
    end: int,
    out: Bytes,
    room: int,
    size: int,
    lengths: Integers,
    literals: Integers,
    copies: Integers,
    distances: Integers,
) -> Outcome:
    """Nothing marks the end, so this goes on into the padding. The next stage knows how much it needs."""
    start = written = 0
    while True:
        start = _read_code(data, start, end, 0x100, lengths, literals)
        start = _read_code(data, start, end, 0x40, lengths, copies)
        start = _read_code(data, start, end, 0x80, lengths, distances)
        if start > end:
            return DONE, written, end
        at, cost = 8 * start, 0
        while cost < _BLOCK_COST:
            length, distance = 1, 0
            if high_first(data, at, 1):
                symbol, at = next_symbol(data, at + 1, literals)
            else:
                length, at = next_symbol(data, at + 1, copies)
                symbol, at = next_symbol(data, at, distances)
                distance, at = (symbol << 6 | high_first(data, at, 6)) or _WINDOW, at + 6
            if symbol == INVALID or length == INVALID or at > 8 * end:
                return DONE, written, end
            if written + length > room:
                return FULL, written, whole_bytes(at)
            written = write_code(out, written, symbol, distance, length, 0)
            cost += 3 if distance else 2
        # The packer's decoder had fetched 16-bit words ahead, and drops them.
        start = whole_bytes(at) + 2 + (whole_bytes(at) - start) % 2


@tight_kernel
def _unpack_runs(data: Bytes, end: int, out: Bytes, room: int, size: int) -> Outcome:
    at = written = last = 0
    while written < size:
        is_escape = u8(data, at) == _MARKER and u8(data, at + 1) == _SECOND_MARKER
        count = u8(data, at + 2) if is_escape else 2
        last = last if is_escape else u8(data, at)
        length, at = min(count - 1 if count else 2, size - written), at + (3 if is_escape else 1)
        if at > end:
            return CUT_OFF, written, at
        if written + length > room:
            return FULL, written, at
        last = last if count else _SECOND_MARKER
        fill(out, written, last, length)
        if count == 0:
            put(out, written, _MARKER)
        written += length
    return DONE, written, at
