"""Electronic Arts' run-length coding: a byte gives one of four kinds of packet, and a length of up to 63."""

from psxcodecs.core import Bytes, Decoded, tight_kernel
from psxcodecs.expanding import (
    CUT_OFF,
    DONE,
    FULL,
    UNBOUNDED,
    Outcome,
    copy_literals,
    expand,
    fill,
    put,
    u8,
)

_LITERALS, _NEW_FILL, _SAME_FILL, _NIBBLES = range(4)


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    return expand(_unpack, data, size, limit)


@tight_kernel
def _unpack(data: Bytes, end: int, out: Bytes, room: int, size: int) -> Outcome:
    at, written, filler = 0, 0, 0
    while written < size and (at < end or size != UNBOUNDED):
        kind, length, at = u8(data, at) >> 6, u8(data, at) & 0x3F, at + 1
        stored = length if kind == _LITERALS else 1 + (length >> 1) if kind == _NIBBLES else kind & 1
        if at + stored > end:
            return CUT_OFF, written, end
        if written + length > room:
            return FULL, written, at
        if kind == _LITERALS:
            copy_literals(out, written, data, at, length)
        elif kind == _NIBBLES:
            # The first nibble is the high half of every byte, and each later one is a low half.
            for index in range(1, length + 1):
                low = u8(data, at + (index >> 1)) >> (0 if index & 1 else 4) & 15
                put(out, written + index - 1, u8(data, at) & 0xF0 | low)
        else:
            filler = u8(data, at) if kind == _NEW_FILL else filler
            fill(out, written, filler, length)
        at, written = at + stored, written + length
    return DONE, written, at
