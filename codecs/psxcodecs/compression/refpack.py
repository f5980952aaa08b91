"""Electronic Arts' RefPack: codes of one to four bytes, each some literals and then a copy."""

from psxcodecs.core import Bytes, Decoded, tight_kernel
from psxcodecs.expanding import (
    BAD_COPY,
    CUT_OFF,
    DONE,
    FULL,
    Outcome,
    copy_back,
    copy_literals,
    copy_word,
    expand,
    u8,
)


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    return expand(_unpack, data, size, limit)


@tight_kernel
def _unpack(data: Bytes, end: int, out: Bytes, room: int, size: int) -> Outcome:
    at, written = 0, 0
    while True:
        code, second, third = u8(data, at), u8(data, at + 1), u8(data, at + 2)
        if code >= 0xE0:
            literals, at = code & 3 if code >= 0xFC else 4 * (code & 0x1F) + 4, at + 1
            if at + literals > end:
                return CUT_OFF, written, end
            if written + literals > room:
                return FULL, written, at
            copy_literals(out, written, data, at, literals)
            at, written = at + literals, written + literals
            if code >= 0xFC:
                return DONE, written, at
            continue
        if code < 0x80:
            literals, length, distance, at = code & 3, (code >> 2 & 7) + 3, (code & 0x60) << 3 | second, at + 2
        elif code < 0xC0:
            literals, length, distance, at = second >> 6, (code & 0x3F) + 4, (second & 0x3F) << 8 | third, at + 3
        else:
            length, distance = ((code & 0x0C) << 6) + u8(data, at + 3) + 5, (code & 0x10) << 12 | second << 8 | third
            literals, at = code & 3, at + 4
        if at + literals > end or distance >= written + literals:
            return BAD_COPY, written, at + literals
        if written + literals + length > room:
            return FULL, written, at
        copy_word(out, written, data, at)
        copy_back(out, written + literals, distance + 1, length)
        at, written = at + literals, written + literals + length
