"""True Love Story 2: halfwords are XORed with a stream from three 16-bit registers."""

import numpy as np

from psxcodecs.core import CodecError, Decoded, Words, kernel
from psxcodecs.expanding import within


def decode(
    data: bytes, size: int | None, limit: int, *, name: str | bytes | None = None, seed: int | None = None
) -> Decoded:
    if name is None and seed is not None:
        seed = within("seed", seed, 0, 0xFFFFFFFF)
        keys = seed & 0xFFFF, seed % 0x89, seed % 0x3527
    elif isinstance(name, str | bytes) and name:
        keys = _keys_of(name.encode("cp932", "replace") if isinstance(name, str) else name)
    else:
        raise CodecError("the key comes from the file's name or from a seed, and neither is known")
    words = np.frombuffer(data, "<u2", len(data) // 2).astype(np.uint16)
    _decrypt(words, *keys)
    return Decoded(words.astype("<u2", copy=False).tobytes() + data[2 * len(words) :], len(data))


def _keys_of(name: bytes) -> tuple[int, int, int]:
    first = second = third = 1
    for character in name[:8].partition(b"\0")[0]:
        first, second, third = first ^ character, second * character & 0xFFFF, third + character
    return first, second, third


@kernel
def _decrypt(words: Words, first: int, second: int, third: int) -> None:
    for index in range(len(words)):
        third = third >> 1 | (first & 1) << 15
        first = first >> 1 | (second & 1) << 15
        second = second >> 1 | ((second >> 1 | first) & 1) << 15
        mixed = (second + 0x47) & 0xFFFF
        first = ((mixed >> 2 ^ first) + third + (mixed >> 1 & 1)) & 0xFFFF
        words[index] ^= first
