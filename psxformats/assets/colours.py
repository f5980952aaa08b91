"""The console's 16-bit colours: five bits each of red, green and blue, and the STP bit on top."""

import functools

import numpy as np

from psxcodecs.core import Bytes, Words

STP = 0x8000
HALF_OPAQUE = 128
_SHIFTS = np.array([0, 5, 10], np.uint16)


def words_in(data: bytes) -> Words:
    return np.frombuffer(data, "<u2", len(data) // 2)


@functools.cache
def _table(transparency: str) -> Bytes:
    words = np.arange(0x10000, dtype=np.uint16)
    levels = words[:, None] >> _SHIFTS & 31
    table = np.full((len(words), 4), 255, np.uint8)
    table[:, :3] = levels << 3 | levels >> 2
    if transparency == "stp":
        table[STP:, 3] = HALF_OPAQUE
    if transparency != "none":
        table[0, 3] = 0
    return table


def rgba_of(words: Words, transparency: str) -> Bytes:
    """`transparency` is `none`, `black` (0000h is transparent) or `stp` (the top bit is half transparent too)."""
    return _table(transparency).take(words, axis=0)


def words_of(rgba: Bytes) -> Words:
    """The reverse. Opaque black gets the STP bit, without which the console would leave it out."""
    levels = rgba[..., :3].astype(np.uint16) >> 3
    words = levels[..., 0] | levels[..., 1] << 5 | levels[..., 2] << 10
    words[(rgba[..., 3] < HALF_OPAQUE * 3 // 2) | (words == 0)] |= STP
    words[rgba[..., 3] < HALF_OPAQUE // 2] = 0
    return words.astype(np.uint16, copy=False)
