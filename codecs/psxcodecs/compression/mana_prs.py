"""Legend of Mana: a byte below F0h counts literals; the others are fills, ramps, copies and the end."""

import numpy as np

from psxcodecs.core import Bytes, Decoded, tight_kernel
from psxcodecs.expanding import (
    BAD_COPY,
    CUT_OFF,
    DONE,
    FULL,
    Outcome,
    copy_back,
    copy_literals,
    expand,
    put,
    u8,
    u16le,
)

# For the codes F0h to FEh: the bytes of its operands, the least count, and the bytes written for each count.
_OPERANDS = np.array([1, 2, 2, 3, 4, 2, 3, 4, 2, 2, 3, 4, 2, 2, 1], np.uint8)
_LEAST = np.array([3, 4, 2, 2, 2, 4, 3, 2, 4, 4, 5, 3, 4, 20, 3], np.uint8)
_WIDTH = np.array([1, 1, 2, 2, 3, 2, 3, 4, 1, 1, 1, 2, 1, 1, 1], np.uint8)


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    return expand(_unpack, data, size, limit)


@tight_kernel
def _fill(data: Bytes, at: int, out: Bytes, written: int, code: int, count: int) -> None:
    """Codes F0h to FBh. `at` is the first operand."""
    width = u8(_WIDTH, code - 0xF0)
    value, step = u16le(data, at + 1) | u8(data, at + 3) << 16, 0
    if code == 0xF0:
        value = u8(data, at) >> 4
    elif code == 0xF2:
        value = value & 15 | (value & 0xF0) << 4
    elif code >= 0xF8:
        step = 1 if code == 0xF8 else -1 if code == 0xF9 else (u8(data, at + 1 + width) ^ 0x80) - 0x80
    for index in range(count):
        for place in range(width):
            put(out, written + index * width + place, (value + index * step) >> 8 * place)
        if 0xF5 <= code <= 0xF7:
            put(out, written + index * width + width - 1, u8(data, at + width + index))


@tight_kernel
def _unpack(data: Bytes, end: int, out: Bytes, room: int, size: int) -> Outcome:
    at, written = 0, 0
    while at < end:
        code, first, second, at = u8(data, at), u8(data, at + 1), u8(data, at + 2), at + 1
        if code == 0xFF:
            return DONE, written, at
        count = length = stored = code + 1
        if code >= 0xF0:
            count = first & 15 if code in (0xF0, 0xFE) else second >> 4 if code == 0xFC else first
            count = (second if code == 0xFD else count) + u8(_LEAST, code - 0xF0)
            length = count * u8(_WIDTH, code - 0xF0)
            stored = u8(_OPERANDS, code - 0xF0) + (count if 0xF5 <= code <= 0xF7 else 0)
        if at + stored > end:
            break
        if written + length > room:
            return FULL, written, at
        if code < 0xF0:
            copy_literals(out, written, data, at, length)
        elif code < 0xFC:
            _fill(data, at, out, written, code, count)
        else:
            distance = (first >> 4) * 8 + 8 if code == 0xFE else first + 1 + ((second & 15) << 8) * (code == 0xFC)
            if distance > written:
                return BAD_COPY, written, at
            copy_back(out, written, distance, length)
        at, written = at + stored, written + length
    return CUT_OFF, written, end
