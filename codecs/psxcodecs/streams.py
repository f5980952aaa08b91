"""Byte codecs that can work a piece at a time, so that a whole disc need not fit in memory.

Beside `decode`, such a codec's module has

    def stream(read: Read, write: Write) -> int

which returns how much of the input it used.
"""

import sys
from collections.abc import Callable
from typing import Protocol

from psxcodecs.core import CodecError, Decoded
from psxcodecs.registry import byte_codec

# Takes an offset and a size, and gives the part of that range that exists.
Read = Callable[[int, int], bytes]
Write = Callable[[bytes], object]
Stream = Callable[[Read, Write], int]

_INPUT_PIECE = 1 << 16
_OUTPUT_PIECE = 1 << 20


class Decompressor(Protocol):
    """As in the standard library."""

    @property
    def eof(self) -> bool: ...

    @property
    def unused_data(self) -> bytes: ...

    def decompress(self, data: bytes, max_length: int, /) -> bytes: ...


def stream_codec(name: str) -> Stream | None:
    decode = byte_codec(name)
    return getattr(sys.modules[decode.__module__], "stream", None) if decode else None


def pump(
    decompressor: Decompressor, fault: type[Exception], name: str, read: Read, write: Write, start: int = 0
) -> int:
    """Runs one stream from `start`, and returns where it ends. `fault` is what the library raises on bad data."""
    position, output = start, b""
    while not decompressor.eof:
        # zlib hands back the input that it had no room to use; the others keep it.
        piece = getattr(decompressor, "unconsumed_tail", b"")
        if not piece and not output:
            piece = read(position, _INPUT_PIECE)
            position += len(piece)
            if not piece:
                raise CodecError(f"the {name} stream is cut off", position)
        try:
            output = decompressor.decompress(piece, _OUTPUT_PIECE)
        except fault as error:
            raise CodecError(f"the {name} stream is damaged ({str(error).rpartition(': ')[2].lower()})") from None
        write(output)
    return position - len(decompressor.unused_data)


def limited(write: Write, limit: int) -> Write:
    left = limit

    def checked(piece: bytes) -> None:
        nonlocal left
        left -= len(piece)
        if left < 0:
            raise CodecError(f"the data expands beyond the limit of {limit} bytes")
        write(piece)

    return checked


def collect(stream: Stream, data: bytes | memoryview, limit: int) -> Decoded:
    pieces: list[bytes] = []
    consumed = stream(lambda offset, size: bytes(data[offset : offset + size]), limited(pieces.append, limit))
    return Decoded(b"".join(pieces), consumed)
