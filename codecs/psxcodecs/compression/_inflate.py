"""Stock Deflate in its three wrappers, by the standard library."""

import zlib

from psxcodecs.core import CodecError, Decoded


def inflate(data: bytes | memoryview, limit: int, window_bits: int) -> Decoded:
    stream = zlib.decompressobj(window_bits)
    try:
        output = stream.decompress(data, limit + 1)
    except zlib.error as error:
        raise CodecError(f"the Deflate stream is damaged ({str(error).rpartition(': ')[2]})") from None
    if len(output) > limit:
        raise CodecError(f"the data expands beyond the limit of {limit} bytes")
    if not stream.eof:
        raise CodecError("the Deflate stream is cut off", len(data))
    return Decoded(output, len(data) - len(stream.unused_data))
