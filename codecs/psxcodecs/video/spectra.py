"""The coefficients of a picture's blocks, arranged so that the MDEC kernel works on many blocks at once.

Macroblocks lie side by side in groups of 16, as [group, coefficient, block, macroblock], with coefficients in stream
order. Each has its level in the low 10 bits, and the first of a block has the scale above that.
"""

from typing import NamedTuple

import numpy as np

from psxcodecs.core import Words, kernel

END_OF_BLOCK = 0xFE00
LANES = 16
STEP = 6 * LANES
GROUP_SIZE = 64 * STEP


class Spectra(NamedTuple):
    levels: Words
    # How many are whole. They stop before any fault.
    blocks: int
    # The bytes that they took.
    consumed: int
    # Whether the code that ends a frame follows them.
    is_ended: bool


def empty_levels(macroblocks: int) -> Words:
    """With room for the runs of a damaged block to overshoot."""
    return np.zeros((-(-macroblocks // LANES) + 1) * GROUP_SIZE, np.uint16)


def from_codes(codes: Words, macroblocks: int) -> Spectra:
    """Up to `macroblocks` from the chip's own 16-bit codes."""
    macroblocks = min(macroblocks, len(codes) // 12)
    levels = empty_levels(macroblocks)
    blocks, used = _place(codes.astype(np.uint16), macroblocks * 6, levels)
    return Spectra(levels, blocks, used * 2, not blocks % 6 and bool((codes[used:] == END_OF_BLOCK).all()))


@kernel
def _place(codes: Words, blocks: int, levels: Words) -> tuple[int, int]:
    block = used = start = 0
    coefficient = 63
    for position in range(len(codes)):
        code = codes[position]
        if coefficient < 63:
            coefficient += (code >> 10) + 1
            if coefficient < 64:
                levels[start + coefficient * STEP] = code
            if coefficient >= 63:
                block, used = block + 1, position + 1
        elif block >= blocks:
            break
        elif code != END_OF_BLOCK:
            start, coefficient = block // STEP * GROUP_SIZE + block % 6 * LANES + block // 6 % LANES, 0
            levels[start] = code
    return block, used
