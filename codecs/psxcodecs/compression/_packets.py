"""LZ with no flags: a byte below 80h counts literals, and any other starts a big-endian code."""

from typing import NamedTuple

from psxcodecs.core import Bytes, tight_kernel
from psxcodecs.expanding import (
    BAD_COPY,
    CUT_OFF,
    DONE,
    FULL,
    Outcome,
    copy_back,
    copy_literals,
    u8,
    u16be,
)


class Packets(NamedTuple):
    start: int
    code_bytes: int
    length_shift: int
    length_mask: int
    min_length: int
    # What a length field of all ones stands for.
    max_length: int
    distance_shift: int
    distance_mask: int
    # Added to distances and to counts of literals.
    bias: int


@tight_kernel
def unpack_packets(data: Bytes, end: int, out: Bytes, room: int, size: int, layout: Packets) -> Outcome:
    at, written = layout.start, 0
    while written < size:
        if at >= end:
            return CUT_OFF, written, at
        if u8(data, at) < 0x80:
            length = u8(data, at) + layout.bias
            if at + 1 + length > end:
                return CUT_OFF, written, end
            if written + length > room:
                return FULL, written, at
            copy_literals(out, written, data, at + 1, length)
            at += 1 + length
        else:
            code = u16be(data, at) if layout.code_bytes == 2 else u8(data, at) << 16 | u16be(data, at + 1)
            at += layout.code_bytes
            length = code >> layout.length_shift & layout.length_mask
            length = layout.max_length if length == layout.length_mask else length + layout.min_length
            distance = (code >> layout.distance_shift & layout.distance_mask) + layout.bias
            if at > end or not 0 < distance <= written:
                return BAD_COPY, written, at
            if written + length > room:
                return FULL, written, at
            copy_back(out, written, distance, length)
        written += length
    return DONE, written, at
