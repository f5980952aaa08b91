"""The classic LZSS, on a 4 KiB ring of zeros. A layout's `process` can name it, as it takes no options."""

from psxcodecs.compression import lzss
from psxcodecs.core import Decoded


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    return lzss.decode(data, size, limit, code="le", length_shift=8, ring_size=0x1000, ring_start=0xFEE)
