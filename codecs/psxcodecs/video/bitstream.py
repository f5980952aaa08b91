"""Expands BS bitstreams to the coefficients that the MDEC chip takes."""

from typing import Any

import numpy as np
from numpy.lib.stride_tricks import as_strided
from numpy.typing import NDArray

from psxcodecs.core import Bytes, Integers, Words, kernel
from psxcodecs.video.code_tables import (
    DC_BITS,
    DC_SIZES,
    ENDS_BLOCK,
    ESCAPE,
    HAS_NO_LEVEL,
    LENGTH_SHIFT,
    LONG_BITS,
    LONG_ZEROS,
    QUICK_START,
    SHORT_BITS,
    SHORT_ESCAPE,
    SPARE_BITS,
    CodeTable,
    standard_table,
    version_0_table,
)
from psxcodecs.video.spectra import END_OF_BLOCK, GROUP_SIZE, LANES, STEP, Spectra, empty_levels

Windows = NDArray[np.uint64]

_VALUE_MASK = (1 << LENGTH_SHIFT) - 1
# How a block's DC value is stored: in 10 bits, the same with no end code, as a difference, or outside the stream.
_PLAIN, _UNENDING, _RELATIVE, _LISTED = range(4)
_END_OF_FRAME = 0x1FF
NO_CODES = np.empty(0, np.uint16)


def mode_of(version: int) -> int:
    return _UNENDING if version == 0 else _RELATIVE if version == 3 else _PLAIN


def expand(
    data: bytes,
    version: int,
    scale: int,
    macroblocks: int,
    chroma_scale: int | None = None,
    table: CodeTable | None = None,
    first_codes: Words | None = None,
    count: int | None = None,
) -> Spectra:
    """Up to `macroblocks`. Version 0 has its own table, and is read in bytes; the others in little-endian words.

    `first_codes` are each block's scale and DC value, where the stream lacks them. `count` is the number of MDEC
    codes after which a stream with no end code ends.
    """
    # A block takes at least 2 bits, so a false picture size cannot claim much memory.
    macroblocks = min(macroblocks, len(data) if first_codes is None else len(first_codes) // 6)
    levels = empty_levels(macroblocks)
    blocks, bits, is_ended = expand_blocks(
        np.frombuffer(data, np.uint8),
        mode_of(version) if first_codes is None else _LISTED,
        ((scale if chroma_scale is None else chroma_scale) & 63) << 10,
        (scale & 63) << 10,
        NO_CODES if first_codes is None else first_codes,
        macroblocks * 6,
        -1 if count is None else count,
        *(table or (standard_table() if version else version_0_table())),
        DC_SIZES,
        levels,
    )
    return Spectra(levels, blocks, -(-bits // 16) * 2, is_ended)


@kernel
def _windows(data: Bytes, is_bytewise: bool) -> Windows:
    """The 64 bits that start at each word. Zeros follow the data: they are no code, so decoding stops in them."""
    # Stored backwards, any four words in a row are one little-endian number.
    count = len(data) // 2
    words = np.zeros(count + 16, np.uint16)
    for at in range(count):
        one, other = np.uint16(data[2 * at]), np.uint16(data[2 * at + 1])
        words[np.uint64(count + 15 - at)] = one << 8 | other if is_bytewise else other << 8 | one
    if len(data) % 2:
        words[15] = data[-1] << 8 * is_bytewise
    return as_strided(words[count + 12 :].view(np.uint64), (count + 13,), (-2,))


@kernel
def _peek(window: Any, skip: int, count: int) -> Any:
    return np.int64(window << np.uint64(skip) >> np.uint64(64 - count))


@kernel
def _escaped_code(window: Any, single: Integers) -> tuple[int, int]:
    """The length and value of a code that the quick tables lack. A length of 0 means that there is none."""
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
def expand_blocks(
    data: Bytes,
    mode: int,
    chroma: int,
    luma: int,
    firsts: Words,
    blocks: int,
    last_count: int,
    single: Integers,
    lengths: Bytes,
    pairs: Words,
    dc_sizes: Integers,
    levels: Words,
) -> tuple[int, int, bool]:
    windows = _windows(data, mode == _UNENDING)
    previous_dc = np.zeros(3, np.int64)
    end_code = _END_OF_FRAME if mode == _PLAIN else 0x3FF if mode == _RELATIVE else -1
    position = count = block = kind = macroblock = 0
    while True:
        start = position
        window = windows[np.uint64(position >> 4)] << np.uint64(position & 15)
        if kind == 0 and _peek(window, 0, 10) == end_code:
            return block, position + 10, True
        if kind == 0 and (block >= blocks or count == last_count):
            return block, position, end_code < 0 and (last_count < 0 or count == last_count)
        scale, length = chroma if kind < 2 else luma, 10
        to = macroblock // LANES * GROUP_SIZE + kind * LANES + macroblock % LANES
        last = to + 63 * STEP
        if mode == _RELATIVE:
            plane = min(kind, 2)
            entry = dc_sizes[plane >> 1, _peek(window, 0, DC_BITS)]
            if entry == 0:
                return block, position, False
            length, width = entry >> LENGTH_SHIFT, entry & _VALUE_MASK
            difference = _peek(window, length, 8) >> 8 - width
            difference -= (1 << width) - 1 if difference * 2 < 1 << width else 0
            length += width
            # Wrapping suits both kinds of encoder: those that never wrap stay within 10 bits.
            previous_dc[plane] = (previous_dc[plane] + difference * 4) & 0x3FF
            levels[np.uint64(to)] = scale | previous_dc[plane]
        elif mode == _LISTED:
            levels[np.uint64(to)], length = firsts[block], 0
        else:
            levels[np.uint64(to)] = scale | _peek(window, 0, 10)
        flags = 0
        while to <= last and not flags & ENDS_BLOCK:
            # The last window still holds the next bits, so the look-up need not wait for the new one.
            bits = _peek(window, length, LONG_BITS)
            at = min(bits, QUICK_START + (bits >> SPARE_BITS))
            flags = lengths[np.uint64(at)]
            position += length
            window = windows[np.uint64(position >> 4)] << np.uint64(position & 15)
            length = flags & 63
            if flags:
                levels[np.uint64(to + pairs[np.uint64(at * 4)])] = pairs[np.uint64(at * 4 + 1)]
                to += pairs[np.uint64(at * 4 + 2)]
                levels[np.uint64(to)] = pairs[np.uint64(at * 4 + 3)]
                continue
            length, code = _escaped_code(window, single)
            if not length:
                return block, start, False
            if code == END_OF_BLOCK:
                break
            to += ((code >> 10) + 1) * STEP
            levels[np.uint64(to)] = code
        position += length
        if to - STEP * (flags >= HAS_NO_LEVEL) > last or position > len(data) * 8:
            return block, start, False
        if last_count >= 0:
            count += 2
            for at in range(last, last - 63 * STEP, -STEP):
                count += levels[at] != 0
        block += 1
        kind, macroblock = (kind + 1, macroblock) if kind < 5 else (0, macroblock + 1)
