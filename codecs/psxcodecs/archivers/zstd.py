"""One Zstandard frame."""

from psxcodecs.core import CodecError, Decoded
from psxcodecs.streams import Read, Write, collect

# The library cannot bound its output, and four bytes may stand for 128 KiB.
_PIECE = 1 << 10


def stream(read: Read, write: Write) -> int:
    import zstandard

    decompressor, position = zstandard.ZstdDecompressor().decompressobj(), 0
    while not decompressor.eof:
        piece = read(position, _PIECE)
        if not piece:
            raise CodecError("the Zstandard stream is cut off", position)
        try:
            write(decompressor.decompress(piece))
        except zstandard.ZstdError as error:
            raise CodecError(f"the Zstandard stream is damaged ({str(error).rpartition(': ')[2].lower()})") from None
        position += len(piece)
    return position - len(decompressor.unused_data)


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    return collect(stream, data, limit)
