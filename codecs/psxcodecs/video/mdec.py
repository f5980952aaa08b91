"""The MDEC chip: run-length codes in, pixels out."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from psxcodecs.core import Bytes, Integers, Words, float_kernel, inline_kernel
from psxcodecs.video.spectra import GROUP_SIZE, LANES, STEP, Spectra, from_codes

Floats = NDArray[np.float32]
Packed = NDArray[np.uint32]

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

# The transform is that of Arai, Agui and Nakajima, which wants each frequency scaled beforehand.
_SCALES = np.where(np.arange(8), np.cos(np.arange(8) * np.pi / 16) / 2, np.sqrt(1 / 8))
_WEIGHTS = np.outer(_SCALES, _SCALES).reshape(-1)[ZIGZAG].astype(np.float32)

# A group of macroblocks stays side by side throughout, so that every loop over them becomes vector code. The work
# area is [y, x, block, macroblock], and the finished pixels are [y, 32-bit word, macroblock].
_STEP_X, _STEP_Y = STEP, 8 * STEP
_WORDS_PER_LINE = 12


def blank_picture(width: int, height: int) -> Bytes:
    """Black, and rounded up to whole macroblocks."""
    return np.zeros((-(-height // 16) * 16, -(-width // 16) * 16, 3), np.uint8)


def scaled_quantiser(factor: int) -> Integers:
    """The standard table times `factor` / 512, but for its first step. Steps overflow, as the chip keeps 8 bits."""
    steps = STANDARD_QUANTISER * factor >> 9
    return np.concatenate([STANDARD_QUANTISER[:1], np.where(steps, steps & 0xFF, 1)[1:]])


def draw(source: Spectra | Words, picture: Bytes, quantiser: Integers = STANDARD_QUANTISER) -> int:
    """Draws spectra or the chip's codes on a `blank_picture`, column by column. Returns how many macroblocks."""
    height, width, depth = picture.shape
    if quantiser.shape != (64,) or depth != 3 or height % 16 or width % 16 or not picture.flags.c_contiguous:
        raise ValueError("the MDEC needs 64 quantiser steps and a contiguous RGB picture of whole macroblocks")
    spectra = source if isinstance(source, Spectra) else from_codes(source, height * width // 256)
    count = min(height * width // 256, spectra.blocks // 6, len(spectra.levels) // GROUP_SIZE * LANES)
    draw_macroblocks(spectra.levels, count, quantiser, picture)
    return count


@float_kernel
def _clamped(value: Any, low: int, high: int) -> Any:
    return min(max(value, np.float32(low)), np.float32(high))


@float_kernel
def _dequantise(levels: Words, quantiser: Integers, work: Floats) -> None:
    scales = np.empty(STEP, np.float32)
    for lane in range(STEP):
        scales[lane] = np.float32(levels[lane] >> 10) / np.float32(8)
    for coefficient in range(64):
        # A level is shifted to the top of 16 bits for its sign, and the step undoes that.
        step, weight = np.float32(quantiser[coefficient] / 64), _WEIGHTS[coefficient]
        to = (ZIGZAG[coefficient] & 63) * STEP
        for lane in range(STEP):
            level = np.float32(np.int16(levels[coefficient * STEP + lane] << 6))
            value = np.floor(level * (step * scales[lane] if coefficient else step) + np.float32(0.5))
            work[to + lane] = _clamped(value, -1024, 1023) * weight
    # With a scale of 0 the chip takes coefficients in plain order, and only doubles them.
    for lane in range(STEP):
        if scales[lane] == 0:
            for coefficient in range(64):
                at = ZIGZAG[coefficient] * STEP + lane
                work[at] = np.float32(np.int16(levels[at] << 6) >> 5) * _WEIGHTS[coefficient]


@inline_kernel
def _transform(work: Floats, at: int, step: int) -> None:
    """The inverse cosine transform of eight values, in place."""
    root_2 = np.float32(1.414213562)
    sum_04, difference_04 = work[at] + work[at + 4 * step], work[at] - work[at + 4 * step]
    sum_26 = work[at + 2 * step] + work[at + 6 * step]
    turned_26 = (work[at + 2 * step] - work[at + 6 * step]) * root_2 - sum_26
    even_0, even_1 = sum_04 + sum_26, difference_04 + turned_26
    even_2, even_3 = difference_04 - turned_26, sum_04 - sum_26

    sum_17, difference_17 = work[at + step] + work[at + 7 * step], work[at + step] - work[at + 7 * step]
    sum_53, difference_53 = work[at + 5 * step] + work[at + 3 * step], work[at + 5 * step] - work[at + 3 * step]
    shared = (difference_53 + difference_17) * np.float32(1.847759065)
    odd_0 = sum_17 + sum_53
    odd_1 = shared - difference_53 * np.float32(2.613125930) - odd_0
    odd_2 = (sum_17 - sum_53) * root_2 - odd_1
    odd_3 = shared - difference_17 * np.float32(1.082392200) - odd_2

    work[at], work[at + 7 * step] = even_0 + odd_0, even_0 - odd_0
    work[at + step], work[at + 6 * step] = even_1 + odd_1, even_1 - odd_1
    work[at + 2 * step], work[at + 5 * step] = even_2 + odd_2, even_2 - odd_2
    work[at + 3 * step], work[at + 4 * step] = even_3 + odd_3, even_3 - odd_3


@float_kernel
def _transform_all(work: Floats) -> None:
    for at in range(_STEP_Y):
        _transform(work, at, _STEP_Y)
    for y in range(8):
        for at in range(_STEP_X):
            _transform(work, y * _STEP_Y + at, _STEP_X)


@float_kernel
def _tint(red: Any, blue: Any) -> tuple[Any, Any, Any]:
    """What one chroma sample adds to red, green and blue, with the level shift and a half for rounding."""
    red, blue, shift = _clamped(red, -128, 127), _clamped(blue, -128, 127), np.float32(128.5)
    green = shift - np.float32(0.3437) * blue - np.float32(0.7143) * red
    return shift + np.float32(1.402) * red, green, shift + np.float32(1.772) * blue


@float_kernel
def _pixel(luma: Any, tint: tuple[Any, Any, Any]) -> Any:
    luma = _clamped(luma, -128, 127)
    red, green = np.int32(_clamped(luma + tint[0], 0, 255)), np.int32(_clamped(luma + tint[1], 0, 255))
    return np.uint32(red | green << 8 | np.int32(_clamped(luma + tint[2], 0, 255)) << 16)


@float_kernel
def _colour(work: Floats, pixels: Packed) -> None:
    """Four pixels at a time, which fill three words."""
    for patch in range(64):
        y, x = patch >> 2, (patch & 3) << 2
        chroma = (y >> 1) * _STEP_Y + (x >> 1) * _STEP_X
        luma = (y & 7) * _STEP_Y + (x & 7) * _STEP_X + (2 + (y >> 3) * 2 + (x >> 3)) * LANES
        for lane in range(LANES):
            at, to = chroma + lane, patch * 3 * LANES + lane
            left, right = _tint(work[at], work[at + LANES]), _tint(work[at + _STEP_X], work[at + _STEP_X + LANES])
            at = luma + lane
            first, second = _pixel(work[at], left), _pixel(work[at + _STEP_X], left)
            third, fourth = _pixel(work[at + 2 * _STEP_X], right), _pixel(work[at + 3 * _STEP_X], right)
            pixels[to] = first | second << 24
            pixels[to + LANES] = second >> 8 | third << 16
            pixels[to + 2 * LANES] = third >> 16 | fourth << 8


@float_kernel
def draw_macroblocks(levels: Words, count: int, quantiser: Integers, picture: Bytes) -> None:
    down, across = picture.shape[0] // 16, picture.shape[1] // 16
    words = picture.reshape(-1).view(np.uint32)
    # Vectors that straddle two cache lines take twice as long.
    room = np.empty(GROUP_SIZE + 16 * _WORDS_PER_LINE * LANES + 16, np.float32)
    aligned = room[-np.int64(room.ctypes.data) % 64 // 4 :]
    work, pixels = aligned[:GROUP_SIZE], aligned[GROUP_SIZE:].view(np.uint32)
    for first in range(0, count, LANES):
        _dequantise(levels[first // LANES * GROUP_SIZE :], quantiser, work)
        _transform_all(work)
        _colour(work, pixels)
        for lane in range(min(LANES, count - first)):
            column, row = divmod(first + lane, down)
            for y in range(16):
                to = ((row * 16 + y) * across + column) * _WORDS_PER_LINE
                for word in range(_WORDS_PER_LINE):
                    words[np.uint64(to + word)] = pixels[np.uint64((y * _WORDS_PER_LINE + word) * LANES + lane)]
