"""LZW with codes that widen from 9 bits, low bit first: Unix compress, ARC's methods 8 and 9, Zoo and StuffIt."""

from typing import Literal

import numpy as np

from psxcodecs.archivers._strings import LENGTH, START, empty_dictionary, write_string
from psxcodecs.bits import low_first, whole_bytes
from psxcodecs.core import Bytes, Decoded, Integers, tight_kernel
from psxcodecs.expanding import BAD_CODE, CUT_OFF, DONE, FULL, UNBOUNDED, Outcome, expand, within

_CLEAR, _STOP = 0x100, 0x101
_NARROWEST = 9


def decode(
    data: bytes,
    size: int | None,
    limit: int,
    *,
    bits: int = 16,
    has_clear: bool = True,
    dialect: Literal["compress", "zoo"] = "compress",
) -> Decoded:
    """compress reads eight codes at a time, and drops the rest of them when the width changes. Zoo has a stop code."""
    dictionary = empty_dictionary(1 << within("bits", bits, _NARROWEST, 16))
    dictionary[START, :0x100], dictionary[LENGTH, :0x100] = np.arange(0x100), 1
    first_free = _STOP + 1 if dialect == "zoo" else _CLEAR + bool(has_clear)
    return expand(_unpack, data, size, limit, int(bits), first_free, dictionary)


@tight_kernel
def _unpack(
    data: Bytes, end: int, out: Bytes, room: int, size: int, bits: int, first_free: int, dictionary: Integers
) -> Outcome:
    has_stop = first_free > _STOP
    at = written = last_length = codes_read = 0
    width, free = _NARROWEST, first_free
    # With a limit of 9 bits, compress still widens once.
    widest = max(bits, _NARROWEST + 1)
    while written < size:
        if free >> width and width < widest:
            at += 0 if has_stop else -codes_read % 8 * width
            width, codes_read = width + 1, 0
        if at + width > 8 * end:
            return DONE if size == UNBOUNDED and not has_stop else CUT_OFF, written, end
        code, at, codes_read = low_first(data, at, width), at + width, codes_read + 1
        if code == _STOP and has_stop:
            break
        if _CLEAR <= code < first_free:
            at += 0 if has_stop else -codes_read % 8 * width
            width, free, last_length, codes_read = _NARROWEST, first_free, 0, 0
            continue
        if last_length and not free >> bits:
            dictionary[START, free], dictionary[LENGTH, free] = written - last_length, last_length + 1
            free += 1
        if code >= free:
            return BAD_CODE, written, whole_bytes(at)
        last_length = dictionary[LENGTH, code]
        if written + last_length > room:
            return FULL, written, whole_bytes(at)
        write_string(out, written, dictionary[START, code], last_length)
        written += last_length
    return DONE, written, whole_bytes(at)
