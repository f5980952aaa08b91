"""Panekit: the first eight words of each movie frame are inverted, exchanged or offset."""

import numpy as np

from psxcodecs.core import CodecError, Decoded

_SIZE = 32
_OFFSETS = np.array([0xFFFF6F7B, 0x69140000, 0xFFFF7761, 0x6B040000], np.uint32)


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    if len(data) < _SIZE:
        raise CodecError(f"is shorter than the {_SIZE} bytes that are encrypted")
    words = np.frombuffer(data, "<u4", _SIZE // 4)[[0, 2, 1, 3, 4, 5, 6, 7]]
    words[0] = ~words[0]
    words[3] = words[3] >> 16 | words[3] << 16
    words[4:] += _OFFSETS
    return Decoded(words.tobytes() + data[_SIZE:], len(data))
