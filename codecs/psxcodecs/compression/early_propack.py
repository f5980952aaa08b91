"""The first two methods of Rob Northen's ProPack: LZ with fixed codes, read and written from the end."""

import numpy as np

from psxcodecs.bits import high_flag
from psxcodecs.core import Bytes, CodecError, Decoded, Integers, tight_kernel
from psxcodecs.expanding import (
    BAD_COPY,
    CUT_OFF,
    DONE,
    FULL,
    DamagedStreamError,
    Outcome,
    copy_back,
    copy_literals,
    expand,
    u8,
    within,
)

# A count of literals is a sum of fields. Each but the last is all ones.
_COUNT_WIDTHS = {1: np.array([1, 1, 2, 2, 3, 10]), 2: np.array([1, 1, *range(1, 17)])}


def decode(data: bytes, size: int | None, limit: int, *, method: int = 1) -> Decoded:
    count_widths = _COUNT_WIDTHS[within("method", method, 1, 2)]
    # Method 2 states the widths of its longest fields.
    widths, stream = (0x9B, data[::-1]) if method == 1 or not data else (data[-1], data[-2::-1])
    if size is None or not any(stream[:1]):
        raise CodecError("the stream has no size, or no first bit")
    try:
        decoded = expand(_unpack, stream, size, limit, count_widths, (widths >> 4) + 1, (widths & 15) + 1)
    except DamagedStreamError as fault:
        # What was unpacked is the end of the content, and must not pass for its start.
        raise CodecError(str(fault), len(stream) - (fault.offset or 0)) from None
    return Decoded(decoded.data[::-1], len(data))


@tight_kernel
def _field(data: Bytes, at: int, flags: int, width: int) -> tuple[int, int, int]:
    value = 0
    while width:
        bit, at, flags = high_flag(data, at, flags)
        value, width = value << 1 | bit, width - 1
    return value, at, flags


@tight_kernel
def _ones(data: Bytes, at: int, flags: int, most: int) -> tuple[int, int, int]:
    count, bit = 0, 1
    while bit and count < most:
        bit, at, flags = high_flag(data, at, flags)
        count += bit
    return count, at, flags


@tight_kernel
def _unpack(
    data: Bytes, end: int, out: Bytes, room: int, size: int, count_widths: Integers, length_bits: int, far_bits: int
) -> Outcome:
    at, written, flags = 1, 0, u8(data, 0)
    while written < size:
        count = 0
        for index in range(len(count_widths)):
            part, at, flags = _field(data, at, flags, count_widths[index])
            count += part
            if part + 1 < 1 << count_widths[index]:
                break
        if at + count > end:
            return CUT_OFF, written, end
        if written + count > room:
            return FULL, written, at
        copy_literals(out, written, data, at, count)
        at, written = at + count, written + count
        if written >= size:
            break
        kind, at, flags = _ones(data, at, flags, 4)
        length, at, flags = _field(data, at, flags, length_bits if kind == 4 else max(0, kind - 1))
        length += 2 + (1 << kind >> 1)
        kind, at, flags = _ones(data, at, flags, 1 if length == 2 else 2)
        if length == 2:
            least, width = (64, 9) if kind else (0, 6)
        else:
            least, width = (32, 8) if kind == 0 else (0, 5) if kind == 1 else (288, far_bits)
        offset, at, flags = _field(data, at, flags, width)
        distance = least + offset + length - 1 if least + offset else 1
        if at > end or distance > written:
            return BAD_COPY, written, at
        if written + length > room:
            return FULL, written, at
        copy_back(out, written, distance, length)
        written += length
    return DONE, written, at
