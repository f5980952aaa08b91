"""Expands BS bitstreams to the codes that the MDEC chip takes."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from psxcodecs.core import Integers, Words, as_array, kernel
from psxcodecs.video.code_tables import (
    ADVANCE_SHIFT,
    COUNT_SHIFT,
    DC_BITS,
    DC_SIZES,
    END_OF_BLOCK,
    ENDS_BLOCK,
    ESCAPE,
    LENGTH_SHIFT,
    LONG_BITS,
    LONG_ZEROS,
    SEVERAL_BITS,
    SHORT_BITS,
    SHORT_ESCAPE,
    CodeTable,
    standard_table,
    version_0_table,
)

Windows = NDArray[np.uint64]

_MOST_CODES_PER_BLOCK = 65
_VALUE_MASK = (1 << LENGTH_SHIFT) - 1
# How a block's DC value is stored: in 10 bits, the same with no end code, as a difference, or outside the stream.
_PLAIN, _UNENDING, _RELATIVE, _LISTED = range(4)
_NO_CODES = np.empty(0, np.uint16)


class Expansion(NamedTuple):
    """The codes stop at the last whole block before any fault."""

    codes: Words
    blocks: int
    # The bytes that they took.
    consumed: int
    # Whether the code that ends a frame follows them.
    is_ended: bool


def expand(data: bytes, version: int, scale: int, macroblocks: int) -> Words:
    """The codes of up to `macroblocks` macroblocks of a standard bitstream."""
    return expand_dialect(data, version, (scale, scale), macroblocks).codes


def expand_dialect(
    data: bytes,
    version: int,
    scales: tuple[int, int],
    macroblocks: int,
    table: CodeTable | None = None,
    first_codes: Words | None = None,
) -> Expansion:
    """`scales` are for chroma and luma. `first_codes` are each block's scale and DC value, where the stream lacks them.

    Version 0 has its own table, and is read byte by byte; the others are read in little-endian 16-bit words.
    """
    mode = _LISTED if first_codes is not None else {0: _UNENDING, 3: _RELATIVE}.get(version, _PLAIN)
    single, several = table or (standard_table() if version else version_0_table())
    # A code takes at least 2 bits, so a false picture size cannot claim much memory.
    blocks = min(macroblocks * 6, len(data) * 4 if first_codes is None else len(first_codes))
    codes = np.empty(min(blocks * _MOST_CODES_PER_BLOCK, len(data) * 4 + blocks + 64) + 4, np.uint16)
    # Zeros are no code, so decoding stops within those that follow the data.
    words = as_array(data + bytes(32 + len(data) % 2)).view(np.uint16)
    if not version:
        words = as_array(words.byteswap().view(np.uint8)).view(np.uint16)
    firsts = _NO_CODES if first_codes is None else first_codes
    chroma, luma = ((scale & 63) << 10 for scale in scales)
    count, done, bits, is_ended = _expand(
        words, len(data) * 8, mode, chroma, luma, firsts, blocks, single, several, DC_SIZES, codes
    )
    return Expansion(codes[:count], done, -(-bits // 16) * 2, is_ended)


def plain_codes(data: bytes) -> Expansion:
    """Data that is MDEC codes already."""
    codes = np.frombuffer(data, "<u2", len(data) // 2).astype(np.uint16)
    blocks, count = _count_blocks(codes)
    return Expansion(codes[:count], blocks, count * 2, bool((codes[count:] == END_OF_BLOCK).all()))


@kernel
def _count_blocks(codes: Words) -> tuple[int, int]:
    blocks = count = 0
    coefficient = np.int64(-1)
    for position in range(len(codes)):
        if coefficient >= 0:
            coefficient += (codes[position] >> 10) + 1
        elif codes[position] != END_OF_BLOCK:
            coefficient = np.int64(0)
        if coefficient >= 63:
            blocks, count, coefficient = blocks + 1, position + 1, np.int64(-1)
    return blocks, count


@kernel
def _windows(words: Words) -> Windows:
    """The 64 bits that start at each word."""
    windows = np.empty(len(words) - 3, np.uint64)
    for at in range(len(windows)):
        high = np.int64(words[at]) << 48 | np.int64(words[at + 1]) << 32
        windows[at] = high | np.int64(words[at + 2]) << 16 | np.int64(words[at + 3])
    return windows


@kernel
def _peek(window: Any, skip: int, count: int) -> Any:
    return np.int64(window << np.uint64(skip) >> np.uint64(64 - count))


@kernel
def _rare_code(window: Any, single: Integers) -> tuple[int, int]:
    """The length and value of a long or escaped code. A length of 0 means that there is none."""
    is_short = _peek(window, 0, LONG_ZEROS) != 0
    entry = single[_peek(window, 0, SHORT_BITS) if is_short else (1 << SHORT_BITS) + _peek(window, 0, LONG_BITS)]
    length, code = entry >> LENGTH_SHIFT, entry & _VALUE_MASK
    if code == ESCAPE:
        return length + 16, _peek(window, length, 16)
    if code == SHORT_ESCAPE:
        run, level = _peek(window, length, 6) << 10, _peek(window, length + 6, 8)
        if level & 0x7F:
            return length + 14, run | ((level ^ 0x80) - 0x80) & 0x3FF
        return length + 22, run | (_peek(window, length + 14, 8) - level * 2) & 0x3FF
    return length, code


@kernel
def _expand(
    words: Words,
    size: int,
    mode: int,
    chroma: int,
    luma: int,
    firsts: Words,
    blocks: int,
    single: Integers,
    several: Integers,
    dc_sizes: Integers,
    codes: Words,
) -> tuple[int, int, int, bool]:
    windows = _windows(words)
    previous_dc = np.zeros(3, np.int64)
    end_code = 0x1FF if mode == _PLAIN else 0x3FF if mode == _RELATIVE else -1
    position = count = block = kind = 0
    while True:
        complete, start = count, position
        window = windows[np.uint64(position >> 4)] << np.uint64(position & 15)
        if kind == 0 and _peek(window, 0, 10) == end_code:
            return count, block, position + 10, True
        if block >= blocks:
            return count, block, position, False
        scale, length = chroma if kind < 2 else luma, 10
        if mode == _RELATIVE:
            plane = min(kind, 2)
            entry = dc_sizes[plane >> 1, _peek(window, 0, DC_BITS)]
            if entry == 0:
                return count, block, position, False
            length, width = entry >> LENGTH_SHIFT, entry & _VALUE_MASK
            difference = _peek(window, length, 8) >> 8 - width
            if difference * 2 < 1 << width:
                difference -= (1 << width) - 1
            length += width
            # Wrapping suits both kinds of encoder: those that never wrap stay within 10 bits.
            previous_dc[plane] = (previous_dc[plane] + difference * 4) & 0x3FF
            codes[np.uint64(count)] = scale | previous_dc[plane]
        elif mode == _LISTED:
            codes[np.uint64(count)], length = firsts[block], 0
        else:
            codes[np.uint64(count)] = scale | _peek(window, 0, 10)
        count += 1
        coefficient = 0
        while True:
            # The last window still holds the next bits, so the look-up need not wait for the new one.
            entry = several[np.uint64(_peek(window, length, SEVERAL_BITS))]
            position += length
            window = windows[np.uint64(position >> 4)] << np.uint64(position & 15)
            length = entry & 63
            if length:
                codes[np.uint64(count)] = entry >> 16
                codes[np.uint64(count + 1)] = entry >> 32
                codes[np.uint64(count + 2)] = entry >> 48
                count += entry >> COUNT_SHIFT & 3
                coefficient += entry >> ADVANCE_SHIFT & 127
                if entry & ENDS_BLOCK:
                    break
            else:
                length, code = _rare_code(window, single)
                codes[np.uint64(count)] = code
                count += 1
                if code == END_OF_BLOCK:
                    break
                coefficient += (code >> 10) + 1 if length else 64
            if coefficient > 63:
                break
        position += length
        if coefficient > 63 or position > size:
            return complete, block, start, False
        block += 1
        kind = kind + 1 if kind < 5 else 0
