"""Uncompressed 16-bit samples, low byte first."""

import numpy as np

from psxcodecs.core import Bytes, Integers, Samples

BLOCK_SIZE = 2
SAMPLES_PER_BLOCK = 1


def decode(data: Bytes, history: Integers) -> Samples:
    return np.ascontiguousarray(data).view("<i2").astype(np.int16, copy=False)
