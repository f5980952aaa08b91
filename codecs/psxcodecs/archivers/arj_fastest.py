"""ARJ's method 4: LZSS whose lengths and distances each start with their width, in unary."""

from psxcodecs.bits import count_ones, high_first, whole_bytes
from psxcodecs.core import Bytes, Decoded, tight_kernel
from psxcodecs.expanding import BAD_COPY, CUT_OFF, DONE, FULL, Outcome, copy_back, expand, put


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    return expand(_unpack, data, size, limit)


@tight_kernel
def _unpack(data: Bytes, end: int, out: Bytes, room: int, size: int) -> Outcome:
    at = written = 0
    while written < size:
        width, at = count_ones(data, at, 7)
        length, distance, literal = 1, 0, high_first(data, at, 8)
        if width:
            length = high_first(data, at, width) + (1 << width) + 1
            width, at = count_ones(data, at + width, 4)
            width += 9
            distance = high_first(data, at, width) + (1 << width) - 0x1FF
        at += width if distance else 8
        if at > 8 * end or distance > written:
            return CUT_OFF if at > 8 * end else BAD_COPY, written, whole_bytes(at)
        if written + length > room:
            return FULL, written, whole_bytes(at)
        if distance:
            copy_back(out, written, distance, length)
        else:
            put(out, written, literal)
        written += length
    return DONE, written, whole_bytes(at)
