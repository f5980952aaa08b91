"""Bare FLAC frames of 16-bit stereo, as CHD stores them. A library would not say where they end."""

import numpy as np

from psxcodecs.core import Bytes, CodecError, Integers, Samples, kernel, signed
from psxcodecs.disc._bits import bits, length_in_bits, padded

_FIXED = np.array([[0, 0, 0, 0], [1, 0, 0, 0], [2, -1, 0, 0], [3, -3, 1, 0], [4, -6, 4, -1]])
_LEADING_ZEROS = np.array([8 - value.bit_length() for value in range(256)])
_LEFT_SIDE, _SIDE_RIGHT, _MID_SIDE = 8, 9, 10


def decode_frames(data: bytes | memoryview, length: int) -> tuple[Samples, int]:
    """`length` x 2 samples, and the bytes that they took."""
    samples = np.empty((length, 2), np.int16)
    position = _frames(padded(data), samples)
    if position < 0:
        raise CodecError("the FLAC stream is damaged")
    return samples, position // 8


@kernel
def _frames(data: Bytes, samples: Samples) -> int:
    channels, weights = np.empty((2, len(samples)), np.int64), np.empty(32, np.int64)
    position = done = signed(0)
    while done < len(samples):
        header = bits(data, position, signed(32))
        size_code, rate_code, layout = header >> 12 & 15, header >> 8 & 15, header >> 4 & 15
        if header >> 18 != 0x3FFE or size_code == 0 or not (layout == 1 or _LEFT_SIDE <= layout <= _MID_SIDE):
            return -1
        # The frame's number is coded like UTF-8.
        position += 32 + 8 * max(1, _LEADING_ZEROS[bits(data, position + 32, signed(8)) ^ 0xFF])
        if size_code == 6 or size_code == 7:
            count = bits(data, position, 8 * (size_code - 5)) + 1
            position += 8 * (size_code - 5)
        else:
            count = 192 if size_code == 1 else 144 << size_code if size_code < 6 else 1 << size_code
        position += 16 if rate_code == 12 else 24 if rate_code > 12 else 8
        if count > len(samples) - done:
            return -1
        for channel in range(2):
            is_side = layout != 1 and channel == (0 if layout == _SIDE_RIGHT else 1)
            position = _subframe(data, position, channels[channel, :count], 17 if is_side else 16, weights)
            if position < 0:
                return -1
        for at in range(count):
            left, right = channels[0, at], channels[1, at]
            if layout == _LEFT_SIDE:
                right = left - right
            elif layout == _SIDE_RIGHT:
                left += right
            elif layout == _MID_SIDE:
                left += right + 1 >> 1
                right = left - right
            samples[done + at, 0], samples[done + at, 1] = left, right
        done += count
        position = (position + 7 & -8) + 16
    return position if position <= length_in_bits(data) else -1


@kernel
def _twos_complement(data: Bytes, position: int, count: int) -> int:
    value = bits(data, position, count)
    return value - (value >> count - 1 << count) if count else 0


@kernel
def _subframe(data: Bytes, position: int, values: Integers, width: int, weights: Integers) -> int:
    header = bits(data, position, signed(8))
    kind, wasted = header >> 1, header & 1
    position += 8
    if wasted:
        while wasted < width and not bits(data, position + wasted - 1, signed(1)):
            wasted += 1
        position += wasted
        width -= wasted
    order = 1 if kind == 0 else len(values) if kind == 1 else kind - 31 if kind >= 32 else kind - 8
    if not (kind < 2 or 8 <= kind <= 12 or 32 <= kind < 64) or order > len(values):
        return -1
    for at in range(order):
        values[at] = _twos_complement(data, position, width)
        position += width
    if kind == 0:
        for at in range(len(values)):
            values[at] = values[0]
    elif kind > 1:
        precision = shift = 0
        if kind >= 32:
            header = bits(data, position, signed(9))
            precision, shift = (header >> 5) + 1, header & 31
            position += 9
        for at in range(order):
            weights[order - 1 - at] = _twos_complement(data, position, precision) if precision else _FIXED[order, at]
            position += precision
        position = _residuals(data, position, values, order)
        for first in range(len(values) - order):
            prediction = 0
            for at in range(order):
                prediction += weights[at] * values[np.uint64(first + at)]
            values[first + order] += prediction >> shift
    for at in range(len(values) if wasted else 0):
        values[at] <<= wasted
    return position


@kernel
def _residuals(data: Bytes, position: int, values: Integers, order: int) -> int:
    header = bits(data, position, signed(6))
    code_width, parts = 4 + (header >> 4), 1 << (header & 15)
    position += 6
    size, end = len(values) // parts, length_in_bits(data)
    if code_width > 5 or size * parts != len(values) or size < order:
        return -1
    for part in range(parts):
        rice = bits(data, position, code_width)
        position += code_width
        first = max(part * size, order)
        if rice == (1 << code_width) - 1:
            width = bits(data, position, signed(5))
            position += 5
            for at in range(first, (part + 1) * size):
                values[at] = _twos_complement(data, position, width)
                position += width
            continue
        for at in range(first, (part + 1) * size):
            high, zeros = 0, 8
            while zeros == 8:
                if position > end:
                    return -1
                zeros = _LEADING_ZEROS[bits(data, position, signed(8))]
                high += zeros
                position += zeros
            folded = high << rice | bits(data, position + 1, rice)
            position += 1 + rice
            values[at] = folded >> 1 ^ -(folded & 1)
    return position
