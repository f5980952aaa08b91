"""Runs marked by 90h and a count, as in ARC, BinHex and StuffIt. A count of 0 stands for 90h itself."""

from psxcodecs.core import Bytes, Decoded, tight_kernel
from psxcodecs.expanding import CUT_OFF, DONE, FULL, Outcome, expand, fill, u8

_MARKER = 0x90


def decode(data: bytes, size: int | None, limit: int, *, repeats_marker: bool = False) -> Decoded:
    """In ARC a run after a literal 90h repeats the byte before that; elsewhere it `repeats_marker`."""
    return expand(_unpack, data, size, limit, bool(repeats_marker))


@tight_kernel
def _unpack(data: Bytes, end: int, out: Bytes, room: int, size: int, repeats_marker: bool) -> Outcome:
    at = written = last = 0
    while at < end and written < size:
        byte, length, at = u8(data, at), 1, at + 1
        if byte != _MARKER:
            last = byte
        elif at == end:
            return CUT_OFF, written, at
        else:
            count, at = u8(data, at), at + 1
            if count:
                byte, length = last, count - 1
            elif repeats_marker:
                last = byte
        if written + length > room:
            return FULL, written, at
        fill(out, written, byte, length)
        written += length
    return DONE, written, at
