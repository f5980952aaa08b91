"""A whole gzip file: one stream or several joined, each checked against its CRC and length."""

from psxcodecs.compression._inflate import inflate
from psxcodecs.core import Decoded


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    parts: list[bytes] = []
    position = 0
    while not parts or data.startswith(b"\x1f\x8b\x08", position):
        part = inflate(memoryview(data)[position:], limit, window_bits=31)
        parts.append(part.data)
        position += part.consumed
        limit -= len(part.data)
    return Decoded(b"".join(parts), position)
