"""Deflate with no header or checksum."""

from psxcodecs.compression._inflate import inflate
from psxcodecs.core import Decoded


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    return inflate(data, limit, window_bits=-15)
