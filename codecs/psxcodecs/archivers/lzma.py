"""A whole `.lzma` file."""

from lzma import FORMAT_ALONE

from psxcodecs.archivers._liblzma import unwrap
from psxcodecs.core import Decoded
from psxcodecs.streams import Read, Write, collect


def stream(read: Read, write: Write) -> int:
    return unwrap(FORMAT_ALONE, "LZMA", read, write)


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    return collect(stream, data, limit)
