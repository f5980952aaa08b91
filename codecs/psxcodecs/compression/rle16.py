"""Run-length coding of little-endian halfwords. `counts` says what the halfword before each packet means.

`flagged`: bit 15 marks a run, and 0 ends the stream. `signed`: a run's count is negative.
`biased`: bit 15 marks literals, and counts are one less. Output within `tolerance` bytes of its size is fitted to it.
"""

from typing import Literal

from psxcodecs.core import Bytes, Decoded, tight_kernel
from psxcodecs.expanding import (
    CUT_OFF,
    DONE,
    FULL,
    Outcome,
    copy_back,
    copy_literals,
    expand,
    u16le,
    within,
)

_COUNTS = ("flagged", "signed", "biased")
_FLAGGED, _SIGNED, _BIASED = range(3)


def decode(
    data: bytes,
    size: int | None,
    limit: int,
    *,
    counts: Literal["flagged", "signed", "biased"] = "flagged",
    tolerance: int = 0,
) -> Decoded:
    decoded = expand(_unpack, data, size, limit, _COUNTS.index(counts))
    if size is not None and abs(size - len(decoded.data)) <= within("tolerance", tolerance, 0, 1 << 16):
        return decoded._replace(data=decoded.data[:size].ljust(size, b"\0"))
    return decoded


@tight_kernel
def _unpack(data: Bytes, end: int, out: Bytes, room: int, size: int, counts: int) -> Outcome:
    at, written = 0, 0
    while counts == _FLAGGED or (written < size and at < end):
        word = u16le(data, at)
        at += 2
        if at > end:
            return CUT_OFF, written, at
        if word == 0 and counts != _BIASED:
            break
        is_run = (word >= 0x8000) != (counts == _BIASED)
        length = 2 * (0x10000 - word if is_run and counts == _SIGNED else (word & 0x7FFF) + (counts == _BIASED))
        stored = 2 if is_run else length
        # Croc 2 leaves the value of its last run out.
        if at + stored > end and not (is_run and counts == _SIGNED and at == end):
            return CUT_OFF, written, end
        if written + length > room:
            return FULL, written, at
        copy_literals(out, written, data, at, stored)
        if length > stored:
            copy_back(out, written + 2, 2, length - 2)
        at, written = at + stored, written + length
    return DONE, written, at
