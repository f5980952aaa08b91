"""Darkworks: fills, literals and copies that build two 4 KiB pages in turn, read a sector at a time."""

import numpy as np

from psxcodecs.core import Bytes, Decoded, tight_kernel
from psxcodecs.expanding import BAD_CODE, BAD_COPY, CUT_OFF, DONE, FULL, Outcome, expand, put, u8

_PAGE = 0x1000
_SECTOR = 0x800
_FILL, _COPY, _FILL_PAIRS, _LITERALS = range(4)
_END, _NEXT_PAGE, _NEXT_PAGE_AND_SECTOR = 1, 3, 4


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    return expand(_unpack, data, size, limit, np.empty(2 * _PAGE, np.uint8))


@tight_kernel
def _unpack(data: Bytes, end: int, out: Bytes, room: int, size: int, pages: Bytes) -> Outcome:
    pages[:] = 0
    at, written, page, used = 0, 0, 0, 0
    while at + 1 < end:
        code, first, second = u8(data, at), u8(data, at + 1), u8(data, at + 2)
        if code == 0:
            if first == _END:
                return DONE, written, at + 2
            if first in (_NEXT_PAGE, _NEXT_PAGE_AND_SECTOR):
                page, used = page ^ _PAGE, 0
            at = at + 2 if first == _NEXT_PAGE else (at | (_SECTOR - 1)) + 1
            continue
        kind, count, source = code & 3, code >> 2, 0
        if kind == _FILL:
            length, stored = count + 2, 2
        elif kind == _FILL_PAIRS:
            length, stored = 2 * (count + 3), 3
        elif kind == _LITERALS:
            length, stored = count + 1, count + 2
        else:
            length, stored, source = count + (second & 0x40) + 4, 3, first | (second & 0x3F) << 8
            if source + length > _PAGE:
                return BAD_COPY, written, at
            source += page ^ _PAGE if second & 0x80 else page
        if at + stored > end:
            break
        if used + length > _PAGE:
            return BAD_CODE, written, at
        if written + length > room:
            return FULL, written, at
        period = 0 if kind == _FILL else 1 if kind == _FILL_PAIRS else 0xFF
        for index in range(length):
            byte = u8(pages, source + index) if kind == _COPY else u8(data, at + 1 + (index & period))
            put(pages, page + used + index, byte)
            put(out, written + index, byte)
        at, written, used = at + stored, written + length, used + length
    return CUT_OFF, written, end
