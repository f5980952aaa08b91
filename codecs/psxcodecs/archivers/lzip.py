"""A whole lzip file: one member or several, each checked against its CRC and sizes."""

import struct
import zlib

from psxcodecs.archivers._liblzma import expand_bare
from psxcodecs.core import CodecError, Decoded
from psxcodecs.streams import Read, Write, collect

_PROPERTIES = 0x5D
_LEN_HEADER = 6
# Only decoding finds it, so no schema can.
_TRAILER = struct.Struct("<IQQ")


def _member(read: Read, write: Write, start: int) -> int:
    crc = size = 0

    def counted(piece: bytes) -> None:
        nonlocal crc, size
        crc, size = zlib.crc32(piece, crc), size + len(piece)
        write(piece)

    dictionary = 1 << (int.from_bytes(read(start + _LEN_HEADER - 1, 1)) & 0x1F)
    end = expand_bare(_PROPERTIES, dictionary, read, counted, start + _LEN_HEADER)
    if read(end, _TRAILER.size) != _TRAILER.pack(crc, size, end + _TRAILER.size - start):
        raise CodecError("the data does not match the CRC and sizes that follow it", end)
    return end + _TRAILER.size


def stream(read: Read, write: Write) -> int:
    position = 0
    while not position or read(position, 5) == b"LZIP\1":
        position = _member(read, write, position)
    return position


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    return collect(stream, data, limit)
