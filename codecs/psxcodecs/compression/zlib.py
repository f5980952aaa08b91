"""A zlib stream, checked against its Adler-32."""

from psxcodecs.compression._inflate import inflate
from psxcodecs.core import Decoded
from psxcodecs.streams import Read, Write, collect


def stream(read: Read, write: Write) -> int:
    return inflate(read, write, window_bits=15)


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    return collect(stream, data, limit)
