"""Expands a BS bitstream, versions 1 to 3, to the codes that the MDEC chip takes."""

import numpy as np

from psxcodecs.core import Bytes, Integers, Words, as_array, inline_kernel, kernel
from psxcodecs.video.code_tables import (
    DC_BITS,
    DC_SIZES,
    END_OF_BLOCK,
    ESCAPE,
    LENGTH_SHIFT,
    LONG_BITS,
    LONG_ZEROS,
    SHORT_BITS,
    STANDARD_AC,
)

_MOST_CODES_PER_BLOCK = 65
_VALUE_MASK = (1 << LENGTH_SHIFT) - 1
_END_OF_FRAME = 0x1FF


def expand(data: bytes, version: int, scale: int, macroblocks: int) -> Words:
    """The codes of up to `macroblocks` macroblocks. They stop at the last whole block before any fault."""
    # A block takes at least 4 bits, so a false picture size cannot claim much memory.
    blocks = min(macroblocks * 6, len(data) * 2)
    codes = np.empty(blocks * _MOST_CODES_PER_BLOCK, np.uint16)
    return codes[: _expand(as_array(data), version == 3, scale & 63, blocks, STANDARD_AC, DC_SIZES, codes)]


@inline_kernel
def _refill(data: Bytes, position: int, window: int, held: int) -> tuple[int, int, int]:
    """Tops the window up to 32 bits or more. Past the end it reads zeros, which are no code."""
    while held < 32:
        word = int(data[position]) | int(data[position + 1]) << 8 if position + 1 < len(data) else 0
        window = (window << 16 | np.int64(word)) & 0xFFFFFFFFFFFF  # type: ignore[assignment]
        position += 2
        held += 16
    return position, window, held


@inline_kernel
def _peek(window: int, held: int, count: int) -> int:
    return window >> held - count & (1 << count) - 1


@kernel
def _expand(
    data: Bytes, relative_dc: bool, scale: int, blocks: int, ac: Integers, dc_sizes: Integers, codes: Words
) -> int:
    position = window = held = count = 0
    previous_dc = np.zeros(3, np.int64)
    for block in range(blocks):
        complete = count
        position, window, held = _refill(data, position, window, held)
        if relative_dc:
            plane = min(block % 6, 2)
            entry = dc_sizes[plane >> 1, _peek(window, held, DC_BITS)]
            if entry == 0:
                return complete
            held -= entry >> LENGTH_SHIFT
            size = entry & _VALUE_MASK
            difference = _peek(window, held, size)
            held -= size
            if size and not difference >> size - 1:
                difference -= (1 << size) - 1
            # Wrapping suits both kinds of encoder: those that never wrap stay within 10 bits.
            dc = previous_dc[plane] = (previous_dc[plane] + difference * 4) & 0x3FF
        else:
            dc = _peek(window, held, 10)
            held -= 10
            if dc == _END_OF_FRAME and block % 6 == 0:
                return complete
        codes[count] = scale << 10 | dc
        count += 1
        coefficient = 0
        while True:
            position, window, held = _refill(data, position, window, held)
            if _peek(window, held, LONG_ZEROS):
                entry = ac[_peek(window, held, SHORT_BITS)]
            else:
                entry = ac[(1 << SHORT_BITS) + _peek(window, held, LONG_BITS)]
            held -= entry >> LENGTH_SHIFT
            code = entry & _VALUE_MASK
            if code == ESCAPE:
                code = _peek(window, held, 16)
                held -= 16
            if code == END_OF_BLOCK:
                break
            coefficient += (code >> 10) + 1
            if entry == 0 or coefficient > 63:
                return complete
            codes[count] = code
            count += 1
        if position * 8 - held > len(data) * 8:
            return complete
        codes[count] = END_OF_BLOCK
        count += 1
    return count
