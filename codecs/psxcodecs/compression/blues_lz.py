"""Blue's Clues: literals, runs and two kinds of copy, told apart by bits that lie among the bytes."""

from psxcodecs.bits import NO_HIGH_FLAGS, high_flag
from psxcodecs.core import Bytes, Decoded, tight_kernel
from psxcodecs.expanding import BAD_COPY, CUT_OFF, DONE, FULL, Outcome, copy_back, expand, put, u8, u16le


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    return expand(_unpack, data, size, limit)


@tight_kernel
def _unpack(data: Bytes, end: int, out: Bytes, room: int, size: int) -> Outcome:
    at, written, flags = 0, 0, NO_HIGH_FLAGS
    while at <= end:
        is_literal, at, flags = high_flag(data, at, flags)
        if is_literal:
            if written == room:
                return FULL, written, at
            put(out, written, u8(data, at))
            at, written = at + 1, written + (at < end)
            continue
        is_run, at, flags = high_flag(data, at, flags)
        if is_run:
            distance, length, at = 1, u8(data, at) + 1, at + 1
            if length == 1:
                break
        else:
            high, at, flags = high_flag(data, at, flags)
            low, at, flags = high_flag(data, at, flags)
            if high or low:
                distance, length, at = 0x100 - u8(data, at), 2 * high + low + 1, at + 1
            else:
                distance, length, at = 0x1000 - (u16le(data, at) >> 4), (u8(data, at) & 15) + 1, at + 2
        if at > end or distance > written:
            return BAD_COPY, written, at
        if written + length > room:
            return FULL, written, at
        copy_back(out, written, distance, length)
        written += length
    return DONE if at <= end else CUT_OFF, written, at
