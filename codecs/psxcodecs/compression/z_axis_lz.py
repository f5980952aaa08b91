"""Z-Axis: byte codes laid out as in LZO1X, each a copy followed by up to three literals, or a run of literals."""

from psxcodecs.core import Bytes, Decoded, tight_kernel
from psxcodecs.expanding import (
    BAD_CODE,
    BAD_COPY,
    CUT_OFF,
    DONE,
    FULL,
    Outcome,
    copy_back,
    copy_literals,
    expand,
    u8,
    u16le,
)


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    return expand(_unpack, data, size, limit) if data else Decoded(b"", 0)


@tight_kernel
def _count(data: Bytes, end: int, at: int, code: int, mask: int) -> tuple[int, int]:
    """Where the code's field is zero, each zero byte after it adds 255 and the next byte adds itself."""
    if code & mask:
        return code & mask, at
    count = mask
    while at < end and u8(data, at) == 0:
        count, at = count + 0xFF, at + 1
    return count + u8(data, at), at + 1


@tight_kernel
def _unpack(data: Bytes, end: int, out: Bytes, room: int, size: int) -> Outcome:
    at, written, literals = 0, 0, 0
    if u8(data, 0) > 0x11:
        at, literals = 1, u8(data, 0) - 0x11
    while at + literals < end:
        if written + literals > room:
            return FULL, written, at
        copy_literals(out, written, data, at, literals)
        code, at, written = u8(data, at + literals), at + literals + 1, written + literals
        if code < 0x10 and literals == 0:
            literals, at = _count(data, end, at, code, 0x0F)
            literals += 3
            continue
        if code < 0x10:
            distance = (code >> 2) + (u8(data, at) << 2) + (0x801 if literals > 3 else 1)
            length, literals, at = 3 if literals > 3 else 2, code & 3, at + 1
        elif code >= 0x40:
            distance = (code >> 2 & 7) + (u8(data, at) << 3) + 1
            length, literals, at = (code >> 5) + 1, code & 3, at + 1
        else:
            length, at = _count(data, end, at, code, 0x07 if code < 0x20 else 0x1F)
            distance = (u16le(data, at) >> 2) + (0x4000 + ((code & 8) << 11) if code < 0x20 else 1)
            length, literals, at = length + 2, u8(data, at) & 3, at + 2
            if code < 0x20 and distance == 0x4000:
                return DONE if code == 0x11 and at <= end else BAD_CODE, written, at
        if at > end or distance > written:
            return BAD_COPY, written, at
        if written + length > room:
            return FULL, written, at
        copy_back(out, written, distance, length)
        written += length
    return CUT_OFF, written, end
