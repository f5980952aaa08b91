"""LZMA in its wrappers, by the standard library."""

import lzma

from psxcodecs.core import CodecError
from psxcodecs.streams import Read, Write, pump

# Above the largest dictionary that any of the tools' presets asks for.
_MOST_MEMORY = 1 << 30


def unwrap(format: int, name: str, read: Read, write: Write, start: int = 0) -> int:
    return pump(lzma.LZMADecompressor(format, _MOST_MEMORY), lzma.LZMAError, name, read, write, start)


def expand_bare(properties: int, dictionary: int, read: Read, write: Write, start: int) -> int:
    """A bitstream with an end code and no header."""
    settings = {"lc": properties % 9, "lp": properties // 9 % 5, "pb": properties // 45}
    try:
        filters = [{"id": lzma.FILTER_LZMA1, "dict_size": min(dictionary, _MOST_MEMORY), **settings}]
        decompressor = lzma.LZMADecompressor(lzma.FORMAT_RAW, filters=filters)
    except lzma.LZMAError:
        raise CodecError(f"LZMA with the properties {properties:#x} cannot be read", start) from None
    return pump(decompressor, lzma.LZMAError, "LZMA", read, write, start)
