"""The MDEC chip: run-length codes in, pixels out."""

import numpy as np
from numpy.typing import NDArray

from psxcodecs.core import Bytes, Integers, Words, inline_kernel, kernel
from psxcodecs.video.code_tables import END_OF_BLOCK

Floats = NDArray[np.float32]

# Where each coefficient of the stream lies in its 8x8 block: along the diagonals, turning at the edges.
ZIGZAG = np.array(
    sorted(range(64), key=lambda at: (at // 8 + at % 8, at // 8 if (at // 8 + at % 8) % 2 else at % 8)), np.int64
)

# The table that Sony's library loads, in stream order.
# fmt: off
STANDARD_QUANTISER = np.array([
    2, 16, 16, 19, 16, 19, 22, 22, 22, 22, 22, 22, 26, 24, 26, 27,
    27, 27, 26, 26, 26, 26, 27, 27, 27, 29, 29, 29, 34, 34, 34, 29,
    29, 29, 27, 27, 29, 29, 32, 32, 34, 34, 37, 38, 37, 35, 35, 34,
    35, 38, 38, 40, 40, 40, 48, 48, 46, 46, 56, 56, 58, 69, 69, 83,
], np.int64)
# fmt: on

# BASIS[frequency, place]: the orthonormal cosine transform.
BASIS = (np.cos(np.outer(np.arange(8), np.arange(8) + 0.5) * np.pi / 8) / 2).astype(np.float32)
BASIS[0] = np.sqrt(1 / 8)


def blank_picture(width: int, height: int) -> Bytes:
    """Black, and rounded up to whole macroblocks."""
    return np.zeros((-(-height // 16) * 16, -(-width // 16) * 16, 3), np.uint8)


def draw(codes: Words, picture: Bytes, quantiser: Integers = STANDARD_QUANTISER) -> int:
    """Draws macroblocks on a `blank_picture`, column by column, and returns how many the codes held."""
    if quantiser.shape != (64,) or picture.shape[2:] != (3,) or not picture.flags.c_contiguous:
        raise ValueError("the MDEC needs 64 quantiser steps and a contiguous RGB picture")
    return _draw(codes, quantiser, ZIGZAG, BASIS, picture.reshape(len(picture), -1))


@inline_kernel
def _level(code: int) -> int:
    return ((code & 0x3FF) ^ 0x200) - 0x200


@kernel
def _decode_block(
    codes: Words, position: int, quantiser: Integers, zigzag: Integers, basis: Floats, rows: Floats, block: Floats
) -> int:
    """Fills `block` with 64 values from -128 to 127. Returns the next position, or -1 if the codes run out."""
    while position < len(codes) and codes[position] == END_OF_BLOCK:
        position += 1
    if position >= len(codes):
        return -1
    code = int(np.int64(codes[position]))
    position += 1
    scale = code >> 10
    value = _level(code) * quantiser[0]
    for at in range(64):
        rows[at] = 0
        block[at] = 0
    coefficient = rows_in_use = 0
    while True:
        # Most coefficients are zero, so each one that is not goes through the first pass by itself.
        at = zigzag[coefficient]
        if scale == 0:
            value, at = _level(code) * 2, coefficient
        weight = np.float32(max(-1024, min(1023, value)))
        rows_in_use |= 1 << (at >> 3)
        for x in range(8):
            rows[(at & 56) + x] += weight * basis[at & 7, x]
        if coefficient == 63:
            break
        if position >= len(codes):
            return -1
        code = int(np.int64(codes[position]))
        position += 1
        coefficient += (code >> 10) + 1
        if coefficient > 63:
            break
        value = (_level(code) * quantiser[coefficient] * scale + 4) >> 3
    for row in range(8):
        if rows_in_use >> row & 1:
            for y in range(8):
                weight = basis[row, y]
                for x in range(8):
                    block[y * 8 + x] += weight * rows[row * 8 + x]
    for at in range(64):
        block[at] = max(np.float32(-128), min(np.float32(127), block[at]))
    return position


@inline_kernel
def _to_byte(value: np.float32) -> np.uint8:
    return np.uint8(max(np.float32(0), min(np.float32(255), value + np.float32(128.5))))


@kernel
def _draw(codes: Words, quantiser: Integers, zigzag: Integers, basis: Floats, lines: Bytes) -> int:
    blocks = np.empty((6, 64), np.float32)
    rows = np.empty(64, np.float32)
    per_column = len(lines) // 16
    total: int = per_column * (lines.shape[1] // 48)
    position = 0
    for macroblock in range(total):
        for block in range(6):
            position = _decode_block(codes, position, quantiser, zigzag, basis, rows, blocks[block])
            if position < 0:
                return macroblock
        top, left = macroblock % per_column * 16, macroblock // per_column * 48
        for y in range(16):
            for x in range(16):
                red, blue = blocks[0, (y >> 1) * 8 + (x >> 1)], blocks[1, (y >> 1) * 8 + (x >> 1)]
                luma = blocks[2 + (y >> 3) * 2 + (x >> 3), (y & 7) * 8 + (x & 7)]
                green = np.float32(-0.3437) * blue - np.float32(0.7143) * red
                lines[top + y, left + x * 3] = _to_byte(luma + np.float32(1.402) * red)
                lines[top + y, left + x * 3 + 1] = _to_byte(luma + green)
                lines[top + y, left + x * 3 + 2] = _to_byte(luma + np.float32(1.772) * blue)
    return total
