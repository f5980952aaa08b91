"""LArc's lzs. Unlike the dialects of `lzss`, it keeps its flags and codes in one stream of bits."""

from psxcodecs.archivers._window import SPACE, write_code
from psxcodecs.bits import high_first, whole_bytes
from psxcodecs.core import Bytes, Decoded, tight_kernel
from psxcodecs.expanding import CUT_OFF, DONE, FULL, Outcome, expand

_RING_SIZE = 0x800
_RING_START = _RING_SIZE - 17


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    return expand(_unpack, data, size, limit)


@tight_kernel
def _unpack(data: Bytes, end: int, out: Bytes, room: int, size: int) -> Outcome:
    at = written = 0
    while written < size:
        code = high_first(data, at, 16)
        is_literal = code >= 0x8000
        length, at = (1, at + 9) if is_literal else ((code & 15) + 2, at + 16)
        if at > 8 * end:
            return CUT_OFF, written, whole_bytes(at)
        if written + length > room:
            return FULL, written, whole_bytes(at)
        distance = 0 if is_literal else (_RING_START + written - (code >> 4) - 1) % _RING_SIZE + 1
        written = write_code(out, written, code >> 7, distance, length, SPACE)
    return DONE, min(written, size), whole_bytes(at)
