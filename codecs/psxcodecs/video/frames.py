"""Decodes several frames in one call. Threads that return to Python after each frame spend much time waiting."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from psxcodecs.core import Bytes, Integers, Words, kernel
from psxcodecs.video.bitstream import NO_CODES, expand_blocks, mode_of
from psxcodecs.video.code_tables import DC_SIZES, standard_table
from psxcodecs.video.mdec import STANDARD_QUANTISER, draw_macroblocks
from psxcodecs.video.spectra import empty_levels


class Frame(NamedTuple):
    """A bitstream with the usual code table and quantiser."""

    version: int
    scale: int
    data: bytes


def draw_whole(frames: Sequence[Frame], width: int, height: int) -> list[Bytes | None]:
    """Pictures, rounded up to whole macroblocks. None for a frame that does not fill its picture and then end."""
    down, across = -(-height // 16), -(-width // 16)
    # A macroblock takes more than a byte, so a false picture size cannot claim much memory.
    if down * across > max(len(frame.data) for frame in frames):
        return [None] * len(frames)
    pictures = np.empty((len(frames), down * 16, across * 16, 3), np.uint8)
    plans = np.array([(len(data), mode_of(version), (scale & 63) << 10) for version, scale, data in frames])
    joined = np.frombuffer(b"".join([frame.data for frame in frames]), np.uint8)
    is_whole = _draw_whole(joined, plans, *standard_table(), empty_levels(down * across), pictures)
    return [picture if whole else None for picture, whole in zip(pictures, is_whole.tolist(), strict=True)]


@kernel
def _draw_whole(
    data: Bytes, plans: Integers, single: Integers, lengths: Bytes, pairs: Words, levels: Words, pictures: Bytes
) -> Bytes:
    count, start = pictures.shape[1] * pictures.shape[2] // 256, 0
    is_whole = np.zeros(len(plans), np.uint8)
    for at in range(len(plans)):
        size, mode, scale = plans[at, 0], plans[at, 1], plans[at, 2]
        if at:
            levels[:] = 0
        codes, start = data[start : start + size], start + size
        blocks, _, is_ended = expand_blocks(
            codes, mode, scale, scale, NO_CODES, count * 6, -1, single, lengths, pairs, DC_SIZES, levels
        )
        if is_ended and blocks == count * 6:
            draw_macroblocks(levels, count, STANDARD_QUANTISER, pictures[at])
            is_whole[at] = 1
    return is_whole
