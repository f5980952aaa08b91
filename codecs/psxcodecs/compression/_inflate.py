"""Stock Deflate in its three wrappers, by the standard library."""

import zlib

from psxcodecs.streams import Read, Write, pump


def inflate(read: Read, write: Write, window_bits: int, start: int = 0) -> int:
    return pump(zlib.decompressobj(window_bits), zlib.error, "Deflate", read, write, start)
