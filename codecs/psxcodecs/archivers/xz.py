"""A whole XZ file: one stream or several joined, each checked against its own checksums."""

from lzma import FORMAT_XZ

from psxcodecs.archivers._liblzma import unwrap
from psxcodecs.core import Decoded
from psxcodecs.streams import Read, Write, collect

_LONGEST_PADDING = 1 << 16


def stream(read: Read, write: Write) -> int:
    start = 0
    while True:
        end = unwrap(FORMAT_XZ, "XZ", read, write, start)
        gap = read(end, _LONGEST_PADDING)
        start = end + len(gap) - len(gap.lstrip(b"\0"))
        if read(start, 6) != b"\xfd7zXZ\0":
            return end


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    return collect(stream, data, limit)
