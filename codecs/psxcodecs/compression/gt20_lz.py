"""GT20: LZ with short and long copies, told apart by bits that lie among the bytes.

The `early` version has its bits in bytes, the opposite flag for literals, big-endian codes and a shorter reach.
"""

from typing import Literal

from psxcodecs.bits import NO_HIGH_FLAGS, NO_LOW_FLAGS, high_flag, low_flag
from psxcodecs.core import Bytes, Decoded, tight_kernel
from psxcodecs.expanding import (
    BAD_COPY,
    CUT_OFF,
    DONE,
    FULL,
    Outcome,
    copy_back,
    expand,
    put,
    u8,
    u16be,
    u16le,
)


def decode(data: bytes, size: int | None, limit: int, *, version: Literal["gt20", "early"] = "gt20") -> Decoded:
    return expand(_unpack, data, size, limit, version == "early")


@tight_kernel
def _flag(data: Bytes, at: int, flags: int, is_early: bool) -> tuple[int, int, int]:
    return high_flag(data, at, flags) if is_early else low_flag(data, at, flags, 32)


@tight_kernel
def _unpack(data: Bytes, end: int, out: Bytes, room: int, size: int, is_early: bool) -> Outcome:
    at, written, flags = 0, 0, NO_HIGH_FLAGS if is_early else NO_LOW_FLAGS
    while at <= end:
        bit, at, flags = _flag(data, at, flags, is_early)
        if bit == is_early:
            if written == room:
                return FULL, written, at
            put(out, written, u8(data, at))
            at, written = at + 1, written + (at < end)
            continue
        is_long, at, flags = _flag(data, at, flags, is_early)
        if is_long:
            code, at = u16be(data, at) if is_early else u16le(data, at), at + 2
            distance, length = 0x2000 - (code >> 3), (code & 7) + 2
            if length == 2:
                extra, at = u8(data, at), at + 1
                length = extra + 1 if is_early else (extra & 0x7F) + 2
                distance += 0 if is_early else (extra & 0x80) << 6
                if length == (1 if is_early else 3):
                    break
                if length == 2 and not is_early:
                    length, at = u16le(data, at), at + 2
        else:
            # The byte comes before or after the two bits, which matters where they need a new unit.
            distance, at = 0x100 - u8(data, at), at + (not is_early)
            high, at, flags = _flag(data, at, flags, is_early)
            low, at, flags = _flag(data, at, flags, is_early)
            length = 2 * high + low + 2
            if is_early:
                distance, at = 0x100 - u8(data, at), at + 1
        if at > end or distance > written:
            return BAD_COPY, written, at
        if written + length > room:
            return FULL, written, at
        copy_back(out, written, distance, length)
        written += length
    return DONE if at <= end else CUT_OFF, written, at
