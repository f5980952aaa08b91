"""One bzip2 stream or several joined, by the standard library."""

import bz2

from psxcodecs.core import Decoded
from psxcodecs.streams import Read, Write, collect, pump


def stream(read: Read, write: Write) -> int:
    position = 0
    while not position or read(position, 3) == b"BZh":
        position = pump(bz2.BZ2Decompressor(), OSError, "bzip2", read, write, position)
    return position


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    return collect(stream, data, limit)
