"""A zlib stream, checked against its Adler-32."""

from psxcodecs.compression._inflate import inflate
from psxcodecs.core import Decoded


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    return inflate(data, limit, window_bits=15)
