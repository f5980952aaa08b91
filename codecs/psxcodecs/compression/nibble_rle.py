"""Run-length coding of 4-bit pixels, which come out with the first in the low half of each byte.

`rle4`: each byte is a colour and a count. `rle8`: each byte is two colours; where they are equal, a count follows.
"""

from typing import Literal

from psxcodecs.core import Bytes, Decoded, tight_kernel
from psxcodecs.expanding import CUT_OFF, DONE, FULL, UNBOUNDED, Outcome, expand, put, u8


def decode(data: bytes, size: int | None, limit: int, *, method: Literal["rle4", "rle8"] = "rle4") -> Decoded:
    return expand(_unpack, data, size, limit, method == "rle8")


@tight_kernel
def _unpack(data: Bytes, end: int, out: Bytes, room: int, size: int, has_pairs: bool) -> Outcome:
    at, pixels = 0, 0
    while pixels >> 1 < size and (at < end or size != UNBOUNDED):
        colour, low = u8(data, at) >> 4, u8(data, at) & 15
        count, later, at = (2, low, at + 1) if has_pairs else (low + 1, colour, at + 1)
        if has_pairs and colour == low:
            count, at = u8(data, at) + 2, at + 1
        if at > end:
            return CUT_OFF, pixels >> 1, at
        if (pixels + count) >> 1 > room:
            return FULL, pixels >> 1, at
        for _ in range(count):
            put(out, pixels >> 1, u8(out, pixels >> 1) | colour << 4 if pixels & 1 else colour)
            colour, pixels = later, pixels + 1
    return DONE, min(size, (pixels + 1) >> 1), at
