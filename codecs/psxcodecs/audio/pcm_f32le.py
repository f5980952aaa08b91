"""Samples as 32-bit floating point from -1 to 1, low byte first."""

import numpy as np

from psxcodecs.core import Bytes, Integers, Samples

BLOCK_SIZE = 4
SAMPLES_PER_BLOCK = 1


def decode(data: Bytes, history: Integers) -> Samples:
    levels = np.nan_to_num(np.ascontiguousarray(data).view("<f4")).clip(-1, 32767 / 32768)
    samples: Samples = np.rint(levels * 32768).astype(np.int16)
    return samples
