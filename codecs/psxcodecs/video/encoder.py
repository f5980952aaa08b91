"""Encodes pictures as version 2 bitstreams."""

import functools

import numpy as np

from psxcodecs.core import Bytes, Integers
from psxcodecs.video.code_tables import ESCAPE, STANDARD_CODES
from psxcodecs.video.mdec import BASIS, STANDARD_QUANTISER, ZIGZAG
from psxcodecs.video.spectra import END_OF_BLOCK

_TO_YCBCR = np.array([[0.299, 0.587, 0.114], [-0.1687, -0.3313, 0.5], [0.5, -0.4187, -0.0813]], np.float32)


def encode(picture: Bytes, scale: int) -> tuple[bytes, int]:
    """The bitstream of an RGB picture of whole macroblocks, and the number of MDEC codes in it."""
    spectrum = (BASIS @ _blocks(picture) @ BASIS.T).reshape(-1, 64)[:, ZIGZAG]
    steps = STANDARD_QUANTISER * np.where(np.arange(64), scale / 8, 1)
    levels = np.clip(np.rint(spectrum / steps), -512, 510).astype(np.int64) & 0x3FF

    # A 65th column stands for the end of each block.
    present = np.ones((len(levels), 65), bool)
    present[:, 1:64] = levels[:, 1:] != 0
    block, place = np.nonzero(present)
    runs = np.diff(place, prepend=-1) - 1
    codes = np.where(place == 64, END_OF_BLOCK, (runs & 63) << 10 | levels[block, place & 63])
    bits, lengths = _code_book()
    values = np.append(np.where(place == 0, levels[block, 0], bits[codes]), 0x1FF)
    return _pack(values, np.append(np.where(place == 0, 10, lengths[codes]), 10)), len(codes)


def _blocks(picture: Bytes) -> np.ndarray:
    """Macroblocks column by column, each as Cr, Cb and four Y blocks."""
    down, across = len(picture) // 16, picture.shape[1] // 16
    planes = (_TO_YCBCR @ (picture.reshape(-1, 3).T - np.float32(128))).reshape(3, *picture.shape[:2])
    luma = planes[0].reshape(down, 2, 8, across, 2, 8).transpose(3, 0, 1, 4, 2, 5)
    halved = sum(planes[:0:-1, y::2, x::2] for y in (0, 1) for x in (0, 1))
    chroma = np.reshape(halved / 4, (2, down, 8, across, 8)).transpose(3, 1, 0, 2, 4)
    return np.concatenate([chroma, luma.reshape(across, down, 4, 8, 8)], axis=2)


@functools.cache
def _code_book() -> tuple[Integers, Integers]:
    bits, lengths = np.arange(1 << 16) | 1 << 16, np.full(1 << 16, 22)
    for written, code in STANDARD_CODES.items():
        if code != ESCAPE:
            bits[code], lengths[code] = int(written, 2), len(written)
    return bits, lengths


def _pack(values: Integers, lengths: Integers) -> bytes:
    shifts = np.repeat(np.cumsum(lengths), lengths) - np.arange(lengths.sum()) - 1
    stream = (np.repeat(values, lengths) >> shifts & 1).astype(np.uint8)
    return np.packbits(np.pad(stream, (0, -len(stream) % 32))).view(">u2").astype("<u2").tobytes()
