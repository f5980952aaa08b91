"""Project Horned Owl: LZ with one-byte and two-byte copies, told apart by bits that lie among the bytes."""

from psxcodecs.bits import NO_LOW_FLAGS, low_flag
from psxcodecs.core import Bytes, Decoded, tight_kernel
from psxcodecs.expanding import BAD_COPY, CUT_OFF, DONE, FULL, Outcome, copy_back, expand, put, u8, u16be


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    return expand(_unpack, data, size, limit)


@tight_kernel
def _unpack(data: Bytes, end: int, out: Bytes, room: int, size: int) -> Outcome:
    at, written, flags = 0, 0, NO_LOW_FLAGS
    while at <= end:
        is_literal, at, flags = low_flag(data, at, flags, 8)
        if is_literal:
            if written == room:
                return FULL, written, at
            put(out, written, u8(data, at))
            at, written = at + 1, written + (at < end)
            continue
        is_short, at, flags = low_flag(data, at, flags, 8)
        if is_short:
            distance, length, at = 0x40 - (u8(data, at) & 0x3F), (u8(data, at) >> 6) + 2, at + 1
        else:
            distance, length, at = 0x1000 - (u16be(data, at) & 0xFFF), (u8(data, at) >> 4) + 2, at + 2
            if length == 2:
                length, at = u8(data, at) + 2, at + 1
                if length == 2:
                    break
        if at > end or distance > written:
            return BAD_COPY, written, at
        if written + length > room:
            return FULL, written, at
        copy_back(out, written, distance, length)
        written += length
    return DONE if at <= end else CUT_OFF, written, at
