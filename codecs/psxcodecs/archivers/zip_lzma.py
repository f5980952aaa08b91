"""LZMA as ZIP stores it: a version, the length of the properties, the properties, and a bitstream with an end code."""

from psxcodecs.archivers._liblzma import expand_bare
from psxcodecs.core import CodecError, Decoded
from psxcodecs.streams import Read, Write, collect

_LEN_HEADER = 9


def stream(read: Read, write: Write) -> int:
    header = read(0, _LEN_HEADER)
    if len(header) < _LEN_HEADER:
        raise CodecError("the LZMA stream is cut off", len(header))
    return expand_bare(header[4], int.from_bytes(header[5:], "little"), read, write, _LEN_HEADER)


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    return collect(stream, data, limit)
