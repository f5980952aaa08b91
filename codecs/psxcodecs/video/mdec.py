"""The MDEC chip: run-length codes in, pixels out."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from psxcodecs.core import Bytes, Integers, Words, inline_kernel, kernel
from psxcodecs.video.code_tables import END_OF_BLOCK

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

# Macroblocks are decoded 16 at a time, side by side in memory, so that every loop over them becomes vector code.
# The work area is [y, x, block, macroblock], and the finished pixels are [y, 32-bit word, macroblock].
_LANES = 16
_STEP_X = 6 * _LANES
_STEP_Y = 8 * _STEP_X
_WORDS_PER_LINE = 12

# With a scale of 0 the chip takes coefficients in plain order, and does not quantise. The second row is for that.
_ORDERS = np.concatenate([ZIGZAG, np.arange(64)])
_PLACES = (_ORDERS * _STEP_X).astype(np.uint32)
_WEIGHTS = np.outer(_SCALES, _SCALES).reshape(-1)[_ORDERS].astype(np.float32)


def blank_picture(width: int, height: int) -> Bytes:
    """Black, and rounded up to whole macroblocks."""
    return np.zeros((-(-height // 16) * 16, -(-width // 16) * 16, 3), np.uint8)


def scaled_quantiser(factor: int) -> Integers:
    """The standard table times `factor` / 512, but for its first step. Steps overflow, as the chip keeps 8 bits."""
    steps = STANDARD_QUANTISER * factor >> 9
    return np.concatenate([STANDARD_QUANTISER[:1], np.where(steps, steps & 0xFF, 1)[1:]])


def draw(codes: Words, picture: Bytes, quantiser: Integers = STANDARD_QUANTISER) -> int:
    """Draws macroblocks on a `blank_picture`, column by column, and returns how many the codes held."""
    if quantiser.shape != (64,) or picture.shape[2:] != (3,) or not picture.flags.c_contiguous:
        raise ValueError("the MDEC needs 64 quantiser steps and a contiguous RGB picture")
    if len(picture) % 16 or picture.shape[1] % 16:
        raise ValueError("the MDEC draws whole macroblocks")
    words = picture.reshape(-1).view(np.uint32)
    codes = np.require(codes, np.uint16, ["C", "W"])
    return _draw(codes, quantiser, _PLACES, _WEIGHTS, words, len(picture) // 16, picture.shape[1] // 16)


@inline_kernel
def _level(code: Any) -> Any:
    return (code << 54) >> 54


@kernel
def _scatter(
    codes: Words, position: int, wanted: int, quantiser: Integers, places: Packed, weights: Floats, work: Floats
) -> tuple[int, int]:
    """Puts the coefficients of up to `wanted` macroblocks in place. Returns the next position, and how many it did."""
    for lane in range(wanted):
        for block in range(6):
            while position < len(codes) and codes[np.uint64(position)] == END_OF_BLOCK:
                position += 1
            if position >= len(codes):
                return position, lane
            code = np.int64(codes[np.uint64(position)])
            position += 1
            start, scale, coefficient = block * _LANES + lane, code >> 10, np.int64(0)
            value = _level(code) * (quantiser[0] if scale else 2)
            work[np.uint64(start)] = np.float32(max(-1024, min(1023, value))) * weights[0]
            while coefficient < 63:
                if position >= len(codes):
                    return position, lane
                code = np.int64(codes[np.uint64(position)])
                position += 1
                coefficient += (code >> 10) + 1
                if coefficient > 63:
                    break
                at = np.uint64(coefficient if scale else coefficient + 64)
                value = (_level(code) * quantiser[at] * scale + 4) >> 3 if scale else _level(code) * 2
                work[np.uint64(start + places[at])] = np.float32(max(-1024, min(1023, value))) * weights[at]
    return position, wanted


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


@kernel
def _transform_all(work: Floats) -> None:
    for at in range(_STEP_Y):
        _transform(work, at, _STEP_Y)
    for y in range(8):
        for at in range(_STEP_X):
            _transform(work, y * _STEP_Y + at, _STEP_X)


@kernel
def _clamped(value: Any, low: int, high: int) -> Any:
    value = value if value > np.float32(low) else np.float32(low)
    return value if value < np.float32(high) else np.float32(high)


@kernel
def _tint(work: Floats, at: int) -> tuple[Any, Any, Any]:
    """What one chroma sample adds to red, green and blue, with the level shift and a half for rounding."""
    red, blue = _clamped(work[at], -128, 127), _clamped(work[at + _LANES], -128, 127)
    shift = np.float32(128.5)
    green = shift - np.float32(0.3437) * blue - np.float32(0.7143) * red
    return shift + np.float32(1.402) * red, green, shift + np.float32(1.772) * blue


@kernel
def _pixel(luma: Any, tint: tuple[Any, Any, Any]) -> Any:
    luma = _clamped(luma, -128, 127)
    red, green = np.int32(_clamped(luma + tint[0], 0, 255)), np.int32(_clamped(luma + tint[1], 0, 255))
    return red | green << 8 | np.int32(_clamped(luma + tint[2], 0, 255)) << 16


@inline_kernel
def _four_pixels(work: Floats, at: int, left: Any, right: Any, pixels: Packed, to: int) -> None:
    first, second = _pixel(work[at], left), _pixel(work[at + _STEP_X], left)
    third, fourth = _pixel(work[at + 2 * _STEP_X], right), _pixel(work[at + 3 * _STEP_X], right)
    pixels[to] = first | second << 24
    pixels[to + _LANES] = second >> 8 | third << 16
    pixels[to + 2 * _LANES] = third >> 16 | fourth << 8


@kernel
def _colour(work: Floats, pixels: Packed) -> None:
    for patch in range(32):
        y, x = patch >> 2 << 1, (patch & 3) << 2
        chroma = (y >> 1) * _STEP_Y + (x >> 1) * _STEP_X
        luma = (y & 7) * _STEP_Y + (x & 7) * _STEP_X + (2 + (y >> 3) * 2 + (x >> 3)) * _LANES
        to = (y * _WORDS_PER_LINE + (x >> 2) * 3) * _LANES
        for lane in range(_LANES):
            left, right = _tint(work, chroma + lane), _tint(work, chroma + _STEP_X + lane)
            _four_pixels(work, luma + lane, left, right, pixels, to + lane)
            _four_pixels(work, luma + _STEP_Y + lane, left, right, pixels, to + _WORDS_PER_LINE * _LANES + lane)


@kernel
def _draw(
    codes: Words, quantiser: Integers, places: Packed, weights: Floats, picture: Packed, down: int, across: int
) -> int:
    work = np.empty(8 * _STEP_Y, np.float32)
    pixels = np.empty(16 * _WORDS_PER_LINE * _LANES, np.uint32)
    position = np.int64(0)
    for first in range(0, down * across, _LANES):
        for at in range(8 * _STEP_Y):
            work[at] = 0
        wanted = min(_LANES, down * across - first)
        position, count = _scatter(codes, position, wanted, quantiser, places, weights, work)  # type: ignore[arg-type,assignment]
        _transform_all(work)
        _colour(work, pixels)
        for lane in range(count):
            column, row = divmod(first + lane, down)
            for y in range(16):
                to = ((row * 16 + y) * across + column) * _WORDS_PER_LINE
                for word in range(_WORDS_PER_LINE):
                    picture[np.uint64(to + word)] = pixels[np.uint64((y * _WORDS_PER_LINE + word) * _LANES + lane)]
        if count < wanted:
            return first + count
    return down * across
