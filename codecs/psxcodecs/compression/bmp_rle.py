"""RLE4 and RLE8 of Windows bitmaps. The output has a byte for each pixel, and 0 where the codes skip some."""

import numpy as np

from psxcodecs.core import Bytes, CodecError, Decoded, as_array, inline_kernel, kernel


def decode(data: bytes, size: int | None, limit: int, *, width: int = 0, bits: int = 8) -> Decoded:
    if size is None or not 0 <= size <= limit or width <= 0:
        raise CodecError("needs the width and the size of the picture")
    pixels = np.zeros(size, np.uint8)
    consumed, length = _unpack(as_array(data), pixels, width, bits == 4)
    return Decoded(pixels[:length].tobytes(), consumed)


@inline_kernel
def _byte(data: Bytes, at: int) -> int:
    return np.int64(data[at])  # type: ignore[return-value]


@kernel
def _unpack(data: Bytes, pixels: Bytes, width: int, has_nibbles: bool) -> tuple[int, int]:
    at = x = row = 0
    while at + 2 <= len(data) and row < len(pixels):
        count, value = _byte(data, at), _byte(data, at + 1)
        at += 2
        if count == 0 and value == 0:
            x, row = 0, row + width
        elif count == 0 and value == 1:
            return at, len(pixels)
        elif count == 0 and value == 2:
            if at + 2 > len(data):
                break
            x, row, at = x + _byte(data, at), row + _byte(data, at + 1) * width, at + 2
        else:
            stored = 0 if count else (value + 1) // 2 if has_nibbles else value
            if at + stored > len(data):
                break
            for step in range(count if count else value):
                byte = value if count else _byte(data, at + (step // 2 if has_nibbles else step))
                if x < width and row + x < len(pixels):
                    pixels[row + x] = (byte & 15 if step % 2 else byte >> 4) if has_nibbles else byte
                x += 1
            at += stored + stored % 2
    return min(at, len(data)), min(row + min(x, width), len(pixels))
