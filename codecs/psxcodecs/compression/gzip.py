"""A whole gzip file: one stream or several joined, each checked against its CRC and length."""

from psxcodecs.compression._inflate import inflate
from psxcodecs.core import Decoded
from psxcodecs.streams import Read, Write, collect


def stream(read: Read, write: Write) -> int:
    position = 0
    while not position or read(position, 3) == b"\x1f\x8b\x08":
        position = inflate(read, write, window_bits=31, start=position)
    return position


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    return collect(stream, data, limit)
